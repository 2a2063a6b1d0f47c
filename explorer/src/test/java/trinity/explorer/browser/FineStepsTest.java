package trinity.explorer.browser;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.openqa.selenium.Keys;

/** The steps of the checker, those inside an expression, and the reduction of a term. */
@Tag("slow")
class FineStepsTest extends Classroom {
  @ParameterizedTest
  @EnumSource
  void aStaticErrorKeepsTheScopesAndTheOtherTypes(Lesson lesson) {
    page.write(lesson.extension(), lesson.text.replace("total + 2", "total + true"));
    page.openPane("scopes");
    assertEquals(List.of("total", "grid"), page.texts(".symbol .name"));
    page.press("d", "o");
    assertTrue(page.text(".action").matches("error .*\\+.*"), page.text(".action"));
    assertEquals("+", page.text(".faulty .detail"));
    page.press(Keys.ARROW_LEFT);
    assertEquals(List.of(), page.texts(".faulty"));
    page.openPane("tree");
    assertEquals("+", page.text(".faulty .detail"));
    assertTrue(page.texts(".node .type").contains(lesson.numberType));
    page.openPane("run");
    assertEquals(-1, (page.text(".obstacle") + page.text("#status")).indexOf('`'));
    assertTrue(page.texts(".obstacle code").contains("+"));
  }

  @Test
  void aNameIsSoughtOutwardsAndItsTypeRises() {
    page.write(".gcl", "{ int a; a := 1; { bool b; b := a < 2 } }");
    page.openView("scopes", "Steps");
    assertEquals(List.of(), page.texts(".open-scopes li"));
    page.putCursor("a < 2");
    page.press(Keys.ESCAPE, "c");
    assertEquals(List.of("not here", "found"), page.texts(".verdict"));
    assertEquals("a int", page.text(".open-scopes .acts"));
    // Level by level: the assignment, `b`, `<`, `a` and `2`.
    assertEquals(List.of("", "bool", "", "", ""), page.texts(".node .type"));
    page.press(Keys.ARROW_RIGHT.toString().repeat(3));
    assertEquals(List.of("", "bool", "bool", "int", "int"), page.texts(".node .type"));
    assertEquals("type a < 2 is bool, from int and int", page.text(".action"));
    page.press(Keys.ARROW_RIGHT);
    assertEquals(List.of("a int"), page.texts(".open-scopes li"));

    page.paste("{ " + "print 1+1+1+1;".repeat(1500) + "skip }");
    page.awaitReady();
    assertEquals("The steps are cut after 10,000 steps.", page.text(".notice"));
  }

  @Test
  void aBackquoteInAStringIsShown() {
    page.write(".gcl", "{ print \"a` b`c\" + 1 }");
    page.openView("scopes", "Steps");
    page.putCursor("b`c");
    page.press(Keys.ESCAPE, "c");
    assertEquals("type \"a` b`c\" is string", page.text(".action"));
  }

  @Test
  void anExpressionOpensAroundItsCallsAndShowsAShortCircuit() {
    page.write(
        ".ty",
        """
        function twice(number n) return number begin return 2 * n; end;
        program use number a = 1; in use number a = 3; in
          print a + twice(a) < 5 & 1 / 0 == a;
        end; end; end;
        """);
    page.openPane("run");
    page.putCursor("print");
    page.press(Keys.ESCAPE, "c");
    assertEquals(List.of("1"), page.texts(".variable.hidden .now"));
    page.press("d");
    assertTrue(page.text(".action").startsWith("next print"));
    page.press("oooooo");
    assertEquals(List.of("3", "3", "6", "9", "false", "skipped"), page.texts(".part"));
    assertEquals("1 / 0 == a", page.text(".evaluation code.skipped"));
    assertEquals("1 / 0 == a", page.text(".CodeMirror .current"));
    page.press(Keys.ARROW_LEFT.toString().repeat(4));
    assertEquals(List.of("3", "6"), page.texts(".part"));
    page.press("d");
    assertTrue(page.text(".action").startsWith("leave"));

    page.paste("program use number i; in while i < 3000 do set i = i + 1; end; end; end;");
    page.awaitReady();
    assertEquals("", page.text(".notice"));
    page.press("d");
    assertEquals("Expressions are opened for their first 10,000 steps.", page.text(".notice"));
  }

  @Test
  void aTermIsReducedByInstructionsOrByRedexes() {
    page.write(".gcl", "{ int a; a := 6; a := a * 7; print a }");
    page.openView("lambda", "Instructions");
    page.press(Keys.ARROW_RIGHT);
    assertEquals("⟦a := a * 7⟧ (cons 6 nil)", page.text(".term mark"));
    assertEquals("a := a * 7", page.text(".CodeMirror .current"));
    page.press("d", Keys.ARROW_RIGHT, Keys.ARROW_RIGHT);
    assertEquals("(λa. cons (a * 7) nil) 6", page.text(".term mark"));
    assertTrue(page.text(".action").startsWith("β"));
    page.press(Keys.ARROW_RIGHT);
    assertEquals("6 * 7", page.text(".term mark"));
    page.press(Keys.ARROW_LEFT, Keys.ARROW_LEFT);
    assertTrue(page.text(".action").startsWith("apply apply f (cons h t) = apply (f h) t"));
    page.press(Keys.END);
    assertEquals("cons 42 nil", page.text(".term"));
    assertEquals("end The term is a state: a = 42", page.text(".action"));
    assertEquals("42", page.text(".output pre"));
    page.click(".definitions summary");
    assertTrue(
        page.shows(".definitions dd")
            && page.texts(".definitions dd code").contains("= λh,t,f. f h t"));

    page.paste("{ print (1, 2).2 }");
    page.awaitReady();
    assertEquals("abort index 2 is outside the domain 0..1", page.text(".action"));
    page.paste("{ while true --> skip end }");
    page.awaitReady();
    assertEquals("The reduction is cut after 5,000 steps.", page.text(".notice"));
    page.paste("{ print " + "1 + ".repeat(600) + "1 }");
    page.awaitReady();
    assertTrue(page.text(".notice").startsWith("The term is too large"));
  }

  @Test
  void everyStepOfAReductionNamesTheVariablesOfItsState() {
    page.write(".gcl", "{ int a, b; a := 6; { bool a; b := 7 }; skip }");
    page.openView("lambda", "Redexes");
    assertEquals(List.of("a = 0", "b = 0"), page.texts(".bindings .chip"));

    page.openView("lambda", "Instructions");
    page.press(Keys.ARROW_RIGHT);
    assertEquals(List.of("a = 6", "b = 0"), page.texts(".bindings .chip"));
    page.press(Keys.ARROW_RIGHT);
    assertEquals(List.of("a = 6", "b = 0", "a′3 = False"), page.texts(".bindings .chip"));
    page.press(Keys.ARROW_RIGHT);
    assertEquals(List.of("a = 6", "b = 7"), page.texts(".bindings .chip"));
  }
}
