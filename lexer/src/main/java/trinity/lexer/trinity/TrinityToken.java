package trinity.lexer.trinity;

import static trinity.lexer.TokenKind.Role.KEYWORD;
import static trinity.lexer.TokenKind.Role.OPERATOR;
import static trinity.lexer.TokenKind.Role.PUNCTUATION;

import trinity.lexer.TokenKind;

/** The kinds of token in Trinity. */
public enum TrinityToken implements TokenKind {
  PROGRAM("program", KEYWORD),
  FUNCTION("function", KEYWORD),
  BEGIN("begin", KEYWORD),
  END("end", KEYWORD),
  USE("use", KEYWORD),
  IN("in", KEYWORD),
  SET("set", KEYWORD),
  READ("read", KEYWORD),
  PRINT("print", KEYWORD),
  RETURN("return", KEYWORD),
  IF("if", KEYWORD),
  THEN("then", KEYWORD),
  ELSE("else", KEYWORD),
  FOR("for", KEYWORD),
  WHILE("while", KEYWORD),
  DO("do", KEYWORD),
  BOOLEAN("boolean", KEYWORD),
  NUMBER("number", KEYWORD),
  MATRIX("matrix", KEYWORD),
  ROW("row", KEYWORD),
  COL("col", KEYWORD),
  TRUE("true", KEYWORD),
  FALSE("false", KEYWORD),
  NOT("not", KEYWORD),
  DIV("div", KEYWORD),
  MOD("mod", KEYWORD),

  NAME("a name", Role.NAME),
  NUMERAL("a number", Role.NUMBER),
  STRING("a string", Role.STRING),

  PLUS("+", OPERATOR),
  MINUS("-", OPERATOR),
  STAR("*", OPERATOR),
  SLASH("/", OPERATOR),
  PERCENT("%", OPERATOR),
  CROSS_PLUS(".+.", OPERATOR),
  CROSS_MINUS(".-.", OPERATOR),
  CROSS_STAR(".*.", OPERATOR),
  CROSS_SLASH("./.", OPERATOR),
  CROSS_PERCENT(".%.", OPERATOR),
  CROSS_DIV(".div.", OPERATOR),
  CROSS_MOD(".mod.", OPERATOR),
  EQUAL("==", OPERATOR),
  NOT_EQUAL("/=", OPERATOR),
  LESS("<", OPERATOR),
  LESS_EQUAL("<=", OPERATOR),
  GREATER(">", OPERATOR),
  GREATER_EQUAL(">=", OPERATOR),
  AND("&", OPERATOR),
  OR("|", OPERATOR),
  TRANSPOSE("'", OPERATOR),

  ASSIGN("=", PUNCTUATION),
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

  TrinityToken(String spelling, Role role) {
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
