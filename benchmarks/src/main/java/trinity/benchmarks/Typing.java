package trinity.benchmarks;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import java.util.List;

/** Types into a long program, and times the answers of a real {@code trinity lsp}. */
final class Typing {
  private static final int LINES = 5000;
  private static final int WARM_UP = 20;
  private static final int TIMED = 41;

  /** Each has two lines that repeat, with a name that may be misspelt as their last word. */
  private static final List<Sample> SAMPLES =
      List.of(
          new Sample(
              "a.ty",
              "program use number n; row(2) total; in",
              "if n < 9 then set total = total .*. 2 + { n, 1 }; end;\\nprint n * (n + 1), %s;",
              "end; end;"),
          new Sample(
              "a.gcl",
              "{ int n, total; n := 0; total := 0;",
              "if n < 9 --> total := total * 2 + n [] true --> skip fi;\\nn := n * (n + 1) + %s;",
              "skip }"),
          new Sample(
              "a.lc",
              "{ %n total |",
              "(n < 9 ? total = total * 2 + n : write </> ~ <_>);\\nn = n * (n + 1) + %s;",
              "write # }"),
          new Sample(
              "a.vec",
              "begin vars n: num; total: vec",
              "if n < 9 then total := total * 2 + {n, 1};\\nwrite n * (n + 1), %s;",
              "write n end"));

  private final Process server;

  private record Sample(String file, String head, String pair, String tail) {
    /** As a JSON string, with this in place of the name near the end. */
    String text(String word) {
      String body = (pair.formatted("total") + "\\n").repeat(LINES / 2 - 2) + pair.formatted(word);
      return "\"" + head + "\\n" + body + "\\n" + tail + "\"";
    }
  }

  private Typing(Process server) {
    this.server = server;
  }

  static void measure() throws IOException {
    Benchmarks.table(
        "File", "Mistake", "Diagnostics, median", "worst", "Completion, median", "worst");
    for (Sample sample : SAMPLES) {
      Process server =
          new ProcessBuilder("./trinity", "lsp")
              .redirectError(ProcessBuilder.Redirect.INHERIT)
              .start();
      try {
        Typing typing = new Typing(server);
        typing.send("\"id\":0,", "initialize", "\"capabilities\":{}");
        typing.send(
            "",
            "textDocument/didOpen",
            "\"textDocument\":{\"uri\":\"%s\",\"languageId\":\"\",\"version\":0,\"text\":%s}"
                .formatted(sample.file(), sample.text("total")));
        Race.require(typing.receive().contains("\"diagnostics\":[]"), "invalid", sample.file());
        typing.time(sample, "static error", "totl", "E0301");
        typing.time(sample, "syntax error", "total *", "E0201");
      } finally {
        server.destroy();
      }
    }
  }

  /** Prints the median and the worst times. */
  private void time(Sample sample, String mistake, String word, String code) throws IOException {
    double[] diagnostics = new double[TIMED];
    double[] completions = new double[TIMED];
    String file = "\"textDocument\":{\"uri\":\"" + sample.file() + "\",\"version\":1}";
    for (int round = -WARM_UP; round < TIMED; round++) {
      String text = sample.text(" ".repeat(round + WARM_UP) + word);
      long start = System.nanoTime();
      send("", "textDocument/didChange", file + ",\"contentChanges\":[{\"text\":" + text + "}]");
      Race.require(receive().contains(code), "no " + code, sample.file());
      long diagnosed = System.nanoTime();
      String position = ",\"position\":{\"line\":" + (LINES - 2) + ",\"character\":0}";
      send("\"id\":1,", "textDocument/completion", file + position);
      Race.require(receive().contains("\"total\""), "no completion", sample.file());
      diagnostics[Math.max(0, round)] = (diagnosed - start) / 1e6;
      completions[Math.max(0, round)] = (System.nanoTime() - diagnosed) / 1e6;
    }
    Arrays.sort(diagnostics);
    Arrays.sort(completions);
    Benchmarks.line(
        "| `%s` | %s | %.0f ms | %.0f ms | %.0f ms | %.0f ms |",
        sample.file(),
        mistake,
        diagnostics[TIMED / 2],
        diagnostics[TIMED - 1],
        completions[TIMED / 2],
        completions[TIMED - 1]);
  }

  private void send(String id, String method, String params) throws IOException {
    String body =
        "{\"jsonrpc\":\"2.0\"," + id + "\"method\":\"" + method + "\",\"params\":{" + params + "}}";
    String frame = "Content-Length: " + body.length() + "\r\n\r\n" + body;
    server.getOutputStream().write(frame.getBytes(UTF_8));
    server.getOutputStream().flush();
  }

  /** The next message, but for the answer to {@code initialize}. */
  private String receive() throws IOException {
    InputStream in = server.getInputStream();
    StringBuilder header = new StringBuilder();
    while (header.indexOf("\r\n\r\n") < 0) {
      int c = in.read();
      Race.require(c >= 0, "it ended", "trinity lsp");
      header.append((char) c);
    }
    int length = Integer.parseInt(header.toString().replaceAll("\\D", ""));
    String body = new String(in.readNBytes(length), UTF_8);
    return body.contains("\"capabilities\"") ? receive() : body;
  }
}
