package trinity.lexer.lanscii;

import java.util.regex.Pattern;
import static trinity.lexer.lanscii.LansciiToken.*;

import trinity.core.Diagnostic;
import trinity.core.text.Text;
import trinity.lexer.Lexer;

/** Lanscii's lexer. The longest match wins, so `x<-1` is a comparison and `{-1-}` a comment. */
%%

%public
%final
%class LansciiLexer
%extends Lexer
%unicode
%char
%int

%{
  private void backslash() {
    unexpectedCharacter(
        isWithin(Pattern.compile("<(?!\\\\+>)[-/\\\\|_ ]++>"))
            ? Text.of("a canvas is written one character at a time; join them with `~`, as in `</> ~ < > ~ <\\>`")
            : Text.of("it stands only in `<\\>`, `/\\` and `\\/`, and is never doubled"));
  }

  private static final Text COMMENTS = Text.of("write a comment between `{-` and `-}`");

  public LansciiLexer() {}

  @Override
  protected long offset() {
    return yychar;
  }

  private void numeral() {
    token(NUMERAL);
    Diagnostic tooLarge = LansciiLexicalError.checkRange(match(), yytext());
    if (tooLarge != null) {
      error(tooLarge);
    }
  }
%}

// `!` negates a pattern: this is any text without a `-}` in it.
CommentText = !([^]* "-}" [^]*)

%%

[ \t\n]+                    { skip(); }
"{-" ~"-}"                  { skip(); }
// Reaches further than the rule above only when no `-}` follows.
"{-" {CommentText}          { error(LansciiLexicalError.unclosedComment(match())); }

"read"                      { token(READ); }
"write"                     { token(WRITE); }
"true"                      { token(TRUE); }
"false"                     { token(FALSE); }

[A-Za-z_] [A-Za-z0-9_]*     { token(NAME); }
[0-9]+                      { numeral(); }
"<" [/\\|_\- ] ">" | "#"    { token(CANVAS); }

"$"                         { token(ROTATE); }
"+"                         { token(PLUS); }
"-"                         { token(MINUS); }
"*"                         { token(STAR); }
"/"                         { token(SLASH); }
"%"                         { token(PERCENT); }
"/\\"                       { token(AND); }
"\\/"                       { token(OR); }
"^"                         { token(NOT); }
"~"                         { token(BESIDE); }
"&"                         { token(ABOVE); }
"'"                         { token(TRANSPOSE); }
"<"                         { token(LESS); }
"<="                        { token(LESS_EQUAL); }
">"                         { token(GREATER); }
">="                        { token(GREATER_EQUAL); }
"="                         { token(EQUAL); }
"/="                        { token(NOT_EQUAL); }

"@"                         { token(AT); }
"!"                         { token(BANG); }
"|"                         { token(BAR); }
"?"                         { token(QUESTION); }
":"                         { token(COLON); }
".."                        { token(RANGE); }
";"                         { token(SEMICOLON); }
"("                         { token(LEFT_PAREN); }
")"                         { token(RIGHT_PAREN); }
"["                         { token(LEFT_BRACKET); }
"]"                         { token(RIGHT_BRACKET); }
"{"                         { token(LEFT_BRACE); }
"}"                         { token(RIGHT_BRACE); }

// Mistakes that are common enough to deserve their correction.
","                         { unexpectedCharacter(Text.of("separate names with spaces, as in `%%x y`, and join canvases with `~`")); }
\"                          { unexpectedCharacter(Text.of("there are no strings; `write` takes a canvas, such as `</>`")); }
"."                         { unexpectedCharacter(Text.of("numbers are integers, and a range has two dots: `1 .. 9`")); }
\\                          { backslash(); }
"/" / [/*]                  { token(SLASH); foreignComment(COMMENTS); }
"#" / " "* [A-Za-z]         { token(CANVAS); foreignComment(COMMENTS); }

[^]                         { unexpectedCharacter(); }
