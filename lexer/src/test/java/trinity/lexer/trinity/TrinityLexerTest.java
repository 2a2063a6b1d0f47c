package trinity.lexer.trinity;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.junit.jupiter.api.Test;
import trinity.core.Diagnostic;
import trinity.core.Source;
import trinity.core.Span;
import trinity.lexer.Lexer;
import trinity.lexer.StringRules;
import trinity.lexer.Token;

class TrinityLexerTest {
  @Test
  void goodTokensSurviveBesideErrors() {
    Lexer.Scan scan = scan("😀 a @ b");
    assertEquals(List.of("a", "b"), scan.tokens().stream().map(Token::text).toList());
    assertEquals(
        List.of(new Span(0, 2), new Span(5, 6)),
        scan.errors().stream().map(Diagnostic::span).toList());
  }

  @Test
  void decodesEscapes() {
    assertEquals("a\n\"\\n", StringRules.decode("\"a\\n\\\"\\\\n\""));
  }

  private static Lexer.Scan scan(String text) {
    return new TrinityLexer().scan(new Source("test", text));
  }
}
