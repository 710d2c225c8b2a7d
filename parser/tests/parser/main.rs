//! Tests of both parsers and of recovery.

mod exhaustive;
mod grammar_files;
mod habits;
mod limits;
mod programs;
mod properties;
mod rates;
mod recovery;

use csx_diagnostics::{Diagnostic, apply_edits};
use csx_parser::{Dialect, SyntaxErrors, diagnose, parse_by_descent};

const DIALECTS: [Dialect; 2] = [Dialect::Core, Dialect::Extended];

/// The errors of a text, or `None` if it parses.
fn errors(text: &str, dialect: Dialect) -> Option<SyntaxErrors> {
    parse_by_descent(text, dialect, ()).err().map(|stop| diagnose(text, dialect, stop))
}

fn diagnostics(text: &str, dialect: Dialect) -> Vec<Diagnostic> {
    errors(text, dialect).map(|errors| errors.diagnostics).unwrap_or_default()
}

/// The text with every fix made.
fn fixed(text: &str, diagnostics: &[Diagnostic]) -> String {
    apply_edits(text, diagnostics.iter().flat_map(|diagnostic| &diagnostic.fix))
}
