package trinity.grader.marks;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.stream.Stream;

/** Arithmetic on marks. They are decimals, so that ten cases worth 0.1 make exactly 1. */
public final class Marks {
  private Marks() {}

  public static BigDecimal sum(Stream<BigDecimal> marks) {
    return marks.reduce(BigDecimal.ZERO, BigDecimal::add);
  }

  /** With a point in every locale, and no exponent. */
  public static String show(BigDecimal marks) {
    return marks.stripTrailingZeros().toPlainString();
  }

  /** For instance {@code 1 mark} or {@code 2.5 marks}. */
  public static String count(BigDecimal marks) {
    return show(marks) + (marks.compareTo(BigDecimal.ONE) == 0 ? " mark" : " marks");
  }

  /** To two places; 0 of nothing. */
  public static BigDecimal percent(BigDecimal score, BigDecimal most) {
    return most.signum() == 0
        ? BigDecimal.ZERO
        : score.movePointRight(2).divide(most, 2, RoundingMode.HALF_UP);
  }
}
