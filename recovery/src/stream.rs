//! The tokens that recovery has not yet gone past.

use std::collections::VecDeque;

use csx_diagnostics::Span;
use csx_lexer::TokenKind::{Eof, Invalid};

use crate::comments::is_comment;
use crate::repair::Word;
use crate::rescanner::Rescanner;
use crate::token::Token;

/// How many tokens are in view at a time. A construct that is longer is not recognized as one.
const WINDOW: usize = 2000;

pub(crate) struct Stream<'t> {
    pub(crate) text: &'t str,
    pub(crate) tokens: Vec<Token>,
    made_up: Vec<MadeUp>,
    /// Comments that are written wrongly. They are errors, but no repair needs to see them.
    comments: VecDeque<Span>,
}

struct MadeUp {
    text: String,
    /// The index of the mistake whose fix writes it.
    owner: usize,
}

impl<'t> Stream<'t> {
    pub(crate) fn new(text: &'t str) -> Stream<'t> {
        Stream { text, tokens: Vec::new(), made_up: Vec::new(), comments: VecDeque::new() }
    }

    /// Scans until the window is full or ends with `Eof`.
    pub(crate) fn fill(&mut self, scanner: &mut Rescanner<'t>) {
        while self.tokens.len() < WINDOW && self.tokens.last().is_none_or(|last| last.kind != Eof) {
            let token = scanner.next_token();
            if token.kind != Invalid || !is_comment(self.text, token.span) {
                self.tokens.push(Token::written(token.kind, token.span));
            } else if self.comments.len() < WINDOW {
                // Any more lie past the limit of diagnostics.
                self.comments.push_back(token.span);
            }
        }
    }

    pub(crate) fn take_comment_before(&mut self, offset: u32) -> Option<Span> {
        if self.comments.front()?.start < offset { self.comments.pop_front() } else { None }
    }

    /// A token for a word that the fix of the mistake `owner` writes in place of `span`.
    pub(crate) fn make_up(&mut self, word: &Word, span: Span, owner: usize) -> Token {
        self.made_up.push(MadeUp { text: word.text.clone(), owner });
        Token { kind: word.kind, span, made_up: Some(self.made_up.len() as u32 - 1) }
    }

    pub(crate) fn text_of(&self, token: Token) -> &str {
        match token.made_up {
            Some(index) => &self.made_up[index as usize].text,
            None => &self.text[token.span.range()],
        }
    }

    /// The mistake whose fix has made this token up.
    pub(crate) fn owner(&self, token: Token) -> Option<usize> {
        Some(self.made_up[token.made_up? as usize].owner)
    }
}
