package trinity.explorer.server;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.net.Socket;
import java.util.List;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import trinity.core.text.MessageLocale;
import trinity.explorer.Menu;
import trinity.explorer.recording.Json;
import trinity.explorer.recording.Program;
import trinity.toolkit.Language;

/** What the server answers and refuses. Requests are raw, since clients will not misname a host. */
class ExplorerServerTest {
  private static final String OWN_HOST = "Host: 127.0.0.1:PORT";
  private static ExplorerServer server;

  @BeforeAll
  static void start() throws IOException {
    server =
        new ExplorerServer(
            Menu.of(List.of(), List.of(), Language.TRINITY), 0, MessageLocale.ENGLISH);
  }

  @AfterAll
  static void stop() {
    server.close();
  }

  @ParameterizedTest
  @CsvSource({
    "200, Host: 127.0.0.1:PORT",
    "200, Host: localhost:PORT|Origin: http://localhost:PORT",
    "403, Host: other.invalid:PORT",
    "403, Host: localhost.other.invalid:PORT",
    "403, Accept: */*",
    "403, Host: 127.0.0.1:PORT|Origin: http://other.invalid",
    "403, Host: 127.0.0.1:PORT|Origin: http://127.0.0.1:1",
    "403, Host: 127.0.0.1:PORT|Origin: null"
  })
  void onlyItsOwnPageIsAnswered(int status, String headers) throws IOException {
    assertStatus(status, send("GET /", headers, ""));
    assertStatus(status, send("POST /phases", headers, program("program end;")));
  }

  @ParameterizedTest
  @CsvSource({
    "404, GET /pom.xml",
    "404, GET /../pom.xml",
    "404, GET /web/main.js",
    "405, GET /run",
    "405, POST /",
    "405, HEAD /"
  })
  void thereIsNothingElse(int status, String request) throws IOException {
    assertStatus(status, send(request, OWN_HOST, ""));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        "null",
        "[1",
        "{\"text\":\"\"}",
        "{\"name\":\"\",\"language\":\"cobol\",\"text\":\"\",\"input\":\"\"}"
      })
  void aRequestWithoutAProgramIsRefused(String body) throws IOException {
    assertStatus(400, send("POST /phases", OWN_HOST, body));
  }

  @Test
  void requestsAreLimitedInSize() throws IOException {
    assertStatus(200, send("POST /phases", OWN_HOST, program("é".repeat(Program.LONGEST))));
    assertStatus(413, send("POST /phases", OWN_HOST, program(" ".repeat(Program.LONGEST + 1))));
    assertStatus(413, send("POST /run", OWN_HOST, " ".repeat(3 << 20)));
  }

  @Test
  void aLongInputIsBlamedAndNotItsProgram() throws IOException {
    Program program = new Program("test", Language.TRINITY, "", " ".repeat(Program.LONGEST + 1));
    String response = send("POST /run", OWN_HOST, Json.write(program));
    assertStatus(413, response);
    assertTrue(response.contains("the input of `test` is over"), response);
  }

  @Test
  void aLanguageIsNeverReadFromAPathThatThePageNames() throws IOException {
    String path = "../examples/languages/tally.toml";
    String body = program("").replace("trinity", path);
    assertStatus(400, send("POST /phases", OWN_HOST, body));
  }

  private static String program(String text) {
    return Json.write(new Program("test", Language.TRINITY, text, ""));
  }

  private static void assertStatus(int status, String response) {
    assertEquals("HTTP/1.1 " + status, response.substring(0, 12));
    assertTrue(response.contains("nosniff"));
  }

  private static String send(String request, String headers, String body) throws IOException {
    int port = server.address().getPort();
    String head = request + " HTTP/1.1|" + headers.replace("PORT", Integer.toString(port));
    String whole = head + "|Connection: close|Content-Length: " + body.length() + "||";
    try (Socket socket = new Socket(server.address().getHost(), port)) {
      socket.getOutputStream().write((whole.replace("|", "\r\n") + body).getBytes(UTF_8));
      return new String(socket.getInputStream().readAllBytes(), UTF_8);
    }
  }
}
