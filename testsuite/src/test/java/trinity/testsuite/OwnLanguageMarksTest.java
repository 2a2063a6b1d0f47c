package trinity.testsuite;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static trinity.testsuite.Run.trinity;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import trinity.toolkit.ExitCode;

/** The way from a language's file to marks, by the commands alone. */
class OwnLanguageMarksTest {
  private static final Path TALLY = Run.ROOT.resolve("examples/languages/tally.toml");

  @TempDir Path folder;

  @Test
  void aMistakeInTheFileIsBadUsageWithItsLine() throws Exception {
    Path file =
        Files.writeString(
            folder.resolve("bad.toml"),
            Files.readString(TALLY).replace("%left \"*\"", "%left \"/\""));
    for (Run run :
        List.of(
            trinity("--lang=" + file, "-e", "show 1;"),
            trinity("generate", "--lang=" + file, "--stage=lex", folder + "/suite"))) {
      assertEquals(ExitCode.USAGE, run.exitCode());
      assertTrue(
          run.err().startsWith("error[E0380]: no token is spelt `/`\n --> " + file + ":8:7"),
          run.err());
    }
  }

  @Test
  void aLaterStageIsRefused() {
    Run run = trinity("--lang=" + TALLY, "--stage=run", "-e", "show 1;");
    assertEquals(ExitCode.USAGE, run.exitCode());
    assertTrue(run.err().contains("a language from a file has `lex` and `parse`"), run.err());
  }

  @Test
  void aSuiteNeedsNothingButItsOwnFolder() throws Exception {
    Path copy = Files.copy(TALLY, folder.resolve("mine.toml"));
    assertEquals(
        0,
        trinity("generate", "--lang=" + copy, "--stage=parse", "--cases=20", folder + "/made")
            .exitCode());
    Files.delete(copy);
    Path suite = Files.move(folder.resolve("made"), folder.resolve("moved"));
    assertEquals(0, trinity("golden", "--check", suite.toString()).exitCode());
  }

  @Test
  void aParserThatOnlyGreetsGetsNothing() throws Exception {
    trinity("generate", "--lang=" + TALLY, "--stage=parse", "--cases=20", folder + "/suite");
    Path team = Files.createDirectory(folder.resolve("team"));
    Files.writeString(team.resolve("parser.sh"), "echo hola\n");
    Run run =
        trinity(
            "grade",
            "--suite=" + folder + "/suite",
            "--compare=meaning",
            "--command=sh parser.sh {}",
            "--out=" + folder + "/marks",
            team.toString());
    assertTrue(run.out().matches("(?s).*team +0/.*"), run.out() + run.err());
  }
}
