"""The checker of names and types of full CSX, which stops at the first mistake.

The rules have the numbers that docs/full-csx.md gives them.
"""

from __future__ import annotations

import bugs
from scanner import CompileError
from syntax import COMPARISONS, Node

SCALARS = ("int", "char", "bool")
ARITHMETIC = ("int", "char")
PRINTABLE = (*SCALARS, "string", "char[]")
LITERAL_TYPES = {"intlit": "int", "charlit": "char", "true": "bool", "false": "bool"}


class Value:
    """What is known of an expression, a variable or a constant.

    The type is a scalar, an array such as "int[]", or "string". Only strings
    and arrays that are not parameters have a length.
    """

    def __init__(
        self, type_name: str, length: int | None = None, constant: bool = False
    ) -> None:
        self.type = type_name
        self.length = length
        self.constant = constant


class Method:
    """All methods of one name, with a list of parameter types for each."""

    def __init__(self, result: str, signature: list[str]) -> None:
        self.result = result
        self.signatures = [signature]


class Label:
    """The label of a loop. It is open while the checker is inside that loop."""

    def __init__(self, spelling: str) -> None:
        self.spelling = spelling
        self.is_open = True


def broken(rule: int, message: str) -> CompileError:
    return CompileError(f"rule {rule}: {message}")


def require(condition: bool, rule: int, message: str) -> None:
    if not condition:
        raise broken(rule, message)


def key(name: Node) -> str:
    """Return a name as the scopes hold it, since names ignore letter case."""
    return name.text.lower()


def parameter_type(parameter: Node) -> str:
    brackets = "[]" if parameter.kind == "array-param" else ""
    return parameter.children[0].kind + brackets


def is_main(member: Node) -> bool:
    if member.kind != "method":
        return False
    result, name, parameters, _ = member.children
    return result.kind == "void" and key(name) == "main" and not parameters.children


def string_length(literal: str) -> int:
    body = literal[1:-1]
    if bugs.on("escape-counts-twice"):
        return len(body)
    # Once each escaped backslash is one character, the others begin escapes.
    return len(body.replace("\\\\", ".").replace("\\", ""))


