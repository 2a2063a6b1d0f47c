"""The grammar of tally, for PLY, which reads each rule from the docstring of a `p_` function.

In a rule, p[0] is the result, and p[1], p[2]... are its parts. A terminal's part is its Token.
"""

from __future__ import annotations

import inspect
import sys
from types import SimpleNamespace

from ply import yacc

import listing
from source import Place
from tokens import KINDS, Token
from tree import Node

# PLY 3 saves its tables unless told not to. The PLY of its own repository has no such option.
SAVES_TABLES = "write_tables" in inspect.signature(yacc.yacc).parameters
NO_SAVING = {"write_tables": False} if SAVES_TABLES else {}

tokens = list(KINDS)
start = "program"

precedence = [("left", "TkPlus", "TkMinus"), ("left", "TkTimes"), ("right", "NEGATION")]


def p_unlabelled(p: yacc.YaccProduction) -> None:
    """
    instruction_list : instruction_list instruction
    instruction_list : instruction
    expression : TkOpen expression TkClose
    expression : TkName
    expression : TkNumber
    """
    p[0] = Node.group(*p[1:])


def p_program(p: yacc.YaccProduction) -> None:
    "program : instruction_list"
    p[0] = Node.of("Program", *p[1:])


def p_set(p: yacc.YaccProduction) -> None:
    "instruction : TkSet TkName TkTo expression TkSemicolon"
    p[0] = Node.of("Set", *p[1:])


def p_show(p: yacc.YaccProduction) -> None:
    "instruction : TkShow expression TkSemicolon"
    p[0] = Node.of("Show", *p[1:])


def p_repeat(p: yacc.YaccProduction) -> None:
    "instruction : TkRepeat expression TkBegin instruction_list TkEnd"
    p[0] = Node.of("Repeat", *p[1:])


def p_add(p: yacc.YaccProduction) -> None:
    "expression : expression TkPlus expression"
    p[0] = Node.of("Add", *p[1:]).with_operator(p[2])


def p_subtract(p: yacc.YaccProduction) -> None:
    "expression : expression TkMinus expression"
    p[0] = Node.of("Subtract", *p[1:]).with_operator(p[2])


def p_multiply(p: yacc.YaccProduction) -> None:
    "expression : expression TkTimes expression"
    p[0] = Node.of("Multiply", *p[1:]).with_operator(p[2])


def p_negate(p: yacc.YaccProduction) -> None:
    "expression : TkMinus expression %prec NEGATION"
    p[0] = Node.of("Negate", *p[1:]).with_operator(p[1])


def p_error(unexpected: SimpleNamespace | None) -> None:
    if unexpected is None:
        raise EOFError
    token = unexpected.value
    raise listing.Rejection(listing.fill(listing.UNEXPECTED_TOKEN, token, token.text, token.kind))


def parse(found: list[Token]) -> Node:
    """The tree of a program. At the first syntax error, the program is rejected."""
    parser = yacc.yacc(debug=False, errorlog=yacc.NullLogger(), **NO_SAVING)
    rest = (SimpleNamespace(type=token.kind, value=token) for token in found)
    try:
        tree: Node = parser.parse(lexer=SimpleNamespace(token=lambda: next(rest, None)))
        return tree
    except EOFError:
        end = found[-1].place.end() if found else Place(1, 1, 1, 1)
        raise listing.Rejection(listing.fill(listing.UNEXPECTED_END, end)) from None


class Warnings(yacc.PlyLogger):
    """PLY's warnings, with the unused tokens counted and not listed."""

    def warning(self, message: str, *arguments: object) -> None:
        if not message.startswith("Token %r defined"):
            super().warning(message, *arguments)


if __name__ == "__main__":
    # `make` runs this. It tells of conflicts, and writes the states to parser.out.
    yacc.yacc(debug=True, errorlog=Warnings(sys.stderr), **NO_SAVING)
