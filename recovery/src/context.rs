//! The error context: the tokens around one syntax error, and the configurations that led to it.

use std::cell::Cell;

use csx_diagnostics::Span;
use csx_lexer::TokenKind::{self, *};

use crate::configuration::Configuration;
use crate::error::Error;
use crate::language::Language;
use crate::lines;
use crate::repair::{Repair, TokenEdit, Tokens};
use crate::spacing::gap;
use crate::stream::Stream;
use crate::survey::Survey;
use crate::token::{Token, brace_balance, is_word};

/// How many tokens the error productions may read at one error, all together.
const BUDGET: usize = 50_000;

pub(crate) struct Context<'a> {
    pub(crate) language: &'static Language,
    pub(crate) survey: &'a Survey,
    /// Its tokens run from some way before the error to the end of the window.
    pub(crate) stream: &'a Stream<'a>,
    /// The index of the token that the recognizer does not accept.
    pub(crate) at: usize,
    /// The configuration before each token up to that one.
    pub(crate) before: Vec<Configuration>,
    /// How many tokens the error productions have read.
    pub(crate) steps: Cell<usize>,
}

impl<'a> Context<'a> {
    /// Counts a step, and says whether the budget allows it.
    pub(crate) fn take_step(&self) -> bool {
        self.steps.set(self.steps.get() + 1);
        !self.is_over_budget()
    }

    pub(crate) fn is_over_budget(&self) -> bool {
        self.steps.get() > BUDGET
    }

    /// Past the end of the window, every token is `Eof`.
    pub(crate) fn token(&self, index: usize) -> Token {
        let tokens = &self.stream.tokens;
        tokens.get(index).copied().unwrap_or(Token::eof(tokens[tokens.len() - 1].span.end))
    }

    /// The token before this index.
    pub(crate) fn previous(&self, index: usize) -> Token {
        if index == 0 { self.before[0].previous } else { self.token(index - 1) }
    }

    pub(crate) fn kind(&self, index: usize) -> TokenKind {
        self.token(index).kind
    }

    pub(crate) fn text(&self, index: usize) -> &'a str {
        self.stream.text_of(self.token(index))
    }

    /// The texts of the tokens, without the comments and line ends between them.
    pub(crate) fn copy(&self, tokens: &Tokens) -> String {
        let mut copy = String::new();
        for index in tokens.clone() {
            copy += gap(&copy, self.text(index));
            copy += self.text(index);
        }
        copy
    }

    /// Where the tokens stand. For no tokens, it is the place after the token before.
    pub(crate) fn span(&self, tokens: &Tokens) -> Span {
        let end = self.previous(tokens.end).span.end;
        Span { start: self.token(tokens.start).span.start.min(end), end }
    }

    /// What the writer has written for the tokens, and between them.
    pub(crate) fn source(&self, tokens: &Tokens) -> &'a str {
        &self.stream.text[self.span(tokens).range()]
    }

    /// Whether the token is written directly after the one before it.
    pub(crate) fn touches(&self, index: usize) -> bool {
        let token = self.token(index);
        let previous = self.previous(index);
        token.made_up.is_none()
            && previous.made_up.is_none()
            && previous.span.end == token.span.start
    }

    /// Whether only white space stands between this offset and the token.
    pub(crate) fn directly_follows(&self, index: usize, offset: u32) -> bool {
        let between = Span { start: offset, end: self.token(index).span.start };
        self.stream.text.get(between.range()).is_some_and(|text| text.trim().is_empty())
    }

    pub(crate) fn starts_line(&self, index: usize) -> bool {
        lines::starts_line(self.stream.text, self.token(index).span.start)
    }

    /// The indentation of the token's line.
    pub(crate) fn indentation(&self, index: usize) -> usize {
        lines::indentation(self.stream.text, self.token(index).span.start)
    }

    /// The index at which the innermost statement around this index begins, if that is in view.
    pub(crate) fn statement_around(&self, index: usize) -> Option<usize> {
        self.before[..=index].iter().rposition(Configuration::is_at_line)
    }

    /// Where the words of an edit go. What ends something goes right after the last token, and what
    /// begins something right before the next, unless that would put it on another line.
    pub(crate) fn place(&self, TokenEdit { tokens, words }: &TokenEdit) -> Span {
        let next = self.token(tokens.start);
        let follows_statement =
            matches!(self.previous(tokens.start).kind, Eof | Semicolon | LeftBrace | RightBrace);
        let leans_forward = match words.first().map(|word| word.kind) {
            Some(LeftBrace) => follows_statement,
            Some(first) if is_word(first) || first == LeftParen => {
                follows_statement || !self.starts_line(tokens.start)
            }
            _ => false,
        };
        if leans_forward && tokens.is_empty() && next.kind != Eof {
            Span::at(next.span.start)
        } else {
            self.span(tokens)
        }
    }

    /// Where the sign of a repair stands. If it has no tokens, it is where the first words go.
    pub(crate) fn sign_span(&self, repair: &Repair) -> Span {
        match repair.edits.first() {
            Some(edit) if repair.sign.is_empty() && edit.tokens.is_empty() => self.place(edit),
            _ => self.span(&repair.sign),
        }
    }

    /// How many more `{` than `}` the whole text has once the repair is made.
    pub(crate) fn open_braces_after(&self, repair: &Repair) -> isize {
        // The `}` for the program's missing `{` is only added at the end of the file.
        if matches!(repair.error, Error::MissingBraces | Error::MissingClass) {
            return self.survey.open_braces;
        }
        let written = brace_balance(repair.words().map(|word| word.kind));
        let removed = brace_balance(repair.removed().map(|index| self.kind(index)));
        self.survey.open_braces + written - removed
    }
}
