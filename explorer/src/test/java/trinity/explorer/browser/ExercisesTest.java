package trinity.explorer.browser;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.openqa.selenium.Keys;

/** A user's own grammar or expressions on the page. */
@Tag("slow")
class ExercisesTest extends Classroom {
  @Test
  void aConflictHasTwoTreesUntilAPrecedenceIsTyped() {
    assertFalse(page.shows("#exercise") || page.shows("#method"));
    page.choose("ambiguous.bnf");
    assertEquals(
        List.of("Classes", "Grammar", "Table", "Parser", "Automaton"), page.texts("#tabs button"));
    assertTrue(page.text("#editor .problem").startsWith("error E0383"));
    assertEquals(2 * page.texts(".sheet h2").size(), page.texts(".sheet .fork").size());

    page.paste(page.source().replace("# %", "%"));
    page.awaitReady();
    assertEquals("No conflict · 4 rules", page.text("#status"));
    page.press(Keys.ESCAPE, "4d", "o");
    assertTrue(page.text(".conflict").startsWith("Shift *, or reduce E → E + E? Shift wins."));
    assertEquals("*", page.text("#sample .current"));
    page.press(Keys.END);
    assertTrue(page.text(".action").startsWith("accept"));
    assertEquals("$", page.text(".unread .chip"));
    page.openPane("automaton");
    assertEquals(10, page.texts(".graph .state").size());

    page.choose("hello.ty");
    assertEquals("Tokens", page.text("[aria-selected=true]"));
    assertFalse(page.shows("#exercise"));
  }

  @Test
  void theTopDownParserStepsBothWaysThroughItsTable() {
    page.choose("predictive.bnf");
    chooseMethod("ll1");
    page.openPane("parser");
    page.press(Keys.ARROW_RIGHT.toString().repeat(4));
    assertEquals("predict T' → ε, since + is next", page.text(".action"));
    assertEquals(List.of("$", "E'", "T'"), page.texts(".stack .chip"));
    page.press("d");
    assertEquals("T' → ε", page.text("td.acts"));
    page.press(Keys.ARROW_LEFT, Keys.ARROW_LEFT);
    assertEquals("F → id", page.text("td.acts"));

    typeInput("id + * id");
    page.press(Keys.ESCAPE, Keys.END);
    assertEquals("error T is on top, and * cannot come here.", page.text(".action"));
    assertEquals("*", page.text("#sample .underlined"));
  }

  @Test
  void eachConstructionGrowsStepByStep() {
    page.choose("ends-in-abb.regex");
    assertEquals(4, page.texts(".graph .state").size());
    page.openPane("nfa");
    assertEquals(List.of("a"), page.texts(".graph .edge"));
    assertEquals("a", page.text("#editor .current"));
    page.press(Keys.END);
    assertEquals(11, page.texts(".graph .state").size());
    page.press("3", Keys.ARROW_RIGHT);
    assertEquals(List.of("A", "B", "C"), page.texts(".graph .state"));
    assertEquals(1, page.texts(".sheet tbody tr").size());
    page.press("5d", Keys.END);
    assertTrue(page.text(".action").startsWith("accept aababb"));

    page.click("#other");
    page.press("(a|b)*bb");
    page.awaitReady();
    page.openPane("compare");
    assertEquals("The languages differ: only the second accepts \"bb\".", page.text(".sheet"));
  }

  @Test
  void aMistakeOrAHugeAutomatonIsToldAndThePageGoesOn() {
    page.write(".regex", "a(b");
    assertEquals("(", page.text("#editor .underlined"));
    assertTrue(page.text(".obstacle").startsWith("There is no automaton."));
    page.paste("(a|b)*a(a|b){20}");
    page.awaitReady();
    assertTrue(page.text("#status").contains("over the limit of 10,000 states"));
    page.paste("(a|b)*a(a|b){7}");
    page.awaitReady();
    assertTrue(page.text(".sheet").startsWith("This automaton is too large for the page."));
    page.write(".bnf", "S -> S a");
    assertTrue(page.text(".obstacle").startsWith("The grammar has an error."));
  }

  @Test
  void anExportOpensOnTheSameViewAndKeepsMarkupAsText() throws IOException {
    String markup = "</script><img/src=x>";
    page.write(".bnf", "S -> \"" + markup + "\" S | constructor");
    chooseMethod("slr");
    typeInput(markup + " constructor");
    page.openView("parser", "Reasons");
    page.click("#export");
    Path file = downloads.resolve("untitled.html");
    Browser.await(true, () -> file.toFile().length() > 0);
    page.open(Files.move(file, downloads.resolve("grammar.html")).toUri());

    assertEquals("Reasons", page.text(".views [aria-pressed=true]"));
    assertEquals("slr", page.value("#method"));
    assertTrue(page.text(".action").contains(markup));
    page.press(Keys.END);
    assertTrue(page.text(".action").startsWith("accept"));
    for (String pane : List.of("grammar", "table", "automaton")) {
      page.openPane(pane);
      assertTrue(page.text("#pane").contains(markup), pane);
      assertEquals(0, page.number("return document.images.length"));
    }
  }

  private static void chooseMethod(String method) {
    page.click("#method option[value=" + method + "]");
    page.awaitReady();
  }

  private static void typeInput(String text) {
    page.script(
        "document.querySelector('#sample .CodeMirror').CodeMirror.setValue(arguments[0])", text);
    page.awaitReady();
  }
}
