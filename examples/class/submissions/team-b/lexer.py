"""A sample submission with two faults: it splits decimals, and stops at the first error."""

import re
import sys

TOKEN = re.compile(
    r"""[A-Za-z][A-Za-z0-9_]*|[0-9]+|"([^"\\]|\\.)*"|\.([-+*/%]|div|mod)\."""
    r"""|[=/<>]=|[-+*/%<>&|'=,:;.()\[\]{}]|(?P<comment>#.*)|(?P<error>[^ \t\n])"""
)

found: list[str] = []
with open(sys.argv[1], encoding="utf-8") as source:
    for row, text in enumerate(source, start=1):
        for match in TOKEN.finditer(text):
            place = f"{row}:{match.start() + 1}"
            if match["error"]:
                sys.exit(f"{place}: bad character {match[0]}")
            if not match["comment"]:
                found.append(f"{place} {match[0]}")
print("\n".join(found))
