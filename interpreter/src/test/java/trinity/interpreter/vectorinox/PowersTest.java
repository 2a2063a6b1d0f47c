package trinity.interpreter.vectorinox;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PowersTest {
  @Test
  void powersOfTenAreTheirLiterals() {
    for (int exponent = -289; exponent <= 289; exponent++) {
      assertEquals(Double.parseDouble("1e" + exponent), Powers.raise(10, exponent));
    }
  }

  @Test
  void wholePowersAreRoundedOnce() {
    SplittableRandom random = new SplittableRandom(1);
    for (int i = 0; i < 5000; i++) {
      double base = random.nextInt(1, 2000) / (random.nextBoolean() ? 100.0 : -1.0);
      int exponent = random.nextInt(-60, 61);
      BigDecimal exact = new BigDecimal(base).pow(exponent, new MathContext(60));
      assertEquals(
          Double.parseDouble(exact.toString()),
          Powers.raise(base, exponent),
          base + " ** " + exponent);
    }
  }

  @ParameterizedTest
  @CsvSource({
    "0, 0, 1", "NaN, 0, 1", "0, -1, Infinity", "-0.0, 3, -0.0", "-0.0, -1, -Infinity",
        "2, 1024, Infinity",
    "2, -1074, 4.9e-324", "Infinity, -2, 0", "1, NaN, 1", "-1, Infinity, 1", "9, 0.5, 3",
        "-8, 0.5, NaN"
  })
  void edgesAreThoseOfIeee754(double base, double exponent, double power) {
    assertEquals(power, Powers.raise(base, exponent));
  }
}
