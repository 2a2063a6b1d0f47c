package trinity.core.text;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TextTest {
  private static final MessageLocale SPANISH = MessageLocale.named("es");

  @Test
  void argumentsAreTextWhateverTheyHold() {
    assertEquals("%s of 100% is $1", Text.of("%s of %s%% is %s", "%s", 100, "$1").toString());
    assertEquals("b a b", Text.of("%2$s %1$s %2$s", "a", "b").toString());
    assertEquals("a %s %3$s %", Text.of("%s %s %3$s %", "a").toString());
  }

  @Test
  void anArgumentIsTranslatedOnlyIfItIsAText() {
    assertEquals(
        "una matriz o a matrix", Text.either(List.of(Text.of("a matrix"), "a matrix")).in(SPANISH));
  }

  @Test
  void anArgumentIsTakenAsItWasAtFirst() {
    StringBuilder changing = new StringBuilder("before");
    Text text = Text.of("%s", changing);
    changing.append(" and after");
    assertEquals("before", text.toString());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {"0|0 rows|0 filas", "1|1 row|1 fila", "12345|12,345 rows|12 345 filas"})
  void aCountAgreesWithItsNoun(int amount, String english, String spanish) {
    Text rows = Text.count(amount, "%s row", "%s rows");
    assertEquals(english, rows.toString());
    assertEquals(spanish, rows.in(SPANISH));
  }

  @Test
  void aSentenceThatNoCatalogueHasStaysInEnglish() {
    assertEquals("2 wombats", Text.count(2, "%s wombat", "%s wombats").in(SPANISH));
  }

  @Test
  void aQuestionIsCapitalisedAfterItsOpeningMark() {
    assertEquals("¿Quisiste decir x?", Text.of("did you mean %s?", "x").capitalised().in(SPANISH));
  }

  @ParameterizedTest
  @CsvSource({
    "es,es",
    "ES,es",
    "es-419,es",
    "es_VE.UTF-8,es",
    "es_ES@euro,es",
    "en_GB,en",
    "C.UTF-8,en",
    "POSIX,en",
    "et,",
    "../es,",
    "'',"
  })
  void aLocaleIsKnownByItsLanguage(String name, String tag) {
    MessageLocale locale = MessageLocale.named(name);
    assertEquals(tag, locale == null ? null : locale.tag());
  }
}
