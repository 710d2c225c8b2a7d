//! Tests of recovery.

mod cases;
mod common_errors;
mod expected;
mod limits;
mod meaning;
mod other_languages;
mod programs;
mod properties;
mod rates;

use csx_diagnostics::{Diagnostic, apply_edits};
use csx_parser::{Dialect, parse_by_descent};
use csx_recovery::{Repaired, diagnose};

const DIALECTS: [Dialect; 3] = [Dialect::Core, Dialect::Extended, Dialect::Full];

struct SyntaxErrors {
    diagnostics: Vec<Diagnostic>,
    repaired: Option<Repaired>,
}

/// The errors of a text, or `None` if it parses.
fn errors(text: &str, dialect: Dialect) -> Option<SyntaxErrors> {
    let stop = parse_by_descent(text, dialect).err()?;
    let diagnosis = diagnose(text, dialect, stop).unwrap();
    Some(SyntaxErrors {
        repaired: diagnosis.repaired(text, dialect),
        diagnostics: diagnosis.diagnostics,
    })
}

fn diagnostics(text: &str, dialect: Dialect) -> Vec<Diagnostic> {
    errors(text, dialect).map(|errors| errors.diagnostics).unwrap_or_default()
}

/// The text with every fix made.
fn fixed(text: &str, diagnostics: &[Diagnostic]) -> String {
    apply_edits(text, diagnostics.iter().flat_map(|diagnostic| &diagnostic.fix))
}
