grammar Calc;

program : 'program' ('print' value ';')* 'end' ';' EOF ;
value : value sign='*' value | value sign=('+' | '-') value | '(' value ')' | NUMBER ;

NUMBER : [0-9]+ ;
BLANK : [ \t\r\n] -> skip ;
OTHER : . ;
