package trinity.lexer.lanscii;

import static trinity.lexer.TokenKind.Role.KEYWORD;
import static trinity.lexer.TokenKind.Role.OPERATOR;
import static trinity.lexer.TokenKind.Role.PUNCTUATION;

import trinity.core.text.Text;
import trinity.lexer.TokenKind;

/** The kinds of token in Lanscii. */
public enum LansciiToken implements TokenKind {
  READ("read", KEYWORD),
  WRITE("write", KEYWORD),
  TRUE("true", KEYWORD),
  FALSE("false", KEYWORD),

  NAME("a name", Role.NAME),
  NUMERAL("a number", Role.NUMBER),
  CANVAS("a canvas", Role.STRING),

  ROTATE("$", OPERATOR),
  PLUS("+", OPERATOR),
  MINUS("-", OPERATOR),
  STAR("*", OPERATOR),
  SLASH("/", OPERATOR),
  PERCENT("%", OPERATOR),
  AND("/\\", OPERATOR),
  OR("\\/", OPERATOR),
  NOT("^", OPERATOR),
  BESIDE("~", OPERATOR),
  ABOVE("&", OPERATOR),
  TRANSPOSE("'", OPERATOR),
  LESS("<", OPERATOR),
  LESS_EQUAL("<=", OPERATOR),
  GREATER(">", OPERATOR),
  GREATER_EQUAL(">=", OPERATOR),
  EQUAL("=", OPERATOR),
  NOT_EQUAL("/=", OPERATOR),

  AT("@", PUNCTUATION),
  BANG("!", PUNCTUATION),
  BAR("|", PUNCTUATION),
  QUESTION("?", PUNCTUATION),
  COLON(":", PUNCTUATION),
  RANGE("..", PUNCTUATION),
  SEMICOLON(";", PUNCTUATION),
  LEFT_PAREN("(", PUNCTUATION),
  RIGHT_PAREN(")", PUNCTUATION),
  LEFT_BRACKET("[", PUNCTUATION),
  RIGHT_BRACKET("]", PUNCTUATION),
  LEFT_BRACE("{", PUNCTUATION),
  RIGHT_BRACE("}", PUNCTUATION);

  private final String spelling;
  private final Role role;

  LansciiToken(String spelling, Role role) {
    this.spelling = spelling;
    this.role = role;
  }

  @Override
  public String spelling() {
    return spelling;
  }

  @Override
  public Text describe() {
    return this == CANVAS ? Text.of("a canvas") : TokenKind.super.describe();
  }

  @Override
  public Role role() {
    return role;
  }
}
