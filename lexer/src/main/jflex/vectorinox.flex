package trinity.lexer.vectorinox;

import static trinity.lexer.vectorinox.VectorinoxToken.*;

import java.util.EnumSet;
import java.util.Set;
import trinity.core.text.Text;
import trinity.lexer.Lexer;
import trinity.lexer.StringRules;
import trinity.lexer.Token;

/** Vectorinox's lexer. The longest match wins, so `v.3` is a name and a number. */
%%

%public
%final
%class VectorinoxLexer
%extends Lexer
%unicode
%char
%int

// Entered just before a `'` that opens a string.
%xstate QUOTED

%{
  private static final StringRules STRINGS = new StringRules("ntrabfv\\\"'", StringRules.Alphabet.ASCII);
  private static final Set<VectorinoxToken> ENDS_OF_VALUES =
      EnumSet.of(NAME, NUMERAL, RIGHT_PAREN, RIGHT_BRACKET, RIGHT_BRACE, TRANSPOSE);

  public VectorinoxLexer() {}

  @Override
  protected long offset() {
    return yychar;
  }

  /** A `'` transposes the value before it on its line. Anywhere else it opens a string. */
  private void apostrophe() {
    Token previous = previousToken();
    if (previous != null && ENDS_OF_VALUES.contains(previous.kind()) && sharesLineWith(previous)) {
      token(TRANSPOSE);
    } else {
      skip();
      yypushback(1);
      yybegin(QUOTED);
    }
  }
%}

Digits       = [0-9]+
DoubleQuoted = \" ([^\"\\\n] | \\ [^\n])*
SingleQuoted = ' ([^'\\\n] | \\ [^\n])*

%%

[ \t\n]+                    { skip(); }
"#" [^\n]*                  { skip(); }

"define"                    { token(DEFINE); }
"of"                        { token(OF); }
"type"                      { token(TYPE); }
"as"                        { token(AS); }
"begin"                     { token(BEGIN); }
"end"                       { token(END); }
"vars"                      { token(VARS); }
"num"                       { token(NUM); }
"vec"                       { token(VEC); }
"mat"                       { token(MAT); }
"if"                        { token(IF); }
"then"                      { token(THEN); }
"else"                      { token(ELSE); }
"while"                     { token(WHILE); }
"do"                        { token(DO); }
"foreach"                   { token(FOREACH); }
"in"                        { token(IN); }
"read"                      { token(READ); }
"write"                     { token(WRITE); }
"print"                     { token(PRINT); }
"return"                    { token(RETURN); }
"true"                      { token(TRUE); }
"false"                     { token(FALSE); }
"zeroes"                    { token(ZEROES); }
"range"                     { token(RANGE); }
"eye"                       { token(EYE); }

[A-Za-z] [A-Za-z0-9_]*      { token(NAME); }
{Digits} ("." [0-9]*)?      { token(NUMERAL); }
"." {Digits}                { token(NUMERAL); }

{DoubleQuoted} \"           { string(STRING, STRINGS); }
{DoubleQuoted} \\?          { unclosedString(); }
"'"                         { apostrophe(); }
<QUOTED> {
  {SingleQuoted} '          { string(STRING, STRINGS); yybegin(YYINITIAL); }
  {SingleQuoted} \\?        { unclosedString(); yybegin(YYINITIAL); }
}

"+"                         { token(PLUS); }
"-"                         { token(MINUS); }
"*"                         { token(STAR); }
"/"                         { token(SLASH); }
"%"                         { token(PERCENT); }
"**"                        { token(POWER); }
"."                         { token(DOT); }
"<"                         { token(LESS); }
"<="                        { token(LESS_EQUAL); }
">"                         { token(GREATER); }
">="                        { token(GREATER_EQUAL); }
"="                         { token(EQUAL); }
"!="                        { token(NOT_EQUAL); }
"&&"                        { token(AND); }
"||"                        { token(OR); }
"^"                         { token(TRANSPOSE); }
"!"                         { token(NOT); }
"$"                         { token(ROWS); }
"@"                         { token(COLUMNS); }

":="                        { token(ASSIGN); }
","                         { token(COMMA); }
":"                         { token(COLON); }
";"                         { token(SEMICOLON); }
"("                         { token(LEFT_PAREN); }
")"                         { token(RIGHT_PAREN); }
"["                         { token(LEFT_BRACKET); }
"]"                         { token(RIGHT_BRACKET); }
"{"                         { token(LEFT_BRACE); }
"}"                         { token(RIGHT_BRACE); }

// Mistakes that are common enough to deserve their correction.
"&"                         { misspelt("&&"); }
"|"                         { misspelt("||"); }
"/" / [/*]                  { token(SLASH); foreignComment(Text.of("start each line of a comment with `#`")); }

\\                          { unexpectedCharacter(helpWithSlash("&&", "||", null)); }
[^]                         { unexpectedCharacter(); }
