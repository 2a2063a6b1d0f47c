package trinity.cli;

import java.util.List;
import java.util.Locale;
import trinity.core.Wording;
import trinity.toolkit.AnyLanguage;
import trinity.toolkit.Language;
import trinity.toolkit.LanguageFile;

/** The value of {@code --lang}: a built-in language's name, or the path of a language's file. */
final class LanguageOption {
  /** For the description of the flag. */
  static final String CHOICES = "trinity, gcl, lanscii, vectorinox, or a language's .toml file.";

  /** The file has a mistake. The message is its diagnostic, ready to print. */
  static final class BadFile extends RuntimeException {
    private static final long serialVersionUID = 1;

    BadFile(LanguageFile.Mistake mistake) {
      super(mistake.getMessage(), mistake);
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
      names.add("a language's `.toml` file");
      throw new Arguments.Mistake(
          "`--lang` takes " + Wording.either(names) + ", not " + Wording.quote(value));
    }
    return Language.valueOf(value.toUpperCase(Locale.ROOT));
  }
}
