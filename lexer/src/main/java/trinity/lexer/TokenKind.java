package trinity.lexer;

import trinity.core.Wording;
import trinity.core.text.Text;

/**
 * A kind of token. Each language lists its kinds in one enum, with related ones side by side: its
 * parser picks groups, such as the comparisons, by {@code EnumSet.range}.
 */
public interface TokenKind {
  /** The enum constant's name, which is also that of the grammar's terminal. */
  String name();

  int ordinal();

  /** How the token is written, such as {@code while}; or what it is, such as {@code a name}. */
  String spelling();

  Role role();

  /** The kind as a message mentions it. */
  default Text describe() {
    return switch (role()) {
      case NAME -> Text.of("a name");
      case NUMBER -> Text.of("a number");
      case STRING -> Text.of("a string");
      default -> Text.verbatim(Wording.quote(spelling()));
    };
  }

  /** What a token is for, which decides its colour in an editor. */
  enum Role {
    KEYWORD,
    NAME,
    NUMBER,
    STRING,
    OPERATOR,
    PUNCTUATION;

    public boolean variesInText() {
      return this == NAME || this == NUMBER || this == STRING;
    }
  }
}
