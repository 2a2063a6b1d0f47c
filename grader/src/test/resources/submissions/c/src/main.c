#include <stdio.h>
#include "output.h"

extern FILE *yyin;
int yyparse(void);

int main(int count, char **arguments) {
  yyin = fopen(arguments[1], "r");
  yyparse();
  show();
  return 0;
}
