//! The errors that are shown: the first ones in the text, up to a limit.
//!
//! A *repeat* is an error that follows from an earlier one, such as the second use of an undeclared
//! name. A script gets a diagnostic for it, and a person gets one more label on the earlier error.

use csx_ast::Name;
use csx_diagnostics::{Diagnostic, MAX_DIAGNOSTICS, Span, limit_diagnostics_to};

use crate::mistake::{Mistake, Role};
use crate::symbol::SymbolKind;
use crate::wording::{self, Context};

/// The limit for a class of full CSX. The course's own test programs have more than 100 errors.
pub const MAX_CLASS_DIAGNOSTICS: usize = 300;

pub(crate) struct Errors<'a> {
    limit: usize,
    earliest: Vec<Error<'a>>,
}

struct Error<'a> {
    mistake: Mistake<'a>,
    /// The text that is wrong.
    span: Span,
    /// If the mistake is a label that is declared twice: that label, and its loop.
    refused_label: Option<(Name, Span)>,
    diagnostic: Diagnostic,
}

impl<'a> Errors<'a> {
    pub(crate) fn new(is_full: bool) -> Errors<'a> {
        let limit = if is_full { MAX_CLASS_DIAGNOSTICS } else { MAX_DIAGNOSTICS };
        Errors { limit, earliest: Vec::new() }
    }

    /// An error in a whole expression is found after those inside it, so each is put in its place.
    /// One that would not be shown is not worded either.
    pub(crate) fn add(&mut self, mistake: Mistake<'a>, context: &Context<'a, '_>) {
        let span = wording::wrong_text(mistake, context);
        let place = self.earliest.partition_point(|earlier| earlier.span.start <= span.start);
        if place > self.limit {
            return;
        }
        let refused_label = match mistake {
            Mistake::Redeclared { again, .. } => Some(&context.scopes[again])
                .filter(|symbol| symbol.kind == SymbolKind::Label)
                .map(|label| (label.name.clone(), label.span)),
            _ => None,
        };
        let diagnostic = wording::diagnostic(mistake, context);
        self.earliest.insert(place, Error { mistake, span, refused_label, diagnostic });
        self.earliest.truncate(self.limit + 1);
    }

    pub(crate) fn finish(mut self) -> Vec<Diagnostic> {
        for index in 0..self.earliest.len() {
            let (before, rest) = self.earliest.split_at_mut(index);
            let error = &mut rest[0];
            if let Some(first) = before.iter_mut().find(|earlier| error.repeats(earlier)) {
                first.diagnostic.add_repeat(error.span);
                error.diagnostic.is_repeat = true;
            }
        }
        limit_diagnostics_to(self.limit, self.earliest.into_iter().map(|error| error.diagnostic))
    }
}

impl Error<'_> {
    fn repeats(&self, earlier: &Error<'_>) -> bool {
        match (self.mistake, earlier.mistake, &earlier.refused_label) {
            (Mistake::Undeclared { name, .. }, Mistake::Undeclared { name: first, .. }, _) => {
                name.is_same(first)
            }
            // A `break` that names its own loop, whose label was already taken.
            (
                Mistake::OutsideLoop { name, .. }
                | Mistake::WrongRole { name, role: Role::Label, .. },
                _,
                Some((label, whole_loop)),
            ) => name.is_same(label) && whole_loop.contains(name.span),
            _ => false,
        }
    }
}
