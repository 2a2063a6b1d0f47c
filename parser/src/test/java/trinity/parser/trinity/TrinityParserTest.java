package trinity.parser.trinity;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import trinity.core.Diagnostic;
import trinity.core.Outline;
import trinity.core.Result;
import trinity.core.Source;
import trinity.lexer.Token;
import trinity.lexer.trinity.TrinityLexer;
import trinity.parser.Lists;
import trinity.parser.ParseListener;

class TrinityParserTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      quoteCharacter = '"',
      value = {
        "1 + 2 * 3; (+ 1 (* 2 3))",
        "1 - 2 .+. 3; (.+. (- 1 2) 3)",
        "-a * b; (* (- a) b)",
        "-a'; (- (' a))",
        "a * b'[1]; (* a ( (' b) 1))",
        "not a == b; (== (not a) b)",
        "not a + b; (not (+ a b))",
        "a | b & c < d; (| a (& b (< c d)))",
        "a div b mod c .%. d; (.%. (mod (div a b) c) d)"
      })
  void groupsByPrecedence(String expression, String grouped) {
    Outline program =
        TrinityOutline.of(
            parse("program " + expression + "; end;", null).value(), Outline.Decorations.NONE);
    assertEquals(grouped, prefix(program.node("body").node("value")));
  }

  @Test
  void expectedTokensComeFromBeforeAnyReductionOnTheBadToken() {
    Diagnostic error = parse("program read x)", null).diagnostics().get(0);
    assertEquals(List.of("SEMICOLON"), error.expected());
    // The parser reduces `x` to an expression on `)`, after which `(` could no longer follow.
    assertTrue(parse("program x)", null).diagnostics().get(0).expected().contains("LEFT_PAREN"));
  }

  @Test
  void listenerSeesEveryShiftAndReduction() {
    List<String> steps = new ArrayList<>();
    parse(
        "program end;",
        new ParseListener() {
          @Override
          public void shifted(Token token, int state) {
            steps.add(token.text());
          }

          @Override
          public void reduced(String nonterminal, int length, int state) {
            steps.add(nonterminal + "/" + length);
          }
        });
    assertEquals(List.of("functions/0", "program", "statements/0", "end", ";", "program/5"), steps);
  }

  @Test
  void listsThatShareAPrefixStayApart() {
    List<String> shared = Lists.plus(List.of("a"), "b");
    assertEquals(List.of("a", "b", "c"), Lists.plus(shared, "c"));
    assertEquals(List.of("a", "b", "d"), Lists.plus(shared, "d"));
    assertEquals(List.of("a", "b"), shared);
  }

  private static Result<Program> parse(String text, ParseListener listener) {
    Source source = new Source("test", text);
    return new TrinityParser().parse(source, new TrinityLexer().scan(source).tokens(), listener);
  }

  private static String prefix(Outline node) {
    String label = String.join("", node.attributes().values());
    List<String> children =
        node.branches().stream()
            .flatMap(branch -> branch.nodes().stream())
            .map(TrinityParserTest::prefix)
            .toList();
    return children.isEmpty() ? label : "(" + label + " " + String.join(" ", children) + ")";
  }
}
