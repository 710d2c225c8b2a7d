//! The error context: the tokens around one syntax error, and the configurations that led to it.

use std::ops::Range;

use csx_diagnostics::{Applicability, Span};
use csx_lexer::TokenKind::{self, *};
use csx_parser::Dialect;

use crate::configuration::Configuration;
use crate::error::{Construct, Error, Repair, TokenEdit, kind_of};
use crate::lines;
use crate::stream::{Token, brace_balance};

/// How many tokens past the error a trial parse goes.
const HORIZON: usize = 200;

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
    /// Where the last declaration ends that was in its place, and was repaired.
    pub(crate) declaration_end: Option<u32>,
}

impl<'t> Context<'t> {
    /// Past the end of the window, every token is `Eof`.
    pub(crate) fn token(&self, index: usize) -> Token<'t> {
        let end = || Span::at(self.tokens[self.tokens.len() - 1].span.end);
        let eof = || Token { kind: Eof, text: "", span: end(), made_up_by: None };
        self.tokens.get(index).copied().unwrap_or_else(eof)
    }

    pub(crate) fn kind(&self, index: usize) -> TokenKind {
        self.token(index).kind
    }

    /// The configuration at the error.
    pub(crate) fn here(&self) -> &Configuration<'t> {
        &self.before[self.at]
    }

    pub(crate) fn starts_line(&self, index: usize) -> bool {
        lines::starts_line(self.text, self.token(index).span.start)
    }

    pub(crate) fn indentation(&self, index: usize) -> usize {
        lines::indentation(self.text, self.token(index).span.start)
    }

    /// The text of the tokens. For none, it is the place after the token before.
    pub(crate) fn span(&self, tokens: &Range<usize>) -> Span {
        let last = tokens.end.checked_sub(1).map_or(self.before[0].previous, |end| self.token(end));
        let first =
            if tokens.is_empty() { last.span.end } else { self.token(tokens.start).span.start };
        Span { start: first, end: last.span.end }
    }

    /// Where an edit's words go. What ends something goes right after the last token, and what
    /// begins something right before the next, unless that would put it on another line.
    pub(crate) fn place(&self, edit: &TokenEdit<'_>) -> Span {
        let (span, next) = (self.span(&edit.tokens), self.token(edit.tokens.start));
        let before = self.before.get(edit.tokens.start);
        let leans_forward = match edit.words.first().map(|word| kind_of(word)) {
            _ if !edit.tokens.is_empty() || next.kind == Eof => false,
            Some(RightBrace | RightParen | Semicolon | Assign | Plus) => false,
            Some(LeftBrace) => before.is_some_and(|it| !it.is_at_body()),
            _ => {
                before.is_some_and(|it| it.recognizer.accepts(If))
                    || !self.starts_line(edit.tokens.start)
            }
        };
        if leans_forward { Span::at(next.span.start) } else { span }
    }

    /// The index at which the statement with the error begins, with any `if`s before it.
    pub(crate) fn statement_start(&self) -> usize {
        self.before.iter().rposition(|it| it.recognizer.is_between_statements()).unwrap_or(0)
    }

    /// A repair of the error that shows in the tokens of `sign`.
    pub(crate) fn repair(
        &self,
        error: Error,
        sign: Range<usize>,
        edits: Vec<TokenEdit<'t>>,
        applicability: Applicability,
    ) -> Repair<'t> {
        let (span, end) = (self.span(&sign), edits.last().map_or(sign.end, |last| last.tokens.end));
        let (sign, declarations) = (self.text.get(span.range()).unwrap_or_default(), Vec::new());
        Repair { error, span, sign, end, edits, declarations, applicability, needs_extended: false }
    }

    pub(crate) fn construct(
        &self,
        construct: Construct,
        sign: Range<usize>,
        edits: Vec<TokenEdit<'t>>,
        applicability: Applicability,
    ) -> Repair<'t> {
        self.repair(Error::Common(construct), sign, edits, applicability)
    }

    /// How many braces of the whole text have no partner once the edits are made.
    pub(crate) fn lone_braces(&self, edits: &[TokenEdit<'_>]) -> usize {
        let written =
            edits.iter().flat_map(|edit| &edit.words).map(|word| brace_balance(kind_of(word)));
        let removed = edits
            .iter()
            .flat_map(|edit| edit.tokens.clone())
            .map(|index| -brace_balance(self.kind(index)));
        (self.open_braces + written.chain(removed).sum::<isize>()).unsigned_abs()
    }

    /// A trial parse with the edits made: the index of the token at which it stops. There is none
    /// if it stops at a word of the edits.
    pub(crate) fn trial(&self, edits: &[TokenEdit<'_>]) -> Option<usize> {
        let mut index = edits.first()?.tokens.start;
        let mut recognizer = self.before.get(index)?.recognizer.clone();
        let mut edits = edits.iter().peekable();
        let horizon = self.tokens.len().min(self.at + HORIZON);
        while index < horizon {
            if let Some(edit) = edits.next_if(|edit| edit.tokens.start == index) {
                let is_accepted = edit.words.iter().all(|word| recognizer.advance(kind_of(word)));
                index = is_accepted.then_some(edit.tokens.end)?;
            } else if recognizer.advance(self.tokens[index].kind) {
                index += 1;
            } else {
                break;
            }
        }
        Some(index.min(horizon))
    }
}
