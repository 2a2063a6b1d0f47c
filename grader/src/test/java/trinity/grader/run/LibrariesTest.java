package trinity.grader.run;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import trinity.grader.Course;
import trinity.grader.io.Folders;
import trinity.grader.marks.Results;

/** What works in the grader's own shell works for a submission, with the sandbox and without. */
class LibrariesTest {
  private Course course;

  @BeforeEach
  void oneCase(@TempDir Path folder) throws IOException {
    course = new Course(folder);
    course.printing("one", 1);
    course.write("home/notes.txt", "");
    course.environment.put("HOME", course.root + "/home");
    course.environment.keySet().removeAll(List.of("GEM_HOME", "GEM_PATH", "PYTHONUSERBASE"));
    course.flags.put("timeout", "60");
  }

  private void assertPrintsOne(String script) throws Exception {
    course.team("team", script);
    for (String mode : List.of("off", "auto")) {
      course.flags.put("sandbox", mode);
      Results results = course.grade();
      assertTrue(results.passedAll(), mode + ": " + results.submissions());
      Course.require(mode.equals("off") || results.sandboxed(), "a working bubblewrap");
    }
  }

  @Test
  void aMacKeepsTheUsersPythonPackagesUnderLibrary() throws Exception {
    String module = "Library/Python/3.9/lib/python/site-packages/one.py";
    course.write("home/" + module, "1\n");
    assertPrintsOne("cat ~/" + module);
  }

  /** What a command prints in the grader's own surroundings. */
  private String outside(String command) throws Exception {
    ProcessBuilder builder =
        new ProcessBuilder("sh", "-c", command).directory(course.root.toFile());
    builder.environment().clear();
    builder.environment().putAll(course.environment);
    Process process = builder.redirectErrorStream(true).start();
    String output = new String(process.getInputStream().readAllBytes()).strip();
    assertEquals(0, process.waitFor(), output);
    return output;
  }

  private void gem(String folder) throws IOException {
    Course.requireTool("ruby");
    course.write(folder + "/gems/course-1/lib/course.rb", "puts 1");
    course.write(
        folder + "/specifications/course-1.gemspec",
        "Gem::Specification.new { |s| s.name = 'course'; s.version = '1' }");
  }

  @ParameterizedTest
  @ValueSource(strings = {"PYTHONPATH", "RUBYLIB", "CLASSPATH", "LD_LIBRARY_PATH", "NODE_PATH"})
  void eachFolderThatAVariableNamesIsShown(String variable) throws Exception {
    Path answer = course.write("home/my libraries/answer", "1\n");
    course.environment.put(variable, ".:/absent::" + answer.getParent());
    assertPrintsOne("cat \"${" + variable + "##*:}/answer\"");
  }

  @Test
  void soAreThoseOfTheSuitesVariablesAndWhatTheirLinksLeadTo() throws Exception {
    Files.createDirectory(course.root.resolve("jars"));
    Files.createSymbolicLink(course.root.resolve("jars/a.jar"), course.write("far/a.jar", "1\n"));
    Folders.unlock(course.write("tools/show", "#!/bin/sh\n/bin/cat $CLASSPATH"));
    course.write(
        "suite/suite.toml",
        "[environment]\nCLASSPATH = '%1$s/jars/*'\nPATH = '%1$s/tools:/bin'"
            .formatted(course.root));
    assertPrintsOne("show");
  }

  @Test
  void pythonFindsWhatPipInstalledForTheUserEvenInPlace() throws Exception {
    Course.requireTool("python3");
    course.write("project/course.py", "print(1)");
    String site = outside("python3 -c 'import site; print(site.getusersitepackages())'");
    course.write(site + "/course.pth", course.root + "/project\n");
    assertPrintsOne("python3 -c 'import course'");
  }

  @Test
  void rubyFindsTheGemsOfGemHome() throws Exception {
    gem("gems");
    course.environment.put("GEM_HOME", course.root + "/gems");
    assertPrintsOne("ruby -e 'require \"course\"'");
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void rubyFindsTheUsersGemsAndNotTheirKeys(boolean hasKeys) throws Exception {
    Course.requireTool("ruby");
    if (hasKeys) {
      course.write("home/.gem/credentials", "secret\n");
    }
    gem(outside("ruby -e 'print Gem.user_dir'"));
    assertPrintsOne("ruby -e 'require \"course\"'; cat ~/.gem/credentials || true");
  }

  @Test
  void ghcFindsTheUsersPackages() throws Exception {
    Course.requireTool("ghc");
    Path answer = course.write("home/.cabal/lib/course/answer", "1\n");
    course.write(
        "course.conf",
        "name: course\nversion: 1\nid: course-1\nkey: course-1\nimport-dirs:\n    "
            + answer.getParent());
    outside("ghc-pkg register --user course.conf");
    assertPrintsOne("cat \"$(ghc-pkg field --user --simple-output course import-dirs)/answer\"");
  }

  @Test
  void aLibraryFolderDoesNotOpenTheSuiteOrTheHome() throws Exception {
    course.write("suite/one.out", "1\n");
    course.environment.put("PYTHONPATH", course.root + "/home:" + course.root + "/suite");
    course.team(
        "team", "cat '%1$s/suite/one.out' || ls '%1$s/home/notes.txt'".formatted(course.root));
    Results results = course.grade();
    Course.require(results.sandboxed(), "a working bubblewrap");
    assertTrue(results.submissions().get(0).cases().get(0).stderr().contains("notes.txt"));
    assertTrue(course.warnings.get(0).startsWith("the sandbox hides `" + course.root + "/home`"));
  }

  @Test
  void javasFoldersArePrivateBesideTheSuitesOwnOptions() throws Exception {
    Course.requireTool("java");
    course.environment.put("TMPDIR", course.write("it's \"tmp\"/a", "").getParent().toString());
    course.write("suite/suite.toml", "environment.JAVA_TOOL_OPTIONS = '-Dcourse=yes'");
    assertPrintsOne(
        """
        java -XshowSettings:properties -version 2>&1 | sed 's/^ *//' >settings
        for line in "user.home = $HOME" "java.io.tmpdir = $HOME" "course = yes"; do
          grep -qxF "$line" settings || exit
        done
        echo 1
        """);
  }
}
