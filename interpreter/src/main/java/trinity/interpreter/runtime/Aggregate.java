package trinity.interpreter.runtime;

/**
 * A value with cells that a program can set one by one. It behaves as a value, yet is copied only
 * when a cell is set while someone else may be looking: copy on write.
 */
public abstract class Aggregate implements Grid {
  private boolean shared;
  private int loans;

  /** A second variable now holds this value. */
  public final void share() {
    shared = true;
  }

  /** A call may read this value, and its caller will want it back unchanged. */
  public final void lend() {
    loans++;
  }

  /** The call has ended, so the owner may again change this value in place. */
  public final void endLoan() {
    loans--;
  }

  /** A function returns this value. If it was only lent, it now has two holders. */
  public final void escape() {
    shared |= loans > 0;
  }

  /** Whether the variable that holds this value may change it in place. */
  protected final boolean isExclusive() {
    return !shared && loans == 0;
  }
}
