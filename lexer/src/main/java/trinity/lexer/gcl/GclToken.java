package trinity.lexer.gcl;

import static trinity.lexer.TokenKind.Role.KEYWORD;
import static trinity.lexer.TokenKind.Role.OPERATOR;
import static trinity.lexer.TokenKind.Role.PUNCTUATION;

import trinity.lexer.TokenKind;

/** The kinds of token in GCL. */
public enum GclToken implements TokenKind {
  IF("if", KEYWORD),
  FI("fi", KEYWORD),
  WHILE("while", KEYWORD),
  END("end", KEYWORD),
  INT("int", KEYWORD),
  BOOL("bool", KEYWORD),
  FUNCTION("function", KEYWORD),
  PRINT("print", KEYWORD),
  SKIP("skip", KEYWORD),
  TRUE("true", KEYWORD),
  FALSE("false", KEYWORD),
  AND("and", KEYWORD),
  OR("or", KEYWORD),

  NAME("a name", Role.NAME),
  NUMERAL("a number", Role.NUMBER),
  STRING("a string", Role.STRING),

  PLUS("+", OPERATOR),
  MINUS("-", OPERATOR),
  STAR("*", OPERATOR),
  NOT("!", OPERATOR),
  LESS("<", OPERATOR),
  LESS_EQUAL("<=", OPERATOR),
  GREATER(">", OPERATOR),
  GREATER_EQUAL(">=", OPERATOR),
  EQUAL("==", OPERATOR),
  NOT_EQUAL("<>", OPERATOR),
  DOT(".", OPERATOR),

  ASSIGN(":=", PUNCTUATION),
  ARROW("-->", PUNCTUATION),
  GUARD("[]", PUNCTUATION),
  RANGE("..", PUNCTUATION),
  COMMA(",", PUNCTUATION),
  COLON(":", PUNCTUATION),
  SEMICOLON(";", PUNCTUATION),
  LEFT_PAREN("(", PUNCTUATION),
  RIGHT_PAREN(")", PUNCTUATION),
  LEFT_BRACKET("[", PUNCTUATION),
  RIGHT_BRACKET("]", PUNCTUATION),
  LEFT_BRACE("{", PUNCTUATION),
  RIGHT_BRACE("}", PUNCTUATION);

  private final String spelling;
  private final Role role;

  GclToken(String spelling, Role role) {
    this.spelling = spelling;
    this.role = role;
  }

  @Override
  public String spelling() {
    return spelling;
  }

  @Override
  public Role role() {
    return role;
  }
}
