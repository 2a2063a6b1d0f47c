package trinity.editor.server;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertFalse;

import com.google.gson.Gson;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.ByteArrayInputStream;
import java.io.StringWriter;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import trinity.core.text.MessageLocale;
import trinity.toolkit.LanguageFile;

/** Writes an editor's side of a talk, plays it to a server, and reads the answers. */
final class Client {
  private static final String TAKES_ALL =
      """
      {publishDiagnostics: {relatedInformation: true, versionSupport: true},
       hover: {contentFormat: [markdown, plaintext]},
       rename: {prepareSupport: true},
       documentSymbol: {hierarchicalDocumentSymbolSupport: true},
       codeAction: {isPreferredSupport: true,
                    codeActionLiteralSupport: {codeActionKind: {valueSet: [quickfix]}}}}
      """;

  private final StringBuilder sent = new StringBuilder();
  private String uri = "";
  private Map<String, Integer> cursor = Map.of();
  private int lastId;
  List<LanguageFile> loaded = List.of();
  MessageLocale chosenLocale;
  boolean endedInOrder;

  static Client initialized() {
    return speaking(null);
  }

  /** An editor that takes all that the server has, and names its locale unless that is null. */
  static Client speaking(String locale) {
    Map<String, Object> params = new HashMap<>();
    params.put("capabilities", Map.of("textDocument", JsonParser.parseString(TAKES_ALL)));
    params.put("locale", locale);
    return new Client().request("initialize", params);
  }

  /** An editor that takes only this, which is the {@code textDocument} of its capabilities. */
  static Client taking(String features) {
    Map<String, ?> capabilities = Map.of("textDocument", JsonParser.parseString(features));
    return new Client().request("initialize", Map.of("capabilities", capabilities));
  }

  /** Opens a text, in which {@code ‸} marks the cursor. */
  static Client editing(String file, String text) {
    return initialized().open(file, "", text);
  }

  Client open(String file, String languageId, String text) {
    uri = "file:///" + file;
    String[] above = text.substring(0, Math.max(0, text.indexOf('‸'))).split("\r\n|\r|\n", -1);
    cursor = Map.of("line", above.length - 1, "character", above[above.length - 1].length());
    Map<String, ?> item =
        Map.of("uri", uri, "languageId", languageId, "version", 1, "text", text.replace("‸", ""));
    return notify("textDocument/didOpen", Map.of("textDocument", item));
  }

  Client raw(String text) {
    sent.append(text);
    return this;
  }

  Client send(String body) {
    return raw("Content-Length: " + body.getBytes(UTF_8).length + "\r\n\r\n" + body);
  }

  Client notify(String method, Object params) {
    return send(new Gson().toJson(Map.of("jsonrpc", "2.0", "method", method, "params", params)));
  }

  Client request(String method, Object params) {
    return send(
        new Gson()
            .toJson(Map.of("jsonrpc", "2.0", "id", ++lastId, "method", method, "params", params)));
  }

  /** The response to a request about the document and its cursor. */
  JsonObject respond(String method, Map<String, ?> more) {
    Map<String, Object> params = new HashMap<>();
    params.put("textDocument", Map.of("uri", uri));
    params.put("position", cursor);
    params.put("range", Map.of("start", cursor, "end", cursor));
    params.put("context", Map.of("diagnostics", List.of(), "triggerKind", 1));
    params.putAll(more);
    return request("textDocument/" + method, params).response(lastId);
  }

  JsonElement ask(String method) {
    JsonObject response = respond(method, Map.of());
    assertFalse(response.has("error"), response.toString());
    return response.get("result");
  }

  JsonObject response(int id) {
    return play().stream()
        .filter(message -> String.valueOf(message.get("id")).equals("" + id))
        .findFirst()
        .orElseThrow();
  }

  /** The parameters of the last notification of a kind. */
  JsonObject last(String method) {
    return play().stream()
        .filter(message -> message.has("method") && text(message, "method").equals(method))
        .reduce((first, second) -> second)
        .orElseThrow()
        .getAsJsonObject("params");
  }

  List<JsonElement> diagnostics() {
    return last("textDocument/publishDiagnostics").getAsJsonArray("diagnostics").asList();
  }

  List<JsonObject> play() {
    StringWriter out = new StringWriter();
    endedInOrder =
        new Connection(
                new ByteArrayInputStream(sent.toString().getBytes(UTF_8)),
                out,
                "9",
                loaded,
                chosenLocale)
            .serve();
    List<JsonObject> messages = new ArrayList<>();
    for (String body : out.toString().split("Content-Length: \\d+\r\n\r\n")) {
      if (!body.isEmpty()) {
        messages.add(JsonParser.parseString(body).getAsJsonObject());
      }
    }
    return messages;
  }

  /** The value at a path such as {@code range.start.line}. */
  static JsonElement at(JsonElement root, String path) {
    JsonElement value = root;
    for (String key : path.split("\\.")) {
      value =
          value.isJsonArray()
              ? value.getAsJsonArray().get(Integer.parseInt(key))
              : value.getAsJsonObject().get(key);
    }
    return value;
  }

  static String text(JsonElement root, String path) {
    return at(root, path).getAsString();
  }

  /** The range of something, as in {@code 0:4-0:9}. */
  static String range(JsonElement owner) {
    return "%s:%s-%s:%s"
        .formatted(
            text(owner, "range.start.line"),
            text(owner, "range.start.character"),
            text(owner, "range.end.line"),
            text(owner, "range.end.character"));
  }

  static List<String> ranges(JsonElement owners) {
    return owners.getAsJsonArray().asList().stream().map(Client::range).toList();
  }

  /** The edits of a workspace edit that changes one file. */
  static JsonElement edits(JsonElement edit) {
    return at(edit, "changes").getAsJsonObject().entrySet().iterator().next().getValue();
  }
}
