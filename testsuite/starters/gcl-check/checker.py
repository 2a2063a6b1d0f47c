"""Finds the static errors of a program, and gives each expression its type."""

from collections import ChainMap
from dataclasses import dataclass
from typing import NoReturn

import listing
from source import Place, Placed, Source
from tree import Node

FUNCTION = "function[.."


def is_function(type_: str) -> bool:
    return type_.startswith(FUNCTION)


def length(function: str) -> int:
    return int(function[len(FUNCTION) : -1]) + 1


def function_of(count: int) -> str:
    return f"{FUNCTION}{count - 1}]"


def declared_type(declaration: Node) -> str:
    """The type in its one spelling, since a bound may be written `-0`."""
    written = declaration.attribute("type")
    return function_of(length(written)) if is_function(written) else written


@dataclass(frozen=True)
class Variable:
    type: str
    declaration: Place


class Checker:
    def __init__(self, source: Source) -> None:
        self.source = source
        self.scope: ChainMap[str, Variable] = ChainMap()

    def check(self, tree: Node) -> Node:
        """Returns the tree that it is given, with its types; or rejects the program."""
        self.instruction(tree)
        return tree

    def instruction(self, node: Node) -> None:
        if node.kind == "Block":
            self.scope = self.scope.new_child()
            self.each(node.children())
            self.scope = self.scope.parents
        elif node.kind == "Declaration":
            self.declare(node)
        elif node.kind == "Assign":
            self.assign(node)
        elif node.kind == "Print":
            self.expression(node.child("value"))
        elif node.kind in ("While", "Guard"):
            if self.expression(node.child("condition")) != "bool":
                self.report(node.mark("arrow"), "No boolean guard")
            self.each(node.children("body"))
        elif node.kind == "If":
            self.each(node.children())

    def each(self, instructions: list[Node]) -> None:
        for node in instructions:
            self.instruction(node)

    def declare(self, node: Node) -> None:
        type_ = declared_type(node)
        if is_function(type_) and length(type_) < 1:
            cause = "Error: lower bound of the interval greater than the upper bound"
            self.report(node.mark("dots"), cause)
        for place in node.marks("name"):
            name = self.source.text_of(place)
            if name in self.scope.maps[0]:
                line = self.scope[name].declaration.line
                cause = f"Variable {name} is already declared in the block at line {line}"
                raise listing.Rejection(cause)
            self.scope[name] = Variable(type_, place)

    def assign(self, node: Node) -> None:
        target, value = node.child("target"), node.child("value")
        name = target.attribute("name")
        if name not in self.scope:
            self.report(target, f"Variable {name} not declared")
        wanted, found = self.expression(target), self.expression(value)
        if found == wanted or (found == "int" and wanted == function_of(1)):
            return
        if value.kind == "List" and is_function(wanted):
            sign = node.mark("operator")
            equals = Place(sign.line, sign.column + 1, sign.end_line, sign.end_column)
            self.report(equals, f"It is expected a list of length {length(wanted)}")
        if value.kind == "Update" and not is_function(wanted):
            self.report(target, f"Variable {name} is expected to be a function")
        self.report(target, f"Type error. Variable {name} has different type than expression")

    def expression(self, node: Node) -> str:
        literals = {"Number": "int", "Boolean": "bool", "String": "string"}
        rules = {
            "Variable": self.variable,
            "Unary": self.unary,
            "Binary": self.binary,
            "List": self.items,
            "Apply": self.apply,
            "Update": self.update,
        }
        node.type = literals.get(node.kind) or rules[node.kind](node)
        return node.type

    def operands(self, node: Node) -> list[str]:
        return [self.expression(child) for child in node.children()]

    def variable(self, node: Node) -> str:
        variable = self.scope.get(node.attribute("name"))
        if variable is None:
            self.report(node, "Variable not declared")
        node.declaration = variable.declaration
        return variable.type

    def unary(self, node: Node) -> str:
        wanted = "int" if node.attribute("operator") == "-" else "bool"
        if self.operands(node) != [wanted]:
            form = "Type error in line {line} and column {column}"
            raise listing.Rejection(listing.fill(form, node.mark("operator")))
        return wanted

    def binary(self, node: Node) -> str:
        operator = node.attribute("operator")
        left, right = self.operands(node)
        if operator == "+" and "string" in (left, right):
            return "string"
        if operator in ("+", "-", "*"):
            fits, result = left == "int", "int"
        elif operator in ("and", "or"):
            fits, result = left == "bool", "bool"
        elif operator in ("==", "<>"):
            fits, result = left != "string", "bool"
        else:
            fits, result = left in ("int", "bool"), "bool"
        if not fits or left != right:
            self.report(node.mark("operator"), "Type error")
        return result

    def items(self, node: Node) -> str:
        """Each comma is an operator, checked as soon as the item after it is."""
        first, *rest = node.children()
        self.expression(first)
        for comma, item in zip(node.marks("comma"), rest):
            if self.expression(item) != "int" or first.type != "int":
                self.report(comma, "There is no integer list")
        return function_of(1 + len(rest))

    def apply(self, node: Node) -> str:
        self.operands(node)
        function, index = node.children()
        if not is_function(function.type):
            self.report(function, f"Error. {self.source.text_of(function)} is not indexable")
        if index.type != "int":
            self.report(index, "Error. Not integer index for function")
        return "int"

    def update(self, node: Node) -> str:
        self.operands(node)
        function, *pair = node.children()
        if not is_function(function.type):
            cause = "The function modification operator is use in not function variable"
            self.report(function, cause)
        for operand in pair:
            if operand.type != "int":
                self.report(operand, "Expected expression of type int")
        return function.type

    def report(self, where: Placed, cause: str) -> NoReturn:
        """Ends the check, since only the first error counts."""
        raise listing.Rejection(listing.fill(listing.STATIC_ERROR, where, cause))
