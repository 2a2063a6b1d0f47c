"""Team D's parser for Trinity, in wording of its own. One of its precedences is wrong."""
import re
import sys

TOKEN = re.compile(
    r'\s+|#.*|(?P<token>"(?:[^"\\\n]|\\[n"\\])*"|[0-9]+(?:\.[0-9]+)?|[A-Za-z][A-Za-z0-9_]*'
    r"|\.(?:[-+*/%]|div|mod)\.|[=/<>]=|[-+*/%&|'=<>,:;(){}\[\]])|(?P<bad>.)"
)
TYPES = {"number": 0, "boolean": 0, "row": 1, "col": 1, "matrix": 2}
KEYWORDS = {*TYPES, *"""program function begin end use in set read print return if then else for
    while do true false not div mod""".split()}
LOGIC = {"|": "either", "&": "both"}
ORDER = {"==": "equal", "/=": "not equal", "<": "less", "<=": "less or equal", ">": "more", ">=": "more or equal"}
SUMS = {"+": "sum", "-": "difference"}
PRODUCTS = {"*": "product", "/": "exact quotient", "%": "exact rest", "div": "quotient", "mod": "rest"}
for level in SUMS, PRODUCTS:
    level.update({f".{sign}.": f"crossed {name}" for sign, name in level.items()})


def fail(complaint, source, offset):
    row, column = source.count("\n", 0, offset) + 1, offset - source.rfind("\n", 0, offset)
    print(f"Oops, {complaint} [r{row} c{column}]")
    sys.exit(0)


class Parser:
    def __init__(self, source):
        self.source, self.tokens = source, []
        for found in TOKEN.finditer(source):
            if found["bad"]:
                fail("a strange character", source, found.start())
            elif found["token"]:
                self.tokens.append((found["token"], found.start()))
        self.tokens = [("", len(source)), *reversed(self.tokens)]

    def peek(self):
        return self.tokens[-1][0]

    def accept(self, *texts):
        return self.tokens.pop()[0] if self.peek() in texts else None

    def need(self, is_there):
        if not is_there:
            fail("that does not fit", self.source, self.tokens[-1][1])
        return self.tokens.pop()[0]

    def expect(self, *texts):
        for text in texts:
            self.need(self.peek() == text)

    def name(self):
        return self.need(self.peek()[:1].isalpha() and self.peek() not in KEYWORDS)

    def several(self, parse, separator=","):
        items = [parse()]
        while self.accept(separator):
            items.append(parse())
        return items

    def listed(self, parse):
        self.expect("(")
        items = [] if self.peek() == ")" else self.several(parse)
        self.expect(")")
        return items

    def program(self):
        functions = []
        while self.accept("function"):
            name, parameters = self.name(), self.listed(self.declared)
            self.expect("return")
            result = self.type()
            self.expect("begin")
            functions.append([f"routine {name} gives {result}", *parameters, self.body("steps")])
        self.expect("program")
        main = self.body("main")
        self.expect("")
        return ["file", *functions, main]

    def type(self):
        name, sizes = self.need(self.peek() in TYPES), []
        for before in ["(", ","][: TYPES[name]]:
            self.expect(before)
            sizes.append(self.need(self.peek()[:1].isdigit()))
        self.expect(*[")"][: len(sizes)])
        return " ".join([name, *sizes])

    def declared(self):
        return [f"new {self.type()} called {self.name()}"]

    def steps(self, label):
        steps = [label]
        while self.peek() not in ("end", "else"):
            steps.append(self.statement())
        return steps

    def body(self, label):
        steps = self.steps(label)
        self.expect("end", ";")
        return steps

    def before(self, closer):
        value = self.expression()
        self.expect(closer)
        return value

    def statement(self):
        if self.accept("if"):
            choice = ["choice", self.before("then"), self.steps("yes")]
            if self.accept("else"):
                return [*choice, self.body("otherwise")]
            self.expect("end", ";")
            return choice
        if self.accept("while"):
            return ["loop", self.before("do"), self.body("steps")]
        if self.accept("for"):
            name = self.name()
            self.expect("in")
            return [f"walk {name}", self.before("do"), self.body("steps")]
        if self.accept("use"):
            names = []
            while not self.accept("in"):
                names.append(self.declared() + ([self.expression()] if self.accept("=") else []))
                self.expect(";")
            return ["scope", *names, self.body("steps")]
        simple = self.simple_statement()
        self.expect(";")
        return simple

    def simple_statement(self):
        if self.accept("print"):
            return ["show", *self.several(self.item)]
        if self.accept("read"):
            return ["ask", [f"variable {self.name()}"]]
        if self.accept("set"):
            target = [f"variable {self.name()}"]
            target = self.cell(target) if self.accept("[") else target
            self.expect("=")
            return ["store", target, self.expression()]
        return ["give back" if self.accept("return") else "evaluate", self.expression()]

    def item(self):
        return [f"text {self.need(True)}"] if self.peek().startswith('"') else self.expression()

    def chain(self, operators, operand):
        left = operand()
        while self.peek() in operators:
            left = [operators[self.need(True)], left, operand()]
        return left

    def expression(self):
        return self.chain(LOGIC, self.comparison)

    def comparison(self):
        left = self.sum()
        return [ORDER[self.need(True)], left, self.sum()] if self.peek() in ORDER else left

    def sum(self):
        return self.chain(SUMS, lambda: self.chain(PRODUCTS, self.unary))

    def unary(self):
        if self.accept("not"):
            return ["denial", self.sum()]
        if self.accept("-"):
            return ["opposite", self.unary()]
        value = self.atom()
        while self.peek() in ("'", "["):
            value = ["flip", value] if self.need(True) == "'" else self.cell(value)
        return value

    def cell(self, matrix):
        indices = [self.expression(), *([self.expression()] if self.accept(",") else [])]
        self.expect("]")
        return ["cell", matrix, *indices]

    def atom(self):
        if self.accept("("):
            return self.before(")")
        if self.accept("{"):
            rows = self.several(lambda: ["line", *self.several(self.expression)], ":")
            self.expect("}")
            return ["grid", *rows]
        if self.peek()[:1].isdigit() or self.peek() in ("true", "false"):
            return [f"constant {self.need(True)}"]
        name = self.name()
        return [f"use of {name}", *self.listed(self.expression)] if self.peek() == "(" else [f"variable {name}"]


def show(node, depth):
    print("| " * depth + node[0])
    for part in node[1:]:
        show(part, depth + 1)


with open(sys.argv[1], encoding="utf-8") as file:
    show(Parser(file.read()).program(), 0)
