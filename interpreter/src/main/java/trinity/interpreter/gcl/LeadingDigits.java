package trinity.interpreter.gcl;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import trinity.core.Wording;

/** An integer as a message shows it. Working out millions of digits would take seconds. */
final class LeadingDigits {
  /** Both are far more than a message has room for. */
  private static final int BITS = 1000;

  private static final MathContext DIGITS = new MathContext(200);

  private LeadingDigits() {}

  static String of(BigInteger value) {
    int shift = value.bitLength() - BITS;
    if (shift <= 0) {
      return Wording.shorten(value.toString());
    }
    BigInteger estimate =
        new BigDecimal(value.shiftRight(shift))
            .multiply(BigDecimal.valueOf(2).pow(shift, DIGITS), DIGITS)
            .unscaledValue();
    BigInteger error = BigInteger.valueOf(1000);
    String shown = Wording.shorten(estimate.subtract(error).toString());
    if (shown.equals(Wording.shorten(estimate.add(error).toString()))) {
      return shown;
    }
    // No estimate tells 1000... from 999...; dividing does, and is still quicker than every digit.
    int dropped = (int) (shift * Math.log10(2));
    return Wording.shorten(value.divide(BigInteger.TEN.pow(dropped)).toString());
  }
}
