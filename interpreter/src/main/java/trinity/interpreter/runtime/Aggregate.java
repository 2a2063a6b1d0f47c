package trinity.interpreter.runtime;

/**
 * A value with cells that a program can set one by one. It behaves as a value, yet is copied only
 * when a cell is set while someone else may be looking: copy on write.
 */
public abstract class Aggregate implements Grid {
  private static final int SHARED = 1;
  private static final int LOAN = 2;

  /** Who else may be looking: one number, since it is tested whenever a cell is set. */
  private int others;

  /** A second variable now holds this value. */
  public final void share() {
    others |= SHARED;
  }

  /** A call may read this value, and its caller will want it back unchanged. */
  public final void lend() {
    others += LOAN;
  }

  /** The call has ended, so the owner may again change this value in place. */
  public final void endLoan() {
    others -= LOAN;
  }

  /** A function returns this value. If it was only lent, it now has two holders. */
  public final void escape() {
    others |= others == 0 ? 0 : SHARED;
  }

  /** Whether the variable that holds this value may change it in place. */
  public final boolean isExclusive() {
    return others == 0;
  }
}
