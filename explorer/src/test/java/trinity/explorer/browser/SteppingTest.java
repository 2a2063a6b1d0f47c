package trinity.explorer.browser;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.openqa.selenium.Keys;

/** The parser and the run, forward and back. */
@Tag("slow")
class SteppingTest extends Classroom {
  private static final String CURRENT = ".CodeMirror .current";

  @ParameterizedTest
  @EnumSource
  void theParserShiftsReducesAndAccepts(Lesson lesson) {
    lesson.writeIn(page);
    page.openPane("parser");
    assertEquals(List.of(), page.texts(".node"));

    page.putCursor("+ 2");
    assertEquals("+", page.text(".unread .lit"));
    page.press(Keys.ESCAPE, "c");
    String atPlus = page.text(".parser .configuration");
    assertTrue(page.text(".action").startsWith("shift PLUS"));
    assertEquals("+", page.text(".lookahead"));
    assertEquals("+", page.text(CURRENT));

    // Two shifts, and the numeral becomes an expression: in GCL, by way of an atom.
    int moves = lesson == Lesson.GCL ? 4 : 3;
    page.press(Keys.PAGE_DOWN.toString().repeat(moves));
    assertEquals("reduce expression → expression PLUS expression", page.text(".action"));
    assertEquals(List.of("expression", "+", "expression"), page.texts(".node.handle"));
    assertEquals(3, page.texts(".stack .handle").size());
    assertEquals("total + 2", page.text(CURRENT));
    int height = page.texts(".stack .chip").size();
    page.press(Keys.ARROW_RIGHT);
    assertEquals(height - 2, page.texts(".stack .chip").size());
    page.pointAt(page.withText(".stack .chip:last-child", "expression"));
    assertEquals("total + 2", page.text(".CodeMirror .pointed"));

    page.press(Keys.ARROW_LEFT.toString().repeat(moves + 1));
    assertEquals(atPlus, page.text(".parser .configuration"));
    page.press(Keys.END);
    assertTrue(page.text(".action").startsWith("accept"));
    assertEquals(1, page.texts(".stack .chip").size());
    assertEquals(List.of("EOF"), page.texts(".unread .chip"));
    page.withText(".tools button", "Unfold all").click();
    int leaves = page.texts(".node.terminal").size();
    page.openPane("tokens");
    assertEquals(page.texts(".rows .token").size(), leaves);
  }

  @ParameterizedTest
  @EnumSource
  void theParserStopsAtASyntaxErrorAndSaysWhatCouldCome(Lesson lesson) {
    page.write(lesson.extension(), lesson.text.replace("+ 2", "+ "));
    page.openPane("tree");
    page.click(".obstacle button");
    String position = page.text(".position");
    page.press(Keys.ARROW_RIGHT);
    assertEquals(position, page.text(".position"));
    assertTrue(page.text(".action").startsWith("error SEMICOLON"));
    List<String> expected = page.texts(".expected code");
    assertTrue(expected.containsAll(List.of("NAME", "MINUS", "LEFT_PAREN")), expected.toString());
    assertFalse(expected.contains("SEMICOLON"));
  }

  @ParameterizedTest
  @EnumSource
  void theRunMarksWhatChangesBothWays(Lesson lesson) {
    lesson.writeIn(page);
    page.openPane("run");
    page.putCursor("total + 2");
    page.press(Keys.ESCAPE, "c");
    assertTrue(page.text(CURRENT).contains("total + 2"));
    assertEquals("40", page.text(".variable .now"));

    page.press(Keys.ARROW_RIGHT);
    assertEquals("total", page.text(".variable.changed .name"));
    assertEquals("42", page.text(".changed .now"));
    assertEquals("40", page.text(".changed del"));
    page.press(Keys.ARROW_RIGHT);
    assertEquals("grid", page.text(".variable.changed .name"));
    assertEquals(List.of(lesson.changedCell), page.texts("td.changed"));
    assertEquals("", page.text(".output pre"));
    page.press(Keys.ARROW_RIGHT);
    assertEquals(lesson.output, page.text(".output mark"));

    page.press(Keys.ARROW_LEFT, Keys.ARROW_LEFT);
    assertEquals("", page.text(".output pre"));
    assertFalse(page.texts(".grid td").contains(lesson.changedCell));
    page.putCursor("grid");
    assertEquals("grid", page.text(".variable.lit .name"));
    page.pointAt(page.withText(".variable .name", "total"));
    assertEquals("total", page.text(".CodeMirror .pointed"));
  }

  @Test
  void callsStackUpAndCanBeSteppedOver() {
    page.write(
        ".ty",
        """
        function sum(number n) return number begin
          if n == 0 then
            return 0;
          end;
          return n + sum(n - 1);
        end;
        program
          print sum(2);
          print 1 / 0;
        end;
        """);
    page.openPane("run");
    page.press(Keys.ARROW_RIGHT);
    assertEquals("enter sum(2)", page.text(".action"));
    assertEquals(List.of("sumline 1", "programline 8"), page.texts(".frame h2"));
    page.putCursor("return 0");
    page.press(Keys.ESCAPE, "c", Keys.ARROW_RIGHT);
    assertEquals(
        List.of("sumline 3", "sumline 5", "sumline 5", "programline 8"), page.texts(".frame h2"));
    assertEquals(List.of("0", "0", "1", "2"), page.texts(".now"));
    assertEquals("0", page.text(".result .now"));

    page.press(Keys.HOME, "o");
    assertEquals("print 1 / 0;", page.text(CURRENT));
    assertEquals("3", page.text(".output pre"));
    page.press(" ");
    Browser.await("abort division by zero", () -> page.text(".action"));
    assertTrue(page.text(".problem").contains("division by zero"));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        ".ty program while true do end; end;",
        ".gcl { while true --> skip end }",
        ".lc { %n | [ true | n = 1 ] }",
        ".vec begin vars n: num while true do n := n + 1 end"
      })
  void anEndlessLoopIsCutAndThePageGoesOn(String extensionAndText) {
    String[] parts = extensionAndText.split(" ", 2);
    page.write(parts[0], parts[1]);
    page.openPane("run");
    page.press(Keys.END);
    assertEquals("20,000 / 20,000", page.text(".position"));
    assertTrue(page.text(".notice").startsWith("The trace is cut after 20,000 steps."));
    page.choose("hello.ty");
    assertEquals("", page.text(".notice"));
  }

  @Test
  void aLargeMatrixShowsItsCornerAndAHugeOneIsRefused() {
    page.write(".ty", "program use matrix(1000, 1000) a; matrix(9000, 9000) b; in end; end;");
    page.openPane("run");
    page.press(Keys.END);
    assertEquals("the first 32×32 of 1,000×1,000", page.text(".variable small"));
    assertTrue(page.text(".action").contains("over the limit of 4,000,000"));
  }
}
