package trinity.translator;

import trinity.core.CommonCode;
import trinity.core.Diagnostic;
import trinity.core.Wording;

/** Ends a translation that would pass the limit on its size. */
public final class TooLarge extends RuntimeException {
  /** As many as the largest source file has. */
  public static final int MOST_CHARACTERS = 64 << 20;

  private static final long serialVersionUID = 1;

  private TooLarge() {
    super("the translation is over the limit of " + Wording.count(MOST_CHARACTERS, "character"));
  }

  /** Refuses a translation that is known to have at least this many characters. */
  public static void check(long characters) {
    if (characters > MOST_CHARACTERS) {
      throw new TooLarge();
    }
  }

  public Diagnostic diagnostic() {
    return Diagnostic.ofFile(CommonCode.TRANSLATION_TOO_LARGE, String.valueOf(getMessage()))
        .note("every assignment, guard and `print` spells out all the variables in scope")
        .help(
            "declare each variable in the smallest block that uses it, or keep many values in one function");
  }
}
