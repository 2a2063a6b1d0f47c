package trinity.automata.regex;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dk.brics.automaton.Automaton;
import dk.brics.automaton.MinimizationOperations;
import dk.brics.automaton.RegExp;
import dk.brics.automaton.State;
import dk.brics.automaton.Transition;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import trinity.automata.Grammars;
import trinity.automata.Refusal;
import trinity.automata.listing.TextRun;
import trinity.core.Diagnostic;
import trinity.core.Source;
import trinity.core.text.MessageLocale;

class ConstructionTest {
  private static Construction of(String... expressions) {
    Source source = new Source("", String.join("\n", expressions));
    return new Construction(
        source, IntStream.rangeClosed(1, expressions.length).mapToObj(source::lineSpan).toList());
  }

  private static String random(Random random, int depth) {
    List<String> atoms = List.of("a", "b", "c", "a", "b", "[ab]", "[b-d]", "[^a]", "()", "∅");
    List<String> repeats = List.of("*", "+", "?", "{2}", "{0,2}", "{1,}");
    return switch (depth == 0 ? 0 : random.nextInt(6)) {
      case 0 -> atoms.get(random.nextInt(atoms.size()));
      case 1, 2 -> random(random, depth - 1) + random(random, depth - 1);
      case 3 -> "(" + random(random, depth - 1) + "|" + random(random, depth - 1) + ")";
      default ->
          "(" + random(random, depth - 1) + ")" + repeats.get(random.nextInt(repeats.size()));
    };
  }

  private static Automaton oracle(String expression) {
    Automaton automaton = new RegExp(expression.replace('∅', '#')).toAutomaton();
    automaton.determinize();
    MinimizationOperations.minimizeHopcroft(automaton);
    return automaton;
  }

  /** Our DFA as one of theirs, whose characters have 16 bits. */
  private static Automaton translated(Dfa dfa) {
    List<State> states = Stream.generate(State::new).limit(dfa.states().size()).toList();
    for (int subset = 0; subset < dfa.subsets().size(); subset++) {
      int number = dfa.subsets().get(subset).state();
      int first = 0;
      for (Dfa.Range range : number == Dfa.NONE ? List.<Dfa.Range>of() : dfa.ranges()) {
        states.get(number).setAccept(dfa.states().get(number).accepts());
        int next = dfa.next(subset, first);
        if (next != Dfa.NONE) {
          char last = (char) Math.min(range.last(), Character.MAX_VALUE);
          states
              .get(number)
              .addTransition(
                  new Transition((char) first, last, states.get(dfa.subsets().get(next).state())));
        }
        first = range.last() + 1;
      }
    }
    Automaton automaton = new Automaton();
    automaton.setInitialState(states.get(0));
    return automaton;
  }

  @Test
  void languagesAndMinimalSizesAreThoseOfAnotherLibrary() {
    Random random = new Random(1);
    for (int i = 0; i < 400 * Grammars.EFFORT; i++) {
      String expression = random(random, 4);
      Dfa dfa = of(expression).dfa();
      Automaton expected = oracle(expression);
      assertEquals(expected.getNumberOfStates(), dfa.states().size(), expression);
      Automaton ours = translated(dfa);
      assertTrue(ours.subsetOf(expected) && expected.subsetOf(ours), expression);
    }
  }

  @Test
  void aWitnessIsAShortestOne() {
    Random random = new Random(2);
    for (int i = 0; i < 400 * Grammars.EFFORT; i++) {
      Source both = new Source("", random(random, 3) + "\n" + random(random, 2));
      Automaton one = oracle(both.text(both.lineSpan(1)));
      Automaton other = oracle(both.text(both.lineSpan(2)));
      String shortest = one.minus(other).union(other.minus(one)).getShortestExample(true);
      Construction.Witness witness =
          new Construction(both, List.of(both.lineSpan(1))).differenceFrom(both, both.lineSpan(2));
      assertEquals(shortest == null, witness == null, both.text());
      if (witness != null) {
        assertEquals(shortest.length(), witness.text().length(), both.text());
        assertEquals(one.run(witness.text()), witness.isAcceptedByFirst(), both.text());
        assertEquals(other.run(witness.text()), !witness.isAcceptedByFirst(), both.text());
      }
    }
  }

  @Test
  void theLongestMatchWinsAndThenTheEarliest() {
    Dfa dfa = of("if", "[a-z]+", "-", "-->").dfa();
    List<LexMatch> matches = TextRun.of(dfa, "if--iffy", MessageLocale.ENGLISH).matches();
    assertEquals(
        List.of("rule 1", "rule 3", "rule 3", "rule 2"),
        matches.stream().map(LexMatch::outcome).toList());
    assertTrue(matches.get(1).backUp().toString().contains("Go back 1 character"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '¦',
      quoteCharacter = '~',
      textBlock =
          """
          \\d+\\.\\w*       ¦ 12.a_   ¦ 12,a
          "[^"\\n]*"        ¦ "añ😀"  ¦ "a"b"
          a{,2}(b|ϵ)        ¦ aa      ¦ aaa
          []a-]{2}          ¦ ]-      ¦ b-
          a{x|\\u{1F600}ε   ¦ 😀      ¦ a
          (?:ab|)c.         ¦ c😀     ¦ abc
          \\S\\x41$\\$      ¦ -A$$    ¦ -A$
          """)
  void theNotationIsTheUsualOne(String expression, String accepted, String rejected) {
    Dfa dfa = of(expression).dfa();
    assertEquals(
        List.of(true, false),
        List.of(
            TextRun.of(dfa, accepted, MessageLocale.ENGLISH).isAccepted(),
            TextRun.of(dfa, rejected, MessageLocale.ENGLISH).isAccepted()));
  }

  @ParameterizedTest
  @CsvSource({
    "a(b, E0281, 1",
    "a*?b, E0281, 2",
    "ab), E0281, 2",
    "a|*, E0281, 2",
    "a[b, E0281, 1",
    "[z-a], E0281, 1",
    "a\\, E0281, 1",
    "(a)\\1, E0281, 3",
    "'a{3,2}', E0281, 1",
    "^a, E0281, 0",
    "(?=a), E0281, 0",
    "[[:alpha:]], E0281, 1",
    "(a|b)*a(a|b){20}, E0580, -1",
    "((a{99}){99}){99}, E0580, -1",
    "a{99999999999}, E0580, -1"
  })
  void aMistakeOrAHugeAutomatonIsRefused(String expression, String code, int offset) {
    Diagnostic error = assertThrows(Refusal.class, () -> of(expression)).diagnostic();
    assertEquals(code + " " + offset, error.code().id() + " " + error.span().start());
  }
}
