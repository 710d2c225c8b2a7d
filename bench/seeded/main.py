"""A front end for full CSX with seeded bugs, to measure what a test suite finds.

    python3 main.py [--bug NAME] [--check] FILE

It prints the tree of FILE as an s-expression on one line. With --check it also
checks names and types. --bug switches on one of the bugs in bugs.py.

The exit code is 0 for a right program, 1 for a wrong one, and 2 for a wrong
command line or a file that cannot be read.
"""

from __future__ import annotations

import sys

import bugs
from scanner import CompileError, Scanner
from syntax import Parser

USAGE = "usage: main.py [--bug NAME] [--check] FILE"

# Each pair of parentheses takes six calls, so Python's default is too low.
RECURSION_LIMIT = 10_000


def fail(message: str, code: int) -> int:
    print(f"error: {message}", file=sys.stderr)
    return code


def translate(text: str, check: bool) -> str:
    """Return the s-expression of a program, or raise CompileError."""
    tree = Parser(Scanner(text).tokens()).program()
    if check:
        # A suite starts this program once for each test, so every import counts.
        from checker import Checker

        Checker().program(tree)
    return tree.sexpr()


def main(arguments: list[str]) -> int:
    check = False
    bug = None
    paths = []
    remaining = iter(arguments)
    for argument in remaining:
        if argument == "--check":
            check = True
        elif argument == "--bug" and bug is None:
            bug = next(remaining, "")
        elif argument.startswith("--"):
            return fail(USAGE, 2)
        else:
            paths.append(argument)
    if len(paths) != 1:
        return fail(USAGE, 2)
    if bug is not None:
        if bug not in bugs.BUGS:
            return fail(f"bugs.py has no bug `{bug}`", 2)
        bugs.switch_on(bug)

    try:
        with open(paths[0], "rb") as file:
            # Latin-1 decodes every byte, so a comment may be in any encoding.
            text = file.read().decode("latin-1")
    except OSError as error:
        return fail(str(error), 2)

    sys.setrecursionlimit(RECURSION_LIMIT)
    try:
        print(translate(text, check))
    except CompileError as error:
        return fail(str(error), 1)
    except RecursionError:
        return fail("the program is nested too deeply", 1)
    return 0


if __name__ == "__main__":
    sys.exit(main(sys.argv[1:]))
