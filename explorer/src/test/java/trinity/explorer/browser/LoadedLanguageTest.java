package trinity.explorer.browser;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.InputStream;
import java.io.StringWriter;
import java.nio.file.Files;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.openqa.selenium.Keys;
import trinity.core.Result;
import trinity.core.Source;
import trinity.core.text.MessageLocale;
import trinity.explorer.Export;
import trinity.explorer.Menu;
import trinity.explorer.recording.Program;
import trinity.explorer.recording.RunRecorder;
import trinity.explorer.server.ExplorerServer;
import trinity.toolkit.LanguageFile;
import trinity.toolkit.Stage;
import trinity.toolkit.listing.Palette;
import trinity.toolkit.listing.Printer;

/** A course's own language, on the served page and in an export. */
@Tag("slow")
class LoadedLanguageTest extends Classroom {
  private static final List<String> PANES = List.of("Tokens", "Parser", "Tree");

  @Test
  void hasThePanesOfItsStagesAndFollowsEdits() throws Exception {
    LanguageFile tally = LanguageFile.load("../examples/languages/tally.toml");
    Program program = new Program("a.tally", tally, "show 1 + 2 * 3; -- seven", "");
    try (ExplorerServer server =
        new ExplorerServer(Menu.of(List.of(program), List.of(), tally), 0, MessageLocale.ENGLISH)) {
      page.open(server.address());
      assertEquals(PANES, page.texts("[role=tab]"));
      assertFalse(page.shows("#input-box"));
      assertEquals("-- seven", page.text(".role-comment").strip());
      visitEveryView();
      assertTrue(page.text("#pane").contains("Multiply"));

      page.write(".tally", "show 1 +;");
      assertTrue(page.text("#status").startsWith("1 error"), page.text("#status"));
      page.openView("parser", "Forest");
      page.press(Keys.END);
      assertTrue(page.text(".action").startsWith("error"), page.text(".action"));

      page.write(".ty", "program end;");
      assertTrue(page.shows("#tab-run") && page.shows("#input-box"));
    }
  }

  /** Its name is also that of a kind of exercise. */
  @Test
  void exportKeepsAwkwardTokensAsText() throws Exception {
    LanguageFile awkward = LanguageFile.load("../testsuite/languages/awkward.toml");
    Printer errors = new Printer(new StringWriter(), Palette.PLAIN);
    Export export =
        new Export(
            Stage.LEX,
            RunRecorder.LIMITS,
            MessageLocale.ENGLISH,
            InputStream.nullInputStream(),
            errors);
    Source source = new Source("a.odd", "say /\\ <img src=x> \"\n");
    assertEquals(0, export.add(Result.of(source, List.of()), awkward));
    page.open(Files.writeString(downloads.resolve("odd.html"), export.page()).toUri());

    assertEquals(PANES, page.texts("[role=tab]"));
    assertEquals(
        List.of("say", "/\\", "<img src=x>", "\"", "↵"), page.texts(".token [class^=role-]"));
    visitEveryView();
  }

  private static void visitEveryView() {
    for (String pane : List.of("tokens", "parser", "tree")) {
      page.openPane(pane);
      for (int view = page.texts(".views button").size(); view > 0; view--) {
        page.press("d", Keys.END, Keys.ARROW_LEFT);
        assertFalse(page.shows(".obstacle") || page.shows("img"), pane);
      }
    }
  }
}
