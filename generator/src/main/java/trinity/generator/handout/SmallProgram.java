package trinity.generator.handout;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import trinity.automata.grammar.Grammar;
import trinity.automata.grammar.Sentences;
import trinity.automata.grammar.Shortest;
import trinity.automata.grammar.Symbol;
import trinity.generator.Reading;
import trinity.toolkit.LanguageFile;
import trinity.toolkit.Stage;

/**
 * A first program in a language from a file. It comes from the rules, since a suite takes seconds.
 */
public final class SmallProgram {
  private static final int MOST_SENTENCES = 200;

  private SmallProgram() {}

  /** The shortest with a name or a literal, or else with any token; empty if none is found. */
  public static String of(LanguageFile language) {
    Grammar grammar = language.definition().rules();
    Map<String, String> texts = new HashMap<>();
    language.definition().tokenRules().forEach(rule -> texts.put(rule.key(), rule.shortest()));
    String first = "";
    for (List<Symbol> sentence : Sentences.of(grammar, new Shortest(grammar), MOST_SENTENCES)) {
      List<String> words = sentence.stream().map(Symbol::name).map(texts::get).toList();
      String spaced = String.join(" ", words);
      // A line end may be a token, and a space may be no blank.
      Reading program =
          Stream.of(spaced + "\n", spaced, String.join("", words))
              .map(text -> Reading.of(language, text, Stage.PARSE))
              .filter(each -> each.isValid() && each.tokens().size() == words.size())
              .findFirst()
              .orElse(null);
      if (program == null || words.isEmpty()) {
        continue;
      } else if (program.tokens().stream().anyMatch(token -> token.kind().role().variesInText())) {
        return program.text();
      }
      first = first.isEmpty() ? program.text() : first;
    }
    return first;
  }
}
