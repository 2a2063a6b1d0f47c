{
module Lexer (Token (..), alexScanTokens) where
}

%wrapper "basic"

tokens :-
  $white+  ;
  [0-9]+   { Number . read }
  [a-z]+   { Word }
  .        { Word }

{
data Token = Number Integer | Word String
}
