//! One pass over a damaged text: parse up to an error, repair the tokens, and parse on.

use std::mem::take;

use csx_diagnostics::Applicability::*;
use csx_diagnostics::{MAX_DIAGNOSTICS, Span};
use csx_lexer::TokenKind::*;
use csx_parser::Dialect;

use crate::configuration::Configuration;
use crate::context::Context;
use crate::error::{Error, Repair, kind_of};
use crate::mistakes::Mistakes;
use crate::stream::{Stream, Token, brace_balance};
use crate::text_edits::Changes;
use crate::{lexical, panic_mode, productions, token_repair, wording};

/// How many tokens before the error a repair may begin.
const LOOK_BACK: usize = 48;
/// The most repairs in a text. One diagnostic may stand for many.
const MAX_REPAIRS: usize = 500;

/// The three layers, in order.
fn find_repair<'t>(cx: &Context<'t>) -> Repair<'t> {
    let rival = token_repair::repair(cx);
    productions::repair(cx, rival.as_ref()).unwrap_or_else(|| {
        let repair = rival.map_or_else(|| panic_mode::repair(cx), |(repair, _)| repair);
        if cx.kind(cx.at) != Invalid {
            return repair;
        }
        // Whatever lets the parser go on, the error is that the text is no token.
        let error = lexical::classify(cx.token(cx.at).text);
        let is_stray = (error, repair.error) == (Error::InvalidCharacter, Error::Surplus);
        Repair {
            error,
            sign: cx.token(cx.at).span,
            trust: if is_stray { Guess } else { Recovery },
            ..repair
        }
    })
}

pub(crate) struct Pass<'t> {
    /// The tokens that a repair may still change, and the configuration before them.
    stream: Stream<'t>,
    configuration: Configuration<'t>,
    pub(crate) mistakes: Mistakes,
    pub(crate) changes: Changes<'t>,
    /// Whether the pass reached the end, rather than a limit.
    pub(crate) is_complete: bool,
}

impl<'t> Pass<'t> {
    pub(crate) fn run(text: &'t str, dialect: Dialect) -> Pass<'t> {
        let (stream, configuration) = (Stream::new(text), Configuration::new(dialect));
        let (mistakes, changes) = (Mistakes::default(), Changes { text, all: Vec::new() });
        let mut pass = Pass { stream, configuration, mistakes, changes, is_complete: false };
        let mut open_braces = brace_balance(csx_lexer::tokens(text).map(|token| token.kind));
        for repairs in 0.. {
            let Some(at) = pass.next_error(repairs) else { break };
            let (tokens, mut before) =
                (take(&mut pass.stream.tokens), vec![pass.configuration.clone()]);
            for index in 0..at {
                before.push(before[index].clone());
                before[index + 1].advance(tokens[index]);
            }
            let cx = Context { text, dialect, tokens, at, before, open_braces, steps: 0.into() };
            let repair = find_repair(&cx);
            // The `}` for the program's missing `{` is only added at the end.
            if repair.error != Error::MissingBraces {
                open_braces = cx.open_braces_after(&repair.edits);
            }
            pass.make(cx, &repair);
        }
        pass
    }

    /// Goes on until the next error is a little way into the stream, and gives its index there.
    fn next_error(&mut self, repairs: usize) -> Option<usize> {
        let (mut scout, mut at) = (self.configuration.recognizer.clone(), 0);
        while self.mistakes.0.len() <= MAX_DIAGNOSTICS {
            self.stream.fill();
            let Some(&next) = self.stream.tokens.get(at) else {
                self.keep(at);
                self.is_complete = self.mistakes.0.len() <= MAX_DIAGNOSTICS;
                break;
            };
            if scout.accepts(next.kind) {
                at +=
                    self.stream.tokens[at..].iter().take_while(|it| scout.advance(it.kind)).count();
                self.keep(at.saturating_sub(LOOK_BACK));
                at = at.min(LOOK_BACK);
            } else if scout.is_too_deep() || repairs == MAX_REPAIRS {
                let limit = if scout.is_too_deep() { wording::too_deep } else { wording::too_many };
                self.mistakes.add(Error::Unexpected, limit(next.span));
                break;
            } else {
                return Some(at);
            }
        }
        None
    }

    /// Goes past tokens, which no repair can change after that.
    fn keep(&mut self, count: usize) {
        for index in 0..count {
            let token = self.stream.tokens[index];
            while let Some(comment) = self.stream.take_comment_before(token.span.start) {
                let diagnostic = wording::comment(comment, &self.configuration.recognizer);
                self.changes
                    .rewrite_comment(comment, self.mistakes.add(Error::Comment, diagnostic));
            }
            if let Some(owner) = token.made_up_by {
                let opener = self
                    .configuration
                    .open
                    .last()
                    .filter(|_| token.span.is_empty())
                    .map(|it| it.token.span);
                self.changes.write(Span::at(token.span.end), token.text, opener, owner.into());
            }
            self.configuration.advance(token);
        }
        self.stream.tokens.drain(..count);
    }

    /// Reports the error, and edits the tokens.
    fn make(&mut self, cx: Context<'t>, repair: &Repair<'t>) {
        let (owner, start) = (self.mistakes.report(&cx, repair), repair.edits[0].tokens.start);
        let places: Vec<_> = repair.edits.iter().map(|edit| cx.place(edit)).collect();
        self.stream.tokens = cx.tokens;
        for (edit, place) in repair.edits.iter().zip(places).rev() {
            let made_up = edit.words.iter().enumerate().map(|(index, &text)| {
                let span = if index == 0 { place } else { Span::at(place.end) };
                Token { kind: kind_of(text), text, span, made_up_by: Some(owner as u16) }
            });
            let removed = self.stream.tokens.splice(edit.tokens.clone(), made_up);
            removed
                .filter(|it| it.made_up_by.is_none())
                .for_each(|it| self.changes.write(it.span, "", None, owner));
        }
        if let Some(block) =
            cx.before[start].open.last().filter(|_| !repair.declarations.is_empty())
        {
            self.keep(start);
            self.changes.declare(&repair.declarations, block.declarations_end, repair.sign, owner);
        }
    }
}
