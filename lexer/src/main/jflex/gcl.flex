package trinity.lexer.gcl;

import static trinity.lexer.gcl.GclToken.*;

import trinity.core.text.Text;
import trinity.lexer.Lexer;
import trinity.lexer.StringRules;

/** GCL's lexer. The longest match wins; of two that are as long, the earlier rule. */
%%

%public
%final
%class GclLexer
%extends Lexer
%unicode
%char
%int

// The course's lexer knows no mistake but the bad character. Rules in <YYINITIAL> are off for it.
%state AS_THE_COURSE
// Entered just before an escaped quote of a malformed string.
%xstate BAD_QUOTE

%{
  private static final StringRules STRINGS = new StringRules("n\"\\", StringRules.Alphabet.PRINTABLE);

  private int mode = YYINITIAL;

  /** Where the last malformed string went wrong. */
  private int malformedAt;

  public GclLexer() {}

  /** A lexer that takes the quote of a malformed string for a bad character, and reads on as code. */
  public static GclLexer asTheCourse() {
    GclLexer lexer = new GclLexer();
    lexer.mode = AS_THE_COURSE;
    return lexer;
  }

  @Override
  protected void begin() {
    yybegin(mode);
  }

  @Override
  protected long offset() {
    return yychar;
  }
%}

Printable  = [^\"\\\x00-\x08\x0A-\x1F\x7F-\x9F]
GoodPart   = {Printable} | \\ [n\"\\]
StringPart = [^\"\\\n] | \\ [^\n]
// C's comment, up to its end or else to that of the file. `!` negates a pattern.
CComment   = "/*" !([^]* "*/" [^]*) "*/"?

%%

[ \t\n]+                    { skip(); }
"//" [^\n]*                 { skip(); }

"if"                        { token(IF); }
"fi"                        { token(FI); }
"while"                     { token(WHILE); }
"end"                       { token(END); }
"int"                       { token(INT); }
"bool"                      { token(BOOL); }
"function"                  { token(FUNCTION); }
"print"                     { token(PRINT); }
"skip"                      { token(SKIP); }
"true"                      { token(TRUE); }
"false"                     { token(FALSE); }
"and"                       { token(AND); }
"or"                        { token(OR); }

[A-Za-z_] [A-Za-z0-9_]*     { token(NAME); }
[0-9]+                      { token(NUMERAL); }
\" {GoodPart}* \"           { token(STRING); }

"+"                         { token(PLUS); }
"-"                         { token(MINUS); }
"*"                         { token(STAR); }
"!"                         { token(NOT); }
"<"                         { token(LESS); }
"<="                        { token(LESS_EQUAL); }
">"                         { token(GREATER); }
">="                        { token(GREATER_EQUAL); }
"=="                        { token(EQUAL); }
"<>"                        { token(NOT_EQUAL); }
"."                         { token(DOT); }

":="                        { token(ASSIGN); }
"-->"                       { token(ARROW); }
"[]"                        { token(GUARD); }
".."                        { token(RANGE); }
","                         { token(COMMA); }
":"                         { token(COLON); }
";"                         { token(SEMICOLON); }
"("                         { token(LEFT_PAREN); }
")"                         { token(RIGHT_PAREN); }
"["                         { token(LEFT_BRACKET); }
"]"                         { token(RIGHT_BRACKET); }
"{"                         { token(LEFT_BRACE); }
"}"                         { token(RIGHT_BRACE); }

// Mistakes that are common enough to deserve their correction. Each must hold a character that the
// course's lexer rejects too, which is why `!==` and `+==` are left alone: they are two good tokens.
<YYINITIAL> {
  "="                       { misspelt(":=", "=="); }
  "!=" / [^=]               { misspelt("<>"); }
  [-+*] "=" / [^=]          { foreignSymbol(yytext(), Text.of("write it out, as in `x := x + 1`")); }
  "/" | "%"                 { unexpectedCharacter(helpWithSlash("and", "or", Text.of("GCL cannot divide; subtract in a loop, as in `while r >= d --> r := r - d; q := q + 1 end`"))); }
  \\                        { unexpectedCharacter(helpWithSlash("and", "or", null)); }
  "^"                       { unexpectedCharacter(Text.of("there are no powers; multiply, as in `x * x`")); }
  {CComment}                { foreignSymbol("/*", Text.of("start each line of a comment with `//`")); }
  ' [^'\n]* '               { foreignSymbol("'", Text.of("write a string between double quotes")); }
  "#" [^\n]*                { misspelt("//" + yytext().substring(1)); }
  "&&"                      { misspelt("and"); }
  "||"                      { misspelt("or"); }
  \" {StringPart}* \"       { string(STRING, STRINGS); }
  \" {StringPart}* \\?      { unclosedString(); }
}

// A string opened by an escaped quote of a malformed one would go wrong at the same place. Such
// quotes are rejected unread, since reading on from each would take quadratic time.
<AS_THE_COURSE> {
  \" {GoodPart}*            { malformedAt = match().end(); yypushback(yylength() - 1); unexpectedCharacter(); }
  \\ / \"                   { unexpectedCharacter(); if (offset() < malformedAt) yybegin(BAD_QUOTE); }
}
<BAD_QUOTE> \"              { unexpectedCharacter(); yybegin(AS_THE_COURSE); }

[^]                         { unexpectedCharacter(); }
