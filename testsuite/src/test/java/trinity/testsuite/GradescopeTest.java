package trinity.testsuite;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.nio.file.attribute.UserPrincipal;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Exports an autograder, and runs it under a temporary root that is laid out as Gradescope's is.
 */
@Tag("slow")
class GradescopeTest {
  @TempDir private Path folder;
  private Path root;

  @BeforeEach
  void suite() throws IOException {
    // Open to all, so that nothing but the autograder's own care keeps a student out.
    Files.setPosixFilePermissions(folder, PosixFilePermissions.fromString("rwxr-xr-x"));
    root = folder.resolve("autograder");
    write("suite/Tests/one.ty", "program print 1; end;");
    write("suite/Out/one.out", "1");
    write("suite/Tests/two.ty", "program print 2; end;");
    write("suite/Out/two.out", "2");
    write(
        "suite/suite.toml",
        "hidden = ['two']\nweights.two = 2.5\n[detect.'*.rb']\nbuild = 'ruby -c *.rb'");
  }

  private void write(String name, String text) throws IOException {
    Files.createDirectories(folder.resolve(name).getParent());
    Files.writeString(folder.resolve(name), text);
  }

  private void export(String flags) throws Exception {
    Run export =
        Run.shell(
            folder,
            "trinity export gradescope --suite suite --stage=run --command 'sh run.sh {}' "
                + flags);
    assertEquals(new Run(0, "Wrote autograder.zip, with 2 cases.\n", ""), export);
    unzip(folder.resolve("autograder.zip"), root.resolve("source"));
  }

  /** Runs {@code setup.sh} with a stand-in for {@code apt-get}, and nothing else, on its path. */
  private Run setUp(String failingAction) throws Exception {
    write(
        "mocks/apt-get",
        "#!/bin/sh\necho \"$DEBIAN_FRONTEND $*\"\n[ \"$1\" != " + failingAction + " ] || exit 100");
    return Run.shell(
        folder, "chmod +x mocks/*; env -i PATH=\"$PWD/mocks\" autograder/source/setup.sh");
  }

  private JsonNode autograde(String flags, String submission) throws Exception {
    export(flags);
    write("autograder/submission/wrapper/run.sh", submission);
    Run run =
        Run.shell(
            folder,
            "cp -p autograder/source/run_autograder autograder && autograder/run_autograder");
    assertEquals(0, run.exitCode(), run.err());
    return results();
  }

  private JsonNode results() throws IOException {
    return new ObjectMapper().readTree(root.resolve("results/results.json").toFile());
  }

  private static void unzip(Path file, Path into) throws IOException {
    try (FileSystem zip =
            FileSystems.newFileSystem(file, Map.of("enablePosixFileAttributes", true));
        Stream<Path> entries = Files.walk(zip.getPath("/"))) {
      for (Path entry : entries.filter(Files::isRegularFile).toList()) {
        Path target = into.resolve(entry.toString().substring(1));
        Files.createDirectories(target.getParent());
        Files.setPosixFilePermissions(
            Files.copy(entry, target), Files.getPosixFilePermissions(entry));
      }
    }
  }

  @Test
  void theAutograderWritesWhatGradescopeReads() throws Exception {
    JsonNode results = autograde("", "grep -q 2 \"$1\" && echo 2 || echo '<b>3</b>'");
    JsonNode tests = results.path("tests");
    assertEquals(2.5, results.path("score").doubleValue());
    assertEquals(List.of("text", "text", "text"), results.findValuesAsText("output_format"));
    assertEquals(List.of("failed", "passed"), tests.findValuesAsText("status"));
    assertEquals(List.of("visible", "hidden"), tests.findValuesAsText("visibility"));
    assertEquals(List.of("1", "2.5"), tests.findValuesAsText("max_score"));
    assertTrue(tests.path(0).path("output").asText().contains("got line 1: <b>3</b>"));
  }

  @Test
  void theAutograderHasTheFilesThatTheReferenceWrites() throws Exception {
    write(
        "suite/suite.toml",
        "reference = 'printf \"P4 1 1 \\200\" >a.pbm; cat {}'\nwrites = '*.pbm'");
    JsonNode results =
        autograde(
            "--compare=meaning", "echo P1 1 1 $(grep -c 1 \"$1\") >b.pbm; grep -o '[12]' \"$1\"");
    assertEquals(List.of("passed", "failed"), results.path("tests").findValuesAsText("status"));
  }

  @Test
  void setupInstallsWhatTheCommandsNeedWithoutAsking() throws Exception {
    write(
        "suite/suite.toml",
        """
        packages = ['python3-ply']
        detect.'*.py'.build = 'python setup.py'
        detect.'*.ry'.build = 'racc parser.ry && /usr/bin/ruby -c parser.rb'
        detect.'*.cabal'.build = 'cabal build'
        detect.own.build = './flex main.cc node/x happy.sh'
        """);
    export("");
    assertEquals(
        new Run(
            0,
            """
            noninteractive update
            noninteractive install -y --no-install-recommends util-linux cabal-install ghc make \
            openjdk-17-jdk-headless python-is-python3 python3 python3-ply racc ruby
            """,
            ""),
        setUp("nothing"));
    assertEquals(new Run(100, "noninteractive update\n", ""), setUp("update"));
    assertEquals(100, setUp("install").exitCode());
  }

