//! Telling from its text that a program is in full CSX, and is not a class of Java or C++.

use csx_diagnostics::{Source, Span};
use csx_lexer::TokenKind::*;
use csx_lexer::{Lexicon, Token};

use crate::descent::parse_by_descent;
use crate::dialect::Dialect;

/// How many tokens we look at for words of other languages.
const WINDOW: usize = 2000;

/// Words that Java, C# and C++ programs have, and that are ordinary names in CSX.
pub const FOREIGN_WORDS: [&str; 9] =
    ["public", "private", "static", "String", "System", "import", "new", "cout", "Console"];

impl Dialect {
    /// The dialect that the command assumes. It is full CSX for a text that opens with
    /// `class Name {` after any comments, unless that is a class of Java or C++. For any other text
    /// it is [`of_path`](Dialect::of_path).
    pub fn of_source(source: &Source) -> Dialect {
        match full_csx_heading(source.text()) {
            Some(_) => Dialect::Full,
            None => Dialect::of_path(source.name()),
        }
    }
}

/// The word `class`, if the text opens with `class Name {` and is not a class of Java or C++.
pub fn full_csx_heading(text: &str) -> Option<Span> {
    // A comment of Java's is an error in CSX, but it does not make the program a small one.
    let is_comment = |token: &Token| text[token.span.range()].starts_with("/*");
    let tokens = csx_lexer::tokens(text, Lexicon::Full).filter(|token| !is_comment(token));
    let tokens: Vec<Token> = tokens.take(WINDOW).collect();
    let [Token { kind: Class, span }, _name, Token { kind: LeftBrace, .. }, ..] = tokens[..] else {
        return None;
    };
    // A program that parses is in full CSX, whatever names it uses.
    let is_foreign =
        uses_foreign_word(text, &tokens) && parse_by_descent(text, Dialect::Full).is_err();
    (!is_foreign).then_some(span)
}

/// Whether one of the foreign words is used, and not declared as in `char string[8];`.
fn uses_foreign_word(text: &str, tokens: &[Token]) -> bool {
    FOREIGN_WORDS.iter().any(|word| {
        let is_word = |token: &Token| text[token.span.range()].eq_ignore_ascii_case(word);
        let declares = |pair: &[Token]| {
            matches!(pair[0].kind, Int | Char | Bool | Const | Void | Class) && is_word(&pair[1])
        };
        tokens.iter().any(is_word) && !tokens.windows(2).any(declares)
    })
}
