package trinity.parser.lanscii;

import java.util.List;
import trinity.core.Span;
import trinity.core.Spanned;
import trinity.lexer.Token;

/** Some variables of one type, whose symbol is {@code %}, {@code !} or {@code @}. */
public record Declaration(Token type, List<Token> names) implements Spanned {
  @Override
  public Span span() {
    return Span.of(type, Span.of(names));
  }
}
