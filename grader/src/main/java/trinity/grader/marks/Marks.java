package trinity.grader.marks;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.stream.Stream;
import trinity.core.text.Text;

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
  public static Text count(BigDecimal marks) {
    // A catalogue's rule takes whole amounts, and a fraction agrees as two does.
    long amount = marks.stripTrailingZeros().scale() > 0 ? 2 : marks.longValue();
    return Text.plural(amount, "%s mark", "%s marks", show(marks));
  }

  /** For instance {@code 3 cases}. */
  public static Text cases(long amount) {
    return Text.count(amount, "%s case", "%s cases");
  }

  /** To two places; 0 of nothing. */
  public static BigDecimal percent(BigDecimal score, BigDecimal most) {
    return most.signum() == 0
        ? BigDecimal.ZERO
        : score.movePointRight(2).divide(most, 2, RoundingMode.HALF_UP);
  }
}
