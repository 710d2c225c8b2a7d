//! The constructs that a dialect may lack. A row applies only where the grammar does not have it.

use crate::lack::Advice::{self, Always, With};
use crate::lack::Form::{Brackets, Operand, Operator, Prefix, Rest, Statement, Suffix, Type};
use crate::lack::Lack;
use crate::lack::Opening::{Number, Quotation, Words};
use crate::vocabulary::{
    COUT, FUNCTION_WORDS, OTHER_TYPES, PRINT, PRINT_FORMAT, PRINT_LINE, STRING_TYPES,
};

const WITHOUT_LOOPS: Advice = Always(
    "its only control statement is `if`, so write the statements out as often as they \
         should run",
);
const WITHOUT_ARRAYS: Advice =
    Always("give each element of an array or a list a variable of its own, such as `a0` and `a1`");
const WITHOUT_PRODUCTS: Advice = Always("its only arithmetic is `+` and `-`");
const WITHOUT_NEGATION: Advice = Always(
    "let a variable say that the condition does not hold, and test it in a second `if`: \
     `other = yes; if (a) other = no; if (other) …`",
);
const WITHOUT_JUMPS: Advice =
    Always("a program runs to its last `}`, and only `if` can skip a statement");
const INSTEAD_OF_INPUT: &[Advice] = &[
    With("read", "declare a variable, and read into it with the statement `read(x);`"),
    Always("assign the value in the program"),
];
const INSTEAD_OF_OUTPUT: &[Advice] = &[
    With(",", "list the values and strings in `print`: `print(\"sum: \", sum, \"\\n\");`"),
    With("print", "write `print(value);` for each int; there are no strings"),
    Always("the extended dialect has `print(value);`, for one int"),
];

/// What a row has unless it says otherwise.
const ROW: Lack = Lack {
    form: Statement,
    opening: Words(&[]),
    sample: None,
    code: "",
    name: "",
    instead: &[],
    is_told_once: false,
};

pub(super) const FUNCTION_WORD: Lack = Lack {
    form: Statement,
    opening: Words(FUNCTION_WORDS),
    code: "call",
    name: "{}",
    instead: &[
        With(
            "void",
            "begin a method with the type of its result, or with `void`, and give each parameter \
             a type: `int twice(int n) { … }`",
        ),
        Always(
            "it has no functions, so write the statements in each place that would call \
                 them",
        ),
    ],
    ..ROW
};

