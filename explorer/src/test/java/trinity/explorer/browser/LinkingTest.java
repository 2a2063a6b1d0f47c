package trinity.explorer.browser;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.openqa.selenium.Keys;

/** From each pane to the source, and from the cursor to each pane. */
@Tag("slow")
class LinkingTest extends Classroom {
  private static final String POINTED = ".CodeMirror .pointed";

  @ParameterizedTest
  @EnumSource
  void tokens(Lesson lesson) {
    lesson.writeIn(page);
    page.pointAt(page.withText(".token .role-number", "40"));
    assertEquals("40", page.text(POINTED));
    page.putCursor("+ 2");
    assertEquals("PLUS", page.text(".token.lit .kind"));
    assertEquals(lesson.plus, page.text(".token.lit .course"));
    page.press(Keys.ESCAPE, Keys.ARROW_DOWN);
    assertEquals("2", page.text(POINTED));
  }

  @ParameterizedTest
  @EnumSource
  void tree(Lesson lesson) {
    lesson.writeIn(page);
    page.openPane("tree");
    page.putCursor("total + 2");
    assertEquals("total", page.text(".node.lit .detail"));
    assertEquals(lesson.numberType, page.text(".node.lit .type"));
    page.press(Keys.ESCAPE, Keys.ARROW_UP);
    assertEquals("total + 2", page.text(POINTED));

    int unfolded = page.texts(".node").size();
    page.press(Keys.ENTER);
    assertEquals(unfolded - 2, page.texts(".node").size());
    page.click(".node.lit rect");
    assertEquals(unfolded, page.texts(".node").size());

    page.withText(".tools button", "Unfold all").click();
    assertEquals(List.of(), page.texts(".node[aria-expanded=false]"));
    page.pointAt(page.withText(".node .detail", "40"));
    assertEquals("40", page.text(POINTED));

    String width = "return document.querySelector('.scene').getBoundingClientRect().width";
    int fitted = page.number(width);
    page.press(Keys.ESCAPE, "+");
    assertTrue(page.number(width) > fitted);
    page.press("0");
    assertEquals(fitted, page.number(width));
  }

  @ParameterizedTest
  @EnumSource
  void scopes(Lesson lesson) {
    lesson.writeIn(page);
    page.openPane("scopes");
    page.pointAt(page.withText(".symbol .name", "grid"));
    assertEquals("grid", page.text(POINTED));

    page.putCursor("total + 2");
    assertEquals("total", page.text(".symbol.lit .name"));
    assertEquals(lesson.numberType, page.text(".symbol.lit .type"));
    page.pressWith(Keys.CONTROL, "b");
    assertEquals(lesson.text.indexOf("total"), page.cursor());
    page.click(".symbol.lit button:nth-of-type(3)");
    assertEquals(lesson.text.indexOf("total + 2"), page.cursor());
  }

  @Test
  void aUseLeadsToTheDeclarationThatShadowsTheOthers() {
    page.write(
        ".ty", "program use number x; in use boolean x; in print not x; end; print -x; end; end;");
    page.openPane("scopes");
    page.putCursor("x; end; print");
    assertEquals("boolean", page.text(".scope .scope .symbol.lit .type"));
    page.putCursor("x; end; end;");
    assertEquals("number", page.text(".symbol.lit .type"));
  }

  @Test
  void placesCountCharactersAsTheCommandLineDoes() {
    page.script(
        "document.querySelector('.CodeMirror').CodeMirror.setValue('program print \"\\u{1F600}\", 77; end;')");
    page.awaitReady();
    page.putCursor("77");
    assertEquals("1:20", page.text(".token.lit .place"));
    assertEquals("77", page.text(".CodeMirror .role-number"));
  }

  @ParameterizedTest
  @EnumSource
  void coreAndBytecode(Lesson lesson) {
    lesson.writeIn(page);
    for (String pane : List.of("core", "bytecode")) {
      page.openPane(pane);
      page.putCursor("+ 2");
      assertTrue(page.text(".lit .code").contains("add"), page.text(".lit .code"));
      page.pointAt(page.withText(".passage.lit .place", ""));
      assertTrue(page.text(POINTED).contains("total + 2"), page.text(POINTED));
    }
    assertTrue(page.text(".lit .source").contains("total + 2"));
  }

  @Test
  void lambda() {
    Lesson.GCL.writeIn(page);
    page.openPane("lambda");
    page.putCursor("+ 2");
    String term = page.text(".instruction.lit");
    assertTrue(term.contains("apply (λgrid,total. cons grid (cons (total + 2) nil))"), term);
    page.pointAt(page.withText(".instruction.lit .source", ""));
    assertEquals("total := total + 2", page.text(POINTED));
  }

  @Test
  void theCursorReachesTheFarEndOfALongProgram() {
    String chain = "1" + " + 1".repeat(3000);
    page.write(".ty", "program\n" + "print 1;\n".repeat(2000) + "print " + chain + ", 77;\nend;");
    page.putCursor("77");
    assertEquals("77", page.text(".token.lit .role-number"));
    page.openPane("tree");
    assertEquals("77", page.text(".node.lit .detail"));
    page.putCursor("1 + 1");
    assertEquals("+", page.text(".node.lit .detail"));
    assertTrue(page.texts(".node").size() < 1000);
  }
}
