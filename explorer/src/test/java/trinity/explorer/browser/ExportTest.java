package trinity.explorer.browser;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.InputStream;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.openqa.selenium.Keys;
import trinity.core.Result;
import trinity.core.Source;
import trinity.core.text.MessageLocale;
import trinity.explorer.Export;
import trinity.explorer.recording.RunRecorder;
import trinity.toolkit.Language;
import trinity.toolkit.Stage;
import trinity.toolkit.listing.Palette;
import trinity.toolkit.listing.Printer;

/** The page as one file, opened from disk. */
@Tag("slow")
class ExportTest extends Classroom {
  private static final String MARKUP = "</script><!--<img src=x onerror=alert(1)><b>$1&amp;";

  @ParameterizedTest
  @EnumSource
  void everythingIsRecordedAndNothingCanBeEdited(Lesson lesson) throws IOException {
    openExport("lesson", lesson.text, lesson.language);
    assertEquals("Run", page.text("[aria-selected=true]"));
    page.press(Keys.END);
    assertEquals(lesson.output, page.text(".output pre"));
    page.press("2", Keys.END, Keys.ARROW_LEFT);
    assertTrue(page.text(".action").startsWith("reduce"));

    page.putCursor("total + 2");
    page.press("typed");
    assertEquals(lesson.text, page.source());
    for (String pane : List.of("tokens", "tree", "scopes", "core", "bytecode")) {
      page.openPane(pane);
      assertTrue(page.text("#pane .lit").contains("total"), pane);
    }
    page.press(Keys.ESCAPE, "1d", "o");
    assertTrue(page.text(".action").startsWith("accept"));
    page.press("2d", Keys.HOME);
    assertTrue(page.text(".acts .item").contains("•"));
    page.press("4d", Keys.END);
    assertEquals("end The program is well typed.", page.text(".action"));
    page.press("7d", Keys.HOME, "c", Keys.ARROW_RIGHT);
    assertTrue(page.shows(".evaluation code"));
    assertEquals(lesson == Lesson.GCL, page.shows("#tab-translate"));
    assertEquals(0, page.number("return performance.getEntriesByType('resource').length"));
  }

  @Test
  void markupStaysTextInTheExportAndOnTheServedPage() throws IOException {
    String text = "program print \"" + MARKUP + "\"; # " + MARKUP + "\n print 1 / 0; end;";
    page.write(".ty", text);
    assertOnlyText(text);
    openExport(MARKUP, text, Language.TRINITY);
    assertEquals(MARKUP, page.text("#programs option"));
    assertOnlyText(text);
  }

  @Test
  void theButtonsDownloadTheProgramAndThePage() throws IOException {
    String text = "program print \"" + MARKUP + "\"; end;";
    page.write(".ty", text);
    page.click("#save");
    assertEquals(text, Files.readString(downloaded("untitled.ty")));
    page.openView("parser", "Grammar");
    page.click("#export");
    page.open(downloaded("untitled.html").toUri());
    assertFalse(page.shows("#export"));
    assertTrue(page.shows(".grammar"));
    assertOnlyText(text);
  }

  @Test
  void aProgramIsSavedWithTheExtensionOfItsNewLanguage() {
    page.choose("hello.ty");
    page.withText("#languages option", "gcl").click();
    page.click("#save");
    assertTrue(Files.exists(downloaded("hello.gcl")));
  }

  private static Path downloaded(String name) {
    Path file = downloads.resolve(name);
    Browser.await(true, () -> file.toFile().length() > 0);
    return file;
  }

  private static void assertOnlyText(String text) {
    assertEquals(text, page.source());
    for (String pane : List.of("tokens", "parser", "tree", "scopes", "core", "bytecode", "run")) {
      page.openPane(pane);
      for (int view = page.texts(".views button").size(); view > 0; view--) {
        page.press("d", Keys.END, Keys.ARROW_LEFT);
        assertEquals(List.of(), page.texts("img"), pane);
      }
    }
    page.press(Keys.END);
    assertEquals(MARKUP, page.text(".output pre"));
  }

  private static void openExport(String name, String text, Language language) throws IOException {
    Printer errors = new Printer(new StringWriter(), Palette.PLAIN);
    Export export =
        new Export(
            Stage.RUN,
            RunRecorder.LIMITS,
            MessageLocale.ENGLISH,
            InputStream.nullInputStream(),
            errors);
    export.add(Result.of(new Source(name, text), List.of()), language);
    page.open(Files.writeString(downloads.resolve("export.html"), export.page()).toUri());
  }
}
