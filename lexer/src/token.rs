//! The tokens, and the patterns from which logos builds the scanner of the two small dialects.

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

/// The terminals of all dialects. Those after [`Invalid`](Self::Invalid) occur only in full CSX.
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
    /// A decimal number. In full CSX, a `~` before its digits makes it negative.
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

    // These have no pattern here, so `while` is a name in the small dialects. See `full.rs`.
    /// A character in single quotes.
    CharLit,
    /// A string in double quotes.
    StrLit,
    /// `break`
    Break,
    /// `char`
    Char,
    /// `class`
    Class,
    /// `const`
    Const,
    /// `continue`
    Continue,
    /// `else`
    Else,
    /// `false`
    False,
    /// `read`
    Read,
    /// `return`
    Return,
    /// `true`
    True,
    /// `void`
    Void,
    /// `while`
    While,
    /// `[`
    LeftBracket,
    /// `]`
    RightBracket,
    /// `,`
    Comma,
    /// `:`
    Colon,
    /// `++`
    Increment,
    /// `--`
    Decrement,
    /// `*`
    Star,
    /// `/`
    Slash,
    /// `!`
    Not,
    /// `<`
    Less,
    /// `>`
    Greater,
    /// `<=`
    LessOrEqual,
    /// `>=`
    GreaterOrEqual,
    /// `&&`
    And,
    /// `||`
    Or,
}

fn fits(lexer: &mut Lexer<'_, TokenKind>) -> Option<()> {
    lexer.slice().parse::<i32>().ok().map(drop)
}

/// Every terminal, in the order in which messages list them.
#[rustfmt::skip]
pub const TERMINALS: &[TokenKind] = {
    use TokenKind::*;
    &[
        Id, IntLit, CharLit, StrLit, True, False,
        If, Else, While, Break, Continue, Return,
        Int, Char, Bool, Void, Const, Class, Read, Print,
        LeftBrace, RightBrace, LeftParen, RightParen, LeftBracket, RightBracket,
        Assign, Increment, Decrement, Plus, Minus, Star, Slash, Not,
        Equal, NotEqual, Less, Greater, LessOrEqual, GreaterOrEqual, And, Or,
        Comma, Colon, Semicolon, Eof,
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
            TokenKind::CharLit => "charlit",
            TokenKind::StrLit => "strlit",
            TokenKind::Break => "break",
            TokenKind::Char => "char",
            TokenKind::Class => "class",
            TokenKind::Const => "const",
            TokenKind::Continue => "continue",
            TokenKind::Else => "else",
            TokenKind::False => "false",
            TokenKind::Read => "read",
            TokenKind::Return => "return",
            TokenKind::True => "true",
            TokenKind::Void => "void",
            TokenKind::While => "while",
            TokenKind::LeftBracket => "[",
            TokenKind::RightBracket => "]",
            TokenKind::Comma => ",",
            TokenKind::Colon => ":",
            TokenKind::Increment => "++",
            TokenKind::Decrement => "--",
            TokenKind::Star => "*",
            TokenKind::Slash => "/",
            TokenKind::Not => "!",
            TokenKind::Less => "<",
            TokenKind::Greater => ">",
            TokenKind::LessOrEqual => "<=",
            TokenKind::GreaterOrEqual => ">=",
            TokenKind::And => "&&",
            TokenKind::Or => "||",
        }
    }

    /// Whether this is a reserved word, such as `if` or `int`.
    pub fn is_keyword(self) -> bool {
        use TokenKind::*;
        let is_word = self.spelling().starts_with(char::is_alphabetic);
        is_word && !matches!(self, Id | IntLit | CharLit | StrLit | Eof | Invalid)
    }
}
