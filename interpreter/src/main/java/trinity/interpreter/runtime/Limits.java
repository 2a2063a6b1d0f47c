package trinity.interpreter.runtime;

/**
 * How much a run may use.
 *
 * @param depth calls in progress at once
 * @param cells cells in one matrix, canvas or function
 * @param steps loop iterations and calls, in all
 */
public record Limits(int depth, int cells, long steps) {
  public static final long NO_STEP_LIMIT = Long.MAX_VALUE;

  /** A run that goes deeper would only fill the stack, and take long to come back from there. */
  public static final int GREATEST_DEPTH = 10_000_000;

  public static final Limits DEFAULT = new Limits(100_000, 100_000_000, NO_STEP_LIMIT);

  public Limits {
    depth = Math.min(depth, GREATEST_DEPTH);
  }
}
