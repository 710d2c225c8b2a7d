//! The tokens of recovery, which are written in the text or made up by a repair.

use csx_diagnostics::Span;
use csx_lexer::TokenKind::{self, *};

#[derive(Clone, Copy)]
pub(crate) struct Token {
    pub(crate) kind: TokenKind,
    /// For a made-up token, the text that it replaces, which may be none.
    pub(crate) span: Span,
    /// For a made-up token, its index among those of the stream.
    pub(crate) made_up: Option<u32>,
}

impl Token {
    pub(crate) fn written(kind: TokenKind, span: Span) -> Token {
        Token { kind, span, made_up: None }
    }

    pub(crate) fn eof(offset: u32) -> Token {
        Token::written(Eof, Span::at(offset))
    }
}

/// How a repair writes a token that it makes up.
pub(crate) fn spelling(kind: TokenKind) -> &'static str {
    match kind {
        Id => "name",
        IntLit => "1",
        CharLit => "'c'",
        StrLit => "\"text\"",
        _ => kind.spelling(),
    }
}

/// Whether the token is a name or a literal.
pub(crate) fn is_value(kind: TokenKind) -> bool {
    matches!(kind, Id | IntLit | CharLit | StrLit | True | False)
}

/// Whether the token is a name, a literal or a keyword, and so is not a sign.
pub(crate) fn is_word(kind: TokenKind) -> bool {
    is_value(kind) || kind.is_keyword()
}

/// How many more `{` than `}` there are.
pub(crate) fn brace_balance(kinds: impl IntoIterator<Item = TokenKind>) -> isize {
    let balance = |kind| isize::from(kind == LeftBrace) - isize::from(kind == RightBrace);
    kinds.into_iter().map(balance).sum()
}
