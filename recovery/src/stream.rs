//! The tokens that recovery has not yet gone past, written or made up.

use std::collections::VecDeque;

use csx_diagnostics::Span;
use csx_lexer::TokenKind::{self, *};
use csx_lexer::{Lexicon, Scanner};

use crate::lexical::is_foreign_comment;

/// How many tokens are in view at a time. A construct that is longer is not recognized as one.
pub(crate) const WINDOW: usize = 2000;

#[derive(Clone, Copy)]
pub(crate) struct Token<'t> {
    pub(crate) kind: TokenKind,
    pub(crate) text: &'t str,
    /// For a made-up token, the text that it replaces, which may be none.
    pub(crate) span: Span,
    /// For a made-up token, the index of the mistake whose fix writes it.
    pub(crate) made_up_by: Option<u16>,
}

impl<'t> Token<'t> {
    /// A token that the scanner has found in this text.
    pub(crate) fn written(
        csx_lexer::Token { kind, span }: csx_lexer::Token,
        text: &'t str,
    ) -> Self {
        Token { kind, text: &text[span.range()], span, made_up_by: None }
    }

    pub(crate) fn eof(offset: u32) -> Self {
        Token { kind: Eof, text: "", span: Span::at(offset), made_up_by: None }
    }
}

pub(crate) struct Stream<'t> {
    text: &'t str,
    scanner: Scanner<'t>,
    pub(crate) tokens: Vec<Token<'t>>,
    /// Comments in another language's style. They are errors, but no repair needs to see them.
    comments: VecDeque<Token<'t>>,
}

impl<'t> Stream<'t> {
    pub(crate) fn new(text: &'t str) -> Stream<'t> {
        Stream {
            text,
            scanner: Scanner::new(text, Lexicon::Lite),
            tokens: Vec::new(),
            comments: VecDeque::new(),
        }
    }

    /// Scans until the window is full or ends with `Eof`.
    pub(crate) fn fill(&mut self) {
        while self.tokens.len() < WINDOW && self.tokens.last().is_none_or(|it| it.kind != Eof) {
            let token = Token::written(self.scanner.next_token(), self.text);
            if token.kind != Invalid || !is_foreign_comment(token.text) {
                self.tokens.push(token);
            } else if self.comments.len() < WINDOW {
                // Any more lie past the limit of diagnostics.
                self.comments.push_back(token);
            }
        }
    }

    pub(crate) fn take_comment_before(&mut self, offset: u32) -> Option<Token<'t>> {
        if self.comments.front()?.span.start < offset { self.comments.pop_front() } else { None }
    }
}

/// How many more `{` than `}` there are.
pub(crate) fn brace_balance(kinds: impl IntoIterator<Item = TokenKind>) -> isize {
    let balance = |kind| isize::from(kind == LeftBrace) - isize::from(kind == RightBrace);
    kinds.into_iter().map(balance).sum()
}
