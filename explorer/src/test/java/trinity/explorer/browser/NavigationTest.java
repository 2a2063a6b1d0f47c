package trinity.explorer.browser;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Locale;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.openqa.selenium.Keys;

/** Moving among programs, panes and states. */
@Tag("slow")
class NavigationTest extends Classroom {
  @Test
  void afterAChoiceInAMenuEveryKeySteps() {
    page.openPane("parser");
    page.choose("gcd.gcl");
    page.press(Keys.PAGE_DOWN, Keys.ARROW_RIGHT);
    assertTrue(page.text(".position").startsWith("3 /"));
    page.press(Keys.END);
    assertTrue(page.text(".action").startsWith("accept"));
    assertEquals("gcd.gcl", page.text("#programs :checked"));
  }

  @Test
  void inAMenuAClickerStepsAndOnlyUpAndDownChoose() {
    page.choose("gcd.gcl");
    page.script("document.querySelector('#programs').focus()");
    page.press(Keys.PAGE_DOWN);
    assertEquals("gcd.gcl", page.text("#programs :checked"), "though this pane has no steps");

    page.openPane("parser");
    page.script("document.querySelector('#programs').focus()");
    page.press(Keys.PAGE_DOWN, Keys.ARROW_RIGHT, Keys.PAGE_UP);
    assertTrue(page.text(".position").startsWith("2 /"));
    page.press(Keys.ARROW_DOWN);
    assertNotEquals("gcd.gcl", page.text("#programs :checked"));
    page.press(Keys.ARROW_UP);
    assertEquals("gcd.gcl", page.text("#programs :checked"));
  }

  @Test
  void backFromAStateLeadsToTheReasonsThatLinkedToIt() {
    page.write(".gcl", "{ print 1 + 2 * 3 }");
    page.openView("parser", "Reasons");
    page.press("o");
    String step = page.text(".position") + page.text(".items h2");
    page.click(".row .acts button");
    assertEquals("States", page.text(".views [aria-pressed=true]"));
    page.withText(".states button", "Back").click();
    assertEquals(step, page.text(".position") + page.text(".items h2"));
  }

  @ParameterizedTest
  @CsvSource({"gcd.gcl, Lambda, Redexes", "ambiguous.bnf, Grammar, Sentences"})
  void aReloadKeepsThePaneAndItsView(String program, String pane, String view) {
    page.choose(program);
    page.openView(pane.toLowerCase(Locale.ROOT), view);
    page.reload();
    assertEquals(pane, page.text("[aria-selected=true]"));
    assertEquals(view, page.text(".views [aria-pressed=true]"));
  }
}
