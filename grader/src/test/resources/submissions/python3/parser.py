import sys

import ply.yacc as yacc

from lexer import tokens

precedence = (("left", "+", "-"), ("left", "*"))


def p_program(p):
    "program : PROGRAM statements END ';'"
    p[0] = p[2]


def p_statements(p):
    """statements : statements PRINT expression ';'
    |"""
    p[0] = p[1] + [p[3]] if len(p) > 1 else []


def p_operation(p):
    """expression : expression '+' expression
    | expression '-' expression
    | expression '*' expression"""
    p[0] = (p[2], p[1], p[3])


def p_operand(p):
    """expression : NUMBER
    | '(' expression ')'"""
    p[0] = int(p[1]) if len(p) == 2 else p[2]


def p_error(token):
    sys.exit("syntax error")


parse = yacc.yacc().parse

if __name__ == "__main__":
    print("tree", parse(open(sys.argv[1]).read()))
