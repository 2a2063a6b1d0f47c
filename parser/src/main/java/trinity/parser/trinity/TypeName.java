package trinity.parser.trinity;

import java.util.List;
import java.util.StringJoiner;
import trinity.core.Span;
import trinity.core.Spanned;
import trinity.lexer.Token;

/** A type as it is written: a keyword, and the numerals between its parentheses. */
public record TypeName(Token keyword, List<Token> dimensions, Span span) implements Spanned {
  /** The type with regular spacing, such as {@code matrix(2, 3)}. */
  public String text() {
    StringJoiner sizes = new StringJoiner(", ", "(", ")").setEmptyValue("");
    for (Token dimension : dimensions) {
      sizes.add(dimension.text());
    }
    return keyword.text() + sizes;
  }
}
