package trinity.explorer.browser;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.openqa.selenium.Keys;
import trinity.explorer.recording.Program;
import trinity.toolkit.Job;
import trinity.toolkit.Language;

/** The editor, the menus and the input box. */
@Tag("slow")
class EditingTest extends Classroom {
  @ParameterizedTest
  @EnumSource
  void typingUpdatesColoursTokensDiagnosticsAndOutput(Lesson lesson) {
    lesson.writeIn(page);
    assertTrue(page.text(".CodeMirror .role-comment").contains("sums"));

    page.putCursor("40");
    page.press("nope + ");
    page.awaitReady();
    assertEquals("nope", page.text(".CodeMirror .underlined.error"));
    assertTrue(page.text(".problem .message").startsWith("error E0301"));
    assertTrue(page.texts(".token .role-name").contains("nope"));
    page.openPane("run");
    assertTrue(page.text(".obstacle").contains("a static error"));
    page.openPane("tree");
    assertTrue(page.texts(".node .detail").size() > 3, "the tree is there without its types");

    page.putCursor(" + 40");
    page.press(Keys.BACK_SPACE.toString().repeat(4), "1000");
    page.awaitReady();
    assertEquals(List.of(), page.texts(".problem"));
    assertTrue(page.texts(".CodeMirror .role-number").contains("1000"));
    page.openPane("run");
    page.press(Keys.END);
    assertEquals("1042", page.text(".variable .now"));
  }

  @ParameterizedTest
  @EnumSource
  void aLexicalErrorLeavesTheOtherTokensColoured(Lesson lesson) {
    page.write(lesson.extension(), lesson.text.replace("40", "40 €"));
    assertEquals("€", page.text(".CodeMirror .underlined.error"));
    assertTrue(page.texts(".CodeMirror .role-number").contains("2"));
  }

  @Test
  void everyExampleIsInTheMenuAndPrintsWhatTheCommandPrints() throws IOException {
    page.openPane("run");
    List<Path> examples;
    try (Stream<Path> files = Files.list(Path.of("../examples"))) {
      examples = files.filter(file -> Language.ofFile(file.toString()) != null).toList();
    }
    assertTrue(examples.size() >= Language.values().length);
    for (Path example : examples) {
      page.choose(example.getFileName().toString());
      assertEquals(Files.readString(example), page.source());
      Path inputFile = Path.of(example.toString().replaceAll("\\.\\w+$", ".in"));
      String input = Files.exists(inputFile) ? Files.readString(inputFile) : "";
      String expected = Job.ofFile(example.toString()).capture(input).output();
      page.press(Keys.ESCAPE, Keys.END);
      String shown = page.text(".output pre");
      // Whether a long run ends within its time depends on the machine.
      boolean isStopped = page.text(".notice").contains("stopped");
      assertEquals(isStopped ? expected.substring(0, shown.length()) : expected, shown);
    }
  }

  @Test
  void theInputBoxOpensWhenItIsNeededAndFeedsTheProgram() {
    page.write(".ty", "program end;");
    assertFalse(page.shows("#input"));
    page.write(".ty", "program use number n; in read n; print n * 2; end; end;");
    assertTrue(page.text(".problem").contains("the input has ended"));
    page.click("#input");
    page.press("21");
    page.awaitReady();
    page.openPane("run");
    page.press(Keys.END);
    assertEquals("42", page.text(".output pre"));
  }

  @Test
  void theLanguageMenuReadsTheSameTextAnotherWay() {
    page.write(".ty", Lesson.GCL.text);
    assertFalse(page.shows("#tab-translate"));
    assertTrue(page.shows(".problem.error"));
    page.withText("#languages option", "gcl").click();
    page.awaitReady();
    assertTrue(page.shows("#tab-translate"));
    assertFalse(page.shows(".problem.error"));
  }

  @Test
  void editsOutliveTheMenuAReloadAndRevert() {
    page.choose("hello.ty");
    String original = page.source();
    page.putCursor("program");
    page.press("# mine", Keys.ENTER);
    String edited = page.source();
    assertNotEquals(original, edited);

    page.choose("gcd.gcl");
    page.choose("hello.ty");
    assertEquals(edited, page.source());
    page.reload();
    assertEquals(edited, page.source());
    page.click("#revert");
    assertEquals(original, page.source());
    page.putCursor("program");
    page.pressWith(Keys.CONTROL, "z");
    assertEquals(edited, page.source());
  }

  @Test
  void aProgramThatIsTooLongIsRefusedAndKept() {
    String text = "# padding\n".repeat(Program.LONGEST / 10 + 1);
    page.paste(text);
    Browser.await(true, () -> page.text("#status").contains("limit of 100,000 characters"));
    assertEquals(text, page.source());
    assertTrue(page.complaints().get(0).contains("413"));
  }

  @Test
  void themeTypeAndPanesAnswerToTheKeyboard() {
    String background = "return getComputedStyle(document.body).backgroundColor";
    String size = "return document.querySelector('.CodeMirror-line span').offsetHeight";
    Object before = page.script(background);
    int smaller = page.number(size);
    page.press("t", "+", "+", "4");
    assertNotEquals(before, page.script(background));
    assertTrue(page.number(size) > smaller);
    assertEquals("Scopes", page.text("[aria-selected=true]"));

    page.press("e", "4", Keys.ESCAPE, "3");
    assertTrue(page.source().startsWith("4"));
    assertEquals("Tree", page.text("[aria-selected=true]"));
    page.press("e", Keys.TAB, Keys.TAB);
    assertEquals("SUMMARY", page.script("return document.activeElement.tagName"));
    page.reload();
    assertNotEquals(before, page.script(background));
  }

  @Test
  void everyPaneFitsAProjector() {
    page.choose("queens.gcl");
    for (int pane = 1; pane <= 8; pane++) {
      page.press(Keys.ESCAPE, Integer.toString(pane));
      assertEquals(
          List.of(1280L, 720L),
          page.script(
              "const e = document.documentElement; return [e.scrollWidth, e.scrollHeight]"));
    }
    assertEquals("Lambda", page.text("[aria-selected=true]"));
  }

  @Test
  void undoingRevertBringsBackTheInputAndTheLanguage() {
    page.choose("age.ty");
    String input = page.value("#input");
    page.click("#input");
    page.press("7");
    String typed = page.value("#input");
    page.withText("#languages option", "gcl").click();
    page.click("#revert");
    assertEquals(
        List.of("trinity", input), List.of(page.value("#languages"), page.value("#input")));

    page.pressWith(Keys.CONTROL, "z");
    assertEquals(List.of("gcl", typed), List.of(page.value("#languages"), page.value("#input")));
    page.pressWith(Keys.CONTROL, "y");
    assertEquals(
        List.of("trinity", input), List.of(page.value("#languages"), page.value("#input")));
  }

  @Test
  void undoingRevertBringsBackTheMethodOfAnEmptyGrammar() {
    page.choose("untitled.bnf");
    page.click("#method option[value=lr0]");
    page.click("#revert");
    assertEquals("lalr", page.value("#method"));
    page.pressWith(Keys.CONTROL, "z");
    assertEquals(List.of("lr0", ""), List.of(page.value("#method"), page.source()));
  }

  @Test
  void aTapOnANotePutsTheCursorAtItsError() {
    String text = "program print nope; end;";
    page.resize(390, 844);
    page.write(".ty", text);
    page.click(".problem .message");
    page.press("a");
    assertEquals(text.replace("nope", "anope"), page.source());
  }
}
