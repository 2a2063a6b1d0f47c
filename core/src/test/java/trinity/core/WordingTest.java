package trinity.core;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WordingTest {
  @ParameterizedTest
  @CsvSource({"totl,total", "ttoal,total", "TOTAL,total", "X,x", "y,", "tall,"})
  void suggestsOnlyWhatIsClose(String word, String suggestion) {
    assertEquals(suggestion, Spelling.closest(word, List.of("x", "total", "subtotal")));
  }

  @Test
  void groupsThousands() {
    assertEquals(
        "999 1,000 -100,000",
        Wording.grouped(999) + " " + Wording.grouped(1000) + " " + Wording.grouped(-100_000));
  }

  @Test
  void spellsOutWhatCouldDriveATerminal() {
    assertEquals("<U+001B>[2Jñ<U+202E>", Wording.visible("\033[2Jñ\u202E"));
  }

  @Test
  void quotesAreShortAndOnOneLine() {
    assertEquals("`a...`", Wording.quote("a\nb"));
    assertEquals("`" + "😀".repeat(57) + "...`", Wording.quote("😀".repeat(100)));
  }
}
