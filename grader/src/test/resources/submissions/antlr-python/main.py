import operator
import sys

from antlr4 import CommonTokenStream, FileStream

from generated.CalcLexer import CalcLexer
from generated.CalcParser import CalcParser

OPERATIONS = {"+": operator.add, "-": operator.sub, "*": operator.mul}


def value(tree):
    if tree.sign:
        return OPERATIONS[tree.sign.text](value(tree.value(0)), value(tree.value(1)))
    return int(tree.getText()) if tree.NUMBER() else value(tree.value(0))


parser = CalcParser(CommonTokenStream(CalcLexer(FileStream(sys.argv[1]))))
program = parser.program()
if parser.getNumberOfSyntaxErrors():
    sys.exit(1)
for printed in program.value():
    print(value(printed))
