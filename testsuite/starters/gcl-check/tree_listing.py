"""Prints the listing of the checker."""

from checker import declared_type
from tree import Node

# By operator, or else by kind of node.
TITLES = {
    "+": "Plus",
    "-": "Minus",
    "*": "Mult",
    "!": "Not",
    "and": "And",
    "or": "Or",
    "==": "Equal",
    "<>": "NotEqual",
    "<": "Less",
    "<=": "Leq",
    ">": "Greater",
    ">=": "Geq",
    "Apply": "ReadFunction",
    "Update": "WriteFunction",
    "Assign": "Asig",
    "Print": "Print",
    "Skip": "skip",
}


def write(tree: Node) -> None:
    show(tree, 0)


def show(node: Node, depth: int) -> None:
    if node.kind == "Block":
        line(depth, "Block")
        line(depth + 1, "Symbols Table")
        for declaration in node.children("declare"):
            for name in declaration.attribute("names").split(", "):
                line(depth + 2, f"variable: {name} | type: {declared_type(declaration)}")
        chain("Sequencing", node.children("body"), depth + 1)
    elif node.kind == "If":
        line(depth, "If")
        chain("Guard", node.children(), depth + 1)
    elif node.kind == "While":
        line(depth, "While")
        then(node, depth + 1)
    elif node.kind == "Guard":
        then(node, depth)
    elif node.kind == "List":
        chain("Comma | type: function with length={count}", node.children(), depth)
    elif node.kind == "Update":
        line(depth, title(node))
        show(node.child("function"), depth + 1)
        chain("TwoPoints", [node.child("index"), node.child("value")], depth + 1)
    else:
        line(depth, title(node))
        for child in node.children():
            show(child, depth + 1)


def title(node: Node) -> str:
    if node.kind == "String":
        return "String: " + node.attribute("value")
    if node.type == "string":
        return "Concat | type: String"
    if node.kind == "Variable":
        text = "Ident: " + node.attribute("name")
    elif node.kind in ("Number", "Boolean"):
        text = "Literal: " + node.attribute("value")
    else:
        text = TITLES[node.attribute("operator") or node.kind]
    return f"{text} | type: {node.type}" if node.type else text


def then(guard: Node, depth: int) -> None:
    line(depth, "Then")
    show(guard.child("condition"), depth + 1)
    chain("Sequencing", guard.children("body"), depth + 1)


def chain(pair: str, nodes: list[Node], depth: int) -> None:
    """Shows nodes as pairs nested to the left. `{count}` is how many lie under a pair."""
    pairs = len(nodes) - 1
    for level in range(pairs):
        line(depth + level, pair.format(count=len(nodes) - level))
    show(nodes[0], depth + pairs)
    for index, node in enumerate(nodes[1:]):
        show(node, depth + pairs - index)


def line(depth: int, text: str) -> None:
    print("-" * depth + text)
