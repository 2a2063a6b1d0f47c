package trinity.translator;

import trinity.core.CommonCode;
import trinity.core.Diagnostic;
import trinity.core.text.Text;

/** Ends a translation that would pass a limit on its size. */
public final class TooLarge extends RuntimeException {
  /** The term and its text then fit a heap of 1 GiB. */
  private static final int MOST_MENTIONS = 4_000_000;

  /** As many as the largest source file has. */
  private static final int MOST_CHARACTERS = 64 << 20;

  private static final long serialVersionUID = 1;

  private final transient Text headline;

  private TooLarge(Text headline) {
    super(headline.toString());
    this.headline = headline;
  }

  /** Refuses a translation whose states would name this many variables in all. */
  public static void checkMentions(long mentions) {
    if (mentions > MOST_MENTIONS) {
      throw new TooLarge(
          Text.of(
              "the translation would mention variables %s times, over the limit of %s",
              Text.number(mentions), Text.number(MOST_MENTIONS)));
    }
  }

  /** Refuses a translation that is known to have at least this many characters. */
  static void checkCharacters(long characters) {
    if (characters > MOST_CHARACTERS) {
      throw new TooLarge(
          Text.of(
              "the translation is over the limit of %s characters", Text.number(MOST_CHARACTERS)));
    }
  }

  public Diagnostic diagnostic() {
    return Diagnostic.ofFile(CommonCode.TRANSLATION_TOO_LARGE, headline)
        .note(Text.of("every assignment, guard and `print` spells out all the variables in scope"))
        .help(
            Text.of(
                "declare each variable in the smallest block that uses it, or keep many values in one function"));
  }
}