pub(crate) const LACKS: &[Lack] = &[
    // Statements
    Lack {
        form: Statement,
        opening: Words(&["else"]),
        code: "foreign-keyword",
        name: "{}",
        instead: &[
            With(
                "!=",
                "write a second `if` with the opposite condition, and see that the first \
                 `if` does not change what it tests",
            ),
            WITHOUT_NEGATION,
        ],
        ..ROW
    },
    Lack {
        form: Statement,
        opening: Words(&["else if", "elif", "elsif", "elseif"]),
        code: "foreign-keyword",
        name: "{}",
        instead: &[
            With("else", "write `else if (condition)`"),
            With(
                "!=",
                "give this case an `if` of its own, inside an `if` that tests that no \
                 earlier case holds",
            ),
            Always(
                "note in a variable that no earlier case has run, and test that first: `if (other) if (condition) …`",
            ),
        ],
        sample: Some("if (a) b = c; else if (d) b = c;"),
        ..ROW
    },
    Lack {
        form: Statement,
        opening: Words(&["while"]),
        code: "foreign-keyword",
        name: "{} loop",
        instead: &[WITHOUT_LOOPS],
        ..ROW
    },
    Lack {
        form: Statement,
        opening: Words(&["for", "foreach"]),
        code: "foreign-keyword",
        name: "{} loop",
        instead: &[
            With("while", "count in a `while` loop: `i = 0; while (i < n) { … i++; }`"),
            WITHOUT_LOOPS,
        ],
        ..ROW
    },
    Lack {
        form: Statement,
        opening: Words(&["do", "repeat", "loop"]),
        code: "foreign-keyword",
        name: "{} loop",
        instead: &[With("while", "write `while (condition) { … }`"), WITHOUT_LOOPS],
        ..ROW
    },
    Lack {
        form: Statement,
        opening: Words(&["switch", "match", "case"]),
        code: "foreign-keyword",
        name: "{} statement",
        instead: &[
            With("else", "write `if (x == 1) … else if (x == 2) … else …`"),
            Always("write one `if` for each case"),
        ],
        ..ROW
    },
    Lack {
        form: Statement,
        opening: Words(&["return", "break", "continue"]),
        code: "foreign-keyword",
        name: "{} statement",
        instead: &[WITHOUT_JUMPS],
        ..ROW
    },
    Lack {
        form: Statement,
        opening: Words(&["goto", "exit", "halt", "System.exit"]),
        code: "foreign-keyword",
        name: "{} statement",
        instead: &[
            With("return", "leave a method with `return`, and a loop with `break` and its label"),
            WITHOUT_JUMPS,
        ],
        ..ROW
    },
    Lack {
        form: Statement,
        opening: Words(&["try", "throw", "raise", "assert"]),
        code: "foreign-keyword",
        name: "{} statement",
        instead: &[Always("test for the error with an `if`")],
        ..ROW
    },
    Lack {
        form: Statement,
        opening: Words(&["pass", "del", "global"]),
        code: "foreign-keyword",
        name: "{} statement",
        instead: &[
            With("int", "leave the statement out; an empty body is `{ }`"),
            Always("leave the statement out"),
        ],
        ..ROW
    },
    Lack {
        form: Statement,
        opening: Words(&["struct", "enum", "typedef", "interface", "namespace"]),
        code: "foreign-keyword",
        name: "{}",
        instead: &[
            With("const", "declare a variable, an array or a constant for each part"),
            Always("use a plain variable for each part"),
        ],
        ..ROW
    },
    Lack {
        form: Statement,
        opening: Words(&["end", "endif", "endwhile", "end if", "end while"]),
        code: "foreign-keyword",
        name: "{}",
        instead: &[
            With("int", "leave it out; a body is one statement, or a block in `{` and `}`"),
            Always("leave it out; the body of an `if` is one statement"),
        ],
        ..ROW
    },
    Lack {
        form: Statement,
        opening: Words(&["import", "from", "using", "package", "uses", "#include", "#pragma"]),
        code: "foreign-keyword",
        name: "libraries to import or include",
        instead: &[Always("leave the line out; a program stands alone")],
        is_told_once: true,
        ..ROW
    },
    Lack {
        form: Statement,
        opening: Words(&["#define"]),
        code: "foreign-keyword",
        name: "macros",
        instead: &[
            With("const", "declare a constant in the class: `const size = 10;`"),
            Always("use a variable, and assign the value to it"),
        ],
        ..ROW
    },
    FUNCTION_WORD,
    // Input and output
    Lack {
        form: Statement,
        opening: Words(&[
            "read", "readln", "scanf", "scanf_s", "cin", "std::cin", "gets", "input", "Scanner",
        ]),
        code: "foreign-keyword",
        name: "input with {}",
        instead: INSTEAD_OF_INPUT,
        ..ROW
    },
    Lack {
        form: Operand,
        opening: Words(&[
            "read",
            "input",
            "int(input",
            "raw_input",
            "prompt",
            "getchar",
            "Console.ReadLine",
        ]),
        code: "foreign-keyword",
        name: "input with {} in an expression",
        instead: INSTEAD_OF_INPUT,
        sample: Some("a = read();"),
        ..ROW
    },
    Lack {
        form: Suffix,
        opening: Words(&[".nextInt", ".nextLine", ".next", ".nextBoolean", ".nextDouble"]),
        code: "foreign-keyword",
        name: "input with {}",
        instead: INSTEAD_OF_INPUT,
        ..ROW
    },
    Lack {
        form: Statement,
        opening: Words(PRINT),
        code: "foreign-keyword",
        name: "{}",
        instead: INSTEAD_OF_OUTPUT,
        ..ROW
    },
    Lack {
        form: Statement,
        opening: Words(PRINT_LINE),
        code: "foreign-keyword",
        name: "{}",
        instead: INSTEAD_OF_OUTPUT,
        ..ROW
    },
    Lack {
        form: Statement,
        opening: Words(PRINT_FORMAT),
        code: "foreign-keyword",
        name: "{}",
        instead: INSTEAD_OF_OUTPUT,
        ..ROW
    },
    Lack {
        form: Statement,
        opening: Words(COUT),
        code: "foreign-keyword",
        name: "{}",
        instead: INSTEAD_OF_OUTPUT,
        ..ROW
    },
    // Types
    Lack {
        form: Type,
        opening: Words(OTHER_TYPES),
        code: "foreign-keyword",
        name: "type {}",
        instead: &[
            With(
                "int",
                "use `int`; all numbers are whole, so count in a small unit, such as cents",
            ),
            Always("variables are not declared, and hold whole numbers"),
        ],
        ..ROW
    },
    Lack {
        form: Type,
        opening: Words(STRING_TYPES),
        code: "foreign-keyword",
        name: "type {}",
        instead: &[
            With(
                "char",
                "use an array of chars, as in `char name[3];`, and assign a string of that \
                 length to it",
            ),
            Always("there are no strings, so words can only go in a `//` comment"),
        ],
        ..ROW
    },
    Lack {
        form: Type,
        opening: Words(&["char"]),
        code: "foreign-keyword",
        name: "type {}",
        instead: &[Always("give each character a number")],
        ..ROW
    },
    // Values
    Lack {
        form: Operand,
        opening: Quotation,
        code: "quotes",
        name: "strings or characters",
        instead: &[
            With(
                "print",
                "`print` takes one int, so let a number stand for the words, and put them in a `//` comment",
            ),
            Always("words can only go in a `//` comment"),
        ],
        ..ROW
    },
    Lack {
        form: Suffix,
        opening: Words(&["["]),
        code: "array",
        name: "arrays",
        instead: &[WITHOUT_ARRAYS],
        is_told_once: true,
        ..ROW
    },
    Lack {
        form: Operand,
        opening: Words(&["["]),
        code: "array",
        name: "arrays",
        instead: &[WITHOUT_ARRAYS],
        is_told_once: true,
        ..ROW
    },
    Lack {
        form: Suffix,
        opening: Words(&["["]),
        code: "array",
        name: "arrays of arrays",
        instead: &[With("[", "use one array, and write `a[row * width + column]`"), WITHOUT_ARRAYS],
        sample: Some("a = b[1][2];"),
        is_told_once: true,
    },
    Lack {
        form: Operand,
        opening: Words(&["{", "["]),
        code: "array",
        name: "lists of values",
        instead: &[
            With("[", "assign each element by itself: `a[0] = 1; a[1] = 2;`"),
            WITHOUT_ARRAYS,
        ],
        sample: Some("a = { b, c };"),
        ..ROW
    },
    Lack {
        form: Operand,
        opening: Words(&["new"]),
        code: "foreign-keyword",
        name: "{}",
        instead: &[
            With(
                "[",
                "there are no objects, and an array is made by its declaration: `int a[10];`",
            ),
            Always("there are no objects or arrays, only plain variables"),
        ],
        ..ROW
    },
    Lack {
        form: Suffix,
        opening: Words(&["("]),
        code: "call",
        name: "functions to call",
        instead: &[Always("write out what the function does, with assignments and `if`")],
        sample: Some("a = f(b);"),
        ..ROW
    },
    Lack {
        form: Suffix,
        opening: Words(&[".length", ".size"]),
        code: "field",
        name: "{}",
        instead: &[
            With(
                "[",
                "keep the size in a constant, or pass it to the method as one more parameter",
            ),
            Always("count the values yourself"),
        ],
        ..ROW
    },
    Lack {
        form: Suffix,
        opening: Words(&[".", "->"]),
        code: "field",
        name: "objects, and so no fields or functions after a {}",
        instead: &[
            With("void", "use the plain name of a variable or a method of the class"),
            Always("give each field a variable of its own, and write out what a function does"),
        ],
        ..ROW
    },
    Lack {
        form: Rest,
        opening: Words(&[","]),
        code: "several-values",
        name: "list of values in this place",
        instead: &[
            With(",", "only `print`, `read` and a call take several values"),
            Always("write one statement for each value"),
        ],
        sample: Some("a = b, c;"),
        ..ROW
    },
    // Operators
    Lack {
        form: Operator,
        opening: Words(&["*", "×", "·"]),
        code: "foreign-operator",
        name: "operator {}",
        instead: &[
            With("*", "multiply with `*`"),
            Always(
                "its only arithmetic is `+` and `-`; a small multiple can be a sum, as in `a \
                 + a + a`",
            ),
        ],
        ..ROW
    },
    Lack {
        form: Operator,
        opening: Words(&["/", "÷", "div"]),
        code: "foreign-operator",
        name: "operator {}",
        instead: &[With("/", "divide with `/`"), WITHOUT_PRODUCTS],
        ..ROW
    },
    Lack {
        form: Operator,
        opening: Words(&["%", "mod"]),
        code: "foreign-operator",
        name: "operator {}",
        instead: &[
            With("/", "write the remainder of `a` and `b` as `a - a / b * b`"),
            WITHOUT_PRODUCTS,
        ],
        ..ROW
    },
    Lack {
        form: Operator,
        opening: Words(&["**", "^"]),
        code: "foreign-operator",
        name: "operator {}",
        instead: &[
            With("*", "write a power as a product, such as `a * a`, or multiply in a loop"),
            WITHOUT_PRODUCTS,
        ],
        ..ROW
    },
    Lack {
        form: Operator,
        opening: Words(&["<<", ">>"]),
        code: "foreign-operator",
        name: "operator {}",
        instead: &[With("*", "multiply or divide by a power of 2"), WITHOUT_PRODUCTS],
        ..ROW
    },
    Lack {
        form: Operator,
        opening: Words(&["<", ">", "<=", ">=", "=<", "=>", "≤", "≥", "in"]),
        code: "foreign-operator",
        name: "operator {}",
        instead: &[
            With("<", "compare with `<`, `>`, `<=`, `>=`, `==` or `!=`"),
            With("==", "compare with `==` or `!=`, and test one value at a time: `if (a == 1) …`"),
            Always("a condition is a name, a sum or a difference"),
        ],
        ..ROW
    },
    Lack {
        form: Operator,
        opening: Words(&["&&", "&", "∧", "and"]),
        code: "foreign-operator",
        name: "operator {}",
        instead: &[
            With("&&", "write `&&`"),
            Always("to test two conditions, put one `if` in another: `if (a) if (b) …`"),
        ],
        ..ROW
    },
    Lack {
        form: Operator,
        opening: Words(&["||", "|", "∨", "or"]),
        code: "foreign-operator",
        name: "operator {}",
        instead: &[
            With("||", "write `||`"),
            Always("give each condition an `if` of its own, and see that at most one of them runs"),
        ],
        ..ROW
    },
    Lack {
        form: Operator,
        opening: Words(&["xor"]),
        code: "foreign-operator",
        name: "operator {}",
        instead: &[
            With("!=", "compare the two bools with `!=`"),
            Always("give each case an `if` of its own"),
        ],
        ..ROW
    },
    Lack {
        form: Prefix,
        opening: Words(&["!", "¬", "not"]),
        code: "foreign-operator",
        name: "operator {}",
        instead: &[
            With("!", "write `!`"),
            With(
                "==",
                "swap `==` and `!=` in a comparison; a bool `b` is false if `b == (0 != 0)`",
            ),
            WITHOUT_NEGATION,
        ],
        ..ROW
    },
    Lack {
        form: Prefix,
        opening: Words(&["++", "--"]),
        code: "foreign-operator",
        name: "{} inside an expression",
        instead: &[Always("change the variable in a statement of its own, before this one")],
        sample: Some("a = ++b;"),
        ..ROW
    },
    Lack {
        form: Suffix,
        opening: Words(&["++", "--"]),
        code: "foreign-operator",
        name: "{} inside an expression",
        instead: &[Always(
            "use the variable's old value here, and then change it in a statement of its own",
        )],
        sample: Some("a = b++;"),
        ..ROW
    },
    Lack {
        form: Prefix,
        opening: Words(&["*", "&"]),
        code: "pointer",
        name: "pointers, and so no {} before a name",
        instead: &[Always("use the variable itself")],
        sample: Some("a = *b;"),
        is_told_once: true,
    },
    // What only the core dialect lacks
    Lack {
        form: Statement,
        opening: Words(&["int", "bool"]),
        code: "extended-construct",
        name: "declarations",
        instead: &[Always("assign to a variable without declaring it")],
        is_told_once: true,
        ..ROW
    },
    Lack {
        form: Statement,
        opening: Words(&["print"]),
        code: "extended-construct",
        name: "`print` statements",
        instead: &[Always("leave the result in a variable")],
        is_told_once: true,
        ..ROW
    },
    Lack {
        form: Brackets,
        opening: Words(&["{"]),
        code: "extended-construct",
        name: "inner blocks",
        instead: &[Always("give each statement an `if` of its own")],
        sample: Some("{ }"),
        is_told_once: true,
    },
    Lack {
        form: Brackets,
        opening: Words(&["("]),
        code: "extended-construct",
        name: "parentheses in expressions",
        instead: &[Always(
            "leave them out, and turn the signs after a `-`, so that `a - (b + c)` becomes `a - b - c`",
        )],
        sample: Some("a = (b);"),
        is_told_once: true,
    },
    Lack {
        form: Operand,
        opening: Number,
        code: "extended-construct",
        name: "numbers",
        instead: &[Always("use a variable for each number")],
        is_told_once: true,
        ..ROW
    },
    Lack {
        form: Operator,
        opening: Words(&["==", "!="]),
        code: "extended-construct",
        name: "comparisons",
        instead: &[Always("test a name, a sum or a difference")],
        is_told_once: true,
        ..ROW
    },
];

#[cfg(test)]
mod tests {
    use csx_parser::Dialect;

    use super::*;
    use crate::language::Language;

    #[test]
    fn each_advice_is_for_some_dialect_and_the_last_is_for_all() {
        let full = Language::of(Dialect::Full);
        for lack in LACKS {
            assert!(matches!(lack.instead.last(), Some(Always(_))), "{}", lack.name);
            for advice in lack.instead {
                if let With(word, _) = advice {
                    assert!(full.has(word), "no dialect has `{word}`");
                }
            }
        }
    }
}
