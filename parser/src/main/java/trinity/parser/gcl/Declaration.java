package trinity.parser.gcl;

import java.util.List;
import trinity.core.Span;
import trinity.core.Spanned;
import trinity.lexer.Token;

/** Some variables of one type. */
public record Declaration(TypeName type, List<Token> names, Span span) implements Spanned {}
