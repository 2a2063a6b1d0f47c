package trinity.grader.io;

import trinity.core.Wording;

/** Amounts of bytes, for people. */
public final class Sizes {
  private static final String[] UNITS = {"bytes", "KiB", "MiB", "GiB"};

  private Sizes() {}

  /** In the largest unit that keeps it whole, as in {@code 512 MiB}. */
  public static String show(long bytes) {
    int unit = Math.min(Long.numberOfTrailingZeros(bytes) / 10, UNITS.length - 1);
    return Wording.grouped(bytes >> (10 * unit)) + " " + UNITS[unit];
  }
}
