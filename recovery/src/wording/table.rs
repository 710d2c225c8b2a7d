//! The words for each kind of error. `<sign>` and its like are filled in from the text.
//!
//! Where a person sees the fix, the help is an instruction, so that "perhaps" can stand before it.
//! Otherwise it says what the language has instead.

use csx_diagnostics::Applicability::{self, Recovery};
use csx_lexer::TokenKind::{
    Bool, Int, IntLit, LeftBrace, LeftParen, Plus, Print, RightBrace, RightParen, Semicolon,
};

use crate::error::Error::{self, *};

/// The code, the message and the help.
#[rustfmt::skip]
pub(super) fn words(error: Error, sign: &str, applicability: Applicability) -> (&'static str, &'static str, &'static str) {
    let operator = |help| ("foreign-operator", "CSX-Lite has no operator <sign>", help);
    let keyword = |message, help| ("foreign-keyword", message, help);
    let core = |message| ("extended-construct", message, "do without them, or pass `--dialect extended`, the default for a `.lite` file");
    let rewrite = "rewrite this statement, with one of the expected tokens here";
    match error {
        Arithmetic if ["*", "×", "·"].contains(&sign) => operator("its only arithmetic is `+` and `-`; a small multiple can be a sum, as in `a + a + a`"),
        Arithmetic => operator("its only arithmetic is `+` and `-`"),
        FloorDivision => ("foreign-operator", "`//` does not divide: it begins a comment", "the only arithmetic is `+` and `-`, and a statement ends with `;`"),
        Order => operator("its only comparisons are `==` and `!=`, in the extended dialect"),
        Logical if ["&&", "&", "∧", "and"].contains(&sign) => operator("to test two conditions, put one `if` in another: `if (a) if (b) …`"),
        Logical => operator("give each condition an `if` of its own, and see that at most one of them runs"),
        Not => operator("test the opposite with `==` or `!=`, in the extended dialect; a bool `b` is false if `b == (0 != 0)`"),
        Conditional => ("conditional-expression", "CSX-Lite has no conditional expression", "assign one value, and then the other in an `if`"),
        InnerIncrement => operator("change the variable in an assignment of its own, before or after this statement"),
        Compound => ("foreign-operator", "CSX-Lite has no <sign>", "write the assignment out, with `=` and `+` or `-`"),
        AssignmentSign => operator("assign with `=`"),
        ComparisonSign => operator("compare with `==` for equal, and `!=` for not equal"),
        UnaryMinus => ("unary-minus", "CSX-Lite has no negative numbers and no unary minus", "write a subtraction, so that `-` has an operand on each side"),
        Array => ("array", "CSX-Lite has no arrays or lists", "give each element a variable of its own, such as `a0` and `a1`"),
        Call => ("call", "CSX-Lite has no functions, so <sign> cannot be called", "write out what the function does, with assignments and `if`"),
        Function => ("call", "CSX-Lite has no functions, so <sign> cannot be defined", "write its statements in each place that would call it"),
        Field => ("field", "CSX-Lite has no objects or records, and so no fields", "give each field a variable of its own"),
        Pointer => ("pointer", "CSX-Lite has no pointers", "use the variable itself"),
        Strings => ("quotes", "CSX-Lite has no strings or characters", "nothing is written in quotes, and `print` takes one int; words can go in a `//` comment"),
        Fraction => ("number-form", "CSX-Lite has no fractions, only whole numbers", "count in a smaller unit, such as cents"),
        DigitsAndLetters => ("number-form", "a number has only digits, and a name cannot begin with one", "write a number in plain decimal digits, or begin the name with a letter"),
        LiteralTooLarge => ("literal-too-large", "the literal <sign> is larger than <largest>", "an `int` has 32 bits"),
        Else => keyword("CSX-Lite has no <sign>", "write a second `if` for the opposite condition, and see that the first does not change what it tests"),
        Loop => keyword("CSX-Lite has no loops, and so no <sign>", "its only control statement is `if`; write the statements out as often as they should run"),
        Switch => keyword("CSX-Lite has no <sign> statement", "write one `if` for each case"),
        Jump => keyword("CSX-Lite has no <sign> statement", "a program runs to its last `}`, and only `if` can skip a statement"),
        Label => ("colon", "CSX-Lite has no labels, and nothing that jumps to one", "a program runs once from top to bottom, and only `if` can skip a statement"),
        OtherStatement => keyword("CSX-Lite has no <sign>", "it has only assignments and `if`, and in the extended dialect declarations, blocks and `print`"),
        Cast => keyword("CSX-Lite has no conversions between types", "an int needs none; for a bool, assign 0, and then 1 in an `if`"),
        Input => keyword("CSX-Lite has no input, and so no <sign>", "assign the value in the program"),
        Import => keyword("CSX-Lite has no libraries to import or include, and no macros", "a program stands alone, and begins with `{`"),
        Header => ("program-header", "CSX-Lite has no class, `main` or other heading around a program", "a program is just its declarations and statements in one `{ … }`, with nothing to return"),
        Begin => keyword("CSX-Lite has no `begin` and `end`", "put the block, with any declarations, in `{` and `}`"),
        LoneEnd => keyword("CSX-Lite has no <sign>", "the body of an `if` is one statement, or a block in `{` and `}`"),
        Then => keyword("an `if` has no <sign> in CSX-Lite", "write `if (condition) statement`, with `{ }` around several statements"),
        Colon => ("colon", "an `if` has no `:` in CSX-Lite, and indentation makes no block", "write `if (condition) statement`, with `{ }` around several statements"),
        Output => keyword("CSX-Lite has no <sign>", "write `print(value);`"),
        OtherOutput => keyword("CSX-Lite has no <sign>", "its only output is `print(value);` in the extended dialect, for one int and no strings"),
        OtherType => keyword("CSX-Lite has no type <sign>", "its only types are `int`, for whole numbers, and `bool`"),
        DeclarationWord if ["integer", "boolean"].contains(&sign) => keyword("CSX-Lite has no <sign>", "write `int` or `bool`"),
        DeclarationWord => keyword("CSX-Lite has no <sign>", "assign with a plain `name = value;`; the extended dialect first declares with `int name;` or `bool name;`"),
        TypeAfterName | FurtherDeclaration => ("declaration-form", "in a declaration, the type comes before the name", "write `int name;` or `bool name;` for each name, at the top of the block"),
        Initializer => ("crowded-declaration", "a declaration cannot give a value", "declare the name first, and assign it after the last declaration"),
        SeveralNames => ("crowded-declaration", "a declaration declares only one name", "give each name a declaration of its own"),
        LateDeclaration => ("late-declaration", "this declaration is not at the top of a block", "move it to just after the block's `{`"),
        Chain => ("chained-assignment", "an assignment has only one `=`", "assign one name at a time"),
        SeveralTargets => ("assignment-target", "an assignment has only one name on its left", "assign one name at a time; a swap needs a third variable"),
        NoTarget => ("assignment-target", "the left side of `=` must be one name", "the variable that changes stands on the left, and the value on the right"),
        NotAStatement => ("assignment-target", "<sign> is a value, and not a statement", "store it in a variable, as in `name = value;`; there are no procedures to call"),
        SeveralValues => ("several-values", "only one value can stand here", "write one statement for each value; a number has no commas"),
        Separator => ("separator", "a statement ends with `;`, not with <sign>", "write `;`"),
        MissingBraces => ("missing-braces", "the program is not enclosed in `{` and `}`", "put `{` before the first line and `}` after the last"),
        MissingParentheses => ("missing-parentheses", "<sign> must stand in parentheses", "write `if (condition)` and `print(value)`"),
        AssignForEqual => ("assignment-for-comparison", "`=` assigns, and cannot stand inside an expression", "compare with `==`"),
        EqualForAssign => ("comparison-for-assignment", "`==` compares, but this must be an assignment", "assign with `=`"),
        BadName => ("name-form", "a name cannot hold `-`, which subtracts", "join the words of a name with `_`"),
        KeywordAsName => ("keyword-as-name", "<sign> is a keyword, so it cannot be a name", "choose another name; keywords are reserved in any letter case"),
        NonAsciiName => ("non-ascii-name", "the name <sign> holds <character>, which is not ASCII", "a name has only the letters A to Z, digits and `_`"),
        Misspelt(_) => ("misspelt-keyword", "<sign> looks like a misspelt <token>", "write <token>"),
        LookAlike(_) => ("look-alike", "<character> only looks like <token>", "type <token>; this happens to text pasted from a PDF or a slide"),
        InvalidCharacter => ("invalid-character", "<character> has no meaning in CSX-Lite", "leave it out; it can only stand in a comment"),
        Comment => ("foreign-comment", "CSX-Lite has no comments in this style", "begin each line of a comment with `//`"),
        EofTyped => ("eof-typed", "<sign> stands for the end of the file, and is not typed", "remove it; the scanner supplies that token by itself"),
        BeyondCore(Int | Bool) => core("the core dialect has no declarations"),
        BeyondCore(Print) => core("the core dialect has no `print` statements"),
        BeyondCore(IntLit) => core("the core dialect has no numbers"),
        BeyondCore(LeftBrace) => core("the core dialect has no inner blocks"),
        BeyondCore(LeftParen) => core("the core dialect has no parentheses in expressions"),
        BeyondCore(_) => core("the core dialect has no comparisons"),
        Missing(Semicolon) => ("missing-token", "`;` is missing at the end of this <statement>", "insert `;`"),
        Missing(RightBrace) => ("unclosed-delimiter", "`}` is missing at the end of this block", "insert `}`"),
        Missing(RightParen) => ("unclosed-delimiter", "`)` is missing <place>", "insert `)`"),
        Missing(Plus) => ("missing-token", "an operator is missing before <next>", "insert `+` or `-`"),
        Missing(_) => ("missing-token", "<token> is missing before <next> <place>", "insert <token>"),
        Wrong(_) if applicability == Recovery => ("wrong-token", "<sign> cannot stand <place>", rewrite),
        Wrong(_) => ("wrong-token", "<sign> stands where <token> belongs", "replace it with <token>"),
        Extraneous if applicability != Recovery => ("unexpected-token", "unexpected <sign> <place>", "remove it"),
        Extraneous | Unexpected => ("unexpected-token", "unexpected <sign> <place>", rewrite),
        EarlyEnd => ("unexpected-token", "this `}` ends the program too early", "remove it"),
        AfterEnd => ("unexpected-token", "unexpected <sign> <place>", "every statement belongs before the program's last `}`"),
        CutShort => ("unclosed-delimiter", "the file ends too early, <place>", "finish the statement, and close each `(` and `{`"),
        Empty => ("empty-program", "the file holds no program", "the shortest program is `{ }`"),
    }
}
