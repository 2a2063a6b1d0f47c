package trinity.grader;

import java.time.Duration;
import trinity.toolkit.Format;

/**
 * How to look for counterexamples.
 *
 * @param time how long to look, for each submission
 * @param format that of the reference's answers
 * @param always whether to look even if a submission passes every case
 */
public record SearchPlan(Duration time, Format format, long seed, boolean always) {
  /** For a team's feedback. An instructor is not likely to have made hidden cases from it. */
  public static final long FEEDBACK_SEED = Long.MIN_VALUE;
}
