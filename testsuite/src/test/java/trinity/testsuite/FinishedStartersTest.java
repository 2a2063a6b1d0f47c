package trinity.testsuite;

import static java.nio.file.StandardCopyOption.REPLACE_EXISTING;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A fresh starter, with a folder of {@code testsuite/starters} copied over it, is right. */
@Tag("slow")
class FinishedStartersTest {
  @TempDir Path folder;

  @BeforeAll
  static void findTools() throws Exception {
    Tools.require(Tools.JFLEX_AND_CUP);
    Tools.require("command -v python3");
  }

  @ParameterizedTest
  @CsvSource({
    "lanscii, lex, java",
    "lanscii, parse, java",
    "lanscii, check, java",
    "lanscii, run, java",
    "gcl, check, python"
  })
  void getsFullMarksAndNoCounterexample(String language, String stage, String host)
      throws Exception {
    Path project = finish(language, stage, host);
    assertFullMarks(project, "");

    Run search =
        Run.trinity(
            "counterexample",
            "--lang=" + language,
            "--stage=" + stage,
            // The handout leaves the wording of an abort free.
            stage.equals("run") ? "--compare=values" : "--compare=exact",
            "--seconds=45",
            "--out=" + folder.resolve("found"),
            project.toString());
    assertEquals(0, search.exitCode(), search.out() + search.err());
    assertTrue(search.out().startsWith("No counterexample in "), search.out());
  }

  @ParameterizedTest
  @CsvSource({"lex, java", "lex, python", "parse, java", "parse, python"})
  void ofALanguageFromAFileGetsFullMarks(String stage, String host) throws Exception {
    Tools.require(Tools.PLY);
    String tally = LoadedLanguageCommandsTest.TALLY.toString();
    assertFullMarks(finish("tally-" + stage + "-" + host, tally, stage, host), "");
  }

  @Test
  void interpreterRunsOnTheTeamsOwnEarlierStages() throws Exception {
    Path project = finish("lanscii", "run", "java");
    for (String stage : List.of("lex", "parse", "check")) {
      Path earlier = finish("lanscii", stage, "java");
      for (String name : List.of("Lexer.flex", "Parser.cup", "TokenFeed.java", "Checker.java")) {
        if (Files.exists(earlier.resolve("src/" + name))) {
          Files.copy(earlier.resolve("src/" + name), project.resolve("src/" + name));
        }
      }
    }
    Path main = project.resolve("src/Main.java");
    String swapped =
        Files.readString(main)
            .replaceAll("// SWAP: with your own stages, (.*)\n(.*= )Reference.*", "$2$1;");
    assertFalse(swapped.contains("Reference."), swapped);
    Files.writeString(main, swapped);

    assertFullMarks(project, "--given=none");
  }

  @Test
  void pythonIsTypedAndClean() throws Exception {
    Tools.require(Tools.PYTHON_LINTERS);
    Path project = finish("gcl", "check", "python");
    assertEquals(
        new Run(0, "", ""), StarterProjectsTest.lintPython(project, folder.resolve("cache")));
  }

  private static void assertFullMarks(Path project, String flags) throws Exception {
    Run graded = Run.shell(project, "make -s grade FLAGS=" + flags);
    assertEquals(0, graded.exitCode(), graded.out() + graded.err());
    assertTrue(
        graded.out().matches("(?s)(?:Wrote [^\n]*\n)?\\S+  (\\d+)/\\1  \\d+ pass\n.*"),
        graded.out());
  }

  private Path finish(String language, String stage, String host) throws IOException {
    return finish(language + "-" + stage, language, stage, host);
  }

  private Path finish(String name, String language, String stage, String host) throws IOException {
    Path project = StarterProjectsTest.write(folder.resolve(name), language, stage, host);
    Path work = Run.ROOT.resolve("testsuite/starters/" + name);
    try (Stream<Path> files = Files.walk(work)) {
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        Files.copy(file, project.resolve(work.relativize(file)), REPLACE_EXISTING);
      }
    }
    return project;
  }
}
