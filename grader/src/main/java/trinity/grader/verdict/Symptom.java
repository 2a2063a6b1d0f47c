package trinity.grader.verdict;

import java.util.Set;
import org.jspecify.annotations.Nullable;
import trinity.core.text.Text;
import trinity.toolkit.Stage;

/**
 * The way in which an answer is wrong. One fault shows one symptom, whatever the program.
 *
 * @param message the team's own words, for a crash or a false error; the cause of a wrong answer,
 *     where that is known; otherwise empty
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

    /**
     * Two messages are one if they share this much of their words. A token's kind may be among
     * them.
     */
    private static final double SAME_MESSAGE = 0.6;

    /** Whether the words of two messages of this sort are those of one message. */
    public boolean readAlike(Set<String> one, Set<String> other) {
      long shared = one.stream().filter(other::contains).count();
      long all = one.size() + other.size() - shared;
      return shared >= (this == CRASHED ? all : SAME_MESSAGE * all);
    }

    /** Whether the team gives the program up, so that the rest of it shows nothing. */
    public boolean givesUp() {
      return compareTo(REFUSED) <= 0;
    }
  }

  public static Symptom of(Sort sort) {
    return new Symptom(sort, "", null);
  }

  /** A wrong answer that is one fault with all others of this cause. */
  public static Symptom causedBy(String cause) {
    return new Symptom(Sort.WRONG, cause, null);
  }

  public static Symptom refusal(String message, @Nullable Stage phase) {
    return new Symptom(Sort.REFUSED, message, phase);
  }

  /**
   * Whether another is the same symptom. A crash must be the same crash, and a false error the same
   * error.
   *
   * @param quotable the words that either message may have from its program, or from the language
   */
  public boolean isLike(Symptom other, Set<String> quotable) {
    Set<String> own = Texts.wordsOf(message);
    Set<String> theirs = Texts.wordsOf(other.message);
    own.removeAll(quotable);
    theirs.removeAll(quotable);
    return sort == other.sort && sort.readAlike(own, theirs);
  }

  /** What a verdict shows, where no more is known. */
  static Symptom of(Verdict verdict, @Nullable Text reason) {
    return switch (verdict) {
      case PASS -> NONE;
      case TIMEOUT, FLOOD -> of(Sort.STOPPED);
      case CRASH -> new Symptom(Sort.CRASHED, String.valueOf(reason), null);
      default -> of(Sort.WRONG);
    };
  }
}
