package trinity.parser.gcl;

import java.util.List;
import trinity.core.Span;
import trinity.core.Spanned;
import trinity.lexer.Token;

/** A guarded command: {@code condition --> body}. */
public record Guard(Expression condition, Token arrow, List<Statement> body) implements Spanned {
  @Override
  public Span span() {
    return Span.of(condition, body.get(body.size() - 1));
  }
}
