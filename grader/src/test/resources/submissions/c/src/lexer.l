%{
#include <stdlib.h>
#include "grammar.tab.h"
%}
%%
"program"  { return PROGRAM; }
"print"    { return PRINT; }
"end"      { return END; }
[0-9]+     { yylval = atoi(yytext); return NUMBER; }
[ \t\r\n]  { }
.          { return yytext[0]; }
