"""The table of seeded bugs, and the switch that turns one of them on.

Each bug is an `if bugs.on(NAME)` at the place where a student would make it.
With no bug on, the front end follows docs/full-csx.md.
"""

from __future__ import annotations

# Each name maps to a stage and a description. A bug of the stage "parse" is in
# the scanner, the parser or the tree. One of "check" shows only with --check.
BUGS: dict[str, tuple[str, str]] = {
    "comment-in-string": (
        "parse",
        "A `//` inside a string is taken for the start of a comment.",
    ),
    "greedy-block-comment": (
        "parse",
        "A block comment runs to the last `##` of the file.",
    ),
    "hash-in-block-comment": (
        "parse",
        "A block comment cannot hold a single `#`.",
    ),
    "unclosed-block-comment": (
        "parse",
        "A block comment that is never closed ends with the file.",
    ),
    "keywords-case-sensitive": (
        "parse",
        "Only words in lower case are keywords.",
    ),
    "keyword-prefix": (
        "parse",
        "A name that begins with a keyword is split after the keyword.",
    ),
    "names-lowercased": (
        "parse",
        "Names lose their spelling and are kept in lower case.",
    ),
    "bool-keeps-case": (
        "parse",
        "`true` and `false` keep their spelling in the tree.",
    ),
    "leading-zero-octal": (
        "parse",
        "A number with a leading zero is read as octal where it can be.",
    ),
    "overflow-wraps": (
        "parse",
        "A number outside 32 bits wraps around.",
    ),
    "clamp-before-sign": (
        "parse",
        "Digits are limited before `~` applies, so the least int is lost.",
    ),
    "no-escaped-apostrophe": (
        "parse",
        "A character literal lacks the escape for its own quote.",
    ),
    "backslash-before-quote": (
        "parse",
        "A quote after an escaped backslash does not end a string.",
    ),
    "any-string-escape": (
        "parse",
        "A backslash in a string may precede any printable character.",
    ),
    "string-spans-lines": (
        "parse",
        "A string may hold a line end.",
    ),
    "spaced-double-sign": (
        "parse",
        "`++` and `--` are made of two signs, so blanks may part them.",
    ),
    "trailing-input": (
        "parse",
        "Tokens after the closing brace of the class are ignored.",
    ),
    "field-after-method": (
        "parse",
        "A variable or an array may be declared after a method.",
    ),
    "later-params-reversed": (
        "parse",
        "The parameters after the first are in reverse order.",
    ),
    "array-size-expression": (
        "parse",
        "The size of an array may be any expression.",
    ),
    "late-declaration-in-block": (
        "parse",
        "An inner block may declare a name after a statement.",
    ),
    "no-semicolon-after-method": (
        "parse",
        "The optional `;` after a method is rejected.",
    ),
    "empty-statement": (
        "parse",
        "A `;` alone is a statement.",
    ),
    "label-on-any-statement": (
        "parse",
        "A label may stand before any statement.",
    ),
    "else-to-outer-if": (
        "parse",
        "An `if` directly inside an `if` leaves the `else` to the outer one.",
    ),
    "else-if-loses-else": (
        "parse",
        "The last `else` of an `else if` chain is left out of the tree.",
    ),
    "read-at-most-two": (
        "parse",
        "`read` takes at most two targets.",
    ),
    "empty-print": (
        "parse",
        "`print` may have no arguments.",
    ),
    "call-trailing-comma": (
        "parse",
        "The arguments of a call may end with a comma.",
    ),
    "element-decrement": (
        "parse",
        "`--` on an element of an array builds the node of `++`.",
    ),
    "target-subscript-is-sum": (
        "parse",
        "The subscript of a target cannot be a comparison, `&&` or `||`.",
    ),
    "and-binds-tighter": (
        "parse",
        "`&&` binds tighter than `||`, as in Java.",
    ),
    "comparisons-chain": (
        "parse",
        "Comparisons chain from the left.",
    ),
    "sum-right-associative": (
        "parse",
        "`+` and `-` group from the right.",
    ),
    "times-binds-tighter": (
        "parse",
        "`*` binds tighter than `/`.",
    ),
    "unary-minus": (
        "parse",
        "`-` is also a unary operator.",
    ),
    "not-takes-comparison": (
        "parse",
        "`!` applies to a whole comparison.",
    ),
    "cast-takes-product": (
        "parse",
        "A cast applies to a whole product or quotient.",
    ),
    "cast-rejects-not": (
        "parse",
        "The operand of a cast cannot begin with `!`.",
    ),
    "params-in-own-scope": (
        "check",
        "A local at the top of a method may have the name of a parameter.",
    ),
    "block-names-leak": (
        "check",
        "The names of a block stay visible after its end.",
    ),
    "initializer-sees-itself": (
        "check",
        "A variable is declared before its initializer is checked.",
    ),
    "call-ignores-hiding": (
        "check",
        "A call finds a method even if a local name hides it.",
    ),
    "overload-result-ignored": (
        "check",
        "Methods that share a name may differ in their result types.",
    ),
    "overload-checks-latest": (
        "check",
        "A method's parameters are compared only with its latest overload.",
    ),
    "main-anywhere": (
        "check",
        "`void main()` need not be the last method.",
    ),
    "label-outlives-loop": (
        "check",
        "`break` and `continue` may name a loop that has ended.",
    ),
    "label-case-sensitive": (
        "check",
        "`break` and `continue` must spell a label in its own letter case.",
    ),
    "negative-array-size": (
        "check",
        "An array's size is only checked for being zero.",
    ),
    "subscript-int-only": (
        "check",
        "A subscript cannot be a char.",
    ),
    "char-arithmetic-gives-char": (
        "check",
        "Arithmetic on two chars gives a char.",
    ),
    "bools-not-ordered": (
        "check",
        "Two bools can be compared only with `==` and `!=`.",
    ),
    "argument-widens": (
        "check",
        "A char argument fits an int parameter if no method fits exactly.",
    ),
    "escape-counts-twice": (
        "check",
        "An escape counts as two characters in the length of a string.",
    ),
    "source-param-length": (
        "check",
        "An array parameter cannot be assigned to an array of known length.",
    ),
    "read-into-constant": (
        "check",
        "`read` may change a constant.",
    ),
    "else-not-checked": (
        "check",
        "The statement after `else` is not checked.",
    ),
    "print-checks-first-only": (
        "check",
        "Only the first argument of `print` must have a printable type.",
    ),
    "bare-return-anywhere": (
        "check",
        "`return;` is allowed in a method that has a result.",
    ),
}

_active: str | None = None


def switch_on(name: str) -> None:
    """Make `name`, which is a key of BUGS, the one bug of this run."""
    global _active
    _active = name


def on(name: str) -> bool:
    """Tell whether `name` is the bug of this run."""
    return name == _active
