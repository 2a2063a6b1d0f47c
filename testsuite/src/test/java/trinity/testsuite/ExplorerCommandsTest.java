package trinity.testsuite;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static trinity.testsuite.Run.trinity;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.InputStream;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** {@code explore} and {@code --format=html}. The page itself is tested in its own module. */
class ExplorerCommandsTest {
  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(strings = {"fibonacci.ty", "gcd.gcl", "sierpinski.lc", "triangle.vec"})
  void thePageHasTheStepsThatTheTerminalPrints(String example) throws IOException {
    String file = "../examples/" + example;
    Run export = trinity("--format=html", file);
    JsonNode entry = contents(export.out()).at("/entries/0");
    assertEquals(0, export.exitCode());
    assertEquals(trinity(file).out(), entry.at("/trace/output").asText());
    assertEquals(steps(trinity("--trace", file)), entry.at("/trace/steps").size());
    assertEquals(
        steps(trinity("--trace", "--stage=parse", file)), entry.at("/phases/parser").size());
    assertEquals(export, trinity("--format=html", file), "an export is reproducible");
  }

  @Test
  void anExportHoldsSeveralProgramsTheirInputAndTheLicences() throws IOException {
    Run run =
        Run.of(
            "30\n".getBytes(UTF_8),
            List.of("--format=html", "../examples/gcd.gcl", "missing.ty", "../examples/age.ty"));
    assertEquals(2, run.exitCode());
    assertEquals(List.of("", "30\n"), contents(run.out()).findValuesAsText("input"));
    assertTrue(run.out().contains("Permission is hereby granted"), "CodeMirror's licence");
    assertTrue(run.out().contains("Permission to use, copy, modify"), "D3's licence");
  }

  @ParameterizedTest
  @CsvSource({
    "run, program print 1 +; end;, 4",
    "run, program print x; end;, 5",
    "parse, program print x; end;, 0",
    "run, program print 1 / 0; end;, 6",
    "core, program print 1 / 0; end;, 0",
    "run, program while true do end; end;, 0"
  })
  void aFaultyProgramIsExportedWithItsStagesExitCode(String stage, String program, int exitCode)
      throws IOException {
    Run run = trinity("--format=html", "--stage=" + stage, "-e", program);
    assertEquals(exitCode, run.exitCode());
    assertEquals(stage, contents(run.out()).get("stage").asText());
    assertTrue(run.err().matches("(?s)(error\\[|note: The trace is cut).*"), run.err());
  }

  @Test
  void exportsAndRefusalsFollowTheLocale() throws IOException {
    Run export = trinity("--locale=es", "--format=html", "-e", "program read x; end;");
    assertTrue(export.out().contains("<html lang=\"es\">"));
    String message = contents(export.out()).at("/entries/0/phases/problems/0/message").asText();
    assertTrue(export.err().startsWith("error[E0301]: " + message + "\n"), export.err());
    assertFalse(trinity("-e", "program read x; end;").err().contains(message), message);

    Run automaton = trinity("automaton", "--locale=es", "--format=html", "ab");
    assertEquals(
        "Escribe otra expresión debajo de «Comparar con».",
        contents(automaton.out()).at("/exercises/0/solution/sheets/comparison/0/prose").asText());
    assertRefused(2, "debe ir con un programa", trinity("explore", "--locale=es", "--input=a"));
  }

  @Test
  void whatCannotBeShownIsRefused() throws IOException {
    String large = Files.writeString(folder.resolve("large.ty"), " ".repeat(100_001)).toString();
    for (String command : List.of("explore", "--format=html")) {
      assertRefused(2, "no such file", trinity(command, "missing.ty"));
      assertRefused(7, "limit of 100,000 characters", trinity(command, large));
    }
    assertRefused(2, "from 0 to 65535", trinity("explore", "--port=70000"));
    try (ServerSocket taken = new ServerSocket(0, 1, InetAddress.getByName("127.0.0.1"))) {
      assertRefused(
          2, "cannot serve on port", trinity("explore", "--port=" + taken.getLocalPort()));
    }
  }

  @Test
  @Timeout(value = 5, unit = TimeUnit.MINUTES, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
  @Tag("slow")
  void theLauncherServesTheNamedFileAndLeavesNoProcessBehind() throws Exception {
    Files.writeString(folder.resolve("mine.gcl"), "{ print 6 * 7 }");
    Files.writeString(folder.resolve("mine.in"), "not named");
    Process server =
        new ProcessBuilder(Run.ROOT.resolve("trinity").toString(), "explore", "mine.gcl")
            .directory(folder.toFile())
            .redirectError(ProcessBuilder.Redirect.DISCARD)
            .start();
    List<ProcessHandle> workers;
    try {
      URI address = URI.create(server.inputReader().readLine().split(" ", -1)[4]);
      assertEquals("127.0.0.1", address.getHost());
      JsonNode entries;
      try (InputStream page = address.toURL().openStream()) {
        entries = contents(new String(page.readAllBytes(), UTF_8)).get("entries");
      }
      JsonNode mine = entries.at("/0/program");
      assertEquals("", mine.get("input").asText());
      assertTrue(entries.findValuesAsText("name").contains("sierpinski.lc"));
      HttpRequest run =
          HttpRequest.newBuilder(address.resolve("run"))
              .POST(HttpRequest.BodyPublishers.ofString(mine.toString()))
              .build();
      String trace =
          HttpClient.newHttpClient().send(run, HttpResponse.BodyHandlers.ofString()).body();
      assertEquals("42", new ObjectMapper().readTree(trace).get("output").asText());
      workers = server.children().toList();
    } finally {
      server.destroyForcibly();
    }
    assertEquals(2, workers.size());
    for (ProcessHandle worker : workers) {
      worker.onExit().get();
    }
  }

  @Test
  void anOrdinaryRunLoadsNoClassOfTheExplorer() throws Exception {
    Run run =
        Run.shell(
            folder,
            "TRINITY_JAVA_OPTS=-Xlog:class+load:file=loaded trinity -e 'program end;' && cat loaded");
    assertTrue(run.out().contains("trinity.cli.StageCommand"), run.err());
    assertFalse(run.out().contains("trinity.explorer"));
    assertFalse(run.out().contains("trinity.toolkit.trace"));
    assertFalse(run.out().contains("trinity.automata"));
  }

  private static void assertRefused(int exitCode, String words, Run run) {
    assertEquals(exitCode, run.exitCode());
    assertEquals("", run.out());
    assertTrue(run.err().contains(words), run.err());
  }

  private static long steps(Run trace) {
    return trace.out().lines().filter(line -> line.matches(" {0,3}[0-9]+ .*")).count();
  }

  private static JsonNode contents(String page) throws IOException {
    String opening = "id=\"contents\">";
    int start = page.indexOf(opening) + opening.length();
    return new ObjectMapper().readTree(page.substring(start, page.indexOf("</script>", start)));
  }
}
