//! One construct, one diagnostic: which errors are only further parts of an earlier mistake.
//!
//! An *error* is a place where the parser stops, and a *mistake* is what the writer is told of. In
//! `a = b * c * d;` each `*` is an error, and both are one mistake, which *owns* their edits.

use csx_diagnostics::Diagnostic;
use csx_lexer::TokenKind::{RightBrace, Semicolon};

use crate::context::Context;
use crate::error::Error::{self, *};
use crate::lack::Form;
use crate::repair::Repair;
use crate::wording;

pub(crate) struct Mistake {
    pub(crate) error: Error,
    /// Where the last of its parts ends.
    end: u32,
    /// It has no fix until the pass has ended.
    pub(crate) diagnostic: Diagnostic,
}

#[derive(Default)]
pub(crate) struct Mistakes {
    pub(crate) all: Vec<Mistake>,
}

impl Mistakes {
    pub(crate) fn add(&mut self, error: Error, diagnostic: Diagnostic) -> usize {
        self.all.push(Mistake { error, end: 0, diagnostic });
        self.all.len() - 1
    }

    /// As [`add`](Self::add), but all the `#include` lines of a file are one mistake.
    pub(crate) fn add_comment(&mut self, error: Error, diagnostic: Diagnostic) -> usize {
        let is_first = |earlier: &Mistake| {
            earlier.error == error && earlier.diagnostic.span() < diagnostic.span()
        };
        let Some(first) = self.last(is_first).filter(|_| is_told_once(&error)) else {
            return self.add(error, diagnostic);
        };
        self.all[first].diagnostic.add_repeat(diagnostic.span());
        first
    }

    /// Gives the index of the mistake to which the error belongs, which is usually a new one.
    pub(crate) fn report(&mut self, cx: &Context<'_>, repair: &Repair) -> usize {
        let repeated = self.repeated(cx, repair);
        let earlier = repeated.or_else(|| self.cause(cx, repair));
        let owner = match earlier {
            Some(owner) => owner,
            None => self.add(repair.error.clone(), wording::diagnostic(cx, repair)),
        };
        let mistake = &mut self.all[owner];
        mistake.end = mistake.end.max(cx.previous(repair.extent().end).span.end);
        if repeated.is_some() {
            mistake.diagnostic.add_repeat(cx.sign_span(repair));
        }
        // The `}` for a made-up `{` is as sure as that `{`.
        if earlier.is_none() || repair.error != Missing(RightBrace) {
            let applicability = &mut mistake.diagnostic.applicability;
            *applicability = (*applicability).max(Some(repair.applicability));
        }
        owner
    }

    fn last(&self, is_wanted: impl Fn(&Mistake) -> bool) -> Option<usize> {
        self.all.iter().rposition(is_wanted)
    }

    /// The earlier mistake that the writer makes again here. This place gets a label of it.
    fn repeated(&self, cx: &Context<'_>, repair: &Repair) -> Option<usize> {
        let sign = cx.source(&repair.sign);
        let statement = cx.token(cx.statement_around(cx.at).unwrap_or(0));
        self.last(|earlier| {
            let is_alike = earlier.error == repair.error;
            let has_same_sign = cx.stream.text[earlier.diagnostic.span().range()] == *sign;
            let is_in_statement = earlier.end > statement.span.start;
            match &repair.error {
                error if is_told_once(error) => is_alike,
                // `return 0;` and the call `main()` belong to the `main` that should not be there.
                Lack(_) if earlier.error == Heading => {
                    sign == "return" || cx.stream.text_of(cx.previous(repair.sign.start)) == "main"
                }
                KeywordAsName => {
                    is_alike && has_same_sign && cx.survey.declaration_of(sign).is_some()
                }
                NonAsciiName | DigitsAndLetters | NameWithHyphen | NameWithSpace => {
                    is_alike && has_same_sign
                }
                Lack(lack) if matches!(lack.form, Form::Operator | Form::Prefix) => {
                    is_alike && is_in_statement && has_same_sign
                }
                Lack(_)
                | Fraction
                | Spelling(_)
                | CurlyQuotes
                | NoParameterType
                | BracketsBeforeName
                | DeclarationAsArgument
                | ComparisonChain
                | TypeSpelling(_)
                | LookAlike(_) => is_alike && is_in_statement,
                _ => false,
            }
        })
    }

    /// The earlier mistake whose repair has led to this error.
    fn cause(&self, cx: &Context<'_>, repair: &Repair) -> Option<usize> {
        let start = repair.extent().start;
        let is_declaration = |earlier: &Mistake| {
            matches!(earlier.error, Initializer | TypeAfterName | DeclarationWord | TypeSpelling(_))
        };
        match repair.error {
            // The `}` for a made-up `{` is part of the fix that made that up.
            Missing(RightBrace) => {
                let opener = cx.before[start].open.last()?.token;
                // That of the program is only missing here because it came too early.
                let is_outermost = cx.before[start].open.len() == 1;
                let early = || self.last(|earlier| is_outermost && earlier.error == EarlyEnd);
                cx.stream.owner(opener).or_else(early)
            }
            Missing(Semicolon) => None,
            // This `}` was the end of the lines that have just been dropped.
            EarlyEnd => self.last(|earlier| {
                matches!(earlier.error, Lack(_) | OutsideMethod | Unexpected)
                    && cx.survey.open_braces < 0
                    && cx.directly_follows(start, earlier.end)
            }),
            Missing(_) | Extraneous | Wrong(_) | Unexpected => cx.stream.owner(cx.token(cx.at)),
            Empty => self.last(|earlier| earlier.end > 0),
            MissingBraces => self.last(|earlier| earlier.error == Heading),
            // The declaration before this one only became a statement by its repair.
            LateDeclaration => self.last(|earlier| {
                let has_moved_previous = earlier.end >= cx.previous(start).span.end;
                let has_made_previous = start > 0 && reaches_statement(cx, earlier, start - 1);
                is_declaration(earlier) && (has_moved_previous || has_made_previous)
            }),
            // Neither fix would be right without the other.
            Chain => self.last(|earlier| {
                (is_declaration(earlier) || earlier.error == LateDeclaration)
                    && reaches_statement(cx, earlier, start)
            }),
            _ => None,
        }
    }
}

/// Whether a mistake lies in the statement around this index, or its repair has made that statement
/// by dropping its first words or by writing the `;` before it.
fn reaches_statement(cx: &Context<'_>, mistake: &Mistake, index: usize) -> bool {
    let before = cx.previous(cx.statement_around(index).unwrap_or(0));
    mistake.end > before.span.end || mistake.end == before.span.end && before.made_up.is_some()
}

/// Whether all the places of this error in a file get one diagnostic together.
fn is_told_once(error: &Error) -> bool {
    match error {
        Lack(lack) => lack.is_told_once,
        _ => matches!(error, Heading | Modifier | Underscore(_) | TypeAfterName),
    }
}
