package trinity.lexer;

import trinity.core.Source;
import trinity.core.Span;
import trinity.core.Spanned;

/** A token. It holds offsets and no text of its own, as a long program has millions. */
public record Token(TokenKind kind, Source source, int start, int end) implements Spanned {
  /** The token as it is written. */
  public String text() {
    return source.text().substring(start, end);
  }

  /** The text of a whole number, without leading zeros. */
  public String digits() {
    int first = start;
    while (first < end - 1 && source.text().charAt(first) == '0') {
      first++;
    }
    return source.text().substring(first, end);
  }

  @Override
  public Span span() {
    return new Span(start, end);
  }

  public int line() {
    return source.line(this);
  }
}
