package trinity.lexer.vectorinox;

import static trinity.lexer.TokenKind.Role.KEYWORD;
import static trinity.lexer.TokenKind.Role.OPERATOR;
import static trinity.lexer.TokenKind.Role.PUNCTUATION;

import trinity.lexer.TokenKind;

/** The kinds of token in Vectorinox. */
public enum VectorinoxToken implements TokenKind {
  DEFINE("define", KEYWORD),
  OF("of", KEYWORD),
  TYPE("type", KEYWORD),
  AS("as", KEYWORD),
  BEGIN("begin", KEYWORD),
  END("end", KEYWORD),
  VARS("vars", KEYWORD),
  NUM("num", KEYWORD),
  VEC("vec", KEYWORD),
  MAT("mat", KEYWORD),
  IF("if", KEYWORD),
  THEN("then", KEYWORD),
  ELSE("else", KEYWORD),
  WHILE("while", KEYWORD),
  DO("do", KEYWORD),
  FOREACH("foreach", KEYWORD),
  IN("in", KEYWORD),
  READ("read", KEYWORD),
  WRITE("write", KEYWORD),
  PRINT("print", KEYWORD),
  RETURN("return", KEYWORD),
  TRUE("true", KEYWORD),
  FALSE("false", KEYWORD),
  ZEROES("zeroes", KEYWORD),
  RANGE("range", KEYWORD),
  EYE("eye", KEYWORD),

  NAME("a name", Role.NAME),
  NUMERAL("a number", Role.NUMBER),
  STRING("a string", Role.STRING),

  PLUS("+", OPERATOR),
  MINUS("-", OPERATOR),
  STAR("*", OPERATOR),
  SLASH("/", OPERATOR),
  PERCENT("%", OPERATOR),
  POWER("**", OPERATOR),
  DOT(".", OPERATOR),
  LESS("<", OPERATOR),
  LESS_EQUAL("<=", OPERATOR),
  GREATER(">", OPERATOR),
  GREATER_EQUAL(">=", OPERATOR),
  EQUAL("=", OPERATOR),
  NOT_EQUAL("!=", OPERATOR),
  AND("&&", OPERATOR),
  OR("||", OPERATOR),
  TRANSPOSE("^", OPERATOR),
  NOT("!", OPERATOR),
  ROWS("$", OPERATOR),
  COLUMNS("@", OPERATOR),

  ASSIGN(":=", PUNCTUATION),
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

  VectorinoxToken(String spelling, Role role) {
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
