package trinity.translator;

import trinity.core.CommonCode;
import trinity.core.Diagnostic;
import trinity.core.Wording;

/** Ends a translation that would pass a limit on its size. */
public final class TooLarge extends RuntimeException {
  /** The term and its text then fit a heap of 1 GiB. */
  private static final int MOST_MENTIONS = 4_000_000;

  /** As many as the largest source file has. */
  private static final int MOST_CHARACTERS = 64 << 20;

  private static final long serialVersionUID = 1;

  private TooLarge(String message) {
    super(message);
  }

  /** Refuses a translation whose states would name this many variables in all. */
  public static void checkMentions(long mentions) {
    if (mentions > MOST_MENTIONS) {
      throw new TooLarge(
          "the translation would mention variables "
              + Wording.count(mentions, "time")
              + ", over the limit of "
              + Wording.grouped(MOST_MENTIONS));
    }
  }

  /** Refuses a translation that is known to have at least this many characters. */
  static void checkCharacters(long characters) {
    if (characters > MOST_CHARACTERS) {
      throw new TooLarge(
          "the translation is over the limit of " + Wording.count(MOST_CHARACTERS, "character"));
    }
  }

  public Diagnostic diagnostic() {
    return Diagnostic.ofFile(CommonCode.TRANSLATION_TOO_LARGE, String.valueOf(getMessage()))
        .note("every assignment, guard and `print` spells out all the variables in scope")
        .help(
            "declare each variable in the smallest block that uses it, or keep many values in one function");
  }
}
