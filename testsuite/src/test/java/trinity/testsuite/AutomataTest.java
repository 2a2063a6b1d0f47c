package trinity.testsuite;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;
import static trinity.testsuite.Run.trinity;

import java.io.IOException;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import trinity.automata.grammar.Production;
import trinity.automata.lr.LrAutomaton;
import trinity.automata.lr.LrAutomaton.Move;
import trinity.automata.lr.ParseStep;
import trinity.automata.regex.Dfa;
import trinity.automata.regex.LexMatch;
import trinity.core.Source;
import trinity.core.Span;
import trinity.toolkit.Language;
import trinity.toolkit.Stage;
import trinity.toolkit.automata.Automata;
import trinity.toolkit.pipeline.Compilation;
import trinity.toolkit.pipeline.DeepStack;
import trinity.toolkit.trace.Fork;
import trinity.toolkit.trace.LexTracer;
import trinity.toolkit.trace.ParseReplay;
import trinity.toolkit.trace.ParseTracer;

/** The automata that are shown, against the lexers and parsers that run. */
class AutomataTest {
  /** What an action must hold to keep less than its rule matched. */
  private static final String GIVES_BACK = ".*(yypushback|bareFraction|apostrophe).*";

  @ParameterizedTest
  @EnumSource
  void theDfaIsTheScannersTableStateForState(Language language) throws Exception {
    Class<?> scanner = language.definition().newLexer().getClass();
    int[] transitions = table(scanner, "ZZ_TRANS");
    int[] rows = table(scanner, "ZZ_ROWMAP");
    int[] attributes = table(scanner, "ZZ_ATTRIBUTE");
    Method classOf = scanner.getDeclaredMethod("zzCMap", int.class);
    classOf.setAccessible(true);
    Dfa dfa = Automata.of(language).lexer();
    assertEquals(rows.length, dfa.states().size());
    for (int subset = 0; subset < dfa.subsets().size(); subset++) {
      int state = dfa.subsets().get(subset).state();
      assertEquals((attributes[state] & 1) == 1, dfa.states().get(state).accepts());
      Set<Integer> targets = new HashSet<>(Set.of(Dfa.NONE));
      dfa.states().get(state).edges().forEach(edge -> targets.add(edge.target()));
      for (int c :
          IntStream.concat(IntStream.range(0, 256), IntStream.of(0x2028, 0x1F600)).toArray()) {
        int next = dfa.next(subset, c);
        int real = transitions[rows[state] + (int) classOf.invoke(null, c)];
        assertEquals(real, next == Dfa.NONE ? Dfa.NONE : dfa.subsets().get(next).state());
        assertTrue(targets.contains(real));
      }
    }
  }

  private static int[] table(Class<?> scanner, String name) throws ReflectiveOperationException {
    Field field = scanner.getDeclaredField(name);
    field.setAccessible(true);
    return (int[]) field.get(null);
  }

  @TestFactory
  Stream<DynamicTest> theDfaFindsEveryMatchOfTheLexer() throws IOException {
    return onEveryProgram((compilation, automata) -> checkMatches(compilation, automata.lexer()));
  }

  private static void checkMatches(Compilation<?, ?> compilation, Dfa dfa) {
    compilation.advanceTo(Stage.LEX);
    List<String> tokens = new ArrayList<>();
    int end = 0;
    for (LexMatch match : new LexTracer(compilation, dfa).matches().toList()) {
      assertEquals(end, match.start());
      end = match.end();
      Dfa.Rule rule =
          dfa.rules().get(dfa.subsets().get(match.path().get(match.accepted())).matched().get(0));
      int kept = compilation.source().text().codePointCount(match.start(), end);
      boolean looksAhead = rule.pattern().contains(" / ") || rule.action().matches(GIVES_BACK);
      assertTrue(
          looksAhead ? kept <= match.accepted() : kept == match.accepted(), rule + " " + match);
      if (rule.action().matches("(token|string)\\(.*")) {
        assertEquals(rule.action().split("[(,)]")[1], match.outcome());
      }
      assertEquals(rule.action().equals("skip();") || kept == 0, match.outcome().equals("nothing"));
      if (match.outcome().matches("[A-Z_]+")) {
        tokens.add(match.outcome() + new Span(match.start(), end));
      }
    }
    assertEquals(compilation.source().text().length(), end);
    assertEquals(
        compilation.tokens().stream().map(token -> token.kind().name() + token.span()).toList(),
        tokens);
  }

  @TestFactory
  Stream<DynamicTest> theTableAndItsItemsGiveEveryMoveOfTheParser() throws IOException {
    return onEveryProgram((compilation, automata) -> checkMoves(compilation, automata.parser()));
  }

