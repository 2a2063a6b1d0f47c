package trinity.interpreter.runtime;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NumbersTest {
  @ParameterizedTest
  @CsvSource({
    "42,42",
    "0.1,0.1",
    "-0.0,0",
    "1e21,1e+21",
    "1e20,100000000000000000000",
    "1e-7,1e-7",
    "1e-6,0.000001",
    "-1.5e-9,-1.5e-9",
    "2e23,2e+23",
    "4.9e-324,5e-324",
    "1e-323,1e-323",
    "1.7976931348623157e308,1.7976931348623157e+308",
    "12345678.5,12345678.5",
    "9007199254740992,9007199254740992",
    "1152921504606846976,1152921504606847000",
    "NaN,NaN",
    "-Infinity,-Infinity"
  })
  void printsAsEcmaScriptDoes(double value, String text) {
    assertEquals(text, Numbers.show(value));
  }

  @Test
  void fastWayWithIntegersAgreesWithLongArithmetic() {
    SplittableRandom random = new SplittableRandom(1);
    for (int i = 0; i < 1_000_000; i++) {
      long divisor = 1 + (random.nextLong(1L << 52) >> random.nextInt(52));
      // Near a multiple of the divisor is where a rounded quotient goes wrong.
      long dividend =
          (random.nextLong(-1L << 52, 1L << 52) >> random.nextInt(52)) / divisor * divisor
              + random.nextInt(-1, 2);
      assertEquals((double) Math.floorMod(dividend, divisor), Numbers.remainder(dividend, divisor));
      assertEquals((double) Math.floorDiv(dividend, divisor), Numbers.quotient(dividend, divisor));
    }
  }

  @ParameterizedTest
  @CsvSource({
    "10.2,2,5,0.2",
    "5.1,2.5,2,0.1",
    "0.3,0.1,3,0",
    "-7,2,-4,1",
    "7,-2,-4,-1",
    "-7,-2,3,-1",
    "-0.5,2,-1,1.5",
    "6,-3,-2,0",
    "1e22,3,3.3333333333333335e21,1",
    "9007199254740991,2,4503599627370495,1",
    "-9007199254740991,9007199254740990,-2,9007199254740989",
    "5,Infinity,0,5",
    "Infinity,2,Infinity,NaN"
  })
  void dividesExactlyOnTheDecimalsAndRoundsDown(
      double dividend, double divisor, double quotient, double remainder) {
    assertEquals(quotient, Numbers.quotient(dividend, divisor) + 0.0);
    assertEquals(remainder, Numbers.remainder(dividend, divisor) + 0.0);
  }
}
