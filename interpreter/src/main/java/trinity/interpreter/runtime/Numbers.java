package trinity.interpreter.runtime;

import com.fasterxml.jackson.core.io.NumberOutput;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;

/** Doubles as decimals: how they print, and division that is exact on what they print as. */
public final class Numbers {
  /** Below this, a double holds every integer, and integers need no decimal arithmetic. */
  private static final double EXACT_INTEGERS = 0x1p53;

  private Numbers() {}

  /** As ECMAScript prints a number: {@code 42}, {@code 0.1}, {@code 1e+21}, {@code 1e-7}. */
  public static String show(double value) {
    if (isInt(value)) {
      return Integer.toString((int) value);
    } else if (isSmallInteger(value)) {
      return Long.toString((long) value);
    } else if (!Double.isFinite(value)) {
      return Double.toString(value);
    } else if (Math.abs(value) >= 1e-3 && Math.abs(value) < 1e7) {
      return NumberOutput.toString(value, true);
    }
    BigDecimal decimal = decimal(value).stripTrailingZeros();
    int exponent = decimal.precision() - decimal.scale() - 1;
    if (-7 < exponent && exponent < 21) {
      return decimal.toPlainString();
    }
    return decimal.scaleByPowerOfTen(-exponent).toPlainString()
        + (exponent > 0 ? "e+" : "e")
        + exponent;
  }

  /** The quotient, rounded down. The divisor is not zero. */
  public static double quotient(double dividend, double divisor) {
    if (areModestIntegers(dividend, divisor)) {
      return Math.floor(dividend / divisor) + 0.0;
    }
    return exactQuotient(dividend, divisor);
  }

  /** What {@link #quotient} leaves over, which has the divisor's sign. */
  public static double remainder(double dividend, double divisor) {
    if (isInt(dividend) && isInt(divisor) && (int) dividend >= 0 && (int) divisor > 0) {
      return (int) dividend % (int) divisor;
    } else if (areModestIntegers(dividend, divisor)) {
      // Multiplying is faster than dividing. At a multiple the quotient may be one too low; the
      // rest is exact.
      double remainder = dividend - Math.floor(dividend * (1 / divisor)) * divisor;

      return remainder < divisor ? remainder : remainder - divisor;
    }
    return exactRemainder(dividend, divisor);
  }

  /**
   * The integer part of the exact remainder. Rounding that first could carry it up to the divisor.
   */
  public static double wholeRemainder(double dividend, double divisor) {
    if (Double.isFinite(dividend)
        && Double.isFinite(divisor)
        && !(isSmallInteger(dividend) && isSmallInteger(divisor))) {
      return decimalRemainder(dividend, divisor).setScale(0, RoundingMode.DOWN).doubleValue();
    }
    double remainder = remainder(dividend, divisor);
    return remainder < 0 ? Math.ceil(remainder) : Math.floor(remainder);
  }

  private static double exactQuotient(double dividend, double divisor) {
    if (!Double.isFinite(dividend) || !Double.isFinite(divisor)) {
      return Math.floor(dividend / divisor);
    } else if (isSmallInteger(dividend) && isSmallInteger(divisor)) {
      return (double) Math.floorDiv((long) dividend, (long) divisor);
    }
    return decimal(dividend).divide(decimal(divisor), 0, RoundingMode.FLOOR).doubleValue();
  }

  private static double exactRemainder(double dividend, double divisor) {
    if (!Double.isFinite(dividend) || !Double.isFinite(divisor)) {
      return dividend % divisor;
    } else if (isSmallInteger(dividend) && isSmallInteger(divisor)) {
      return (double) Math.floorMod((long) dividend, (long) divisor);
    }
    return decimalRemainder(dividend, divisor).doubleValue();
  }

  private static BigDecimal decimalRemainder(double dividend, double divisor) {
    BigDecimal a = decimal(dividend);
    BigDecimal b = decimal(divisor);
    return a.subtract(b.multiply(a.divide(b, 0, RoundingMode.FLOOR)));
  }

  /** The common case, in which floating-point arithmetic has bits to spare. */
  private static boolean areModestIntegers(double dividend, double divisor) {
    return Math.abs(dividend) < 0x1p50
        && divisor >= 1
        && divisor < 0x1p50
        && Math.rint(dividend) == dividend
        && Math.rint(divisor) == divisor;
  }

  /** The commonest case, which processors divide and print soonest. */
  private static boolean isInt(double value) {
    return (int) value == value;
  }

  private static boolean isSmallInteger(double value) {
    return Math.abs(value) < EXACT_INTEGERS && (double) (long) value == value;
  }

  /**
   * The shortest decimal that reads back as {@code value}. {@code Double.toString} will not do: on
   * Java 17 it is sometimes longer, and golden files must not depend on the JDK.
   */
  private static BigDecimal decimal(double value) {
    BigDecimal decimal = new BigDecimal(NumberOutput.toString(value, true));
    if (Math.abs(value) < Double.MIN_NORMAL) {
      // Java's format insists on two digits, even where one reads back, as in 5e-324.
      BigDecimal oneDigit = decimal.round(new MathContext(1));
      return oneDigit.doubleValue() == value ? oneDigit : decimal;
    }
    return decimal;
  }
}
