package trinity.interpreter.jvm;

/**
 * Makes a compiled nest of loops return now and then, between two turns of the outermost, to be
 * called again. HotSpot has its best code, such as vectorised loops, only for a method that is
 * called anew; one that never returns keeps the code that replaced it in mid-run.
 */
final class Pacer {
  private static final int LONGEST_STRETCH = 4096;

  private int stretch = 1;
  private int turnsLeft = 1;
  private boolean isPaused;

  /** Compiled code asks this after each turn. */
  boolean pauses() {
    if (--turnsLeft > 0) {
      return false;
    }
    stretch = Math.min(LONGEST_STRETCH, stretch + stretch / 4 + 1);
    turnsLeft = stretch;
    isPaused = true;
    return true;
  }

  /** Whether the code has just returned for a pause, and not because its loop is over. */
  boolean resumes() {
    boolean wasPaused = isPaused;
    isPaused = false;
    return wasPaused;
  }
}
