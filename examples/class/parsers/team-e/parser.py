"""Team E's parser for part of Trinity. It lacks the last `;`, and so refuses every program."""
import re
import sys

RANKS = [["|"], ["&"], ["==", "/=", "<", "<=", ">", ">="], ["+", "-"], ["*", "/", ".*."]]
COMPARISONS = RANKS[2]

with open(sys.argv[1], encoding="utf-8") as file:
    tokens = [
        (found[0], number, found.start() + 1)
        for number, line in enumerate(file, 1)
        for found in re.finditer(r'"[^"]*"|\w+|\.\*\.|[=/<>]=|\S', line)
    ] + [("", 0, 0)]


def take(pattern):
    text, line, column = tokens.pop(0)
    if not re.fullmatch(pattern, text):
        sys.exit(f"syntax error at {line}:{column}, near '{text}'")
    return text


def at(*texts):
    return tokens[0][0] in texts


def listed(opener, item, closer):
    take(re.escape(opener))
    items = [item()]
    while at(","):
        take(",")
        items.append(item())
    take(re.escape(closer))
    return " ".join(items)


def operand():
    if at("-"):
        return f"({take('-')} {operand()})"
    value = f"(matrix {listed('{', expression, '}')})" if at("{") else take(r'\w+|".*"')
    if at("("):
        value = f"(call {value} {listed('(', expression, ')')})"
    if at("["):
        value = f"(index {value} {listed('[', expression, ']')})"
    return f"({take('.')} {value})" if at("'") else value


def expression(rank=0):
    if rank == len(RANKS):
        return operand()
    left = expression(rank + 1)
    while at(*RANKS[rank]):
        left = f"({take('.+')} {left} {expression(rank + 1)})"
        if RANKS[rank] is COMPARISONS:
            break
    return left


def instructions():
    tree = []
    while not at("end", "else"):
        parts = [take("print|return|set|if"), expression()]
        if parts[0] == "set":
            parts += [take("="), expression()]
        elif parts[0] == "if":
            parts += [take("then"), instructions()]
            parts += [take("else"), instructions()] if at("else") else []
            take("end")
        take(";")
        tree.append(f"({' '.join(parts)})")
    return " ".join(tree)


def typed_name():
    return f"{operand()} {take('[a-z]+')}"


parts = []
while at("function"):
    heading = [take("function"), take(r"\w+"), listed("(", typed_name, ")"), take("return"), operand()]
    parts.append(f"({' '.join(heading)} {take('begin')} {instructions()} {take('end')}{take(';')})")
parts.append(f"({take('program')} {instructions()} {take('end')})")
take("")
print(*parts, sep="\n")
