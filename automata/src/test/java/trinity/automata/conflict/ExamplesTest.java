package trinity.automata.conflict;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import trinity.automata.Grammars;
import trinity.automata.Method;
import trinity.automata.TreeCounter;
import trinity.automata.grammar.Grammar;
import trinity.automata.listing.Study;
import trinity.core.Diagnostic;

class ExamplesTest {
  @Tag("slow")
  @ParameterizedTest
  @EnumSource(Method.class)
  void everyExampleIsASentenceAndEveryAmbiguousOneHasTwoTrees(Method method) {
    int checked = 0;
    for (Grammar grammar : Grammars.random(80 * Grammars.EFFORT)) {
      Study study = new Study(grammar, method);
      for (Study.Conflict conflict : study.conflicts()) {
        int trees = TreeCounter.count(grammar, conflict.example());
        assertTrue(trees >= (conflict.ambiguous() ? 2 : 1), grammar.source().text() + conflict);
        checked++;
      }
      study.explained().forEach(cause -> checkReadings(cause.example(), grammar));
    }
    assertTrue(checked > 50);
  }

  private static void checkReadings(Example example, Grammar grammar) {
    Example.Reading one = example.readings().get(0);
    Example.Reading other = example.readings().get(example.readings().size() - 1);
    String text = grammar.source().text();
    if (example.isAmbiguous()) {
      assertEquals(one.marked(), other.marked(), text);
      assertNotEquals(one.tree(), other.tree(), text);
    } else if (example.kind() == Example.Kind.SHARED_PREFIX) {
      assertEquals(upToTheLookahead(one), upToTheLookahead(other), text);
    }
  }

  private static List<?> upToTheLookahead(Example.Reading reading) {
    return reading.sentence().stream().limit(reading.read() + 1).toList();
  }

  /** Any ambiguous sentence passes through some conflict, so the shortest of all must be found. */
  @Tag("slow")
  @Test
  void theShortestAmbiguousSentenceIsFound() {
    int ambiguous = 0;
    for (Grammar grammar : Grammars.random(100 * Grammars.EFFORT)) {
      int shortest =
          TreeCounter.strings(4).stream()
              .filter(string -> TreeCounter.count(grammar, string) > 1)
              .mapToInt(List::size)
              .findFirst()
              .orElse(-1);
      if (shortest >= 0) {
        ambiguous++;
        int found =
            new Study(grammar, Method.LR1)
                .conflicts().stream()
                    .filter(Study.Conflict::ambiguous)
                    .mapToInt(conflict -> conflict.example().size())
                    .min()
                    .orElse(-1);
        assertEquals(shortest, found, grammar.source().text());
      }
    }
    assertTrue(ambiguous > 20);
  }

  @Test
  void lr1IsDecidedWithoutItsStates() {
    for (Grammar grammar : Grammars.random(500 * Grammars.EFFORT)) {
      Study study = new Study(grammar, Method.LR1);
      assertEquals(study.kindsLeft().isEmpty(), study.isIn(Method.LR1), grammar.source().text());
    }
  }

  private static String explain(String grammar) {
    List<Study.Explained> causes =
        new Study(Grammars.of(grammar.replace("¶", "\n")), Method.LALR).explained();
    assertEquals(1, causes.size());
    Diagnostic error = causes.get(0).diagnostic();
    return error.advice().stream().map(Diagnostic.Advice::text).collect(Collectors.joining("\n"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      quoteCharacter = '"',
      textBlock =
          """
          E -> E + E | E * E | - E | id       # 6 conflicts have this cause, on `+ *`
          E -> E + E | E * E | id             # this sentence has two trees: `id + id • * id`
          %left +¶E -> E + E | E * E | id     # The rule ranks as `+`. But `*` has no precedence.
          %precedence +¶E -> E + E | id       # `%precedence` gives no way to group
          %left + *¶E -> E O E | id¶O -> + | * # `E → E O E` cannot be ranked by an operator
          S -> if S | if S else S | x         # declare `%nonassoc if`, and then a tighter `%nonassoc else`
          L -> L L | x                        # a list needs one recursion only
          S -> A | B¶A -> id¶B -> id          # the two rules take the same text
          S -> A x y | B x z¶A -> a¶B -> a    # reducing to `B` is right in `a • x z`
          S -> O x y | x z¶O -> o | ε         # write the rules that use it with and without it
          S -> a S a | a                      # no sentence with two trees was found
          %token a b c¶%%¶S : a { f(); } b | a b c ; # an action in the middle of a rule
          """)
  void aCauseIsExplainedOnce(String grammar, String said) {
    String explanation = explain(grammar);
    assertTrue(explanation.contains(said), explanation);
  }
}
