package trinity.editor.server;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static trinity.editor.server.Client.at;
import static trinity.editor.server.Client.range;
import static trinity.editor.server.Client.text;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** An editor is sent only what it has announced that it takes. */
class EditorTest {
  private static final String NOTHING = "{}";
  private static final String MISSPELT = "{ int total; ‸totl := 1 }";

  @Test
  void optionsAreOfferedOnlyToAnEditorThatKnowsThem() {
    JsonObject plain = offeredTo(Client.taking(NOTHING));
    JsonObject full = offeredTo(Client.initialized());

    assertEquals("true", plain.get("renameProvider").toString());
    assertFalse(plain.has("codeActionProvider"));
    assertEquals("true", text(full, "renameProvider.prepareProvider"));
    assertEquals("quickfix", text(full, "codeActionProvider.codeActionKinds.0"));
  }

  @Test
  void plainDiagnosticsHaveNoVersionAndNoRelatedPlaces() {
    JsonObject published =
        Client.taking(NOTHING)
            .open("a.lc", "", "{ %a a | write # }")
            .last("textDocument/publishDiagnostics");

    assertEquals(Set.of("uri", "diagnostics"), published.keySet());
    assertEquals(
        Set.of("range", "severity", "code", "source", "message"),
        at(published, "diagnostics.0").getAsJsonObject().keySet());
  }

  @Test
  void fixesNeedLiteralsAndArePreferredOnlyWhereThatIsKnown() {
    String literals = "{codeAction: {codeActionLiteralSupport: {codeActionKind: {valueSet: []}}}}";
    JsonElement fixes = Client.taking(literals).open("a.gcl", "", MISSPELT).ask("codeAction");

    assertEquals(
        Set.of("title", "kind", "diagnostics", "edit"), at(fixes, "0").getAsJsonObject().keySet());
    assertEquals(
        "[]", Client.taking(NOTHING).open("a.gcl", "", MISSPELT).ask("codeAction").toString());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        "{hover: {contentFormat: [markdown, plaintext]}} | {kind: plaintext, value: int}",
        "{hover: {contentFormat: [markdown]}} | {kind: markdown, value: '`int`'}",
        "{} | {language: text, value: int}"
      })
  void hoverIsInAFormThatTheEditorNames(String features, String contents) {
    JsonElement hover = Client.taking(features).open("a.gcl", "", "{ print ‸1 }").ask("hover");

    assertEquals(JsonParser.parseString(contents), at(hover, "contents"));
  }

  @Test
  void flatSymbolsHaveLocationsAndNameTheirFunction() {
    String program = "function f(number x) return number begin return x; end;\nprogram end;";
    JsonElement symbols = Client.taking(NOTHING).open("a.ty", "", program).ask("documentSymbol");

    assertEquals(Set.of("name", "kind", "location"), at(symbols, "0").getAsJsonObject().keySet());
    assertEquals("x", text(symbols, "1.name"));
    assertEquals("f", text(symbols, "1.containerName"));
    assertEquals("0:18-0:19", range(at(symbols, "1.location")));
  }

  @Test
  void semanticTokensKeepToTheEditorsTypesAndModifiers() {
    String few =
        "{semanticTokens: {requests: {full: true}, formats: [relative], tokenTypes: [number, variable, class], tokenModifiers: []}}";
    Client client = Client.taking(few).open("a.gcl", "", "{ int a; a := 1 }");

    assertEquals(
        JsonParser.parseString("{tokenTypes: [variable, number], tokenModifiers: []}"),
        at(offeredTo(client), "semanticTokensProvider.legend"));
    assertEquals(
        "[0,6,1,0,0,0,3,1,0,0,0,5,1,1,0]",
        at(client.ask("semanticTokens/full"), "data").toString());
  }

  private static JsonObject offeredTo(Client client) {
    return at(client.response(1), "result.capabilities").getAsJsonObject();
  }
}
