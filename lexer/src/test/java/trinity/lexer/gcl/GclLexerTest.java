package trinity.lexer.gcl;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.junit.jupiter.api.Test;
import trinity.core.Source;
import trinity.lexer.Lexer;
import trinity.lexer.Token;

class GclLexerTest {
  /** Long enough that a lexer which read on from each quote would not finish. */
  @Test
  void courseRejectsEachCharacterOfALongUnclosedString() {
    String unclosed = "\"" + "\\\"".repeat(300_000);
    Lexer.Scan scan = GclLexer.asTheCourse().scan(new Source("test", unclosed + "\n\"good\""));
    assertEquals(unclosed.length(), scan.errors().size());
    assertEquals(List.of("\"good\""), scan.tokens().stream().map(Token::text).toList());
  }
}
