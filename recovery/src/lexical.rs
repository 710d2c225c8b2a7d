//! Lexical errors: what the writer meant by an error token.

use csx_lexer::QUOTES;
use csx_lexer::TokenKind::{
    self, Assign, Equal, LeftBrace, LeftParen, Minus, NotEqual, Plus, RightBrace, RightParen,
    Semicolon,
};

use crate::error::Error::{self, *};
use crate::vocabulary::is_in_class;

/// Characters from slides, word processors and other keyboards, and the token that each resembles.
#[rustfmt::skip]
const LOOK_ALIKES: [(&str, TokenKind); 10] = [
    ("‐‑‒–—―−﹣－", Minus), ("＋", Plus), ("＝", Assign), ("≠", NotEqual), ("≡", Equal),
    ("\u{37E}；", Semicolon), ("（", LeftParen), ("）", RightParen), ("｛", LeftBrace), ("｝", RightBrace),
];

pub(crate) fn is_foreign_comment(text: &str) -> bool {
    let is_prose = |it: char| it.is_alphanumeric() || [' ', '<', '"'].contains(&it);
    text.starts_with("/*") || (text.starts_with('#') && text.contains(is_prose))
}

pub(crate) fn is_string(text: &str) -> bool {
    text.starts_with(|first| QUOTES.iter().any(|family| family.contains(first)))
}

pub(crate) fn classify(text: &str) -> Error {
    let look_alike = LOOK_ALIKES.iter().find(|row| text.chars().all(|next| row.0.contains(next)));
    match look_alike {
        Some(&(_, meant)) => LookAlike(meant),
        _ if text.starts_with("#include") || text.starts_with("#define") => Import,
        _ if is_foreign_comment(text) => Comment,
        _ if is_string(text) => Strings,
        _ if text.bytes().all(|byte| byte.is_ascii_digit()) => LiteralTooLarge,
        _ if text.starts_with(|first: char| first.is_alphanumeric() || first == '_') => {
            NonAsciiName
        }
        _ if is_in_class(text, "Arithmetic") => Arithmetic,
        _ if is_in_class(text, "Order") => Order,
        _ if is_in_class(text, "Logical") => Logical,
        _ if is_in_class(text, "Not") => Not,
        _ if is_in_class(text, "Becomes") => AssignmentSign,
        _ if is_in_class(text, "Unequal") => ComparisonSign,
        _ => InvalidCharacter,
    }
}
