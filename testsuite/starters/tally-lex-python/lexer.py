"""The lexer of tally, for PLY, which finds its rules by their names.

PLY does not look for the longest match. It takes the first rule that fits: the functions in their
order, and then the strings, those with longer patterns first.
"""

import re

from ply import lex

import listing
from source import Source
from tokens import KINDS, Token

tokens = list(KINDS)

t_ignore = " \t\n"

t_ignore_comment = r"--[^\n]*"

KEYWORDS = {"set": "TkSet", "to": "TkTo", "show": "TkShow", "repeat": "TkRepeat"}

t_TkSemicolon = re.escape(";")
t_TkPlus = re.escape("+")
t_TkMinus = re.escape("-")
t_TkTimes = re.escape("*")
t_TkOpen = re.escape("(")
t_TkClose = re.escape(")")
t_TkBegin = re.escape("{")
t_TkEnd = re.escape("}")
t_TkNumber = r"[0-9]+"


def t_TkName(t: lex.LexToken) -> lex.LexToken:
    r"[a-z][a-z0-9]*"
    t.type = KEYWORDS.get(t.value, "TkName")
    return t


def t_error(t: lex.LexToken) -> None:
    place = t.lexer.source.place(t.lexpos, t.lexpos + 1)
    t.lexer.errors.append(listing.fill(listing.UNEXPECTED_CHARACTER, place, t.value[0]))
    t.lexer.skip(1)


def scan(source: Source) -> list[Token]:
    """All the tokens of a program. If there are errors, it is rejected with all of them."""
    lexer = lex.lex()
    lexer.source = source
    lexer.errors = []
    lexer.input(source.text)
    found = [Token(t.type, t.value, source.place(t.lexpos, lexer.lexpos)) for t in lexer]
    if lexer.errors:
        raise listing.Rejection(*lexer.errors)
    return found


if __name__ == "__main__":
    lex.lex()
