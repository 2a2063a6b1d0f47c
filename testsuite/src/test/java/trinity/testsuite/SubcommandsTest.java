package trinity.testsuite;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static trinity.testsuite.Run.trinity;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.PipedReader;
import java.io.PipedWriter;
import java.io.Writer;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.FutureTask;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import trinity.cli.Commands;
import trinity.cli.Terminal;

/** What the subcommands add to the modules that do their work. */
class SubcommandsTest {
  @TempDir Path folder;

  @Test
  void goldenSaysWhichFilesItReplaced() throws IOException {
    write("suite/a.ty", "program print 1; end;");
    write("suite/a.run.out", "old");
    write("suite/b.ty", "program print 2; end;");
    write("suite/b.out", "old");
    Run run = trinity("golden", path("suite"), "--stage=run", "--format=text");
    assertTrue(
        run.out().startsWith("changed a.run.out\nwrote b.run.out, which now outranks b.out\n"),
        run.out());
    assertEquals("1", Files.readString(folder.resolve("suite/a.run.out")).strip());
    assertEquals("old", Files.readString(folder.resolve("suite/b.out")));
  }

  @Test
  void gradeAlsoWritesResultsForGradescope() throws IOException {
    write("suite/one.ty", "program print 1; end;");
    write("suite/two.ty", "program print 2; end;");
    write("team/run.sh", "grep -o 1 \"$1\"\n");
    Run run =
        trinity(
            "grade",
            "--suite=" + path("suite"),
            "--stage=run",
            "--format=text",
            "--sandbox=off",
            "--command=sh run.sh {}",
            "--deadline=3600",
            "--out=" + path("out"),
            "--gradescope=" + path("gradescope.json"),
            path("team"));
    assertEquals(1, run.exitCode(), run.err());
    JsonNode tests =
        new ObjectMapper().readTree(folder.resolve("gradescope.json").toFile()).get("tests");
    assertEquals(1, tests.at("/0/score").asDouble(-1), tests.toString());
    assertEquals(0, tests.at("/1/score").asDouble(-1), tests.toString());
  }

  @Test
  void exploreServesAProgramWithItsInputUntilItIsStopped() throws Exception {
    String[] line = {
      "explore", "--input=" + write("a.in", "marker-in"), write("a.ty", "# marker-program")
    };
    PipedWriter out = new PipedWriter();
    BufferedReader printed = new BufferedReader(new PipedReader(out));
    Terminal terminal =
        new Terminal(InputStream.nullInputStream(), out, Writer.nullWriter(), false, false);
    FutureTask<Integer> exitCode =
        new FutureTask<>(
            () -> {
              try (out) {
                return Commands.execute(terminal, line);
              }
            });
    Thread command = new Thread(exitCode);
    command.start();
    try (InputStream page = URI.create(printed.readLine().split(" ")[4]).toURL().openStream()) {
      String html = new String(page.readAllBytes(), StandardCharsets.UTF_8);
      assertTrue(html.contains("marker-program") && html.contains("marker-in"));
    } finally {
      command.interrupt();
    }
    assertEquals(0, exitCode.get());
  }

  @Test
  void completionOffersCommandsAndChoicesInBash() throws Exception {
    write("completion.bash", trinity("completion").out());
    write(
        "ask.bash",
        """
        . ./completion.bash
        COMP_WORDS=("$@") COMP_CWORD=$(($# - 1)) COMP_LINE=$*
        _complete_trinity
        echo "${COMPREPLY[@]}"
        """);
    assertEquals("golden\n", Run.shell(folder, "bash ask.bash trinity gol").out());
    assertEquals("parse\n", Run.shell(folder, "bash ask.bash trinity --stage pa").out());
  }

  private String path(String name) {
    return folder.resolve(name).toString();
  }

  private String write(String name, String text) throws IOException {
    Files.createDirectories(folder.resolve(name).getParent());
    return Files.writeString(folder.resolve(name), text).toString();
  }
}
