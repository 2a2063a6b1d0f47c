{
module Parser (parse) where

import Lexer
}

%name parse
%tokentype { Token }
%monad { Maybe }
%error { const Nothing }

%token
  number  { Number $$ }
  program { Word "program" }
  print   { Word "print" }
  end     { Word "end" }
  ';'     { Word ";" }
  '+'     { Word "+" }
  '-'     { Word "-" }
  '*'     { Word "*" }
  '('     { Word "(" }
  ')'     { Word ")" }

%left '+' '-'
%left '*'

%%

Program : program Values end ';' { reverse $2 }

Values : { [] }
       | Values print Value ';' { $3 : $1 }

Value : Value '+' Value { $1 + $3 }
      | Value '-' Value { $1 - $3 }
      | Value '*' Value { $1 * $3 }
      | '(' Value ')'   { $2 }
      | number          { $1 }
