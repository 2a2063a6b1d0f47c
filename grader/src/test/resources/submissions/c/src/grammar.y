%{
#include "output.h"
int yylex(void);
void yyerror(const char *message) { fail(message); }
%}
%token PROGRAM PRINT END NUMBER
%left '+' '-'
%left '*'
%%
program : PROGRAM statements END ';' ;
statements : | statements PRINT value ';' { keep($3); } ;
value : NUMBER
      | '(' value ')'   { $$ = $2; }
      | value '+' value { $$ = $1 + $3; }
      | value '-' value { $$ = $1 - $3; }
      | value '*' value { $$ = $1 * $3; }
      ;
