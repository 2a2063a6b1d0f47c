package trinity.parser.vectorinox;

import org.jspecify.annotations.Nullable;
import trinity.core.Span;
import trinity.core.Spanned;
import trinity.lexer.Token;

/** What stands for one dimension between square brackets. */
public sealed interface Selector extends Spanned {
  /** One position. */
  record Index(Expression position) implements Selector {
    @Override
    public Span span() {
      return position.span();
    }
  }

  /** The positions from {@code start} to {@code stop}, both included; either may be left out. */
  record Range(@Nullable Expression start, Token colon, @Nullable Expression stop)
      implements Selector {
    @Override
    public Span span() {
      return Span.of(start == null ? colon : start, stop == null ? colon : stop);
    }
  }
}
