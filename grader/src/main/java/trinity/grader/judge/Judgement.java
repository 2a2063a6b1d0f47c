package trinity.grader.judge;

import org.jspecify.annotations.Nullable;

/**
 * A verdict with its grounds.
 *
 * @param reason one line for the student; null for a pass
 */
public record Judgement(Verdict verdict, @Nullable String reason, @Nullable Difference difference) {
  static final Judgement PASS = new Judgement(Verdict.PASS, null, null);

  public static Judgement of(Verdict verdict, String reason) {
    return new Judgement(verdict, reason, null);
  }

  /** A pass if there is no difference, and otherwise wrong for the given reason. */
  static Judgement unless(@Nullable Difference difference, String reason) {
    return difference == null ? PASS : new Judgement(Verdict.WRONG, reason, difference);
  }

  boolean passed() {
    return verdict == Verdict.PASS;
  }
}
