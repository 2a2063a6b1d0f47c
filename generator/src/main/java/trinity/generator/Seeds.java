package trinity.generator;

import java.util.List;
import java.util.Random;

/** Chance that is the same on every machine: Java specifies the algorithm of {@link Random}. */
public final class Seeds {
  private Seeds() {}

  /** Scrambles the seed first, since a {@link Random} starts alike for seeds that are close. */
  public static Random random(long seed) {
    long mixed = (seed + 1) * 0x9E3779B97F4A7C15L;
    mixed = (mixed ^ (mixed >>> 30)) * 0xBF58476D1CE4E5B9L;
    return new Random(mixed ^ (mixed >>> 27));
  }

  public static <T> T pick(List<T> choices, Random random) {
    return choices.get(random.nextInt(choices.size()));
  }
}
