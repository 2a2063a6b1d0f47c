package trinity.parser.trinity;

import org.jspecify.annotations.Nullable;
import trinity.core.Span;
import trinity.core.Spanned;
import trinity.lexer.Token;

/** A variable of a {@code use} block, or a parameter. */
public record Declaration(TypeName type, Token name, @Nullable Expression initialValue, Span span)
    implements Spanned {}
