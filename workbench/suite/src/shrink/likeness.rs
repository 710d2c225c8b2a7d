//! Which simpler programs are worth a run.
//!
//! Nearly every edit breaks a program, and a parser that wrongly accepts `f(a,);` still rejects those.
//! So a right program must stay right, and a wrong one must keep its kind of error.

use csx_diagnostics::Diagnostic;
use csx_lexer::TokenKind;
use csx_parser::{Dialect, parse_by_descent};

use super::edits::Edit;
use crate::case::{Case, Stage, ask_reference};
use crate::word::scan;

/// What a simpler program must have in common with a failing one.
pub(super) struct Likeness {
    dialect: Dialect,
    stage: Stage,
    /// The token at which the parse stops, if it does.
    stop: Option<TokenKind>,
    /// How many words stand before that token.
    words_before: usize,
    errors: Vec<Diagnostic>,
}

impl Likeness {
    pub(super) fn of(case: &Case, stage: Stage) -> Likeness {
        let dialect = case.dialect;
        let errors = ask_reference(&case.text, dialect, stage).map(|(_, errors)| errors);
        let stop = parse_by_descent(&case.text, dialect).err().map(|error| error.token);
        let before = &case.text[..stop.map_or(0, |token| token.span.range().start)];
        Likeness {
            dialect,
            stage,
            stop: stop.map(|token| token.kind),
            words_before: scan(before, dialect).len(),
            errors: errors.unwrap_or_default(),
        }
    }

    /// The text that an edit has made as a case, if it is alike.
    pub(super) fn case(&self, text: String, edit: &Edit) -> Option<Case> {
        // The wrong token itself may become a simpler one, and no program is simpler than none.
        let may_stop_elsewhere = edit.respells(self.words_before) || text.trim().is_empty();
        let stops_alike = match (self.stop, stop(&text, self.dialect)) {
            (Some(_), Some(_)) if may_stop_elsewhere => true,
            (before, after) => before == after,
        };
        if !stops_alike {
            return None;
        }
        // A damaged class may have been taken for a small dialect, and an edit may mend that class.
        if self.dialect != Dialect::Full && stop(&text, Dialect::Full).is_none() {
            return None;
        }
        let (expected, errors) = ask_reference(&text, self.dialect, self.stage).ok()?;
        let code = |errors: &[Diagnostic]| errors.first().map(|error| error.code);
        let is_same_error = self.stop.is_some() || code(&errors) == code(&self.errors);
        let is_alike = is_same_error && errors.len() <= self.errors.len();
        is_alike.then(|| Case::shrunk(text, self.dialect, expected))
    }
}

fn stop(text: &str, dialect: Dialect) -> Option<TokenKind> {
    parse_by_descent(text, dialect).err().map(|error| error.token.kind)
}
