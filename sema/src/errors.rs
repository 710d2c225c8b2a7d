//! The errors that are shown: the first ones in the text, up to a limit.
//!
//! A *repeat* is an error that has the cause of an earlier one, such as the second use of an undeclared
//! name. A script gets a diagnostic for it, and a person gets one more label on the earlier error.

use csx_diagnostics::{Diagnostic, MAX_DIAGNOSTICS, Span, limit_diagnostics_to};

use crate::cause::{Cause, cause};
use crate::mistake::Mistake;
use crate::wording::{self, Context};

/// The limit for a class of full CSX. The course's own test programs have more than 100 errors.
pub const MAX_CLASS_DIAGNOSTICS: usize = 300;

pub(crate) struct Errors<'i> {
    limit: usize,
    /// Whether nothing is to be said about this part of the text.
    is_ignored: &'i dyn Fn(Span) -> bool,
    earliest: Vec<Error>,
}

struct Error {
    /// The text that is wrong.
    span: Span,
    cause: Option<Cause>,
    diagnostic: Diagnostic,
}

impl<'i> Errors<'i> {
    pub(crate) fn new(is_full: bool, is_ignored: &'i dyn Fn(Span) -> bool) -> Errors<'i> {
        let limit = if is_full { MAX_CLASS_DIAGNOSTICS } else { MAX_DIAGNOSTICS };
        Errors { limit, is_ignored, earliest: Vec::new() }
    }

    /// An error in a whole expression is found after those inside it, so each is put in its place.
    /// One that would not be shown is not worded either.
    pub(crate) fn add<'a>(&mut self, mistake: Mistake<'a>, context: &Context<'a, '_>) {
        let span = wording::wrong_text(mistake, context);
        let place = self.earliest.partition_point(|earlier| earlier.span.start <= span.start);
        if place > self.limit || (self.is_ignored)(span) {
            return;
        }
        let cause = cause(mistake, context);
        let diagnostic = wording::diagnostic(mistake, context);
        if diagnostic.labels.iter().any(|label| (self.is_ignored)(label.span)) {
            return;
        }
        self.earliest.insert(place, Error { span, cause, diagnostic });
        self.earliest.truncate(self.limit + 1);
    }

    pub(crate) fn finish(mut self) -> Vec<Diagnostic> {
        for index in 0..self.earliest.len() {
            let (before, rest) = self.earliest.split_at_mut(index);
            let error = &mut rest[0];
            if error.cause.is_some()
                && let Some(first) = before.iter_mut().find(|earlier| earlier.cause == error.cause)
            {
                first.diagnostic.add_repeat(error.span);
                error.diagnostic.is_repeat = true;
            }
        }
        limit_diagnostics_to(self.limit, self.earliest.into_iter().map(|error| error.diagnostic))
    }
}
