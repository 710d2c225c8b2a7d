//! The words and signs of other languages that more than one error production knows.

use csx_lexer::TokenKind::{self, *};

/// Words that may stand before the type in a declaration of Java or C.
pub(crate) const MODIFIERS: &[&str] = &["public", "private", "protected", "static"];

pub(crate) const FUNCTION_WORDS: &[&str] = &["def", "function", "procedure", "func", "fn"];

/// Types that no dialect has.
pub(crate) const OTHER_TYPES: &[&str] =
    &["float", "double", "real", "decimal", "long", "short", "byte", "unsigned", "longint"];

pub(crate) const STRING_TYPES: &[&str] = &["string", "std::string", "str"];

/// What other languages call `print`, where it ends the line too.
pub(crate) const PRINT_LINE: &[&str] = &[
    "System.out.println",
    "System.println",
    "Console.WriteLine",
    "console.log",
    "fmt.Println",
    "println",
    "printline",
    "writeln",
    "puts",
    "alert",
];

/// What other languages call `print`, where it does not end the line.
pub(crate) const PRINT: &[&str] =
    &["System.out.print", "Console.Write", "document.write", "write", "echo", "display", "output"];

/// What other languages call `print`, where it takes a format first.
pub(crate) const PRINT_FORMAT: &[&str] = &["System.out.printf", "printf"];

pub(crate) const COUT: &[&str] = &["cout", "std::cout"];

/// Other spellings of our operators.
pub(crate) const SPELLINGS: [(&[&str], TokenKind); 8] = [
    (&[":=", "<-", "←", "⟵"], Assign),
    (&["===", "is"], Equal),
    (&["<>", "!==", "=/=", "=!", "~=", "is not"], NotEqual),
    (&["=<", "≤"], LessOrEqual),
    (&["=>", "≥"], GreaterOrEqual),
    (&["and", "&", "∧"], And),
    (&["or", "|", "∨"], Or),
    (&["not", "¬"], Not),
];

/// Characters from slides, word processors and other keyboards, and the token that each resembles.
pub(crate) const LOOK_ALIKES: [(&str, TokenKind); 13] = [
    ("‐‑‒–—―−﹣－", Minus),
    ("＋", Plus),
    ("×∗＊", Star),
    ("÷", Slash),
    ("＝", Assign),
    ("≠", NotEqual),
    ("≡", Equal),
    ("\u{37E}；", Semicolon),
    ("，", Comma),
    ("（", LeftParen),
    ("）", RightParen),
    ("｛", LeftBrace),
    ("｝", RightBrace),
];
