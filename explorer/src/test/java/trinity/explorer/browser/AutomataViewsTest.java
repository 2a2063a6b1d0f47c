package trinity.explorer.browser;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;

/** The lexer's steps, and the parser's reasons, grammar and states. */
@Tag("slow")
class AutomataViewsTest extends Classroom {
  private static final String NAME = "[A-Za-z_] [A-Za-z0-9_]*";

  @Test
  void theLexerPrefersTheEarlierRuleThenTheLongestMatchAndBacksUp() {
    page.write(".gcl", "if iffy--1");
    page.openView("tokens", "Steps");
    assertEquals("i", page.text(".dfa .edge.taken .label"));
    assertEquals(
        List.of("\"if\"", "\"int\"", NAME, "[^]"), page.texts(".rules li:not(.ending) .pattern"));

    page.press("o");
    assertTrue(page.text(".action").matches("accept if as IF \\(TkIf\\).*earlier rule wins."));
    assertEquals(List.of("wins", "matches"), page.texts(".rules .status"));
    assertEquals("no edge on ␣", page.text(".dfa .edge.stuck"));
    page.press("o");
    assertTrue(
        page.text(".action").matches("accept iffy as NAME.*\"if\" only 2.*longest match wins."));
    assertEquals(List.of(NAME), page.texts(".rules .pattern"));

    page.press(Keys.ARROW_RIGHT.toString().repeat(3));
    assertTrue(page.text(".action").startsWith("back up"));
    assertEquals("--", page.text(".CodeMirror .current"));
    assertEquals(List.of("-"), page.texts(".tape .last-accepted + .taken"));
    assertEquals(List.of(), page.texts(".dfa .current.accepts"));
    assertEquals(1, page.texts(".dfa .edge.back").size());
    page.press(Keys.ARROW_RIGHT);
    assertEquals("-", page.text(".CodeMirror .current"));
    page.press(Keys.ARROW_LEFT);
    assertTrue(page.text(".action").startsWith("back up"));

    page.paste("1 ".repeat(3000));
    page.awaitReady();
    assertEquals("The steps are cut after 10,000 steps.", page.text(".notice"));
    page.paste("");
    page.awaitReady();
    assertFalse(page.shows(".dfa"));
  }

  @Test
  void aConflictShowsItsItemItsDeclarationsAndTheOtherTree() {
    page.write(".gcl", "{ print 1 + 2 * 3 }");
    page.openPane("parser");
    assertFalse(page.shows(".why"));
    assertEquals("", page.text("[aria-disabled=true]"));
    page.press("o");
    assertEquals("Conflict", page.text("[aria-disabled=true]"));
    String move = page.text(".action");
    page.click(".why");
    assertEquals(move, page.text(".action"));
    assertEquals(List.of("expression → expression • STAR expression"), page.texts(".acts .item"));
    String target = move.replaceAll("\\D", "");
    assertEquals("STAR shift " + target, page.text(".row .acts"));
    assertEquals(
        List.of("precedence left PLUS, MINUS;", "precedence left STAR;"),
        page.texts(".precedences code"));
    // Nodes come level by level.
    assertEquals("1+2*3", page.text(".wins .detail"));
    assertEquals("*31+2", page.text(".fork figure:not(.wins) .detail"));

    page.press(Keys.ARROW_RIGHT, Keys.ARROW_RIGHT);
    assertEquals(List.of("atom → NUMERAL •"), page.texts(".acts .item"));
    assertEquals("RIGHT_BRACE", page.text(".legend mark"));
    assertFalse(page.shows(".conflict"));
    page.press(Keys.ARROW_LEFT, Keys.ARROW_LEFT);

    page.click(".row .acts button");
    assertEquals("expression → expression STAR • expression", page.texts(".item").get(0));
    page.withText(".row li", "NUMERAL").findElement(By.tagName("button")).click();
    assertEquals(List.of("atom → NUMERAL •"), page.texts(".item"));
    assertTrue(page.texts(".sources button").contains(target));
    page.withText(".states button", "Back").click();
    assertTrue(page.text(".items h2").contains("state " + target));
    page.press("d");
    assertEquals(move, page.text(".action"));
  }

  @Test
  void theGrammarFollowsTheLanguageEvenWhereTheProgramDoesNotLex() {
    page.write(".gcl", "?");
    page.openView("parser", "Grammar");
    assertEquals("FIRST INT BOOL FUNCTION ε", page.texts(".first").get(1));
    assertTrue(page.texts(".follow").contains("FOLLOW COMMA SEMICOLON"));
    page.choose("triangle.vec");
    assertTrue(page.texts(".precedences code").contains("precedence nonassoc ELSE;"));
  }
}