class Checker:
    """One walk over a tree in the order of the text, as rule 3 asks."""

    def __init__(self) -> None:
        self.scopes: list[dict[str, Value | Method | Label]] = [{}]
        self.result = "void"  # The result type of the method being checked.

    def declare(self, name: Node, symbol: Value | Method | Label) -> None:
        scope = self.scopes[-1]
        require(key(name) not in scope, 4, f"`{name.text}` is declared twice")
        scope[key(name)] = symbol

    def look_up(self, name: Node) -> Value | Method | Label:
        for scope in reversed(self.scopes):
            if key(name) in scope:
                return scope[key(name)]
        raise broken(3, f"`{name.text}` is not declared")

    # The class and its declarations

    def program(self, node: Node) -> None:
        members = node.children[1:]
        for member in members:
            if member.kind == "method":
                self.method(member)
            else:
                self.declaration(member)
        candidates = members[-1:]
        if bugs.on("main-anywhere"):
            candidates = members
        found = any(is_main(member) for member in candidates)
        require(found, 5, "the class must end with `void main()`")

    def method(self, node: Node) -> None:
        result, name, parameters, body = node.children
        signature = [parameter_type(each) for each in parameters.children]
        # The method is declared before its body, so that it can call itself.
        self.declare_method(name, result.kind, signature)
        self.result = result.kind
        self.scopes.append({})
        for parameter in parameters.children:
            self.declare(parameter.children[1], Value(parameter_type(parameter)))
        if bugs.on("params-in-own-scope"):
            self.block(body)
        else:
            self.items(body)
        self.scopes.pop()

    def declare_method(self, name: Node, result: str, signature: list[str]) -> None:
        earlier = self.scopes[-1].get(key(name))
        if not isinstance(earlier, Method):
            self.declare(name, Method(result, signature))
            return
        if not bugs.on("overload-result-ignored"):
            require(result == earlier.result, 4, "overloads differ in their results")
        taken = earlier.signatures
        if bugs.on("overload-checks-latest"):
            taken = taken[-1:]
        require(signature not in taken, 4, f"`{name.text}` is declared twice")
        earlier.signatures.append(signature)

    def declaration(self, node: Node) -> None:
        if node.kind == "const":
            name, expression = node.children
            type_name = self.value(expression).type
            require(type_name in SCALARS, 7, "a constant must be a scalar")
            self.declare(name, Value(type_name, constant=True))
        elif node.kind == "array":
            self.array(node)
        else:
            self.variable(node)

    def array(self, node: Node) -> None:
        element, name, size = node.children
        require(size.kind == "intlit", 7, "the size of an array must be a number")
        length = int(size.text)
        if bugs.on("negative-array-size"):
            require(length != 0, 7, "an array needs at least one element")
        else:
            require(length > 0, 7, "an array needs at least one element")
        self.declare(name, Value(element.kind + "[]", length))

    def variable(self, node: Node) -> None:
        type_name, name, *initializer = node.children
        declared_first = bugs.on("initializer-sees-itself")
        if declared_first:
            self.declare(name, Value(type_name.kind))
        if initializer:
            given = self.value(initializer[0]).type
            require(given == type_name.kind, 7, f"`{name.text}` cannot be {given}")
        if not declared_first:
            self.declare(name, Value(type_name.kind))

    # Statements

    def block(self, node: Node) -> None:
        self.scopes.append({})
        self.items(node)
        ended = self.scopes.pop()
        if bugs.on("block-names-leak"):
            self.scopes[-1] = {**ended, **self.scopes[-1]}

    def items(self, block: Node) -> None:
        """Check the contents of a block in the current scope."""
        for item in block.children:
            if item.kind in ("decl", "array", "const"):
                self.declaration(item)
            else:
                self.statement(item)

    def statement(self, node: Node) -> None:
        if node.kind == "block":
            self.block(node)
        elif node.kind in ("if", "while"):
            self.conditional(node)
        elif node.kind == "label":
            self.labelled_loop(node)
        elif node.kind in ("break", "continue"):
            self.jump(node)
        elif node.kind == "assign":
            self.assignment(node)
        elif node.kind in ("++", "--", "read"):
            self.change(node)
        elif node.kind == "print":
            self.print_statement(node)
        elif node.kind == "return":
            self.return_statement(node)
        else:
            require(self.call(node) == "void", 12, "the result of a call is not used")

    def conditional(self, node: Node) -> None:
        condition, *branches = node.children
        require(self.value(condition).type == "bool", 15, "a condition must be a bool")
        if bugs.on("else-not-checked"):
            branches = branches[:1]
        for branch in branches:
            self.statement(branch)

    def labelled_loop(self, node: Node) -> None:
        name, loop = node.children
        label = Label(name.text)
        self.declare(name, label)
        self.statement(loop)
        # The name stays taken until its scope ends, but nothing may jump to it.
        if not bugs.on("label-outlives-loop"):
            label.is_open = False

    def jump(self, node: Node) -> None:
        name = node.children[0]
        label = self.look_up(name)
        if not isinstance(label, Label):
            raise broken(6, f"`{name.text}` is not a label")
        inside = label.is_open
        if bugs.on("label-case-sensitive"):
            inside = inside and label.spelling == name.text
        require(inside, 6, f"`{node.kind}` is outside the loop `{name.text}`")

    def assignment(self, node: Node) -> None:
        target = self.value(node.children[0])
        source = self.value(node.children[1])
        require(not target.constant, 13, "a constant cannot be assigned")
        takes_string = target.type == "char[]" and source.type == "string"
        fits = target.type == source.type or takes_string
        require(fits, 13, f"{target.type} cannot be given {source.type}")
        compare_lengths = target.length is not None and source.length is not None
        if bugs.on("source-param-length"):
            compare_lengths = target.length is not None
        if compare_lengths:
            require(target.length == source.length, 13, "the lengths differ")

    def change(self, node: Node) -> None:
        for child in node.children:
            target = self.value(child)
            require(target.type in ARITHMETIC, 14, f"`{node.kind}` on {target.type}")
            if bugs.on("read-into-constant") and node.kind == "read":
                continue
            require(not target.constant, 14, f"`{node.kind}` on a constant")

    def print_statement(self, node: Node) -> None:
        types = [self.value(child).type for child in node.children]
        if bugs.on("print-checks-first-only"):
            types = types[:1]
        for type_name in types:
            require(type_name in PRINTABLE, 15, f"{type_name} cannot be printed")

    def return_statement(self, node: Node) -> None:
        given = "void"
        if node.children:
            given = self.value(node.children[0]).type
        elif bugs.on("bare-return-anywhere"):
            return
        require(given == self.result, 16, f"the result is {self.result}, not {given}")

    # Expressions

    def value(self, node: Node) -> Value:
        if node.kind in LITERAL_TYPES:
            return Value(LITERAL_TYPES[node.kind])
        if node.kind == "strlit":
            return Value("string", string_length(node.text))
        if node.kind == "id":
            symbol = self.look_up(node)
            if not isinstance(symbol, Value):
                raise broken(2, f"`{node.text}` is not a value")
            return symbol
        if node.kind == "index":
            return Value(self.element(node))
        if node.kind == "call":
            result = self.call(node)
            require(result != "void", 12, "a void method gives no value")
            return Value(result)
        if node.kind == "cast":
            type_name, operand = node.children
            require(self.value(operand).type in SCALARS, 11, "a cast needs a scalar")
            return Value(type_name.kind)
        return Value(self.operation(node))

    def element(self, node: Node) -> str:
        """Check a subscripted name, and return the type of its elements."""
        name, subscript = node.children
        array = self.value(name).type
        require(array.endswith("[]"), 8, f"`{name.text}` is not an array")
        given = self.value(subscript).type
        fits = given in ARITHMETIC
        if bugs.on("subscript-int-only"):
            fits = given == "int"
        require(fits, 8, f"a subscript cannot be {given}")
        return array.removesuffix("[]")

    def call(self, node: Node) -> str:
        """Check a call, and return its result type, which may be "void"."""
        name, *arguments = node.children
        method = self.look_up(name)
        if bugs.on("call-ignores-hiding"):
            method = self.scopes[0].get(key(name), method)
        if not isinstance(method, Method):
            raise broken(2, f"`{name.text}` is not a method")
        given = [self.value(argument).type for argument in arguments]
        fits = any(self.matches(given, wanted) for wanted in method.signatures)
        require(fits, 12, f"no `{name.text}` takes ({', '.join(given)})")
        return method.result

    @staticmethod
    def matches(arguments: list[str], parameters: list[str]) -> bool:
        if len(arguments) != len(parameters):
            return False
        for given, wanted in zip(arguments, parameters):
            if bugs.on("argument-widens") and given == "char" and wanted == "int":
                continue
            if given != wanted:
                return False
        return True

    def operation(self, node: Node) -> str:
        """Check the operands of an operator, and return its result type."""
        types = [self.value(operand).type for operand in node.children]
        arithmetic = all(type_name in ARITHMETIC for type_name in types)
        bools = all(type_name == "bool" for type_name in types)
        message = f"`{node.kind}` cannot take {' and '.join(types)}"
        if node.kind in ("&&", "||", "!"):
            require(bools, 10, message)
            return "bool"
        if node.kind in COMPARISONS:
            if bugs.on("bools-not-ordered") and node.kind not in ("==", "!="):
                bools = False
            require(arithmetic or bools, 10, message)
            return "bool"
        require(arithmetic, 9, message)
        if bugs.on("char-arithmetic-gives-char") and types == ["char", "char"]:
            return "char"
        return "int"
