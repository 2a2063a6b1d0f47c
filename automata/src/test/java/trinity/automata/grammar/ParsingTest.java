package trinity.automata.grammar;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import trinity.automata.AutomataCode;
import trinity.automata.Grammars;
import trinity.automata.Method;
import trinity.automata.Refusal;
import trinity.automata.TreeCounter;
import trinity.automata.listing.ParseListing;
import trinity.automata.listing.Study;
import trinity.automata.ll.LlTable;
import trinity.core.Source;

class ParsingTest {
  private static ParseListing parse(Study study, String sentence) {
    return ParseListing.of(study, Sentence.read(new Source("", sentence), study.grammar()));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      value = {
        "S -> ( S ) | x # ll1 lr0 slr lalr lr1",
        "S -> S a | a # lr0 slr lalr lr1",
        "S -> a S | ε # ll1 slr lalr lr1",
        "S -> A a A b | B b B a; A -> ε; B -> ε # ll1 lalr lr1",
        "S -> L = R | R; L -> * R | id; R -> L # lalr lr1",
        "S -> a A d | b B d | a B e | b A e; A -> c; B -> c # lr1",
        "S -> x (',' x)* # ll1 slr lalr lr1",
        "S -> a S a | ε # none"
      })
  void textbookGrammarsAreInTheirClasses(String grammar, String classes) {
    Study study = new Study(Grammars.of(grammar), Method.LALR);
    String found =
        Stream.of(Method.values())
            .filter(study::isIn)
            .map(Method::toString)
            .collect(Collectors.joining(" "));
    assertEquals(classes, found.isEmpty() ? "none" : found);
  }

  @ParameterizedTest
  @EnumSource(Method.class)
  void aTableWithoutConflictsAcceptsJustTheSentences(Method method) {
    int accepted = 0;
    for (Grammar grammar : Grammars.random(100 * Grammars.EFFORT)) {
      Study study = new Study(grammar, method);
      for (List<String> string : TreeCounter.strings(study.isIn(method) ? 4 : 0)) {
        if (study.isIn(method) && grammar.spellings().keySet().containsAll(string)) {
          ParseListing parse = parse(study, String.join(" ", string));
          assertEquals(
              TreeCounter.count(grammar, string) > 0,
              parse.tree() != null,
              grammar.source().text() + string);
          accepted += parse.tree() == null ? 0 : 1;
        }
      }
    }
    assertTrue(accepted > 20);
  }

  @Test
  void precedenceChoosesTheTree() {
    Study study =
        new Study(
            Grammars.of("%nonassoc <\n%left +\n%right ^\nE -> E + E | E ^ E | E < E | n"),
            Method.SLR);
    assertEquals(
        List.of("E", "E + E", "E + n", "E + E + n"),
        parse(study, "n+n+n").derivation().subList(0, 4));
    assertEquals(
        List.of("E", "E ^ E", "E ^ E ^ E"), parse(study, "n^n^n").derivation().subList(0, 3));
    assertEquals("`<` cannot come here", parse(study, "n<n<n").error().message());
  }

  @Test
  void aParserThatWouldLoopIsStopped() {
    Grammar grammar = Grammars.of("S -> A S a | b; A -> ε");
    assertEquals(
        AutomataCode.LL_CONFLICT, parse(new Study(grammar, Method.LL1), "b a").error().code());
    Grammar cyclic = Grammars.of("%start S\nA -> A | a; S -> A");
    assertEquals(
        AutomataCode.AUTOMATON_TOO_LARGE,
        parse(new Study(cyclic, Method.LALR), "a").error().code());
  }

  @Test
  void rewritingKeepsTheLanguage() {
    for (Grammar grammar : Grammars.random(60 * Grammars.EFFORT)) {
      Rewriting rewriting = new Rewriting(grammar).withoutLeftRecursion().leftFactored();
      Grammar rewritten = Grammars.of(String.join("\n", rewriting.lines()));
      String text = grammar.source().text();
      for (List<String> string : TreeCounter.strings(3)) {
        assertEquals(
            TreeCounter.count(grammar, string) > 0,
            TreeCounter.count(rewritten, string) > 0,
            text + string);
      }
      boolean isRecursive =
          rewritten.rules().stream().anyMatch(new LlTable(rewritten)::isLeftRecursive);
      assertFalse(isRecursive && rewriting.leftRecursive().isEmpty(), text);
    }
  }

  @Test
  void rewritingGivesTheTextbooksAnswers() {
    assertEquals(
        List.of("S → A a | b", "A → b d A' | A'", "A' → c A' | a d A' | ε"),
        new Rewriting(Grammars.of("S -> A a | b; A -> A c | S d | ε"))
            .withoutLeftRecursion()
            .lines());
    assertEquals(
        List.of("S → i E t S S' | a", "S' → ε | e S", "E → b"),
        new Rewriting(Grammars.of("S -> i E t S | i E t S e S | a; E -> b"))
            .leftFactored()
            .lines());
  }

  @Test
  void sentencesComeShortestFirst() {
    Grammar grammar = Grammars.of("S -> a S b | S S | ε");
    assertEquals("[[], [a, b]]", Sentences.of(grammar, new Shortest(grammar), 2).toString());
  }

  @Test
  void anAutomatonOfExponentialSizeIsRefused() {
    // Its states must remember which of the letters have been seen.
    int letters = 16;
    StringBuilder text = new StringBuilder();
    IntStream.range(0, letters).forEach(i -> text.append("S -> A" + i + "\n"));
    for (int i = 0; i < letters * letters; i++) {
      text.append(
          "A%d -> x%d %s\n"
              .formatted(
                  i / letters, i % letters, i / letters == i % letters ? "" : "A" + i / letters));
    }
    Grammar grammar = Grammars.of(text.toString());
    Refusal refusal = assertThrows(Refusal.class, () -> new Study(grammar, Method.LALR));
    assertEquals(AutomataCode.AUTOMATON_TOO_LARGE, refusal.diagnostic().code());
  }
}
