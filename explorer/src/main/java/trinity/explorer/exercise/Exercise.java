package trinity.explorer.exercise;

import java.util.Locale;
import org.jspecify.annotations.Nullable;
import trinity.automata.Method;
import trinity.automata.read.GrammarFiles;
import trinity.core.Source;
import trinity.core.text.MessageLocale;
import trinity.core.text.Text;
import trinity.explorer.recording.Program;
import trinity.toolkit.LanguageFile;

/**
 * A grammar or some regular expressions, as the page holds them. The first four fields are those of
 * a {@link Program}, so that one menu serves for both.
 *
 * @param input the sentence to parse, or the text to match
 * @param other an expression to compare with; empty for none
 */
public record Exercise(
    String name, Kind language, String text, String input, Method method, String other) {
  /** What the text holds. */
  public enum Kind {
    GRAMMAR,
    /** One expression on each line. */
    REGEX;

    public static @Nullable Kind ofFile(String name) {
      if (name.toLowerCase(Locale.ROOT).endsWith(".regex")) {
        return REGEX;
      }
      return GrammarFiles.isGrammar(name) || LanguageFile.isNamedBy(name) ? GRAMMAR : null;
    }
  }

  public Exercise(String name, Kind language, String text, String input) {
    this(name, language, text, input, Method.LALR, "");
  }

  /** Why the page refuses it; null if it does not. */
  public @Nullable Text excess() {
    return Program.excessOf(name, text, input.length() > other.length() ? input : other);
  }

  /** Call it on a deep stack. */
  public Solution solve(MessageLocale locale) {
    return language == Kind.GRAMMAR
        ? GrammarSolver.solve(this, locale)
        : RegexSolver.solve(this, locale);
  }

  Source source() {
    return new Source(name, text);
  }
}
