package trinity.explorer.recording;

import org.jspecify.annotations.Nullable;
import trinity.core.Source;
import trinity.core.Wording;
import trinity.core.text.Text;
import trinity.toolkit.AnyLanguage;
import trinity.toolkit.pipeline.Compilation;

/** A program as the page holds it, with the text of its input box. */
public record Program(String name, AnyLanguage language, String text, String input) {
  /** The most characters in a program, and in its input. */
  public static final int LONGEST = 100_000;

  /** Why the page refuses it; null if it does not. */
  public @Nullable Text excess() {
    return excessOf(name, text, input);
  }

  /** Why the page refuses a text with its input; null if it does not. */
  public static @Nullable Text excessOf(String name, String text, String input) {
    if (text.length() <= LONGEST && input.length() <= LONGEST) {
      return null;
    }
    return text.length() > LONGEST
        ? Text.of(
            "%s is over the explorer's limit of %s characters",
            Wording.quote(name), Text.number(LONGEST))
        : Text.of(
            "the input of %s is over the explorer's limit of %s characters",
            Wording.quote(name), Text.number(LONGEST));
  }

  public Program withInput(String newInput) {
    return new Program(name, language, text, newInput);
  }

  public Compilation<?, ?> newCompilation() {
    return new Compilation<>(language.definition(), new Source(name, text));
  }
}
