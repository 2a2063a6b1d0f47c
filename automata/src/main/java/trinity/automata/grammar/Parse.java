package trinity.automata.grammar;

import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;
import trinity.automata.AutomataCode;
import trinity.core.CommonCode;
import trinity.core.Diagnostic;
import trinity.core.Wording;
import trinity.core.text.Text;

/**
 * What a parser did with a sentence, by any method. It has a tree or else an error.
 *
 * @param <S> a step of that method
 */
public record Parse<S>(List<S> steps, @Nullable Derivation tree, @Nullable Diagnostic error) {
  /** A table whose conflicts were settled by default can loop without reading. */
  public static final int MOST_STEPS = 5_000;

  private static final int MOST_NAMED = 8;

  public static <S> Parse<S> stuck(
      List<S> steps, Grammar grammar, Sentence sentence, int next, BitSet expected) {
    Symbol found = sentence.terminals().get(next);
    List<String> names = grammar.namesOf(expected).stream().map(Wording::quote).toList();
    Text message =
        found == grammar.end()
            ? Text.of("the sentence ends too soon")
            : Text.of("%s cannot come here", Wording.quote(found));
    Diagnostic error =
        Diagnostic.of(CommonCode.UNEXPECTED_TOKEN, sentence.spans().get(next), message)
            .expecting(grammar.namesOf(expected));
    boolean isListed = !names.isEmpty() && names.size() <= MOST_NAMED;
    return new Parse<>(
        steps,
        null,
        isListed ? error.label(Text.of("the table has %s", Text.either(names))) : error);
  }

  public static <S> Parse<S> endless(List<S> steps, Sentence sentence, int next) {
    return new Parse<>(
        steps,
        null,
        Diagnostic.of(
            AutomataCode.AUTOMATON_TOO_LARGE,
            sentence.spans().get(next),
            Text.count(
                MOST_STEPS,
                "the parse is over the limit of %s step",
                "the parse is over the limit of %s steps")));
  }
}
