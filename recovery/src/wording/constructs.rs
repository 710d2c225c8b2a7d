//! The words for each construct that an error production knows.
//!
//! Where the construct has a fix that a person sees, the help is an instruction, so that "perhaps"
//! can stand before it. Otherwise it says what the language has instead.

use csx_diagnostics::Diagnostic;
use csx_diagnostics::words::{quote, thousands};
use csx_lexer::MAX_LITERAL;
use csx_lexer::TokenKind::{self, *};

use crate::error::Construct::{self, *};

/// The diagnostic, without a place, for a construct that shows in the text `sign`.
pub(super) fn diagnostic(construct: Construct, sign: &str, needs_extended: bool) -> Diagnostic {
    let (code, message, help) = words(construct, &sign.to_ascii_lowercase());
    let foreign = sign.chars().find(|character| !character.is_ascii_graphic());
    let character = foreign
        .map_or(quote(sign), |it| format!("{} (U+{:04X})", quote(&it.to_string()), u32::from(it)));
    let detail = match construct {
        LookAlike(kind) | Misspelt(kind) => kind.spelling().to_owned(),
        BeyondCore(kind) => beyond_core(kind).to_owned(),
        _ => thousands(MAX_LITERAL as usize),
    };
    let fill = |text: &str| match text.split_once("{sign}") {
        Some((before, after)) => [
            before,
            &quote(sign),
            &after.replace("{detail}", &detail).replace("{char}", &character),
        ]
        .concat(),
        None => text.replace("{detail}", &detail).replace("{char}", &character),
    };
    let dialect = if needs_extended {
        ". This needs `--dialect extended`, the default for a `.lite` file"
    } else {
        ""
    };
    Diagnostic::error(code, fill(message)).with_help(fill(help) + dialect)
}

fn beyond_core(token: TokenKind) -> &'static str {
    match token {
        Int | Bool => "declarations",
        Print => "`print` statements",
        IntLit => "numbers",
        Equal | NotEqual => "comparisons",
        LeftBrace => "inner blocks",
        LeftParen => "parentheses in expressions",
        _ => "such constructs",
    }
}

