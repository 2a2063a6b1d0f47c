import sys

sys.setrecursionlimit(1_000_000)
sys.stdout.reconfigure(encoding="utf-8", newline="\n")
if hasattr(sys, "set_int_max_str_digits"):
    sys.set_int_max_str_digits(0)

# The lambda calculus. A state is a list of the variables' values, the last one declared first.
Z = lambda g: (lambda x: g(lambda v: x(x)(v)))(lambda x: g(lambda v: x(x)(v)))
nil = lambda x1: lambda x2: lambda x3: x2
cons = lambda x1: lambda x2: lambda x3: x3(x1)(x2)
head = lambda x1: x1(lambda x1: lambda x2: x1)
tail = lambda x1: x1(lambda x1: lambda x2: x2)
apply = Z(lambda g: lambda f: lambda x: f if x is nil else g(f(head(x)))(tail(x)))

# Python keeps a frame for every call, even a last one. So each round of `do` passes on a body
# that runs up to twice as often, and n iterations nest only about log n calls.
twice = lambda exp: lambda st: lambda x: (lambda y: st(y) if exp(y) else y)(st(x))
do = lambda exp: Z(lambda g: lambda st: lambda x: g(twice(exp)(st))(st(x)) if exp(x) else x)

# Functions are Python lists, which would wrap a negative index around.
within = lambda n: lambda i: i if 0 <= i <= n else outside(n, i)
update = lambda f: lambda i: lambda v: f[:i] + [v] + f[i + 1:]
text = lambda v: str(v).lower()
line_is_open = False


def outside(n, i):
    sys.stdout.flush()
    sys.exit(f"error: index {i} is outside the domain 0..{n}")


def write(string):
    global line_is_open
    if string:
        sys.stdout.write(string)
        line_is_open = not string.endswith("\n")
    return lambda state: state


def variables(names, state):
    values = []
    while state is not nil:
        values.append(head(state))
        state = tail(state)
    return ("\n" if line_is_open else "") + str(dict(zip(names, reversed(values))))

