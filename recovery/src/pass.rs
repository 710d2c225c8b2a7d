//! One pass over a damaged text: parse up to an error, repair the tokens, and parse on.

use std::mem::take;

use csx_diagnostics::Applicability::*;
use csx_diagnostics::{MAX_DIAGNOSTICS, Span};
use csx_lexer::Lexicon;
use csx_lexer::TokenKind::*;
use csx_parser::Dialect;

use crate::configuration::Configuration;
use crate::context::Context;
use crate::error::{Error, Repair, kind_of};
use crate::mistakes::Mistakes;
use crate::stream::{Stream, Token, brace_balance};
use crate::text_edits::TextEdits;
use crate::{lexical, panic_mode, productions, token_repair, wording};

/// How many tokens before the error a repair may begin.
const LOOK_BACK: usize = 48;
/// The most repairs in a text. One diagnostic may stand for many.
const MAX_REPAIRS: usize = 500;

/// The three layers, in order.
fn find_repair<'t>(cx: &Context<'t>) -> Repair<'t> {
    let one_token = token_repair::repair(cx);
    if let Some(repair) = productions::repair(cx, one_token.as_ref()) {
        return repair;
    }
    let repair = one_token.map_or_else(|| panic_mode::repair(cx), |it| it.repair);
    if cx.kind(cx.at) != Invalid {
        return repair;
    }
    // Whatever lets the parser go on, the error is that the text is no token.
    let error = lexical::classify(cx.token(cx.at).text);
    let is_just_deleted = (error, repair.error) == (Error::InvalidCharacter, Error::Extraneous);
    let applicability = if is_just_deleted { Guess } else { Recovery };
    Repair { error, sign: cx.token(cx.at).span, applicability, ..repair }
}

pub(crate) struct Pass<'t> {
    /// The tokens that a repair may still change, and the configuration before them.
    stream: Stream<'t>,
    configuration: Configuration<'t>,
    pub(crate) mistakes: Mistakes,
    pub(crate) text_edits: TextEdits<'t>,
    /// Whether the pass reached the end, rather than a limit.
    pub(crate) is_complete: bool,
}

impl<'t> Pass<'t> {
    pub(crate) fn run(text: &'t str, dialect: Dialect) -> Pass<'t> {
        let (stream, configuration) = (Stream::new(text), Configuration::new(dialect));
        let (mistakes, text_edits) = (Mistakes::default(), TextEdits { text, all: Vec::new() });
        let mut pass = Pass { stream, configuration, mistakes, text_edits, is_complete: false };
        let mut open_braces =
            brace_balance(csx_lexer::tokens(text, Lexicon::Lite).map(|token| token.kind));
        for repairs in 0.. {
            let Some(at) = pass.next_error(repairs, dialect) else { break };
            let tokens = take(&mut pass.stream.tokens);
            let mut before = vec![pass.configuration.clone()];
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
    fn next_error(&mut self, repairs: usize, dialect: Dialect) -> Option<usize> {
        let (mut trial, mut at) = (self.configuration.recognizer.clone(), 0);
        while self.mistakes.0.len() <= MAX_DIAGNOSTICS {
            self.stream.fill();
            let Some(&next) = self.stream.tokens.get(at) else {
                self.keep(at);
                self.is_complete = self.mistakes.0.len() <= MAX_DIAGNOSTICS;
                break;
            };
            if trial.accepts(next.kind) {
                while self.stream.tokens.get(at).is_some_and(|it| trial.advance(it.kind)) {
                    at += 1;
                }
                self.keep(at.saturating_sub(LOOK_BACK));
                at = at.min(LOOK_BACK);
            } else if trial.is_too_deep() || repairs == MAX_REPAIRS {
                let limit = if trial.is_too_deep() {
                    wording::too_deep(next.span, dialect)
                } else {
                    wording::too_many(next.span)
                };
                self.mistakes.add(Error::Unexpected, limit);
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
                let owner = self.mistakes.add(Error::Comment, diagnostic);
                self.text_edits.rewrite_comment(comment, owner);
            }
            if let Some(owner) = token.made_up_by {
                // A `}` that replaces a token stays in its place, so it is given no opener.
                let opener = self.configuration.open.last().filter(|_| token.span.is_empty());
                let (place, opener) = (Span::at(token.span.end), opener.map(|it| it.token.span));
                self.text_edits.write(place, token.text, opener, owner.into());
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
            for removed in self.stream.tokens.splice(edit.tokens.clone(), made_up) {
                if removed.made_up_by.is_none() {
                    self.text_edits.write(removed.span, "", None, owner);
                }
            }
        }
        if !repair.declarations.is_empty()
            && let Some(block) = cx.before[start].open.last()
        {
            self.keep(start);
            let anchor = block.declarations_end;
            self.text_edits.declare(&repair.declarations, anchor, repair.sign, owner);
        }
    }
}
