import operator
import sys

from parser import parse

OPERATIONS = {"+": operator.add, "-": operator.sub, "*": operator.mul}


def value(tree):
    if isinstance(tree, int):
        return tree
    return OPERATIONS[tree[0]](value(tree[1]), value(tree[2]))


for statement in parse(open(sys.argv[1]).read()):
    print(value(statement))
