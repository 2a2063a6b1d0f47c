package trinity.grader.judge;

import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Listings with many tokens to a line. */
class ListedPositionsTest {
  private static final String GOLDEN =
      "TkCreate 1 1, TkInt 2 5, TkIdent(\"contador\") 2 13, TkNum(35) 4 19\n";

  @ParameterizedTest
  @ValueSource(
      strings = {
        GOLDEN,
        "TkCreate 1 1, TkInt 2\n5, TkIdent(\"contador\")\n2 13,\nTkNum(35) 4 19\n",
        "create 1 1\nint 2 5\nname contador 2 13\nnumber 35 4 19\n",
        "create 1 1 int 2 5 name contador 2 13 number 35 4 19",
        "[Create (1,1), Int (2,5), Name (2,13), Number 35 (4,19)]"
      })
  void everyPairCountsHoweverTheListIsWrapped(String listing) {
    assertNull(new Positions(GOLDEN).compare(listing));
    Positions positions = new Positions(listing);
    assertNull(positions.compare(GOLDEN));
    assertNotNull(positions.compare("nada 4 19"));
    assertNotNull(positions.compare(GOLDEN.replace("2 5", "2 6")));
  }

  @Test
  void aQuoteAsACharacterHidesNoToken() {
    Positions positions = new Positions("TkChar('\"') 1 1, TkChar(' ') 1 5, TkId(\"a\") 1 9\n");
    assertNull(positions.compare("1:1\n1:5\n1:9"));
  }

  @Test
  void sizesAreNoList() {
    assertTrue(new Positions("Program\n  use matrix 2 3, matrix 3 4\n  in print\n").isEmpty());
    assertTrue(new Positions("Program\n  a: matrix 3 4, b: matrix 2 2\n").isEmpty());
  }
}
