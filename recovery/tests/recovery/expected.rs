//! The expected set after every viable prefix, against the descent parser.

use csx_lexer::{Scanner, TERMINALS, TokenKind};
use csx_parser::{Dialect, parse_by_descent};

use crate::diagnostics;

/// Checks the prefix and all longer ones, and counts them.
fn explore(prefix: &str, tokens_left: usize, dialect: Dialect) -> usize {
    let (mut count, mut viable) = (1, Vec::new());
    for token in TERMINALS.iter().copied().filter(|&token| token != TokenKind::Eof) {
        let lexeme = match token {
            TokenKind::IntLit => "1",
            TokenKind::CharLit => "'c'",
            TokenKind::StrLit => "\"s\"",
            _ => token.spelling(),
        };
        // The small dialects scan `while` as a name, and `++` as two tokens.
        if Scanner::new(lexeme, dialect.lexicon()).next_token().kind != token {
            continue;
        }
        let longer = format!("{prefix} {lexeme}");
        let error = parse_by_descent(&longer, dialect).err();
        if error.is_none_or(|error| error.token.kind == TokenKind::Eof) {
            viable.push(token.spelling());
            if tokens_left > 0 {
                count += explore(&longer, tokens_left - 1, dialect);
            }
        }
    }
    if parse_by_descent(prefix, dialect).is_ok() {
        viable.push("Eof");
    }
    let all = diagnostics(&format!("{prefix} @"), dialect);
    let at_sign = all.iter().find(|error| error.found.as_ref().unwrap().token == "@").unwrap();
    assert_eq!(at_sign.expected, viable, "{prefix}");
    count
}

#[test]
fn expected_is_exactly_what_the_parsers_would_take() {
    assert!(explore("", 12, Dialect::Core) > 100);
    assert!(explore("", 6, Dialect::Extended) > 100);
    assert!(explore("", 8, Dialect::Full) > 100);
    assert!(explore("class p { void f() { if (a) { }", 4, Dialect::Full) > 100);
}
