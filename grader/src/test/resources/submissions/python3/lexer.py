import sys

import ply.lex as lex

tokens = ("PROGRAM", "PRINT", "END", "NUMBER")
literals = "+-*();"
t_ignore = " \t"
t_PROGRAM = "program"
t_PRINT = "print"
t_END = "end"
t_NUMBER = "[0-9]+"


def t_newline(token):
    r"\n"
    token.lexer.lineno += 1


def t_error(token):
    sys.exit(f"line {token.lineno}: unexpected character {token.value[0]}")


lexer = lex.lex()

if __name__ == "__main__":
    lexer.input(open(sys.argv[1]).read())
    for token in lexer:
        print(token.type, token.value)
