//! Notes on generated sentences and near misses.

use csx_diagnostics::Diagnostic;
use csx_ll1::Grammar;

/// The note on a grammar that has no near misses.
pub fn no_near_misses() -> Diagnostic {
    Diagnostic::note("no-near-misses", "every string that was tried is a sentence")
}

/// The note on a list of strings that has the empty one.
pub fn empty_sentence(grammar: &Grammar) -> Diagnostic {
    let message = format!("the empty line is the empty string, {}", grammar.empty());
    Diagnostic::note("empty-sentence", message)
}
