import sys

from ply import lex, yacc

tokens = ('PROGRAM', 'PRINT', 'END', 'NUMBER')
literals = '+-*();'
precedence = (('left', '+', '-'), ('left', '*'))
t_ignore = ' \t\n'
t_PROGRAM = 'program'
t_PRINT = 'print'
t_END = 'end'
t_NUMBER = '[0-9]+'

def t_error(token):
    print 'Caracter inesperado:', token.value[0]
    sys.exit(1)

def p_program(p):
    "program : PROGRAM values END ';'"
    p[0] = p[2]

def p_no_values(p):
    "values :"
    p[0] = []

def p_values(p):
    "values : values PRINT value ';'"
    p[0] = p[1] + [p[3]]

def p_sum(p):
    """value : value '+' value
             | value '-' value"""
    p[0] = p[1] + p[3] if p[2] == '+' else p[1] - p[3]

def p_product(p):
    "value : value '*' value"
    p[0] = p[1] * p[3]

def p_brackets(p):
    "value : '(' value ')'"
    p[0] = p[2]

def p_number(p):
    "value : NUMBER"
    p[0] = long(p[1])

def p_error(token):
    print 'Error de sintaxis'
    sys.exit(1)

lex.lex()
parse = yacc.yacc().parse
