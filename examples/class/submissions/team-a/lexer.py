"""A sample submission: a correct lexer for Trinity."""

import re
import sys

TOKEN = re.compile(
    r"""(?P<blank>[ \t]+|\#.*)
      | (?P<word>[A-Za-z][A-Za-z0-9_]*)
      | (?P<number>[0-9]+(\.[0-9]+)?)
      | (?P<string>"([^"\\]|\\.)*")
      | (?P<symbol>\.([-+*/%]|div|mod)\.|[=/<>]=|[-+*/%<>&|'=,:;()\[\]{}])
      | (?P<error>"([^"\\]|\\.)*\\?|.)""",
    re.VERBOSE,
)


def main(path: str) -> int:
    tokens: list[str] = []
    errors: list[str] = []
    with open(path, encoding="utf-8") as source:
        for line, text in enumerate(source, start=1):
            for match in TOKEN.finditer(text.rstrip("\n")):
                column = match.start() + 1
                if match.lastgroup == "error":
                    errors.append(f"line {line}, column {column}: unexpected {match[0][0]}")
                elif match.lastgroup == "string":
                    errors += [
                        f"line {line}, column {column + escape.start()}: unknown escape"
                        for escape in re.finditer(r"\\.", match[0])
                        if escape[0][1] not in 'n"\\'
                    ]
                if match.lastgroup != "blank":
                    tokens.append(f"line {line}, column {column}: {match.lastgroup} {match[0]}")
    print("\n".join(errors or tokens))
    return 1 if errors else 0


if __name__ == "__main__":
    sys.exit(main(sys.argv[1]))
