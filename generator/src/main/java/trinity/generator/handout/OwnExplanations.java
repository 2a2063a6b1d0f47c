package trinity.generator.handout;

import java.util.ArrayList;
import java.util.List;
import trinity.generator.Reading;
import trinity.lexer.Token;
import trinity.toolkit.Explanation;
import trinity.toolkit.LanguageFile;
import trinity.toolkit.Stage;

/** Gives a diagnostic's page examples in a language from a file, by spoiling a valid program. */
public final class OwnExplanations {
  private OwnExplanations() {}

  /** The page as it is, if no small change gives its code. */
  public static Explanation of(Explanation page, LanguageFile language) {
    // The other codes are not those of a lexer or a parser.
    if (!page.code().matches("E0(1..|20.)")) {
      return page;
    }
    String valid = SmallProgram.of(language);
    String kind = language.source().name();
    for (String wrong : spoilt(valid, language)) {
      Reading reading = Reading.of(language, wrong, Stage.PARSE);
      if (!reading.isValid() && reading.errors().get(0).code().id().equals(page.code())) {
        return new Explanation(
            page.code(),
            page.title(),
            page.text(),
            new Explanation.Example(kind, wrong),
            new Explanation.Example(kind, valid));
      }
    }
    return page;
  }

  /** Each token left out, doubled, put after a stray character, or changed for forbidden text. */
  private static List<String> spoilt(String valid, LanguageFile language) {
    List<String> texts = new ArrayList<>();
    for (Token token : Reading.of(language, valid, Stage.LEX).tokens()) {
      String before = valid.substring(0, token.start());
      String after = valid.substring(token.end());
      List<String> others = new ArrayList<>(List.of("", token.text() + " " + token.text()));
      List.of("?", "@", "¿").forEach(stray -> others.add(stray + token.text()));
      language.definition().tokenRules().stream()
          .filter(rule -> !rule.error().isEmpty())
          .forEach(rule -> others.add(rule.shortest()));
      others.forEach(other -> texts.add(before + other + after));
    }
    texts.add("");
    return texts;
  }
}
