/* The lexer of Lanscii. JFlex turns this file into build/Lexer.java. */

import java.io.IOException;
import java.io.StringReader;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;

%%

%class Lexer
%final
%unicode
%char
%type Token

%{
  private static final String OUT_OF_RANGE =
      "Error: Number out of range: \"{text}\" at line: {line}, column: {column}";
  private static final String OPEN_COMMENT =
      "Error: Comment section opened but not closed at line: {line}, column: {column}";

  private Source source;
  private final List<String> errors = new ArrayList<>();

  /** All the tokens of a program. If there are errors, it is rejected with all of them. */
  static List<Token> tokens(Source source) throws IOException {
    Lexer lexer = new Lexer(new StringReader(source.text));
    lexer.source = source;
    List<Token> tokens = new ArrayList<>();
    for (Token token = lexer.yylex(); token != null; token = lexer.yylex()) {
      tokens.add(token);
    }
    if (!lexer.errors.isEmpty()) {
      throw new Rejection(lexer.errors);
    }
    return tokens;
  }

  /** Where the text that a rule has just matched is. */
  private Place place() {
    return source.place((int) yychar, (int) yychar + yylength());
  }

  private Token token(Kind kind) {
    return new Token(kind, yytext(), place());
  }

  private Token number() {
    if (new BigInteger(yytext()).bitLength() >= Integer.SIZE) {
      errors.add(Listing.fill(OUT_OF_RANGE, place(), yytext()));
    }
    return token(Kind.NUMERAL);
  }
%}

Blank = [ \t\n]
Digit = [0-9]
Letter = [A-Za-z_]
Name = {Letter} ({Letter} | {Digit})*
Canvas = "<" [/\\|_ \-] ">" | "#"
Comment = "{-" ~"-}"

%%

/* The longest match wins. Of two that are as long, the earlier rule does. */

{Blank}+  { /* Blanks only separate tokens. */ }
{Comment} { /* So do comments. */ }

/* A comment that is closed is a longer match. This error hides all others. */
"{-"      { throw new Rejection(Listing.fill(OPEN_COMMENT, place())); }

"read"    { return token(Kind.READ); }
"write"   { return token(Kind.WRITE); }
"true"    { return token(Kind.TRUE); }
"false"   { return token(Kind.FALSE); }
{Name}    { return token(Kind.NAME); }
{Digit}+  { return number(); }
{Canvas}  { return token(Kind.CANVAS); }

"$"       { return token(Kind.ROTATE); }
"+"       { return token(Kind.PLUS); }
"-"       { return token(Kind.MINUS); }
"*"       { return token(Kind.STAR); }
"/"       { return token(Kind.SLASH); }
"%"       { return token(Kind.PERCENT); }
"/\\"     { return token(Kind.AND); }
"\\/"     { return token(Kind.OR); }
"^"       { return token(Kind.NOT); }
"~"       { return token(Kind.BESIDE); }
"&"       { return token(Kind.ABOVE); }
"'"       { return token(Kind.TRANSPOSE); }
"<"       { return token(Kind.LESS); }
"<="      { return token(Kind.LESS_EQUAL); }
">"       { return token(Kind.GREATER); }
">="      { return token(Kind.GREATER_EQUAL); }
"="       { return token(Kind.EQUAL); }
"/="      { return token(Kind.NOT_EQUAL); }
"@"       { return token(Kind.AT); }
"!"       { return token(Kind.BANG); }
"|"       { return token(Kind.BAR); }
"?"       { return token(Kind.QUESTION); }
":"       { return token(Kind.COLON); }
".."      { return token(Kind.RANGE); }
";"       { return token(Kind.SEMICOLON); }
"("       { return token(Kind.LEFT_PAREN); }
")"       { return token(Kind.RIGHT_PAREN); }
"["       { return token(Kind.LEFT_BRACKET); }
"]"       { return token(Kind.RIGHT_BRACKET); }
"{"       { return token(Kind.LEFT_BRACE); }
"}"       { return token(Kind.RIGHT_BRACE); }

[^]       { errors.add(Listing.fill(Listing.UNEXPECTED_CHARACTER, place(), yytext())); }
