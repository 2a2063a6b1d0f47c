package trinity.grader.verdict;

import org.jspecify.annotations.Nullable;
import trinity.core.text.Text;

/**
 * A verdict with its grounds.
 *
 * @param reason one line for the student; null for a pass
 * @param source the part of the program that the reason is about
 */
public record Judgement(
    Verdict verdict,
    @Nullable Text reason,
    @Nullable Difference difference,
    @Nullable Excerpt source,
    Symptom symptom) {
  public static final Judgement PASS = new Judgement(Verdict.PASS, null, null, null);

  public Judgement(
      Verdict verdict,
      @Nullable Text reason,
      @Nullable Difference difference,
      @Nullable Excerpt source) {
    this(verdict, reason, difference, source, Symptom.of(verdict, reason));
  }

  public static Judgement of(Verdict verdict, Text reason) {
    return new Judgement(verdict, reason, null, null);
  }

  /** A pass if there is no difference, and otherwise wrong for the given reason. */
  public static Judgement unless(@Nullable Difference difference, Text reason) {
    return difference == null ? PASS : new Judgement(Verdict.WRONG, reason, difference, null);
  }

  public Judgement showing(Symptom other) {
    return new Judgement(verdict, reason, difference, source, other);
  }

  public boolean passed() {
    return verdict == Verdict.PASS;
  }
}
