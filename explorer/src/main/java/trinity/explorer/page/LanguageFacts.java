package trinity.explorer.page;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import trinity.core.text.Text;
import trinity.toolkit.AnyLanguage;
import trinity.toolkit.Stage;
import trinity.toolkit.automata.Automata;
import trinity.toolkit.listing.CourseListing;
import trinity.translator.reduction.Combinator;

/**
 * What the page must know of a language.
 *
 * @param runs false for a language from a file, which ends with its parser
 * @param courseNames what the assignments call each kind of token
 * @param combinators those of its translation; none if it has no translation
 */
public record LanguageFacts(
    AnyLanguage name,
    String extension,
    boolean runs,
    Map<String, String> courseNames,
    Automata automata,
    List<Definition> combinators) {
  /** A {@link Combinator}. */
  public record Definition(String name, String term, Text equation) {}

  static LanguageFacts of(AnyLanguage language) {
    CourseListing course = language.definition().course();
    Map<String, String> names = new TreeMap<>();
    language
        .definition()
        .grammar()
        .kinds()
        .forEach(kind -> names.put(kind.name(), course.nameOf(kind)));
    List<Definition> combinators =
        Stream.of(Combinator.values())
            .map(each -> new Definition(each.toString(), each.definition(), each.equation()))
            .toList();
    return new LanguageFacts(
        language,
        language.extensions().get(0),
        language.has(Stage.RUN),
        names,
        Automata.of(language),
        language.has(Stage.TRANSLATE) ? combinators : List.of());
  }
}
