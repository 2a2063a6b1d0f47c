package trinity.explorer.recording;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import trinity.core.Source;
import trinity.core.Wording;
import trinity.toolkit.AnyLanguage;
import trinity.toolkit.pipeline.Compilation;

/** A program as the page holds it, with the text of its input box. */
public record Program(String name, AnyLanguage language, String text, String input) {
  /** The most characters in a program, and in its input. */
  public static final int LONGEST = 100_000;

  public boolean isTooLong() {
    return excessOf(name, text, input) != null;
  }

  /** Says why a program that {@link #isTooLong} is refused. */
  public String tooLongMessage() {
    return Objects.requireNonNullElse(excessOf(name, text, input), "");
  }

  /** Why the page refuses a text with its input; null if it does not. */
  public static @Nullable String excessOf(String name, String text, String input) {
    if (text.length() <= LONGEST && input.length() <= LONGEST) {
      return null;
    }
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
