//! The patterns of full CSX, from which logos builds a second scanner.
//!
//! Full CSX does not just add tokens. `a--b` is four tokens in the small dialects and three here,
//! `while` is a name there and a keyword here, and only there may a name hold `_`.

use logos::Logos;

use crate::token::TokenKind::{self, *};

/// Each pattern gives a kind of token. The longest match wins, and a keyword wins over a name.
// `(?i-u)` ignores the letter case of ASCII only. Otherwise the Kelvin sign would count as a `k`.
#[derive(Logos)]
#[logos(skip r"[ \t\n\r\x0B\x0C\u{A0}]+")]
#[logos(skip(r"//[^\n\r]*", allow_greedy = true))]
#[logos(skip r"##(#?[^#])*##")]
#[logos(subpattern odd_letter = r"[_À-ÖØ-öø-\u{37D}\u{386}-\u{1FFF}\u{3040}-\u{D7FF}]")]
pub(crate) enum FullToken {
    #[regex("[A-Za-z][A-Za-z0-9]*", |_| Id)]
    #[regex("~?[0-9]+", |_| IntLit)]
    #[regex(r"'([ -~&&[^'\\]]|\\['nt\\])'", |_| CharLit)]
    #[regex(r#""([ -~&&[^"\\]]|\\["nt\\])*""#, |_| StrLit)]
    // Keywords
    #[regex("(?i-u)bool", |_| Bool)]
    #[regex("(?i-u)break", |_| Break)]
    #[regex("(?i-u)char", |_| Char)]
    #[regex("(?i-u)class", |_| Class)]
    #[regex("(?i-u)const", |_| Const)]
    #[regex("(?i-u)continue", |_| Continue)]
    #[regex("(?i-u)else", |_| Else)]
    #[regex("(?i-u)false", |_| False)]
    #[regex("(?i-u)if", |_| If)]
    #[regex("(?i-u)int", |_| Int)]
    #[regex("(?i-u)print", |_| Print)]
    #[regex("(?i-u)read", |_| Read)]
    #[regex("(?i-u)return", |_| Return)]
    #[regex("(?i-u)true", |_| True)]
    #[regex("(?i-u)void", |_| Void)]
    #[regex("(?i-u)while", |_| While)]
    // Signs
    #[token("{", |_| LeftBrace)]
    #[token("}", |_| RightBrace)]
    #[token("(", |_| LeftParen)]
    #[token(")", |_| RightParen)]
    #[token("[", |_| LeftBracket)]
    #[token("]", |_| RightBracket)]
    #[token(",", |_| Comma)]
    #[token(";", |_| Semicolon)]
    #[token(":", |_| Colon)]
    #[token("=", |_| Assign)]
    #[token("++", |_| Increment)]
    #[token("--", |_| Decrement)]
    #[token("+", |_| Plus)]
    #[token("-", |_| Minus)]
    #[token("*", |_| Star)]
    #[token("/", |_| Slash)]
    #[token("!", |_| Not)]
    #[token("==", |_| Equal)]
    #[token("!=", |_| NotEqual)]
    #[token("<", |_| Less)]
    #[token(">", |_| Greater)]
    #[token("<=", |_| LessOrEqual)]
    #[token(">=", |_| GreaterOrEqual)]
    #[token("&&", |_| And)]
    #[token("||", |_| Or)]
    Valid(TokenKind),

    /// An *error token*: what the writer meant as one thing stays in one piece. In order, these are
    /// a name with a wrong letter, a wrong character, a wrong string, a comment that is never
    /// closed, and a comment of Java's.
    #[regex("[A-Za-z0-9]*(?&odd_letter)([A-Za-z0-9]|(?&odd_letter))*", priority = 1)]
    #[regex(r"'([^'\\\n\r]|\\[^\n\r])*['\\]?", priority = 1)]
    #[regex(r#""([^"\\\n\r]|\\[^\n\r])*["\\]?"#, priority = 1)]
    #[regex("##(#?[^#])*#?", priority = 1)]
    #[regex(r"/\*([^*]|\*+[^*/])*(\*+/?)?", priority = 1)]
    Malformed,
}
