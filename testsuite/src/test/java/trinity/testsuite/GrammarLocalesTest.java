package trinity.testsuite;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import trinity.automata.Method;
import trinity.automata.grammar.Generator;

/**
 * {@code trinity grammar} and {@code trinity automaton} in Spanish. A word that the English and the
 * Spanish output share, and that the user did not type, was left untranslated.
 */
class GrammarLocalesTest {
  private static final String EVERYTHING =
      "--show=classes,conflicts,rules,sets,states,table,drawing,sentences,rewritten";

  /** Names, and words that both languages have. */
  private static final Set<String> SHARED =
      wordsOf(
          "no error escape reduce terminal token FIRST FOLLOW LL LR SLR LALR Thompson stdin"
              + " BNF Bison CUP PLY Racc Happy EOF end gcl JSON HTML");

  @ParameterizedTest
  @EnumSource(Method.class)
  void classicGrammarsUnderEveryMethod(Method method) throws IOException {
    try (Stream<Path> files = Files.list(Run.ROOT.resolve("examples/grammars"))) {
      for (Path file : files.filter(each -> each.toString().endsWith(".bnf")).toList()) {
        String grammar = Files.readString(file).replaceAll("(#|//).*", "");
        assertTranslated(grammar, "grammar", "-", "--method=" + method, EVERYTHING);
        assertTranslated(
            grammar, "grammar", "-", "--method=" + method, "--format=markdown", "--show=conflicts");
      }
    }
  }

  @ParameterizedTest
  @EnumSource(Generator.class)
  void randomGrammarsInEveryNotationWholeAndDamaged(Generator generator) {
    Random random = new Random(generator.toString().hashCode());
    for (int i = 0; i < 15 * Run.EFFORT; i++) {
      String grammar = new RandomGrammar(random).writtenFor(generator);
      grammar = generator == Generator.NONE ? grammar.replace("%%\n", "") : grammar;
      Method method = Method.values()[i % Method.values().length];
      assertTranslated(
          grammar, "grammar", "-", "--method=" + method, "--show=classes,conflicts,states");
      int cut = random.nextInt(grammar.length());
      assertTranslated(grammar.substring(0, cut), "grammar", "-", "--show=rules");
      String stray = List.of("{", "|", "\"", " Z ", ";", "%prec ").get(random.nextInt(6));
      assertTranslated(
          new StringBuilder(grammar).insert(cut, stray).toString(), "grammar", "-", "--show=rules");
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "S -> aSb | c",
        "S -> \"a\" { \"b\" } ; | c ;",
        "S -> a # uno dos",
        "S -> a\nT => b",
        "%left a\n%left a\nS -> a",
        "S -> S S | a | a | X X\nX -> b | ε\nY -> y\nZ -> Z",
        "S -> X S a | b\nX -> ε | x",
        "S -> S O S | a\nO -> + | *",
        "%token a\n%start s t\n%define lr.type ielr\n%%\ns : {} a | a ;\nt : a ;"
      })
  void doubtsAndCures(String grammar) {
    assertTranslated(grammar, "grammar", "-", EVERYTHING);
  }

  @ParameterizedTest
  @EnumSource(Method.class)
  void parsesAndTheirMistakes(Method method) {
    for (String sentence : List.of("(x)", "(x", "x)", "y", "xx" + "(".repeat(500))) {
      assertTranslated("S -> ( S ) | x", "grammar", "-", "--method=" + method, "--parse", sentence);
    }
    assertTranslated("S -> S x | x", "grammar", "-", "--method=" + method, "--parse", "x x");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "grammar - --lang=gcl",
        "grammar - --state=99",
        "grammar - --state=1 --format=dot",
        "grammar - --state=1 --method=ll1",
        "grammar --lang=gcl --state=999",
        "grammar --lang=gcl --method=slr",
        "automaton (a|b)*abb",
        "automaton (a|b)*abb --format=markdown --show=rounds",
        "automaton a+ --match aa --equals a*",
        "automaton a* --match ab --equals a+",
        "automaton ab --match a --equals ab",
        "automaton [a-z]+ if -- --",
        "automaton [a-z]+ if 0 --match if0x?",
        "automaton (a|b)*a(a|b){30}",
        "automaton a{9999}",
        "automaton a)",
        "automaton (a",
        "automaton [a",
        "automaton [z-a]",
        "automaton [[:alpha:]]",
        "automaton a*?",
        "automaton a{3,2}",
        "automaton *",
        "automaton ^a",
        "automaton (?=a)",
        "automaton a\\",
        "automaton \\q"
      })
  void commandLines(String line) {
    assertTranslated("S -> x", line.split(" "));
  }

  @Test
  void aBuiltInParserGivesItsStoredReasonsInSpanish() {
    String listing = Run.trinity("grammar", "--lang=gcl", "--locale=es").out();

    assertTrue(listing.contains("Gana reducir. La producción toma el nivel de `PLUS`."));
    assertEquals(
        List.of(), listing.lines().filter(line -> line.matches(".*\\b(the|to|on)\\b.*")).toList());
  }

  @Test
  void jsonTranslatesItsProseAndNothingThatProgramsRead() throws IOException {
    JsonNode report =
        inLocale("es", "E -> E + E | n\nX -> x", "grammar", "-", "--format=json", "--parse=n")
            .json();
    JsonNode match =
        inLocale("es", "", "automaton", "a", "b", "--match=b?", "--format=json").json();

    assertEquals("shift/reduce", report.at("/conflicts/0/kind").asText());
    assertEquals("`X` no forma parte de ninguna frase", report.at("/warnings/0/message").asText());
    assertEquals("desplazar n, ir a 2", report.at("/parse/moves/0/action").asText());
    assertEquals(List.of("rule 2", "an error"), match.findValuesAsText("outcome"));
  }

  @Test
  void latexAndDotKeepTheirAccents() {
    String latex = inLocale("es", "", "automaton", "a", "--format=latex").out();

    assertTrue(latex.contains("\\subsection*{El AFD mínimo}"), latex);
    assertTrue(
        inLocale("es", "", "automaton", "a", "--format=dot")
            .out()
            .startsWith("digraph \"AFD mínimo\""));
  }

  private static void assertTranslated(String input, String... arguments) {
    Run english = inLocale("en", input, arguments);
    Run spanish = inLocale("es", input, arguments);
    Set<String> left = proseOf(spanish);
    left.retainAll(proseOf(english));
    left.removeAll(SHARED);
    left.removeAll(wordsOf(input + " " + String.join(" ", arguments).replaceAll("--\\S+", "")));

    assertEquals(Set.of(), left, spanish.out() + spanish.err());
    assertEquals(english.exitCode(), spanish.exitCode());
  }

  private static Run inLocale(String locale, String input, String... arguments) {
    List<String> line = new ArrayList<>(List.of(arguments));
    line.add(1, "--locale=" + locale);
    return Run.of(input.getBytes(UTF_8), line);
  }

  /** Without quoted code, Markdown's fences and classes of characters. */
  private static Set<String> proseOf(Run run) {
    return wordsOf((run.out() + run.err()).replaceAll("```.*|`[^`\n]*`|\\[\\S*]", " "));
  }

  /** A single letter is a symbol or a state. */
  private static Set<String> wordsOf(String text) {
    Set<String> words = new TreeSet<>(List.of(text.toLowerCase(Locale.ROOT).split("\\P{L}+")));
    words.removeIf(word -> word.length() < 2);
    return words;
  }
}
