package trinity.parser;

import java.util.ArrayDeque;
import java.util.Deque;
import org.jspecify.annotations.Nullable;
import trinity.core.CommonCode;
import trinity.core.Diagnostic;
import trinity.core.text.Text;
import trinity.lexer.Token;
import trinity.lexer.TokenKind;

/** The brackets and blocks that are open at the parser's place. */
final class Nesting {
  private final Grammar<?> grammar;
  private final Deque<Token> open = new ArrayDeque<>();
  private @Nullable Pair suspect;

  /** An opener, and the token that closed it. */
  record Pair(Token opener, Token closer) {}

  Nesting(Grammar<?> grammar) {
    this.grammar = grammar;
  }

  /** Takes in a token that the parser accepted. */
  void pass(Token token) {
    Token innermost = open.peek();
    if (innermost != null && grammar.closerOf(innermost.kind()) == token.kind()) {
      open.pop();
      if (suspect == null && isOutdented(token, innermost)) {
        suspect = new Pair(innermost, token);
      }
    } else if (grammar.closerOf(token.kind()) != null) {
      open.push(token);
    }
  }

  int depth() {
    return open.size();
  }

  /** How many of the open ones this token would close. */
  int awaiting(TokenKind closer) {
    return (int) open.stream().filter(opener -> grammar.closerOf(opener.kind()) == closer).count();
  }

  @Nullable Token innermost() {
    return open.peek();
  }

  /**
   * The first block whose closer stands left of the line that opened it. When a closer is missing,
   * each block takes that of the next one out, so the parser finds the outermost unclosed; the
   * indentation tells where the mistake really is.
   */
  @Nullable Pair suspect() {
    return suspect;
  }

  Diagnostic tooDeep(Token opener) {
    return Diagnostic.of(
            CommonCode.NESTING_TOO_DEEP,
            opener,
            Text.of("brackets and blocks nest more than %s deep", Text.number(Grammar.MAX_NESTING)))
        .note(Text.of("this is the nesting limit"));
  }

  private static boolean isOutdented(Token closer, Token opener) {
    String text = closer.source().text();
    int lineStart = closer.start();
    while (lineStart > 0 && isBlank(text.charAt(lineStart - 1))) {
      lineStart--;
    }
    if (lineStart == 0 || text.charAt(lineStart - 1) != '\n') {
      return false;
    }
    int openerLine = opener.source().lineSpan(opener.line()).start();
    int beyondCloser = openerLine + closer.start() - lineStart;
    for (int i = openerLine; i <= beyondCloser; i++) {
      if (!isBlank(text.charAt(i))) {
        return false;
      }
    }
    return true;
  }

  private static boolean isBlank(char c) {
    return c == ' ' || c == '\t';
  }
}
