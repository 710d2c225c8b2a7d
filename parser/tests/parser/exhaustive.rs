//! Every viable prefix, which is every way to begin a program, followed by every token.

use csx_lexer::{Scanner, TERMINALS, TokenKind};
use csx_parser::{Dialect, cross_check};

fn lexeme(token: TokenKind) -> &'static str {
    match token {
        TokenKind::IntLit => "1",
        TokenKind::CharLit => "'c'",
        TokenKind::StrLit => "\"s\"",
        TokenKind::Eof => "",
        _ => token.spelling(),
    }
}

/// Cross-checks `prefix` followed by each token, and goes on with those that can follow it.
/// Returns how many longer viable prefixes there are.
fn explore(prefix: &str, tokens_left: usize, dialect: Dialect) -> usize {
    let mut count = 0;
    // The small dialects scan `while` as a name, and `++` as two tokens.
    let is_token = |&token: &TokenKind| {
        Scanner::new(lexeme(token), dialect.lexicon()).next_token().kind == token
    };
    for token in TERMINALS.iter().copied().filter(is_token) {
        let text = format!("{prefix} {}", lexeme(token));
        let result = cross_check(&text, dialect).unwrap_or_else(|bug| panic!("{text}: {bug}"));
        let stop = result.err().map(|error| error.token.kind);
        if stop.is_none() || (stop == Some(TokenKind::Eof) && token != TokenKind::Eof) {
            count += match token {
                _ if tokens_left == 0 => 0,
                TokenKind::Eof => 1,
                _ => 1 + explore(&text, tokens_left - 1, dialect),
            };
        }
    }
    count
}

#[test]
fn the_parsers_agree_on_core_up_to_24_tokens() {
    assert_eq!(explore("", 24, Dialect::Core), 192_993);
}

#[test]
fn the_parsers_agree_on_extended_up_to_10_tokens() {
    assert_eq!(explore("", 10, Dialect::Extended), 58_869);
}

/// A class takes many tokens before its first statement, so we also start from within one.
#[test]
fn the_parsers_agree_on_full_csx_for_some_tokens_from_each_place() {
    let places = [
        ("", 9),
        ("class p { void f() { } int g(", 6),
        ("class p { void f() {", 5),
        ("class p { void f() { if (a) l: while (b) if (c) { }", 4),
        ("class p { void f() { x = a[f(", 4),
    ];
    let counts = places.map(|(prefix, tokens)| explore(prefix, tokens, Dialect::Full));
    assert_eq!(counts, [3988, 2463, 18_458, 2687, 11_834]);
}
