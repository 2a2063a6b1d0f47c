package trinity.editor.server;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static trinity.editor.server.Client.at;
import static trinity.editor.server.Client.range;
import static trinity.editor.server.Client.text;

import com.google.gson.JsonElement;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import trinity.toolkit.LanguageFile;

/** What the server does for languages from files. */
class LoadedLanguageTest {
  private static List<LanguageFile> loaded;

  @BeforeAll
  static void load() throws LanguageFile.Mistake {
    loaded =
        List.of(
            LanguageFile.load("../examples/languages/tally.toml"),
            LanguageFile.load("../testsuite/languages/awkward.toml"),
            LanguageFile.ofText(
                "own.toml",
                "name = 'own'\nextensions = ['.gcl']\ngrammar = 'p : Dot'\n[tokens]\nDot = '.'"));
  }

  private static Client open(String file, String languageId, String text) {
    Client client = Client.initialized();
    client.loaded = loaded;
    return client.open(file, languageId, text);
  }

  @ParameterizedTest
  @CsvSource({
    "a.tally, plaintext, show 1;",
    "A.TALLY, '', show 1;",
    "untitled, tally, show 1;",
    "a.gcl, gcl, .",
    "a.ty, '', program end;"
  })
  void languageGoesByItsNameOrExtension(String file, String languageId, String text) {
    assertEquals(List.of(), open(file, languageId, text).diagnostics());
  }

  @ParameterizedTest
  @CsvSource({"show ?;, E0101, 0:5-0:6", "show 1 + * 2;, E0201, 0:9-0:10"})
  void errorsHaveTheirPlaces(String text, String code, String range) {
    JsonElement problem = open("a.tally", "", text).diagnostics().get(0);
    assertEquals(code, text(problem, "code"));
    assertEquals(range, range(problem));
  }

  @Test
  void tokensAndCommentsAreColoured() {
    assertEquals(
        "[0,0,4,0,0,0,5,1,1,0,0,3,4,7,0]",
        at(open("a.tally", "", "show a; -- b").ask("semanticTokens/full"), "data").toString());
  }

  @Test
  void stringIsColouredLineByLine() {
    assertEquals(
        "[0,0,2,5,0,1,0,3,5,0]",
        at(open("a.odd", "", "<a\nbc>\n").ask("semanticTokens/full"), "data").toString());
  }

  @ParameterizedTest
  @CsvSource({
    "a.tally, show 1; ‸, set show repeat",
    "a.tally, set a t‸, to",
    "a.tally, show 1; -- s‸, ''",
    "a.odd, ‸, pen-down pen-up say",
    "a.odd, say /\\ <a ‸ b>, ''",
    "a.gcl, ‸, ''"
  })
  void keywordsThatFitAreOffered(String file, String text, String keywords) {
    List<JsonElement> items = open(file, "", text).ask("completion").getAsJsonArray().asList();
    assertEquals(
        keywords, String.join(" ", items.stream().map(item -> text(item, "label")).toList()));
  }

  @Test
  void keywordWithAHyphenReplacesAllThatWasTyped() {
    assertEquals(
        "0:0-0:6", range(at(open("a.odd", "", "pen-do‸").ask("completion"), "0.textEdit")));
  }

  @Test
  void whatNeedsACheckerFindsNothing() {
    Client client = open("a.tally", "", "set a to 1; show ‸a + ;");
    for (String method :
        List.of("definition", "references", "documentHighlight", "documentSymbol")) {
      assertEquals("[]", client.ask(method).toString(), method);
    }
    assertTrue(client.ask("hover").isJsonNull());
    assertTrue(client.ask("prepareRename").isJsonNull());
    assertTrue(client.ask("codeAction").isJsonArray());
    assertEquals(
        "a language from a file has no scopes to rename by",
        text(client.respond("rename", Map.of("newName", "b")), "error.message"));
  }
}
