package trinity.interpreter.gcl;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.math.BigInteger;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import trinity.core.Wording;

class LeadingDigitsTest {
  @Test
  void areThoseOfTheWholeNumber() {
    Random random = new Random(1);
    for (int digits = 1; digits < 3000; digits += 7) {
      BigInteger round = BigInteger.TEN.pow(digits);
      for (BigInteger value :
          List.of(
              round,
              round.subtract(BigInteger.ONE),
              round.multiply(BigInteger.valueOf(42)).subtract(BigInteger.ONE),
              BigInteger.TWO.pow(3 * digits),
              new BigInteger(3 * digits, random))) {
        assertEquals(Wording.shorten(value.toString()), LeadingDigits.of(value));
        assertEquals(Wording.shorten(value.negate().toString()), LeadingDigits.of(value.negate()));
      }
    }
  }
}
