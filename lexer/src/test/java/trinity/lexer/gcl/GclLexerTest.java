package trinity.lexer.gcl;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.junit.jupiter.api.Test;
import trinity.core.Diagnostics;
import trinity.core.Source;
import trinity.lexer.Lexer;
import trinity.lexer.Token;

class GclLexerTest {
  /** Long enough that a lexer which read on from each quote would not finish. */
  @Test
  void courseRejectsEachCharacterOfALongUnclosedString() {
    String unclosed = "\"" + "\\\"".repeat(300_000);
    Lexer.Scan scan = GclLexer.asTheCourse().scan(new Source("test", unclosed + "\n\"good\""));
    assertEquals(Diagnostics.MOST, scan.errors().size());
    assertEquals(Diagnostics.MOST, scan.errors().get(Diagnostics.MOST - 1).span().end());
    assertEquals(List.of("\"good\""), scan.tokens().stream().map(Token::text).toList());
  }
}
