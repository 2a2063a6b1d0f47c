package trinity.grader.verdict;

import org.jspecify.annotations.Nullable;
import trinity.toolkit.Stage;

/**
 * The way in which an answer is wrong. One fault shows one symptom, whatever the program.
 *
 * @param message the team's own words, for a crash or a false error; otherwise empty
 * @param phase the earlier phase whose error those words are known to announce
 */
public record Symptom(Sort sort, String message, @Nullable Stage phase) {
  public static final Symptom NONE = of(Sort.NONE);
  public static final Symptom UNREPORTED = of(Sort.UNREPORTED);
  public static final Symptom MISPLACED = of(Sort.MISPLACED);

  /** In the order of how far the team gets with the program. */
  public enum Sort {
    /** It passed a limit. */
    STOPPED,
    CRASHED,
    /** An error is reported where there is none. */
    REFUSED,
    /** An error goes unreported. */
    UNREPORTED,
    /** The tokens, the tree, the tables or the values differ. */
    WRONG,
    /** All is right but a line or a column. */
    MISPLACED,
    NONE;

    /** Whether the team gives the program up, so that the rest of it shows nothing. */
    public boolean givesUp() {
      return compareTo(REFUSED) <= 0;
    }
  }

  public static Symptom of(Sort sort) {
    return new Symptom(sort, "", null);
  }

  public static Symptom refusal(String message, @Nullable Stage phase) {
    return new Symptom(Sort.REFUSED, message, phase);
  }

  /** What a verdict shows, where no more is known. */
  static Symptom of(Verdict verdict, @Nullable String reason) {
    return switch (verdict) {
      case PASS -> NONE;
      case TIMEOUT, FLOOD -> of(Sort.STOPPED);
      case CRASH -> new Symptom(Sort.CRASHED, String.valueOf(reason), null);
      default -> of(Sort.WRONG);
    };
  }
}
