package trinity.editor.server;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static trinity.editor.server.Client.text;

import com.google.gson.JsonElement;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import trinity.core.text.MessageLocale;

/** The language of the server's messages. */
class LocaleTest {
  private static final String MISSPELT = "{ int total; ‸totl := 1 }";

  @ParameterizedTest
  @CsvSource({
    "es, , ayuda",
    "es-419, , ayuda",
    "en-GB, , help",
    "tlh, , help",
    ", , help",
    ", es, ayuda",
    "en, es, ayuda",
    "es, en, help"
  })
  void theUsersChoiceComesBeforeTheEditorsLocale(String editors, String chosen, String heading) {
    Client client = Client.speaking(editors).open("a.gcl", "", MISSPELT);
    client.chosenLocale = chosen == null ? null : MessageLocale.named(chosen);

    String advice = text(client.diagnostics().get(0), "message").lines().toList().get(1);
    assertEquals(heading, advice.split(":", 2)[0]);
  }

  @Test
  void labelsAndRelatedPlacesAreTranslated() {
    String twice = "{ %a a | write # }";
    JsonElement english = Client.editing("a.lc", twice).diagnostics().get(0);
    JsonElement spanish = inSpanish("a.lc", twice).diagnostics().get(0);

    assertEquals(
        List.of(),
        text(spanish, "message").lines().filter(text(english, "message")::contains).toList());
    assertNotEquals(
        text(english, "relatedInformation.0.message"),
        text(spanish, "relatedInformation.0.message"));
  }

  @Test
  void fixesHoversAndRefusalsAreTranslated() {
    String loop = "program for ‸i in {1} do print i; end; end;";

    assertEquals(
        "Cambiar `totl` por `total`",
        text(inSpanish("a.gcl", MISSPELT).ask("codeAction"), "0.title"));
    assertEquals(
        "variable de iteración i: number",
        text(inSpanish("a.ty", loop).ask("hover"), "contents.value"));
    assertEquals(
        "`end` es una palabra reservada",
        text(inSpanish("a.ty", loop).respond("rename", Map.of("newName", "end")), "error.message"));
    assertEquals(
        "trinity: la extensión de file:///a.txt no indica su lenguaje",
        text(inSpanish("a.txt", "").last("window/showMessage"), "message"));
  }

  @Test
  void aTypeWithNoKeywordIsTranslatedWhereverItIsShown() {
    String program = "{ @c | write ‸c }";

    assertEquals(
        "variable c: lienzo", text(inSpanish("a.lc", program).ask("hover"), "contents.value"));
    assertEquals("lienzo", text(inSpanish("a.lc", program).ask("completion"), "0.detail"));
    assertEquals("lienzo", text(inSpanish("a.lc", program).ask("documentSymbol"), "0.detail"));
    assertEquals(
        "lienzo", text(inSpanish("a.lc", "{ write ‸</> }").ask("hover"), "contents.value"));
  }

  private static Client inSpanish(String file, String text) {
    return Client.speaking("es").open(file, "", text);
  }
}
