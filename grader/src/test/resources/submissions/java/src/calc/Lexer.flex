package calc;

import java_cup.runtime.Symbol;

%%
%class Lexer
%cupsym Symbols
%cup
%%

"program" { return new Symbol(Symbols.PROGRAM); }
"print"   { return new Symbol(Symbols.PRINT); }
"end"     { return new Symbol(Symbols.END); }
";"       { return new Symbol(Symbols.SEMICOLON); }
"+"       { return new Symbol(Symbols.PLUS); }
"-"       { return new Symbol(Symbols.MINUS); }
"*"       { return new Symbol(Symbols.TIMES); }
"("       { return new Symbol(Symbols.OPEN); }
")"       { return new Symbol(Symbols.CLOSE); }
[0-9]+    { return new Symbol(Symbols.NUMBER, Long.valueOf(yytext())); }
\s        { }
[^]       { return new Symbol(Symbols.STRAY); }