  @Test
  void withNoCommandSetupInstallsEveryHostLanguage() throws Exception {
    assertEquals(
        0, Run.shell(folder, "trinity export gradescope --suite suite --stage=run").exitCode());
    unzip(folder.resolve("autograder.zip"), root.resolve("source"));
    assertTrue(
        setUp("nothing")
            .out()
            .endsWith(
                " alex antlr4 bison cup flex g++ ghc happy jflex libfl-dev make"
                    + " openjdk-17-jdk-headless python-is-python3 python2 python3 python3-antlr4"
                    + " python3-ply racc ruby\n"));
  }

  @Test
  void setupSurvivesAPackageThatTheImageLacks() throws Exception {
    write("suite/suite.toml", "packages = ['absent', 'ruby']");
    export("");
    write("mocks/apt-get", "#!/bin/sh\ncase $* in *absent*) exit 100 ;; esac\necho \"$*\"");
    Run run =
        Run.shell(
            folder, "chmod +x mocks/*; env -i PATH=\"$PWD/mocks\" autograder/source/setup.sh");
    assertEquals(0, run.exitCode());
    assertTrue(run.out().endsWith(" ruby\n") && run.err().startsWith("warning: absent "));
  }

  @ParameterizedTest
  @ValueSource(strings = {"packages = ['flex']", "build = 'flex a.l'", "build = 'make LIBS= -lfl'"})
  void flexComesWithItsLibrary(String setting) throws Exception {
    write("suite/suite.toml", setting);
    export("");
    assertTrue(setUp("nothing").out().contains(" flex libfl-dev "));
  }

  @Test
  void hiddenCasesMayShowOnceGradesArePublished() throws Exception {
    JsonNode tests = autograde("--hidden-visibility=after_published", "echo 1").path("tests");
    assertEquals(List.of("visible", "after_published"), tests.findValuesAsText("visibility"));
  }

  @Test
  void aCaseKeepsAnInputFromASiblingFolder() throws Exception {
    write("suite/Tests/one.ty", "program use number n; in read n; print n; end; end;");
    write("suite/In/one.in", "1\r\n");
    assertEquals(3.5, autograde("", "grep . || echo 2").path("score").doubleValue());
  }

  @Test
  void outputJustBelowTheLimitCostsOnlyItsCase() throws Exception {
    write("suite/Tests/one.ty", "program @");
    JsonNode results =
        autograde(
            "",
            """
            grep -q 2 "$1" && exec echo 2
            loud() { echo '€'; yes 'token 1' | head -n 1000000; }
            loud; loud >&2
            """);
    assertEquals(2.5, results.path("score").doubleValue());
    assertTrue(results.path("tests").path(0).path("output").asText().startsWith("wrong: "));
  }

  @Test
  void aGraderThatFailsStillLeavesResults() throws Exception {
    export("");
    Run run = Run.shell(folder, "autograder/source/run_autograder");
    assertEquals(1, run.exitCode());
    assertEquals("error: the submission `" + root + "/submission` does not exist\n", run.err());
    assertEquals(
        "The autograder failed. Please tell the course staff.", results().path("output").asText());
  }

  @Test
  void aHangCostsOnlyTheCasesAfterTheDeadline() throws Exception {
    JsonNode results =
        autograde("--deadline 10 --timeout 900", "grep -q 2 \"$1\" && sleep 900; echo 1");
    assertEquals(List.of("passed", "failed"), results.path("tests").findValuesAsText("status"));
  }

  @Test
  void studentsRunAsAUserWhoCannotReachTheAnswersOrTheResults() throws Exception {
    assumeTrue(System.getProperty("user.name").equals("root"), "only root can change user");
    UserPrincipal ownerOfNull = Files.getOwner(Path.of("/dev/null"));
    write("autograder/submission_metadata.json", "earlier results");
    JsonNode results =
        autograde(
            "",
            """
            touch own && id -un >/dev/stderr; touch '%1$s/results/planted'
            cat '%1$s/source/suite/Tests/one.run.out' '%1$s/submission_metadata.json'
            """
                .formatted(root));
    String output = results.path("tests").path(0).path("output").asText();
    assertEquals(0, results.path("score").intValue());
    assertTrue(
        output.contains("nobody") && output.contains("one.run.out: Permission denied"), output);
    assertTrue(output.contains("submission_metadata.json: Permission denied"), output);
    assertFalse(Files.exists(root.resolve("results/planted")));
    assertEquals(ownerOfNull, Files.getOwner(Path.of("/dev/null")), "only the pipes change hands");
  }
}