/// The code, the message and the help.
#[rustfmt::skip]
fn words(construct: Construct, sign: &str) -> (&'static str, &'static str, &'static str) {
    let operator = |help| ("foreign-operator", "CSX-Lite has no operator {sign}", help);
    let keyword = |message, help| ("foreign-keyword", message, help);
    match construct {
        Arithmetic if ["*", "×", "·"].contains(&sign) => operator("its only arithmetic is `+` and `-`; a small multiple can be a sum, as in `a + a + a`"),
        Arithmetic => operator("its only arithmetic is `+` and `-`"),
        FloorDivision => ("foreign-operator", "`//` does not divide: it begins a comment", "the only arithmetic is `+` and `-`, and a statement ends with `;`"),
        Order => operator("its only comparisons are `==` and `!=`, in the extended dialect"),
        Logical if ["&&", "&", "∧", "and"].contains(&sign) => operator("to test two conditions, put one `if` in another: `if (a) if (b) …`"),
        Logical => operator("give each condition an `if` of its own, and see that at most one of them runs"),
        Not => operator("test the opposite with `==` or `!=`; a bool `b` is false if `b == (0 != 0)`"),
        Conditional => ("conditional-expression", "CSX-Lite has no conditional expression", "assign one value, and then the other in an `if`"),
        InnerIncrement => operator("change the variable in an assignment of its own, before or after this statement"),
        Compound => ("foreign-operator", "CSX-Lite has no {sign}", "write the assignment out, with `=` and `+` or `-`"),
        AssignmentSign => operator("assign with `=`"),
        ComparisonSign => operator("compare with `==` for equal, and `!=` for not equal"),
        UnaryMinus => ("unary-minus", "CSX-Lite has no negative numbers and no unary minus", "write a subtraction, so that `-` has an operand on each side"),
        Array => ("array", "CSX-Lite has no arrays or lists", "give each element a variable of its own, such as `a0` and `a1`"),
        Call => ("call", "CSX-Lite has no functions, so {sign} cannot be called", "write out what the function does, with assignments and `if`"),
        Function => ("call", "CSX-Lite has no functions, so {sign} cannot be defined", "write its statements in each place that would call it"),
        Field => ("field", "CSX-Lite has no objects or records, and so no fields", "give each field a variable of its own"),
        Pointer => ("field", "CSX-Lite has no pointers", "use the variable itself"),
        Strings => ("quotes", "CSX-Lite has no strings or characters", "nothing is written in quotes, and `print` takes one int; words can go in a `//` comment"),
        Fraction => ("number-form", "CSX-Lite has no fractions, only whole numbers", "count in a smaller unit, such as cents"),
        DigitsAndLetters => ("number-form", "a number has only digits, and a name cannot begin with one", "write a number in plain decimal digits, or begin the name with a letter"),
        LiteralTooLarge => ("literal-too-large", "the literal {sign} is larger than {detail}", "an `int` has 32 bits"),
        Else => keyword("CSX-Lite has no {sign}", "write a second `if` for the opposite condition, and see that the first does not change what it tests"),
        Loop => keyword("CSX-Lite has no {sign} loop, nor any other", "its only control statement is `if`; write the statements out as often as they should run"),
        Switch => keyword("CSX-Lite has no {sign} statement", "write one `if` for each case"),
        Jump => keyword("CSX-Lite has no {sign} statement", "a program runs to its last `}`, and only `if` can skip a statement"),
        Input => keyword("CSX-Lite has no input, and so no {sign}", "assign the value in the program"),
        Import => keyword("CSX-Lite has no libraries to import or include, and no macros", "a program stands alone, and begins with `{`"),
        Header => ("program-header", "CSX-Lite has no class, `main` or other heading around a program", "a program is just its declarations and statements in one `{ … }`, with nothing to return"),
        Begin => keyword("CSX-Lite has no `begin` and `end`", "put the block, with any declarations, in `{` and `}`"),
        LoneEnd => keyword("CSX-Lite has no {sign}", "the body of an `if` is one statement, or a block in `{` and `}`"),
        Then => keyword("an `if` has no {sign} in CSX-Lite", "write `if (condition) statement`, with `{ }` around several statements"),
        Colon => ("colon", "an `if` has no `:` in CSX-Lite, and indentation makes no block", "write `if (condition) statement`, with `{ }` around several statements"),
        Output => keyword("CSX-Lite has no {sign}", "write `print(value);`"),
        OtherOutput => keyword("CSX-Lite has no {sign}", "its only output is `print(value);` in the extended dialect, for one int and no strings"),
        OtherType => keyword("CSX-Lite has no type {sign}", "its only types are `int`, for whole numbers, and `bool`"),
        DeclarationWord => keyword("CSX-Lite has no {sign}", "leave the word out of an assignment; a declaration is `int name;` or `bool name;`"),
        TypeAfterName => ("declaration-form", "in a declaration, the type comes before the name", "write `int name;` or `bool name;` for each name, at the top of the block"),
        Initializer => ("crowded-declaration", "a declaration cannot give a value", "declare the name first, and assign it after the last declaration"),
        SeveralNames => ("crowded-declaration", "a declaration declares only one name", "give each name a declaration of its own"),
        LateDeclaration | FurtherDeclaration => ("late-declaration", "this declaration is not at the top of a block", "move it up, before the block's first statement"),
        Chain => ("chained-assignment", "an assignment has only one `=`", "assign one name at a time"),
        SeveralTargets => ("assignment-target", "an assignment has only one name on its left", "assign one name at a time; a swap needs a third variable"),
        NoTarget => ("assignment-target", "the left side of `=` must be one name", "the variable that changes stands on the left, and the value on the right"),
        NotAStatement => ("assignment-target", "this computes a value, but does not assign it", "a statement stores its value in a variable: `name = value;`"),
        SeveralValues => ("several-values", "only one value can stand here", "write one statement for each value; a number has no commas"),
        Separator => ("separator", "a statement ends with `;`, not with {sign}", "write `;`"),
        MissingBraces => ("missing-braces", "the program is not enclosed in `{` and `}`", "put `{` before the first line and `}` after the last"),
        MissingParentheses => ("missing-parentheses", "{sign} must stand in parentheses", "write `if (condition)` and `print(value)`"),
        AssignForEqual => ("assignment-for-comparison", "`=` assigns, and cannot stand inside an expression", "compare with `==`"),
        EqualForAssign => ("comparison-for-assignment", "`==` compares, but this must be an assignment", "assign with `=`"),
        BadName => ("name-form", "a name cannot hold `-`, which subtracts", "join the words of a name with `_`"),
        KeywordAsName => ("keyword-as-name", "{sign} is a keyword, so it cannot be a name", "choose another name; keywords are reserved in any letter case"),
        NonAsciiName => ("non-ascii-name", "the name {sign} holds {char}, which is not ASCII", "a name has only the letters A to Z, digits and `_`"),
        Misspelt(_) => ("misspelt-keyword", "{sign} looks like a misspelt `{detail}`", "write `{detail}`"),
        LookAlike(_) => ("look-alike", "{char} only looks like `{detail}`", "type `{detail}`; this happens to text pasted from a PDF or a slide"),
        InvalidCharacter => ("invalid-character", "{char} has no meaning in CSX-Lite", "leave it out; it can only stand in a comment"),
        Comment => ("foreign-comment", "CSX-Lite has no comments in this style", "begin each line of a comment with `//`"),
        EofTyped => ("eof-typed", "{sign} stands for the end of the file, and is not typed", "remove it; the scanner supplies that token by itself"),
        BeyondCore(_) => ("extended-construct", "the core dialect has no {detail} (`--dialect extended` has)", "do without them, or give the file a name that ends in `.lite`"),
    }
}
