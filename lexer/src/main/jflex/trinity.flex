package trinity.lexer.trinity;

import static trinity.lexer.trinity.TrinityToken.*;

import java.util.Set;
import trinity.core.text.Text;
import trinity.lexer.Lexer;
import trinity.lexer.StringRules;
import trinity.lexer.Token;

/** Trinity's lexer. The longest match wins; of two that are as long, the earlier rule. */
%%

%public
%final
%class TrinityLexer
%extends Lexer
%unicode
%char
%int

%{
  private static final StringRules STRINGS = new StringRules("n\"\\", StringRules.Alphabet.ANY);
  private static final Set<TrinityToken> ENDS_OF_OPERANDS =
      Set.of(NAME, NUMERAL, STRING, TRUE, FALSE, RIGHT_PAREN, RIGHT_BRACKET, RIGHT_BRACE);

  public TrinityLexer() {}

  @Override
  protected long offset() {
    return yychar;
  }

  /** A `'` is always a transpose, but where an item of `print` starts it was meant for a quote. */
  private void apostrophe() {
    Token previous = previousToken();
    if (previous != null && (previous.kind() == PRINT || previous.kind() == COMMA || previous.kind() == LEFT_PAREN)) {
      foreignString(Text.of("write a string between double quotes"));
    }
    token(TRANSPOSE);
  }

  /** `.5` lacks its zero, but no zero would mend `1..5`, `1.2.5` or `v.5`. */
  private void bareFraction() {
    char before = previousCharacter();
    if (Character.isLetterOrDigit(before) || "._)]}'".indexOf(before) >= 0) {
      yypushback(yylength() - 1);
      unexpectedCharacter();
    } else {
      misspelt("0" + yytext());
    }
  }

  /** The `!` of `!a` is a `not`, but no `not` can follow an operand, as in `5!` or `(n - 1)!`. */
  private void exclamationMark() {
    Token previous = previousToken();
    if (previous != null
        && sharesLineWith(previous)
        && (ENDS_OF_OPERANDS.contains(previous.kind()) || previousCharacter() == '\'')) {
      foreignSymbol("!", Text.of("there is no factorial; to negate, write `not` before the condition"));
    } else {
      misspelt("not");
    }
  }
%}

Digits     = [0-9]+
Numeral    = {Digits} ("." {Digits})?
Name       = [A-Za-z] [A-Za-z0-9_]*
// Any escape is matched here, so that a wrong one is reported alone and the string still ends.
StringPart = [^\"\\\n] | \\ [^\n]

%%

[ \t\n]+                    { skip(); }
"#" [^\n]*                  { skip(); }

"program"                   { token(PROGRAM); }
"function"                  { token(FUNCTION); }
"begin"                     { token(BEGIN); }
"end"                       { token(END); }
"use"                       { token(USE); }
"in"                        { token(IN); }
"set"                       { token(SET); }
"read"                      { token(READ); }
"print"                     { token(PRINT); }
"return"                    { token(RETURN); }
"if"                        { token(IF); }
"then"                      { token(THEN); }
"else"                      { token(ELSE); }
"for"                       { token(FOR); }
"while"                     { token(WHILE); }
"do"                        { token(DO); }
"boolean"                   { token(BOOLEAN); }
"number"                    { token(NUMBER); }
"matrix"                    { token(MATRIX); }
"row"                       { token(ROW); }
"col"                       { token(COL); }
"true"                      { token(TRUE); }
"false"                     { token(FALSE); }
"not"                       { token(NOT); }
"div"                       { token(DIV); }
"mod"                       { token(MOD); }

{Name}                      { token(NAME); }
{Numeral}                   { token(NUMERAL); }
\" {StringPart}* \"         { string(STRING, STRINGS); }

"+"                         { token(PLUS); }
"-"                         { token(MINUS); }
"*"                         { token(STAR); }
"/"                         { token(SLASH); }
"%"                         { token(PERCENT); }
".+."                       { token(CROSS_PLUS); }
".-."                       { token(CROSS_MINUS); }
".*."                       { token(CROSS_STAR); }
"./."                       { token(CROSS_SLASH); }
".%."                       { token(CROSS_PERCENT); }
".div."                     { token(CROSS_DIV); }
".mod."                     { token(CROSS_MOD); }
"=="                        { token(EQUAL); }
"/="                        { token(NOT_EQUAL); }
"<"                         { token(LESS); }
"<="                        { token(LESS_EQUAL); }
">"                         { token(GREATER); }
">="                        { token(GREATER_EQUAL); }
"&"                         { token(AND); }
"|"                         { token(OR); }
"'"                         { apostrophe(); }

"="                         { token(ASSIGN); }
","                         { token(COMMA); }
":"                         { token(COLON); }
";"                         { token(SEMICOLON); }
"("                         { token(LEFT_PAREN); }
")"                         { token(RIGHT_PAREN); }
"["                         { token(LEFT_BRACKET); }
"]"                         { token(RIGHT_BRACKET); }
"{"                         { token(LEFT_BRACE); }
"}"                         { token(RIGHT_BRACE); }

// Mistakes that are common enough to deserve their correction. In a near miss only the first
// character is bad, so the errors after it must be those of a lexer that goes on from the second.
"!="                        { misspelt("/="); }
"!"                         { exclamationMark(); }
"." [-+*/%]                 { misspelt(yytext() + "."); }
"." ("div" | "mod")         { misspelt(yytext() + "."); }
"." {Digits}                { bareFraction(); }
".."                        { foreignSymbol("..", Text.of("there are no ranges; write `{ 1, 2, 3 }`, or count with `while`")); yypushback(1); }
\" {StringPart}* \\?        { unclosedString(); }
\\                          { unexpectedCharacter(helpWithSlash("&", "|", null)); }
"^"                         { unexpectedCharacter(Text.of("there are no powers; multiply, as in `x * x`")); }
// What follows a bare `/` in a rule must come next, but is left for the next match.
"/" / [/*]                  { token(SLASH); foreignComment(Text.of("start each line of a comment with `#`")); }
// Longer than the near misses above, so that they take no bite out of `.divisor` or `.5.25`.
"." / {Name} | {Numeral}    { unexpectedCharacter(); }

[^]                         { unexpectedCharacter(); }
