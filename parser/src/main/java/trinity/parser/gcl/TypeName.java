package trinity.parser.gcl;

import org.jspecify.annotations.Nullable;
import trinity.core.Span;
import trinity.core.Spanned;
import trinity.lexer.Token;

/** A type as it is written; only {@code function} has a bound. */
public record TypeName(Token keyword, @Nullable Bound bound, Span span) implements Spanned {
  /** The {@code ..N} of a function type. */
  public record Bound(Token dots, boolean isNegative, Token numeral) {}

  /** The type with regular spacing, such as {@code function[..3]}. */
  public String text() {
    return bound == null
        ? keyword.text()
        : "function[.." + (bound.isNegative() ? "-" : "") + bound.numeral().digits() + "]";
  }
}
