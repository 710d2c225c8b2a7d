//! The tokens, and the patterns from which logos builds the scanner.

use csx_diagnostics::Span;
use logos::{Lexer, Logos};

/// The value of the largest `intlit`.
pub const MAX_LITERAL: i32 = i32::MAX;

/// A token and its place in the text.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Token {
    /// Which terminal it is.
    pub kind: TokenKind,
    /// Where it stands.
    pub span: Span,
}

/// The terminals of both dialects.
// Keywords list their letters because `ignore(case)` would fold letters outside ASCII too.
#[derive(Logos, Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[logos(skip r"[ \t\n\r\x0B\x0C\u{A0}]+")]
#[logos(skip(r"//[^\n\r]*", allow_greedy = true))]
#[logos(subpattern foreign_letter = r"[À-ÖØ-öø-\u{37D}\u{386}-\u{1FFF}\u{3040}-\u{D7FF}]")]
#[non_exhaustive]
pub enum TokenKind {
    /// A name.
    #[regex("[A-Za-z_][A-Za-z0-9_]*")]
    Id,
    /// A decimal number of at most 2,147,483,647.
    #[regex("[0-9]+", fits)]
    IntLit,
    /// `if`
    #[regex("[iI][fF]")]
    If,
    /// `int`
    #[regex("[iI][nN][tT]")]
    Int,
    /// `bool`
    #[regex("[bB][oO][oO][lL]")]
    Bool,
    /// `print`
    #[regex("[pP][rR][iI][nN][tT]")]
    Print,
    /// `{`
    #[token("{")]
    LeftBrace,
    /// `}`
    #[token("}")]
    RightBrace,
    /// `(`
    #[token("(")]
    LeftParen,
    /// `)`
    #[token(")")]
    RightParen,
    /// `=`
    #[token("=")]
    Assign,
    /// `+`
    #[token("+")]
    Plus,
    /// `-`
    #[token("-")]
    Minus,
    /// `==`
    #[token("==")]
    Equal,
    /// `!=`
    #[token("!=")]
    NotEqual,
    /// `;`
    #[token(";")]
    Semicolon,
    /// The end of the input.
    Eof,
    /// Text that is no token. No production has it, so a parser stops there.
    // The pattern keeps a name with a letter outside ASCII in one piece.
    #[regex("[A-Za-z0-9_]+(?&foreign_letter)", |_| None::<()>)]
    Invalid,
}

fn fits(lexer: &mut Lexer<'_, TokenKind>) -> Option<()> {
    lexer.slice().parse::<i32>().ok().map(drop)
}

/// Every terminal, in the order in which messages list them.
pub const TERMINALS: [TokenKind; 17] = {
    use TokenKind::*;
    [
        Id, IntLit, If, Int, Bool, Print, LeftBrace, RightBrace, LeftParen, RightParen, Assign,
        Plus, Minus, Equal, NotEqual, Semicolon, Eof,
    ]
};

impl TokenKind {
    /// The terminal as the grammars spell it.
    pub fn spelling(self) -> &'static str {
        match self {
            TokenKind::Id => "id",
            TokenKind::IntLit => "intlit",
            TokenKind::If => "if",
            TokenKind::Int => "int",
            TokenKind::Bool => "bool",
            TokenKind::Print => "print",
            TokenKind::LeftBrace => "{",
            TokenKind::RightBrace => "}",
            TokenKind::LeftParen => "(",
            TokenKind::RightParen => ")",
            TokenKind::Assign => "=",
            TokenKind::Plus => "+",
            TokenKind::Minus => "-",
            TokenKind::Equal => "==",
            TokenKind::NotEqual => "!=",
            TokenKind::Semicolon => ";",
            TokenKind::Eof => "Eof",
            TokenKind::Invalid => "invalid",
        }
    }

    /// Whether this is `if`, `int`, `bool` or `print`.
    pub fn is_keyword(self) -> bool {
        matches!(self, TokenKind::If | TokenKind::Int | TokenKind::Bool | TokenKind::Print)
    }
}
