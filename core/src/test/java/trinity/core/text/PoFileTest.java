package trinity.core.text;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A third language's catalogue, as a translator's tool would save it. */
class PoFileTest {
  private static final PoFile POLISH =
      PoFile.parse(
          """
          msgid ""
          msgstr ""
          "Plural-Forms: nplurals=3; plural=(n==1 ? 0 : n%10>=2 && n%10<=4 && "
          "(n%100<10 || n%100>=20) ? 1 : 2);\\n"

          #: A.java
          #, java-printf-format
          msgid "%s row"
          msgid_plural "%s rows"
          msgstr[0] "%s wiersz"
          msgstr[1] "%s wiersze"
          msgstr[2] "%s wierszy"
          msgctxt "a step"
          msgid ""
          "op"
          "en"
          msgstr "\\"otwórz\\"\\n\\\\n"

          #, fuzzy, java-printf-format
          #| msgid "shut"
          msgid "close"
          msgstr "zamknij"

          #, fuzzy
          #~ msgid "old"
          #~ msgstr "stary"

          msgid "new"
          msgstr "nowy"

          msgid "end"
          msgstr ""
          """
              .replace("\n", "\r\n"));

  @ParameterizedTest
  @CsvSource({"1,wiersz", "2,wiersze", "5,wierszy", "12,wierszy", "22,wiersze", "0,wierszy"})
  void theHeaderChoosesAmongPluralForms(int amount, String noun) {
    assertEquals("%s " + noun, POLISH.translation("", "%s row", amount));
  }

  @Test
  void stringsAreJoinedAndUnescaped() {
    assertEquals("\"otwórz\"\n\\n", POLISH.translation("a step", "open", 1));
    assertEquals("nowy", POLISH.translation("", "new", 1));
  }

  @ParameterizedTest
  @ValueSource(strings = {"open", "close", "old", "end"})
  void whatIsOutOfContextFuzzyObsoleteOrEmptyIsNoTranslation(String english) {
    assertNull(POLISH.translation("", english, 1));
  }

  @ParameterizedTest
  @ValueSource(strings = {"msgid", "msgid \"", "msgid \"a", "msgid a\""})
  void aBrokenLineIsQuoted(String line) {
    String message =
        assertThrows(IllegalArgumentException.class, () -> PoFile.parse(line)).getMessage();
    assertTrue(message.endsWith(line), message);
  }
}
