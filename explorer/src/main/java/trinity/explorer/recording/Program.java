package trinity.explorer.recording;

import trinity.core.Source;
import trinity.core.Wording;
import trinity.toolkit.Language;
import trinity.toolkit.pipeline.Compilation;

/** A program as the page holds it, with the text of its input box. */
public record Program(String name, Language language, String text, String input) {
  /** The most characters in a program, and in its input. */
  public static final int LONGEST = 100_000;

  public boolean isTooLong() {
    return text.length() > LONGEST || input.length() > LONGEST;
  }

  /** Says why a program that {@link #isTooLong} is refused. */
  public String tooLongMessage() {
    return (text.length() > LONGEST ? "" : "the input of ")
        + Wording.quote(name)
        + " is over the explorer's limit of "
        + Wording.count(LONGEST, "character");
  }

  public Program withInput(String newInput) {
    return new Program(name, language, text, newInput);
  }

  public Compilation<?, ?> newCompilation() {
    return new Compilation<>(language.definition(), new Source(name, text));
  }
}
