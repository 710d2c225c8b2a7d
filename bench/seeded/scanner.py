"""The scanner of full CSX, which turns a text into a list of tokens.

It uses no regular expressions, because importing `re` takes longer than
scanning a test program.
"""

from __future__ import annotations

import bugs

KEYWORDS = (
    "bool break char class const continue else false if int print read return "
    "true void while"
).split()
LONG_SIGNS = ("==", "!=", "<=", ">=", "&&", "||", "++", "--")
SHORT_SIGNS = frozenset("()[]{},;:=+-*/!<>")
LETTERS = frozenset("abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ")
DIGITS = frozenset("0123456789")
LETTERS_AND_DIGITS = LETTERS | DIGITS
PRINTABLE = frozenset(chr(code) for code in range(32, 127))
BLANKS = frozenset(" \t\r\n")
CHAR_ESCAPES = frozenset("'nt\\")
STRING_ESCAPES = frozenset('"nt\\')
INT_MIN = -(2**31)
INT_MAX = 2**31 - 1


class CompileError(Exception):
    """The first mistake in a program. No stage goes on after it."""


class Token:
    """A token, with its text as the tree shows it.

    The kind is "id", "intlit", "charlit", "strlit" or "eof", or else the
    keyword or the sign itself.
    """

    def __init__(self, kind: str, text: str, line: int) -> None:
        self.kind = kind
        self.text = text
        self.line = line


def number_value(digits: str, negative: bool) -> int:
    """Return the value of a literal, or the nearest one that fits 32 bits."""
    base = 10
    if bugs.on("leading-zero-octal") and digits[0] == "0" and max(digits) < "8":
        base = 8
    # Python refuses very long numbers, and 20 digits are already too large.
    value = int(digits.lstrip("0")[:20] or "0", base)
    if bugs.on("clamp-before-sign"):
        value = min(value, INT_MAX)
    if negative:
        value = -value
    if bugs.on("overflow-wraps"):
        return (value - INT_MIN) % 2**32 + INT_MIN
    return max(INT_MIN, min(value, INT_MAX))


class Scanner:
    """A position in a text, with a method for each kind of token."""

    def __init__(self, text: str) -> None:
        self.text = text
        self.position = 0
        self.line = 1

    def peek(self, count: int = 1) -> str:
        """Return the next characters, or fewer at the end of the text."""
        return self.text[self.position : self.position + count]

    def take(self, count: int = 1) -> str:
        taken = self.peek(count)
        self.position += len(taken)
        self.line += taken.count("\n")
        return taken

    def take_while(self, allowed: frozenset[str]) -> str:
        start = self.position
        while self.peek() in allowed:
            self.take()
        return self.text[start : self.position]

    def error(self, message: str) -> CompileError:
        return CompileError(f"line {self.line}: {message}")

    def tokens(self) -> list[Token]:
        """Scan the whole text. The last token is always "eof"."""
        tokens = []
        while self.peek():
            if self.peek() in BLANKS:
                self.take_while(BLANKS)
            elif self.peek(2) == "//":
                self.skip_line_comment()
            elif self.peek(2) == "##":
                self.skip_block_comment()
            else:
                tokens.append(self.token())
        tokens.append(Token("eof", "", self.line))
        return tokens

    def skip_line_comment(self) -> None:
        while self.peek() not in ("\n", ""):
            self.take()

    def skip_block_comment(self) -> None:
        self.take(2)
        end = self.text.find("##", self.position)
        if bugs.on("greedy-block-comment"):
            end = self.text.rfind("##", self.position)
        if end < 0 and bugs.on("unclosed-block-comment"):
            end = len(self.text)
        if end < 0:
            raise self.error("the comment is not closed")
        body = self.take(end - self.position)
        if bugs.on("hash-in-block-comment") and "#" in body:
            raise self.error("unexpected character '#'")
        self.take(2)

    def token(self) -> Token:
        first = self.peek()
        if first in LETTERS:
            return self.word()
        if first in DIGITS or first == "~":
            return self.number()
        if first == "'":
            return self.character()
        if first == '"':
            return self.string()
        return self.sign()

    def word(self) -> Token:
        if bugs.on("keyword-prefix"):
            for keyword in KEYWORDS:
                if self.peek(len(keyword)).lower() == keyword:
                    self.take(len(keyword))
                    return Token(keyword, keyword, self.line)
        spelling = self.take_while(LETTERS_AND_DIGITS)
        folded = spelling.lower()
        if bugs.on("keywords-case-sensitive"):
            folded = spelling
        if bugs.on("bool-keeps-case") and folded in ("true", "false"):
            return Token(folded, spelling, self.line)
        if folded in KEYWORDS:
            return Token(folded, folded, self.line)
        if bugs.on("names-lowercased"):
            spelling = folded
        return Token("id", spelling, self.line)

    def number(self) -> Token:
        negative = self.peek() == "~"
        if negative:
            self.take()
        digits = self.take_while(DIGITS)
        if not digits:
            raise self.error("digits must follow '~' directly")
        return Token("intlit", str(number_value(digits, negative)), self.line)

    def character(self) -> Token:
        escapes = CHAR_ESCAPES
        if bugs.on("no-escaped-apostrophe"):
            escapes = escapes - {"'"}
        self.take()
        body = self.quoted_character(escapes)
        if body == "'" or self.take() != "'":
            raise self.error("single quotes must hold one character")
        return Token("charlit", f"'{body}'", self.line)

    def string(self) -> Token:
        escapes = STRING_ESCAPES
        if bugs.on("any-string-escape"):
            escapes = PRINTABLE
        self.take()
        body = ""
        while self.peek() != '"':
            if bugs.on("comment-in-string") and self.peek(2) == "//":
                self.skip_line_comment()
            if bugs.on("string-spans-lines") and self.peek() == "\n":
                self.take()
                body += "\\n"  # The tree must stay on one line.
                continue
            body += self.quoted_character(escapes)
            if bugs.on("backslash-before-quote"):
                if body.endswith("\\") and self.peek() == '"':
                    body += self.take()
        self.take()
        return Token("strlit", f'"{body}"', self.line)

    def quoted_character(self, escapes: frozenset[str]) -> str:
        """Take one character or one escape, and return it as it is written."""
        if self.peek() in ("\n", ""):
            raise self.error("the quote is not closed")
        if self.peek() not in PRINTABLE:
            raise self.error(f"{self.peek()!a} is not printable ASCII")
        if self.peek() != "\\":
            return self.take()
        self.take()
        if self.peek() not in escapes:
            raise self.error(f"{self.peek()!a} cannot follow a backslash")
        return "\\" + self.take()

    def sign(self) -> Token:
        # The longest match wins, so that `<=` is not `<` and then `=`.
        if self.peek(2) in LONG_SIGNS:
            sign = self.take(2)
        elif self.peek() in SHORT_SIGNS:
            sign = self.take()
        else:
            raise self.error(f"unexpected character {self.peek()!a}")
        if bugs.on("spaced-double-sign") and sign in ("+", "-"):
            self.take_while(BLANKS)
            if self.peek() == sign:
                sign += self.take()
        return Token(sign, sign, self.line)
