package trinity.grader.reference;

import java.math.BigDecimal;
import java.util.regex.Pattern;

/**
 * Says whether two numerals are the same number.
 *
 * @param tolerance how far apart they may be, relative to the expected one if that is over 1
 * @param decimals how many decimals the team gives every number; 0 if it keeps to no such count
 */
public record Numerals(double tolerance, int decimals) {
  private static final Pattern WHOLE = Pattern.compile("-?[0-9]+(\\.0*)?");

  /** A double prints with at most this many digits, and then pads with zeros. */
  private static final int DOUBLE_DIGITS = 17;

  /** Parsing a longer number takes quadratic time, so it must match as text. */
  private static final int LONGEST_PARSED = 10_000;

  /** For a team that prints a whole number so. One decimal is no rounding: hosts print 42.0. */
  public Numerals printingWholeAs(String numeral) {
    int zeros = numeral.contains(".") ? numeral.length() - numeral.indexOf('.') - 1 : 0;
    return new Numerals(tolerance, zeros > 1 ? zeros : 0);
  }

  public boolean same(String want, String got) {
    if (want.equals(got)) {
      return true;
    } else if (Math.max(want.length(), got.length()) > LONGEST_PARSED) {
      return false;
    }
    double a = Double.parseDouble(want);
    double b = Double.parseDouble(got);
    if (WHOLE.matcher(want).matches() && WHOLE.matcher(got).matches()) {
      // No tolerance, or 1000001 would pass for 1000000.
      BigDecimal exact = new BigDecimal(want);
      return exact.compareTo(new BigDecimal(got)) == 0
          || (a == b
              && Double.isFinite(a)
              && exact.precision() > DOUBLE_DIGITS
              && (exact.stripTrailingZeros().precision() <= DOUBLE_DIGITS
                  || decimals > 0
                  || isEveryDigitOf(a, got)));
    }
    double rounding = decimals == 0 ? 0 : Math.pow(10, -decimals) / 2;
    return Double.isFinite(a) && Math.abs(a - b) <= rounding + tolerance * Math.max(1, Math.abs(a));
  }

  /** Some hosts print a large double in full, as 1234567890123456774144. */
  private static boolean isEveryDigitOf(double value, String numeral) {
    return new BigDecimal(value).compareTo(new BigDecimal(numeral)) == 0;
  }
}
