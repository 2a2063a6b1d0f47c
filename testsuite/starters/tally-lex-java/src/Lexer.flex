/* The lexer of tally. JFlex turns this file into build/Lexer.java. */

import java.io.IOException;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.List;

%%

%class Lexer
%final
%unicode
%char
%type Token

%{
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
%}

%%

/* The longest match wins. Of two that are as long, the earlier rule does. */

" " | "\t" | "\n"  { /* Blanks only separate tokens. */ }

"--" [^\n]*        { /* A comment. */ }

"set"           { return token(Kind.TkSet); }
"to"            { return token(Kind.TkTo); }
"show"          { return token(Kind.TkShow); }
"repeat"        { return token(Kind.TkRepeat); }
";"             { return token(Kind.TkSemicolon); }
"+"             { return token(Kind.TkPlus); }
"-"             { return token(Kind.TkMinus); }
"*"             { return token(Kind.TkTimes); }
"("             { return token(Kind.TkOpen); }
")"             { return token(Kind.TkClose); }
"{"             { return token(Kind.TkBegin); }
"}"             { return token(Kind.TkEnd); }
[a-z][a-z0-9]*  { return token(Kind.TkName); }
[0-9]+          { return token(Kind.TkNumber); }

[^]       { errors.add(Listing.fill(Listing.UNEXPECTED_CHARACTER, place(), yytext())); }
