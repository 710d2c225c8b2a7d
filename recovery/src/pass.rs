//! One pass over a damaged text: parse up to an error, repair the tokens, and parse on.

use std::cell::Cell;

use csx_diagnostics::{Applicability, Diagnostic, MAX_DIAGNOSTICS, Span};
use csx_lexer::TokenKind::{Invalid, RightBrace};

use crate::configuration::Configuration;
use crate::context::Context;
use crate::error::Error;
use crate::language::Language;
use crate::mistakes::Mistakes;
use crate::repair::{Evidence, Repair};
use crate::rescanner::Rescanner;
use crate::stream::Stream;
use crate::survey::Survey;
use crate::text_edits::TextEdits;
use crate::token::Token;
use crate::{comments, lexical, panic_mode, productions, ranking, token_repair, wording};

/// How many tokens before the error a repair may begin.
const LOOK_BACK: usize = 48;
/// The most repairs in a text. One diagnostic may stand for many.
const MAX_REPAIRS: usize = 500;

/// The first two layers propose repairs. If none of those can be believed, the third gives one.
fn find_repair(cx: &Context<'_>) -> Repair {
    let proposed = productions::repairs(cx).into_iter().chain(token_repair::repairs(cx));
    match ranking::best(cx, proposed) {
        Some(repair) if !matches!(repair.evidence, Evidence::Slip(_)) => repair,
        Some(slip) => at_error_token(cx, slip),
        None => at_error_token(cx, panic_mode::repair(cx)),
    }
}

/// At text that is no token, that is the error, whatever lets the parser go on.
fn at_error_token(cx: &Context<'_>, mut repair: Repair) -> Repair {
    if cx.kind(cx.at) == Invalid {
        let error = lexical_error(cx.text(cx.at), cx.language);
        if (&error, &repair.error) != (&Error::InvalidCharacter, &Error::Extraneous) {
            repair.applicability = Applicability::Recovery;
        }
        repair.error = error;
        repair.sign = cx.at..cx.at + 1;
    }
    repair
}

/// What is wrong with an error token, as far as its text alone can tell.
pub(crate) fn lexical_error(piece: &str, language: &'static Language) -> Error {
    let lack = productions::lack_of_error_token(piece, language).map(Error::Lack);
    match lexical::classify(piece, language) {
        error @ (Error::Comment | Error::InvalidCharacter) => lack.unwrap_or(error),
        error => error,
    }
}

pub(crate) struct Pass<'t> {
    language: &'static Language,
    scanner: Rescanner<'t>,
    survey: Survey,
    /// The tokens that a repair may still change, and the configuration before them.
    stream: Stream<'t>,
    configuration: Configuration,
    pub(crate) mistakes: Mistakes,
    pub(crate) text_edits: TextEdits<'t>,
    /// Whether the pass reached the end, rather than a limit.
    pub(crate) is_complete: bool,
}

