package trinity.testsuite;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * The grader's less travelled ways: wrong settings, plain archives, and results that do not merge.
 */
class GradingMistakesTest {
  private static final String GRADE =
      "trinity grade --suite suite --stage=run --format=text --sandbox=off ";

  @TempDir Path folder;

  @BeforeEach
  void writeASuiteAndATeam() throws IOException {
    Files.writeString(
        Files.createDirectory(folder.resolve("suite")).resolve("one.ty"), "program print 1; end;");
    Files.writeString(Files.createDirectory(folder.resolve("team")).resolve("run.sh"), "echo 1\n");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "hidden = [1]|a list of texts in quotes",
        "max-processes = 0|a whole number above 0",
        "max-output = \"1 GiB\"|at most 256 MiB",
        "crash-patterns = [\"(\"]|crash-patterns",
        "environment = { \"A=B\" = \"x\" }|is not the name of a variable",
        "weights = { two = 2 }|matches no case",
        "groups = { empty = { weight = 2 } }|must name the cases of the group"
      })
  void wrongSettingIsNamed(String setting, String message) throws IOException {
    Files.writeString(folder.resolve("suite/suite.toml"), setting);
    Run run =
        Run.trinity(
            "grade",
            "--suite",
            folder.resolve("suite").toString(),
            "--stage=run",
            "--format=text",
            "--command",
            "sh run.sh {}",
            "--out",
            folder.resolve("out").toString(),
            folder.resolve("team").toString());
    assertEquals(2, run.exitCode());
    assertTrue(run.err().contains(message), run.err());
  }

  @Test
  void gradesAPlainTarAndASingleFile() throws Exception {
    Files.writeString(folder.resolve("suite/suite.toml"), "weights = { \"o?e\" = 3 }");
    Run run =
        Run.shell(
            folder,
            "tar -cf packed.tar team && "
                + GRADE
                + "--command 'sh run.sh {}' packed.tar team/run.sh");
    assertEquals(0, run.exitCode(), run.err());
    assertEquals(2, run.out().lines().filter(line -> line.contains("3/3")).count(), run.out());
  }

  @Test
  void commandThatIsNotGivenTheProgramGetsAWarning() throws Exception {
    assertTrue(
        Run.shell(folder, GRADE + "--command 'sh run.sh' team").err().contains("has no `{}`"));
  }

  @Test
  void differentResultsForOneTeamDoNotMerge() throws Exception {
    Run run =
        Run.shell(
            folder,
            GRADE
                + "--command 'sh run.sh {}' --out a team && "
                + GRADE
                + "--command 'echo 2 {}' --out b team; trinity merge a b");
    assertEquals(2, run.exitCode());
    assertTrue(run.err().contains("has a second result for `team`"), run.err());
  }
}