  private static void checkMoves(Compilation<?, ?> compilation, LrAutomaton automaton) {
    List<ParseStep> steps = new ArrayList<>();
    ParseTracer.trace(compilation, (step, stack) -> steps.add(step));
    ParseReplay replay = new ParseReplay(automaton, compilation.tokens());
    List<Integer> states = new ArrayList<>(List.of(0));
    List<Integer> starts = new ArrayList<>();
    Set<Span> built = new HashSet<>();
    List<Fork.Tree> promised = new ArrayList<>();
    for (ParseStep step : steps) {
      LrAutomaton.State state = automaton.states().get(states.get(states.size() - 1));
      String terminal = replay.terminal(step.next());
      LrAutomaton.Entry entry = state.on(terminal);
      if (step.action() == ParseStep.Action.ERROR) {
        // An error that expects nothing is the limit on nesting, which the table does not know.
        assertTrue(entry == null || step.symbols().isEmpty());
        return;
      }
      assertEquals(step.action().name(), entry.move().name());
      assertTrue(state.items().stream().anyMatch(item -> automaton.acts(state, item, terminal)));
      Fork fork = replay.fork(step.next());
      if (fork != null) {
        assertEquals(entry.move(), state.conflictOn(terminal).winner());
        assertFalse(fork.shifted() != null && fork.shifted().equals(fork.reduced()));
        promised.add(entry.move() == Move.SHIFT ? fork.shifted() : fork.reduced());
      }
      if (entry.move() == Move.REDUCE) {
        assertEquals(
            new Production(step.symbol(), step.symbols()), automaton.rules().get(entry.target()));
        int rest = starts.size() - step.symbols().size();
        int first = step.symbols().isEmpty() ? step.next() : starts.get(rest);
        if (first < step.next()) {
          built.add(Span.of(compilation.tokens().subList(first, step.next())));
        }
        starts.subList(rest, starts.size()).clear();
        starts.add(first);
        states.subList(rest + 1, states.size()).clear();
        states.add(automaton.states().get(states.get(rest)).on(step.symbol()).target());
      } else if (entry.move() == Move.SHIFT) {
        starts.add(step.next());
        states.add(entry.target());
      }
      replay.take(step);
      assertEquals(replay.state(), states.get(states.size() - 1));
    }
    promised.forEach(tree -> assertWasBuilt(tree, built));
  }

  private static void assertWasBuilt(Fork.Tree tree, Set<Span> built) {
    assertTrue(tree.tokens() == 1 || built.contains(tree.span()), tree.toString());
    tree.children().forEach(child -> assertWasBuilt(child, built));
  }

  private static Stream<DynamicTest> onEveryProgram(BiConsumer<Compilation<?, ?>, Automata> check)
      throws IOException {
    return Stream.concat(
            TestProgram.all().stream(),
            TestProgram.under(Run.ROOT.resolve("examples"), file -> "run").stream())
        .map(
            program ->
                dynamicTest(
                    program.file().toString(),
                    () ->
                        DeepStack.call(
                            () -> {
                              Source source = new Source(program.name(), program.text());
                              check.accept(
                                  new Compilation<>(program.language().definition(), source),
                                  Automata.of(program.language()));
                              return program;
                            })));
  }

  /** CUP finds lookaheads without FOLLOW, so each vouches for the other. */
  @ParameterizedTest
  @EnumSource
  void followIsTheUnionOfTheLookaheads(Language language) {
    LrAutomaton automaton = Automata.of(language).parser();
    for (LrAutomaton.Nonterminal symbol : automaton.nonterminals()) {
      Set<String> lookaheads =
          automaton.states().stream()
              .flatMap(state -> state.items().stream())
              .filter(item -> automaton.rules().get(item.rule()).head().equals(symbol.name()))
              .flatMap(item -> automaton.lookaheads().get(item.lookahead()).stream())
              .collect(Collectors.toSet());
      assertEquals(lookaheads, Set.copyOf(symbol.follow()), symbol.name());
    }
  }

  @ParameterizedTest
  @EnumSource
  void aConflictThatNeitherSideWinsIsAnErrorInTheTable(Language language) {
    for (LrAutomaton.State state : Automata.of(language).parser().states()) {
      for (LrAutomaton.Conflict conflict : state.conflicts()) {
        for (String terminal : conflict.on()) {
          assertEquals(
              conflict.reason().words().toString().contains("nonassoc"),
              conflict.winner() == Move.ERROR);
          if (conflict.winner() == Move.ERROR) {
            assertNull(state.on(terminal));
          } else {
            assertEquals(conflict.winner(), state.on(terminal).move());
          }
        }
      }
    }
  }

  @ParameterizedTest
  @EnumSource
  void theGrammarListsEachStateAsItIsPrintedAlone(Language language) {
    Run whole = trinity("grammar", "--lang=" + language);
    int last = Automata.of(language).parser().states().size() - 1;
    Run alone = trinity("grammar", "--lang=" + language, "--state=" + last);
    assertTrue(alone.out().startsWith("State " + last + "\n") && alone.out().contains("•"));
    assertTrue(whole.out().endsWith("\n\n" + alone.out()));
    assertTrue(whole.out().contains("FOLLOW(expression) = {"));
  }

  @Test
  void firstHoldsEpsilonForWhatCanBeEmpty() {
    assertTrue(
        trinity("grammar", "--lang=gcl")
            .out()
            .contains("FIRST(declarations) = {INT, BOOL, FUNCTION, ε}\n"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"--state=-1", "--state=9999", "--state=first", "--lang=cobol"})
  void aStateOrLanguageThatDoesNotExistIsBadUsage(String flag) {
    Run run = trinity("grammar", flag);
    assertEquals(2, run.exitCode());
    assertEquals("", run.out());
    assertTrue(run.err().contains(flag.split("=")[1]), run.err());
  }
}
