package trinity.explorer.page;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.junit.jupiter.api.Test;
import trinity.core.text.MessageLocale;
import trinity.toolkit.Stage;

/** What a page holds of the catalogue. */
class PageTest {
  private static final Contents NOTHING = new Contents(false, Stage.LEX, List.of(), List.of());

  @Test
  void anEnglishPageHasNoPhrasebook() {
    String page = Page.of(NOTHING, MessageLocale.ENGLISH);
    assertTrue(page.contains("<html lang=\"en\">") && page.contains(">Keys</button>"));
    assertFalse(page.contains("id=\"phrasebook\""));
  }

  @Test
  void aTranslatedPageHasOnlyTheSentencesOfItsScripts() {
    String page = Page.of(NOTHING, MessageLocale.orEnglish("es"));
    assertTrue(page.contains("<html lang=\"es\">") && page.contains(">Teclas</button>"));
    assertTrue(page.contains("\"english\":\"The parser starts here.\""));
    assertFalse(page.contains("The grammar has an error."), "only Java says this");
  }
}
