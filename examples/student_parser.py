"""A student's parser for core CSX-Lite, to try `csx test` on.

    csx test -- python3 examples/student_parser.py

It prints the tree of a program as an s-expression, or an error and exits with 1.
"""

import re
import sys

TOKEN = re.compile(r"//.*|\w+|\S", re.ASCII)
KEYWORDS = {"if", "int", "bool", "print"}


class ParseError(Exception):
    """The program is wrong."""


def scan(text: str) -> list[tuple[str, str]]:
    """The kind and the text of each token."""
    tokens = []
    for word in TOKEN.findall(text):
        if word.lower() in KEYWORDS:
            tokens.append((word.lower(), word))
        elif word.isidentifier() and word.isascii():
            tokens.append(("id", word))
        elif not word.startswith("//"):
            tokens.append((word, word))
    return [*tokens, ("Eof", "the end")]


class Parser:
    """A method for each nonterminal, which returns its part of the tree."""

    def __init__(self, text: str) -> None:
        self.tokens = scan(text)
        self.position = 0

    def peek(self) -> str:
        return self.tokens[self.position][0]

    def match(self, expected: str) -> str:
        kind, text = self.tokens[self.position]
        if kind != expected:
            raise ParseError(f"expected {expected}, found {text}")
        self.position += 1
        return text

    # Prog → { Stmts } Eof
    def prog(self) -> str:
        self.match("{")
        statements = self.stmts()
        self.match("}")
        self.match("Eof")
        return f"(program {' '.join(statements)})"

    # Stmts → Stmt Stmts | λ
    def stmts(self) -> list[str]:
        statements = []
        while self.peek() in ("id", "if"):
            statements.append(self.stmt())
        return statements

    # Stmt → id = Expr ; | if ( Expr ) Stmt
    def stmt(self) -> str:
        if self.peek() == "if":
            self.match("if")
            self.match("(")
            condition = self.expr()
            self.match(")")
            return f"(if {condition} {self.stmt()})"
        target = self.match("id")
        self.match("=")
        value = self.expr()
        self.match(";")
        return f"(assign {target} {value})"

    # Expr → id Etail
    # Etail → + Expr | - Expr | λ
    def expr(self) -> str:
        tree = self.match("id")
        while self.peek() in ("+", "-"):
            operator = self.match(self.peek())
            tree = f"({operator} {tree} {self.match('id')})"
        return tree


def main() -> None:
    with open(sys.argv[1], encoding="utf-8") as file:
        text = file.read()
    try:
        print(Parser(text).prog())
    except ParseError as error:
        sys.exit(f"syntax error: {error}")


if __name__ == "__main__":
    main()
