package trinity.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import trinity.core.text.Text;
import trinity.toolkit.AnyLanguage;
import trinity.toolkit.Language;
import trinity.toolkit.LanguageFile;
import trinity.toolkit.Outcome;

/** The value of {@code --lang}: a built-in language's name, or the path of a language's file. */
final class LanguageOption {
  /** For the description of the flag. */
  static final String CHOICES = "trinity, gcl, lanscii, vectorinox, or a language's .toml file.";

  /** The file has a mistake. */
  static final class BadFile extends RuntimeException {
    private static final long serialVersionUID = 1;

    final transient Outcome outcome;

    BadFile(LanguageFile.Mistake mistake) {
      super(mistake.getMessage(), mistake);
      outcome = mistake.outcome();
    }
  }

  private LanguageOption() {}

  static AnyLanguage parse(String value) {
    if (LanguageFile.isNamedBy(value)) {
      try {
        return LanguageFile.load(value);
      } catch (LanguageFile.Mistake mistake) {
        throw new BadFile(mistake);
      }
    }
    List<String> names = StageOptions.names(Language.values());
    if (!names.contains(value.toLowerCase(Locale.ROOT))) {
      List<Object> choices = new ArrayList<>(names);
      choices.add(Text.of("a language's `.toml` file"));
      throw Arguments.notAmong("--lang", choices, value);
    }
    return Language.valueOf(value.toUpperCase(Locale.ROOT));
  }
}
