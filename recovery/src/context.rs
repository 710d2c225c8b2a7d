//! The error context: the tokens around one syntax error, and the configurations that led to it.

use std::cell::Cell;
use std::ops::Range;

use csx_diagnostics::{Applicability, Span};
use csx_lexer::TokenKind::{self, *};
use csx_parser::Dialect;

use crate::configuration::Configuration;
use crate::error::{Error, Repair, TokenEdit, kind_of};
use crate::lines;
use crate::stream::{Token, brace_balance};

/// How many tokens past the error a trial parse goes.
pub(crate) const HORIZON: usize = 200;

pub(crate) struct Context<'t> {
    pub(crate) text: &'t str,
    pub(crate) dialect: Dialect,
    /// From some way before the error to the end of the window.
    pub(crate) tokens: Vec<Token<'t>>,
    /// The index of the token that the recognizer does not accept.
    pub(crate) at: usize,
    /// The configuration before each token up to that one.
    pub(crate) before: Vec<Configuration<'t>>,
    /// How many more `{` than `}` the whole text has, with the repairs so far.
    pub(crate) open_braces: isize,
    /// How many steps the matching of patterns has taken.
    pub(crate) steps: Cell<usize>,
}

impl<'t> Context<'t> {
    /// Past the end of the window, every token is `Eof`.
    pub(crate) fn token(&self, index: usize) -> Token<'t> {
        let end = self.tokens[self.tokens.len() - 1].span.end;
        self.tokens.get(index).copied().unwrap_or(Token::eof(end))
    }

    pub(crate) fn kind(&self, index: usize) -> TokenKind {
        self.token(index).kind
    }

    pub(crate) fn previous(&self, index: usize) -> Token<'t> {
        if index == 0 { self.before[0].previous } else { self.token(index - 1) }
    }

    pub(crate) fn starts_line(&self, index: usize) -> bool {
        lines::starts_line(self.text, self.token(index).span.start)
    }

    pub(crate) fn indentation(&self, index: usize) -> usize {
        lines::indentation(self.text, self.token(index).span.start)
    }

    /// The index at which the innermost statement with the error begins.
    pub(crate) fn statement(&self) -> usize {
        self.before.iter().rposition(|it| it.recognizer.accepts(If)).unwrap_or(0)
    }

    /// The text of the tokens. For none, it is the place after the token before.
    pub(crate) fn span(&self, tokens: &Range<usize>) -> Span {
        let end = self.previous(tokens.end).span.end;
        Span { start: self.token(tokens.start).span.start.min(end), end }
    }

    /// Where an edit's words go. What ends something goes right after the last token, and what
    /// begins something right before the next, unless that would put it on another line.
    pub(crate) fn place(&self, TokenEdit { tokens, words }: &TokenEdit<'_>) -> Span {
        let (next, previous) = (self.token(tokens.start), self.previous(tokens.start).kind);
        let begins = match words.first().map(|word| kind_of(word)) {
            Some(RightBrace | RightParen | Semicolon | Assign | Plus | Minus) => false,
            _ if matches!(previous, Eof | Semicolon | LeftBrace | RightBrace) => true,
            first => first != Some(LeftBrace) && !self.starts_line(tokens.start),
        };
        let leans_forward = begins && tokens.is_empty() && next.kind != Eof;
        if leans_forward { Span::at(next.span.start) } else { self.span(tokens) }
    }

    /// A repair that is only for recovery, of an error that shows in the tokens of `sign`.
    pub(crate) fn repair(
        &self,
        error: Error,
        sign: Range<usize>,
        edits: Vec<TokenEdit<'t>>,
    ) -> Repair<'t> {
        let end = edits.last().map_or(0, |it| it.tokens.end);
        let (sign, declarations) = (self.span(&sign), Vec::new());
        let applicability = Applicability::Recovery;
        Repair { error, sign, end, edits, declarations, applicability, needs_extended: false }
    }

    /// How many more `{` than `}` the whole text has once the edits are made.
    pub(crate) fn open_braces_after(&self, edits: &[TokenEdit<'_>]) -> isize {
        let written = edits.iter().flat_map(|it| &it.words).map(|word| kind_of(word));
        let removed = edits.iter().flat_map(|it| it.tokens.clone()).map(|index| self.kind(index));
        self.open_braces + brace_balance(written) - brace_balance(removed)
    }

    /// A trial parse with the edits made: the index of the token at which it stops. There is none
    /// if it stops at a word of the edits before it has got past the error.
    pub(crate) fn trial(&self, edits: &[TokenEdit<'_>]) -> Option<usize> {
        let mut index = edits.first()?.tokens.start;
        let mut recognizer = self.before.get(index)?.recognizer.clone();
        let (mut edits, horizon) = (edits.iter().peekable(), self.at + HORIZON);
        while index < horizon {
            if let Some(edit) = edits.next_if(|edit| edit.tokens.start == index) {
                if !edit.words.iter().all(|word| recognizer.advance(kind_of(word))) {
                    return (index > self.at).then_some(index);
                }
                index = edit.tokens.end;
            } else if recognizer.advance(self.kind(index)) {
                index += 1;
            } else {
                break;
            }
        }
        Some(index.min(horizon))
    }

    /// Whether a parse from the error up to this index gets past the end of a statement.
    pub(crate) fn ends_statement(&self, reach: usize) -> bool {
        (self.at..reach).any(|index| matches!(self.kind(index), Semicolon | RightBrace | Eof))
    }
}
