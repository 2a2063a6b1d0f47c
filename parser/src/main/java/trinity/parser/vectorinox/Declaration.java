package trinity.parser.vectorinox;

import java.util.List;
import trinity.core.Span;
import trinity.core.Spanned;
import trinity.lexer.Token;

/** Some variables of one type, or a parameter. */
public record Declaration(List<Token> names, Token type) implements Spanned {
  @Override
  public Span span() {
    return Span.of(names.get(0), type);
  }
}