impl<'t> Pass<'t> {
    pub(crate) fn run(text: &'t str, language: &'static Language) -> Pass<'t> {
        let mut pass = Pass {
            language,
            scanner: Rescanner::new(text, language.lexicon()),
            survey: Survey::new(text, language.lexicon()),
            stream: Stream::new(text),
            configuration: Configuration::new(language),
            mistakes: Mistakes::default(),
            text_edits: TextEdits::new(text),
            is_complete: false,
        };
        let mut repairs = 0;
        while let Some(at) = pass.next_error() {
            if repairs == MAX_REPAIRS {
                pass.give_up(wording::too_many(pass.stream.tokens[at].span));
                break;
            }
            pass.repair(at);
            repairs += 1;
        }
        // At a limit, the last fixes still have words that wait in the stream.
        for token in std::mem::take(&mut pass.stream.tokens) {
            pass.write_if_made_up(token);
        }
        pass
    }

    /// Goes on until the next error is a little way into the stream, and gives its index there.
    fn next_error(&mut self) -> Option<usize> {
        let mut scout = self.configuration.recognizer.clone();
        let mut at = 0;
        while self.mistakes.all.len() <= MAX_DIAGNOSTICS {
            self.stream.fill(&mut self.scanner);
            let Some(&next) = self.stream.tokens.get(at) else {
                self.keep(at);
                self.is_complete = self.mistakes.all.len() <= MAX_DIAGNOSTICS;
                break;
            };
            if scout.is_too_deep() {
                self.give_up(wording::too_deep(next.span, self.language));
                break;
            }
            if !scout.accepts(next.kind) {
                return Some(at);
            }
            while self.stream.tokens.get(at).is_some_and(|token| scout.advance(token.kind)) {
                at += 1;
            }
            self.keep(at.saturating_sub(LOOK_BACK));
            at = at.min(LOOK_BACK);
        }
        None
    }

    fn give_up(&mut self, limit: Diagnostic) {
        self.mistakes.add(Error::Unexpected, limit);
    }

    /// Goes past tokens, which no repair can change after that.
    fn keep(&mut self, count: usize) {
        for index in 0..count {
            let token = self.stream.tokens[index];
            while let Some(comment) = self.stream.take_comment_before(token.span.start) {
                self.report_comment(comment);
            }
            self.write_if_made_up(token);
            self.configuration.advance(token);
        }
        self.stream.tokens.drain(..count);
    }

    fn write_if_made_up(&mut self, token: Token) {
        let Some(owner) = self.stream.owner(token) else { return };
        let place = Span::at(token.span.end);
        match self.configuration.open.last() {
            // A `}` that replaces a token stays in that token's place.
            Some(opener) if token.kind == RightBrace && token.span.is_empty() => {
                self.text_edits.close_block(place, opener.token.span, owner);
            }
            _ => self.text_edits.write(place, self.stream.text_of(token), owner),
        }
    }

    fn report_comment(&mut self, comment: Span) {
        let text = self.stream.text;
        let error = match lexical_error(&text[comment.range()], self.language) {
            Error::InvalidCharacter => Error::Comment,
            error => error,
        };
        let (rewritten, applicability) = comments::rewrite(text, comment, self.language);
        let mut diagnostic =
            wording::comment(&error, text, comment, &self.configuration.recognizer);
        let is_directive = matches!(error, Error::Lack(_));
        diagnostic.applicability =
            Some(if is_directive { Applicability::Recovery } else { applicability });
        let owner = self.mistakes.add_comment(error, diagnostic);
        self.text_edits.write(comment, &rewritten, owner);
    }

    /// Finds the repair for the error at this index, reports the error, and edits the tokens.
    fn repair(&mut self, at: usize) {
        let mut before = vec![self.configuration.clone()];
        for index in 0..at {
            before.push(before[index].clone());
            before[index + 1].advance(self.stream.tokens[index]);
        }
        let cx = Context {
            language: self.language,
            survey: &self.survey,
            stream: &self.stream,
            at,
            before,
            steps: Cell::new(0),
        };
        let repair = find_repair(&cx);
        let owner = self.mistakes.report(&cx, &repair);
        let places = Vec::from_iter(repair.edits.iter().map(|edit| cx.place(edit)));
        let extent = repair.extent();
        let origin = cx.span(&extent);
        let block = cx.before[extent.start].open.last().copied();
        self.survey.open_braces = cx.open_braces_after(&repair);

        for (edit, place) in repair.edits.iter().zip(places).rev() {
            let mut made_up = Vec::new();
            for word in &edit.words {
                let span = if made_up.is_empty() { place } else { Span::at(place.end) };
                made_up.push(self.stream.make_up(word, span, owner));
            }
            for removed in self.stream.tokens.splice(edit.tokens.clone(), made_up) {
                if removed.made_up.is_none() {
                    self.text_edits.write(removed.span, "", owner);
                }
            }
        }
        if let Some(block) = block.filter(|_| !repair.declarations.is_empty()) {
            // The token that they follow may be made up, and must then be written first.
            self.keep(extent.start);
            let anchor = block.declarations_end;
            let made_up_anchor = anchor.made_up.map(|_| self.stream.text_of(anchor));
            self.text_edits.declare(
                &repair.declarations,
                anchor.span,
                made_up_anchor,
                origin,
                owner,
            );
        }
    }
}
