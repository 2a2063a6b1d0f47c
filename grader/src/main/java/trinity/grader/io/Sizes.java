package trinity.grader.io;

import java.util.List;
import trinity.core.text.Text;

/** Amounts of bytes, for people. */
public final class Sizes {
  private static final String[] UNITS = {"bytes", "KiB", "MiB", "GiB"};

  private Sizes() {}

  /** In the largest unit that keeps it whole, as in {@code 512 MiB}. */
  public static Text show(long bytes) {
    int unit = Math.min(Long.numberOfTrailingZeros(bytes) / 10, UNITS.length - 1);
    return Text.join(" ", List.of(Text.number(bytes >> (10 * unit)), UNITS[unit]));
  }
}
