package trinity.editor.server;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static trinity.editor.server.Client.text;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** The life of a server and of its documents, and messages that break the protocol. */
class ConnectionTest {
  private static final Map<String, ?> FILE = Map.of("uri", "file:///a.gcl", "version", 2);

  @Test
  void requestsAreRefusedBeforeInitializeAndAfterShutdown() {
    Client client =
        new Client()
            .request("shutdown", Map.of())
            .request("initialize", Map.of("capabilities", Map.of()))
            .request("shutdown", Map.of())
            .request("shutdown", Map.of());
    assertEquals("-32002", text(client.response(1), "error.code"));
    assertTrue(client.response(3).get("result").isJsonNull());
    assertEquals("-32600", text(client.response(4), "error.code"));
    assertTrue(client.endedInOrder);
  }

  @Test
  void nothingIsReadAfterExit() {
    Client client = Client.initialized().notify("exit", Map.of()).request("shutdown", Map.of());
    assertEquals(1, client.play().size());
    assertFalse(client.endedInOrder);
  }

  @Test
  void badRequestsGetTheirErrorCodes() {
    Client client =
        Client.initialized()
            .request("textDocument/formatting", Map.of())
            .request("textDocument/hover", Map.of("textDocument", FILE))
            .send("{\"jsonrpc\":\"2.0\",\"id\":9,\"method\":\"textDocument/hover\"}");
    assertEquals("-32601", text(client.response(2), "error.code"));
    assertEquals("-32602", text(client.response(3), "error.code"));
    assertEquals("-32602", text(client.response(9), "error.code"));
  }

  @Test
  void whatIsNoJsonGetsAParseError() {
    assertEquals("-32700", text(Client.initialized().send("{]").play().get(1), "error.code"));
  }

  static Stream<String> malformedBodies() {
    String open = "{\"jsonrpc\":\"2.0\",\"method\":\"textDocument/didOpen\"";
    String change = "{\"jsonrpc\":\"2.0\",\"method\":\"textDocument/didChange\",\"params\":";
    return Stream.of(
        "",
        "null",
        "[]",
        "{}",
        "{\"id\":",
        "{\"id\":{},\"method\":[]}",
        "{\"id\":1e99,\"method\":\"shutdown\"} x",
        "{\"id\":77,\"error\":7}",
        "ñ😀",
        "{\"jsonrpc\":\"2.0\",\"id\":77,\"result\":1}",
        "{\"jsonrpc\":\"2.0\",\"method\":\"$/cancelRequest\",\"params\":7}",
        open + "}",
        open + ",\"params\":{\"textDocument\":7}}",
        open + ",\"params\":{\"textDocument\":{\"uri\":\"file:///a.ty\"}}}",
        change + "{\"textDocument\":{\"uri\":\"file:///a.gcl\"},\"contentChanges\":[null]}}",
        "{\"method\":\"x\",\"params\":" + "[".repeat(100_000));
  }

  @ParameterizedTest(name = "{index}")
  @MethodSource("malformedBodies")
  void serverOutlivesAMalformedMessage(String body) {
    Client client = Client.editing("a.gcl", "{ print ‸1 }").send(body);
    assertEquals("int", text(client.ask("hover"), "contents.value"));
  }

  static Stream<String> malformedHeaders() {
    return Stream.of(
        "hello",
        "Content-Length: 1\r\n\r\n{}",
        "Content-Length: many",
        "Content-Length: -5",
        "Content-Length: 2147483647");
  }

  @ParameterizedTest
  @MethodSource("malformedHeaders")
  void serverOutlivesAMalformedHeader(String header) {
    Client client = Client.editing("a.gcl", "{ print ‸1 }").raw(header + "\r\n\r\n");
    assertEquals("int", text(client.ask("hover"), "contents.value"));
  }

  @Test
  void positionOutsideTheTextStandsForItsEnd() {
    Map<String, ?> far = Map.of("position", Map.of("line", Integer.MAX_VALUE, "character", -3));
    Client client = Client.editing("a.gcl", "{ int a; print a");
    assertEquals(
        List.of("0:6-0:7"), Client.ranges(client.respond("definition", far).get("result")));
  }

  @Test
  void changesApplyInOrderWholeOrInPart() {
    Map<String, ?> range =
        Map.of(
            "start", Map.of("line", 1, "character", 6), "end", Map.of("line", 1, "character", 7));
    List<?> changes =
        List.of(Map.of("text", "{\r\nprint ? }"), Map.of("range", range, "text", "1"));
    Client client =
        Client.editing("a.gcl", "?")
            .notify(
                "textDocument/didChange", Map.of("textDocument", FILE, "contentChanges", changes));
    assertEquals("2", text(client.last("textDocument/publishDiagnostics"), "version"));
    assertEquals(List.of(), client.diagnostics());
  }

  @ParameterizedTest
  @CsvSource({"0, 1, '', 0:2-0:3", "3, 4, bc, 0:3-0:5"})
  void changeMayRemoveTheByteOrderMarkOrKeepIt(int from, int to, String text, String undeclared) {
    Map<String, ?> range =
        Map.of(
            "start",
            Map.of("line", 0, "character", from),
            "end",
            Map.of("line", 0, "character", to));
    List<?> changes = List.of(Map.of("range", range, "text", text));
    Client client =
        Client.editing("a.gcl", "\uFEFF{ a := 1 }")
            .notify(
                "textDocument/didChange", Map.of("textDocument", FILE, "contentChanges", changes));

    assertEquals(undeclared, Client.range(client.diagnostics().get(0)));
  }

  @Test
  void closedDocumentLosesItsDiagnostics() {
    Client client =
        Client.editing("a.gcl", "?").notify("textDocument/didClose", Map.of("textDocument", FILE));
    assertEquals(List.of(), client.diagnostics());
    assertTrue(client.ask("documentSymbol").isJsonNull());
  }

  @Test
  void languageIsTheEditorsOrElseTheExtensions() {
    assertEquals(List.of(), Client.initialized().open("a.ty", "gcl", "{ skip }").diagnostics());
    assertEquals(List.of(), Client.initialized().open("A.IMPERAT", "", "{ skip }").diagnostics());
    assertEquals(
        "trinity: cannot tell the language of file:///a.txt from its extension",
        text(Client.editing("a.txt", "").last("window/showMessage"), "message"));
  }
}
