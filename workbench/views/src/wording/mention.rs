//! Parts of a grammar where a sentence of ours mentions them, and so must keep them short.

use csx_diagnostics::words::clip;
use csx_ll1::{Grammar, ProductionId, Terminal};

/// The most characters that are shown of a production.
const MAX_PRODUCTION: usize = 120;
/// The most characters that are shown of a string of tokens.
const MAX_SENTENCE: usize = 400;

pub(crate) fn production(grammar: &Grammar, id: ProductionId) -> String {
    format!("({}) {}", id.number(), clip(&grammar.show(id), MAX_PRODUCTION))
}

pub(crate) fn sentence(grammar: &Grammar, tokens: &[Terminal]) -> String {
    if tokens.is_empty() {
        return format!("{}, the empty sentence", grammar.empty());
    }
    clip(&grammar.names(tokens.iter().copied().take(MAX_SENTENCE)).join(" "), MAX_SENTENCE)
        .into_owned()
}
