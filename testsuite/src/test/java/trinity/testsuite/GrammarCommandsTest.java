package trinity.testsuite;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** {@code trinity grammar FILE} and {@code trinity automaton}, as a script sees them. */
class GrammarCommandsTest {
  @ParameterizedTest
  @CsvSource({
    "predictive, ll1 slr lalr lr1, 0",
    "expressions, slr lalr lr1, 0",
    "assignment, lalr lr1, 0",
    "merged-states, lr1, 1",
    "ambiguous, '', 1",
    "dangling-else, '', 1"
  })
  void theClassicGrammarsAreInTheirClasses(String name, String classes, int exitCode)
      throws IOException {
    Run run =
        Run.trinity("grammar", Run.ROOT + "/examples/grammars/" + name + ".bnf", "--format=json");
    List<String> found = new ArrayList<>();
    for (String method : List.of("ll1", "lr0", "slr", "lalr", "lr1")) {
      found.addAll(json(run).get("classes").get(method).asBoolean() ? List.of(method) : List.of());
    }
    assertEquals(classes, String.join(" ", found));
    assertEquals(exitCode, run.exitCode());
  }

  @Test
  void aConflictHasItsExampleUntilPrecedenceSettlesIt() throws IOException {
    assertEquals(
        "[{'state':4,'token':'+','kind':'shift/reduce','example':['n','+','n','+','n'],'ambiguous':true}]",
        json(grammar("E -> E + E | n", "--format=json"))
            .get("conflicts")
            .toString()
            .replace('"', '\''));
    Run settled = grammar("%left +\nE -> E + E | n", "--format=json");
    assertEquals(0, settled.exitCode());
    assertTrue(json(settled).get("conflicts").isEmpty());
    assertFalse(json(settled).get("classes").get("lalr").asBoolean());
  }

  @ParameterizedTest
  @ValueSource(strings = {"ll1", "lr0", "slr", "lalr", "lr1"})
  void everyMethodTakesASentenceAndRejectsAnother(String method) {
    assertEquals(0, grammar("S -> ( S ) | x", "--method=" + method, "--parse", "((x))").exitCode());
    Run rejected = grammar("S -> ( S ) | x", "--method=" + method, "--parse", "(x))");
    assertEquals(1, rejected.exitCode());
    assertTrue(rejected.err().contains("<sentence>:1:4"), rejected.err());
  }

  @Test
  void expressionsAreMatchedAndCompared() throws IOException {
    Run run = Run.trinity("automaton", "(a|b)*abb", "--equals", "(a|b)*bb", "--format=json");
    assertEquals(1, run.exitCode());
    assertEquals("bb", json(run).get("witness").asText());
    assertEquals(4, json(run).get("minimal").get("states").size());
    assertEquals(0, Run.trinity("automaton", "a+", "--equals", "aa*", "--match", "aa").exitCode());
    assertEquals(1, Run.trinity("automaton", "a+", "--match", "").exitCode());
    assertEquals(4, Run.trinity("automaton", "a", "--equals", "(a").exitCode());
    assertEquals(7, Run.trinity("automaton", "(a|b)*a(a|b){30}").exitCode());
  }

  @Test
  void aPageHoldsItsStepsAndNoMarkupOfTheUsers() {
    Run page = grammar("S -> '</script>' S | x", "--format=html", "--parse", "x");
    assertEquals(0, page.exitCode());
    assertTrue(page.out().contains("\"action\":\"accept\""));
    assertFalse(page.out().contains("'</script>"));
    String expressions = Run.trinity("automaton", "a", "--equals", "b", "--format=html").out();
    assertTrue(expressions.contains("only the first accepts"));
  }

  private static Run grammar(String text, String... flags) {
    return Run.of(
        text.getBytes(UTF_8), Stream.concat(Stream.of("grammar", "-"), Stream.of(flags)).toList());
  }

  private static JsonNode json(Run run) throws IOException {
    return new ObjectMapper().readTree(run.out());
  }
}
