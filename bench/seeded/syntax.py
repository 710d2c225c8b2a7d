"""The tree of full CSX, and a recursive-descent parser that builds it.

The parser follows parser/grammars/full.bnf, with loops for its lists and tails.
"""

from __future__ import annotations

import bugs
from scanner import CompileError, Token

TYPES = ("int", "char", "bool")
LITERALS = ("intlit", "charlit", "strlit", "true", "false")
COMPARISONS = ("<", ">", "<=", ">=", "==", "!=")


class Node:
    """A node of the tree, shaped like its s-expression.

    A leaf has the kind and the text of its token. Any other node has no text,
    and its kind is the head of its list.
    """

    def __init__(self, kind: str, *children: Node, text: str = "") -> None:
        self.kind = kind
        self.children = children
        self.text = text

    def sexpr(self) -> str:
        if self.text:
            return self.text
        parts = [self.kind]
        for child in self.children:
            parts.append(child.sexpr())
        return "(" + " ".join(parts) + ")"


class Parser:
    """A position in a list of tokens, with a method for each construct."""

    def __init__(self, tokens: list[Token]) -> None:
        self.tokens = tokens
        self.position = 0

    def peek(self, ahead: int = 0) -> str:
        """Return the kind of a coming token. Past the end, that is "eof"."""
        index = min(self.position + ahead, len(self.tokens) - 1)
        return self.tokens[index].kind

    def accept(self, kind: str) -> bool:
        """Take the next token if it has this kind, and tell whether it had."""
        if self.peek() != kind:
            return False
        self.position += 1
        return True

    def expect(self, *kinds: str) -> Node:
        """Take a token of one of these kinds, and return it as a leaf."""
        token = self.tokens[self.position]
        if token.kind not in kinds:
            raise self.error(" or ".join(f"`{kind}`" for kind in kinds))
        self.position += 1
        return Node(token.kind, text=token.text)

    def error(self, expected: str) -> CompileError:
        token = self.tokens[self.position]
        found = f"`{token.text}`" if token.text else "the end of the file"
        return CompileError(f"line {token.line}: expected {expected}, found {found}")

    # The class and its declarations

    def program(self) -> Node:
        self.expect("class")
        name = self.expect("id")
        self.expect("{")
        members = []
        while self.at_declaration() and not self.at_method():
            members.append(self.declaration())
        while self.peek() != "}":
            if bugs.on("field-after-method"):
                if self.peek() in TYPES and not self.at_method():
                    members.append(self.declaration())
                    continue
            members.append(self.method())
        self.expect("}")
        if not bugs.on("trailing-input"):
            self.expect("eof")
        return Node("class", name, *members)

    def at_declaration(self) -> bool:
        return self.peek() in TYPES or self.peek() == "const"

    def at_method(self) -> bool:
        # A field and a method look alike up to the token after the name.
        return self.peek(2) == "("

    def method(self) -> Node:
        result = self.expect("void", *TYPES)
        name = self.expect("id")
        parameters = self.parameters()
        body = self.block(inner=False)
        if not bugs.on("no-semicolon-after-method"):
            self.accept(";")
        return Node("method", result, name, parameters, body)

    def parameters(self) -> Node:
        self.expect("(")
        parameters = []
        if self.peek() != ")":
            parameters.append(self.parameter())
            while self.accept(","):
                if bugs.on("later-params-reversed"):
                    parameters.insert(1, self.parameter())
                else:
                    parameters.append(self.parameter())
        self.expect(")")
        return Node("params", *parameters)

    def parameter(self) -> Node:
        type_name = self.expect(*TYPES)
        name = self.expect("id")
        if self.accept("["):
            self.expect("]")
            return Node("array-param", type_name, name)
        return Node("param", type_name, name)

    def declaration(self) -> Node:
        if self.accept("const"):
            name = self.expect("id")
            self.expect("=")
            node = Node("const", name, self.expression())
        else:
            node = self.variable()
        self.expect(";")
        return node

    def variable(self) -> Node:
        type_name = self.expect(*TYPES)
        name = self.expect("id")
        if self.accept("="):
            return Node("decl", type_name, name, self.expression())
        if self.accept("["):
            if bugs.on("array-size-expression"):
                size = self.expression()
            else:
                size = self.expect("intlit")
            self.expect("]")
            return Node("array", type_name, name, size)
        return Node("decl", type_name, name)

    # Statements

    def block(self, inner: bool) -> Node:
        """Parse the body of a method, or an inner block, up to its `}`."""
        self.expect("{")
        items = []
        while self.at_declaration():
            items.append(self.declaration())
        while not self.accept("}"):
            if bugs.on("late-declaration-in-block") and inner and self.at_declaration():
                items.append(self.declaration())
            else:
                items.append(self.statement())
        return Node("block", *items)

    def statement(self) -> Node:
        if self.peek() == "if":
            return self.if_statement()
        if self.peek() == "while":
            return self.while_statement()
        if self.peek() == "id" and self.peek(1) == ":":
            return self.labelled_statement()
        if self.peek() == "{":
            node = self.block(inner=True)
            self.accept(";")
            return node
        if bugs.on("empty-statement") and self.accept(";"):
            return Node("block")
        node = self.simple_statement()
        self.expect(";")
        return node

    def if_statement(self, takes_else: bool = True) -> Node:
        self.expect("if")
        condition = self.condition()
        if bugs.on("else-to-outer-if") and self.peek() == "if":
            then = self.if_statement(takes_else=False)
        else:
            then = self.statement()
        # The innermost `if` comes here first, so a dangling `else` goes to it.
        if not (takes_else and self.accept("else")):
            return Node("if", condition, then)
        otherwise = self.statement()
        if bugs.on("else-if-loses-else") and otherwise.kind == "if":
            if otherwise.children[-1].kind != "if":
                otherwise = Node("if", *otherwise.children[:2])
        return Node("if", condition, then, otherwise)

    def while_statement(self) -> Node:
        self.expect("while")
        condition = self.condition()
        return Node("while", condition, self.statement())

    def labelled_statement(self) -> Node:
        label = self.expect("id")
        self.expect(":")
        if bugs.on("label-on-any-statement"):
            return Node("label", label, self.statement())
        return Node("label", label, self.while_statement())

    def condition(self) -> Node:
        self.expect("(")
        node = self.expression()
        self.expect(")")
        return node

    def simple_statement(self) -> Node:
        """Parse a statement that ends with `;`, up to that sign."""
        if self.accept("return"):
            if self.peek() == ";":
                return Node("return")
            return Node("return", self.expression())
        if self.peek() in ("break", "continue"):
            keyword = self.expect("break", "continue")
            return Node(keyword.kind, self.expect("id"))
        if self.peek() == "read":
            return self.read_statement()
        if self.peek() == "print":
            return self.print_statement()
        if self.peek() != "id":
            raise self.error("a statement")
        if self.peek(1) == "(":
            return self.call()
        return self.change()

    def read_statement(self) -> Node:
        self.expect("read")
        self.expect("(")
        targets = [self.target()]
        while self.accept(","):
            targets.append(self.target())
            if bugs.on("read-at-most-two"):
                break
        self.expect(")")
        return Node("read", *targets)

    def print_statement(self) -> Node:
        self.expect("print")
        self.expect("(")
        if bugs.on("empty-print") and self.accept(")"):
            return Node("print")
        values = [self.expression()]
        while self.accept(","):
            values.append(self.expression())
        self.expect(")")
        return Node("print", *values)

    def change(self) -> Node:
        target = self.target()
        operator = self.expect("=", "++", "--").kind
        if operator == "=":
            return Node("assign", target, self.expression())
        if bugs.on("element-decrement") and target.kind == "index":
            operator = "++"
        return Node(operator, target)

    def target(self) -> Node:
        name = self.expect("id")
        if not self.accept("["):
            return name
        if bugs.on("target-subscript-is-sum"):
            subscript = self.sum()
        else:
            subscript = self.expression()
        self.expect("]")
        return Node("index", name, subscript)

    # Expressions, from the loosest level to the tightest

    def expression(self) -> Node:
        left = self.relation()
        while self.peek() in ("&&", "||"):
            operator = self.expect("&&", "||").kind
            right = self.relation()
            if bugs.on("and-binds-tighter") and operator == "||":
                while self.accept("&&"):
                    right = Node("&&", right, self.relation())
            left = Node(operator, left, right)
        return left

    def relation(self) -> Node:
        left = self.sum()
        while self.peek() in COMPARISONS:
            operator = self.expect(*COMPARISONS).kind
            left = Node(operator, left, self.sum())
            if not bugs.on("comparisons-chain"):
                break
        return left

    def sum(self) -> Node:
        left = self.term()
        while self.peek() in ("+", "-"):
            operator = self.expect("+", "-").kind
            if bugs.on("sum-right-associative"):
                return Node(operator, left, self.sum())
            left = Node(operator, left, self.term())
        return left

    def term(self) -> Node:
        left = self.unary()
        while self.peek() in ("*", "/"):
            operator = self.expect("*", "/").kind
            right = self.unary()
            if bugs.on("times-binds-tighter") and operator == "/":
                while self.accept("*"):
                    right = Node("*", right, self.unary())
            left = Node(operator, left, right)
        return left

    def unary(self) -> Node:
        if self.accept("!"):
            if bugs.on("not-takes-comparison"):
                return Node("!", self.relation())
            return Node("!", self.unary())
        if bugs.on("unary-minus") and self.accept("-"):
            return Node("-", Node("intlit", text="0"), self.unary())
        if self.peek() == "(" and self.peek(1) in TYPES:
            return self.cast()
        return self.primary()

    def cast(self) -> Node:
        self.expect("(")
        type_name = self.expect(*TYPES)
        self.expect(")")
        if bugs.on("cast-takes-product"):
            return Node("cast", type_name, self.term())
        if bugs.on("cast-rejects-not") and self.peek() == "!":
            raise self.error("an operand")
        return Node("cast", type_name, self.unary())

    def primary(self) -> Node:
        if self.peek() in LITERALS:
            return self.expect(*LITERALS)
        if self.accept("("):
            node = self.expression()
            self.expect(")")
            return node
        if self.peek() != "id":
            raise self.error("an expression")
        if self.peek(1) == "(":
            return self.call()
        node = self.expect("id")
        if self.accept("["):
            node = Node("index", node, self.expression())
            self.expect("]")
        return node

    def call(self) -> Node:
        name = self.expect("id")
        self.expect("(")
        arguments = []
        if self.peek() != ")":
            arguments.append(self.expression())
            while self.accept(","):
                if bugs.on("call-trailing-comma") and self.peek() == ")":
                    break
                arguments.append(self.expression())
        self.expect(")")
        return Node("call", name, *arguments)
