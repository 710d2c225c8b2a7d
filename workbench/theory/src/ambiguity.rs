//! Whether some sentence has two parse trees.
//!
//! That is undecidable, so it is a search that may end without a verdict. It starts from the
//! conflicts of a bottom-up parser, since a parser that never has a choice can build only one tree.
//! Those are far fewer than the LL(1) conflicts: left recursion and common prefixes give none.

mod automaton;
mod bound;
mod finding;
mod pair;
mod pattern;
mod search;
mod witness;

pub use finding::{Ambiguity, Unambiguous, Witness};
pub use pattern::Pattern;

use csx_ll1::Analysis;

use crate::analysis::lookahead::Lookahead;

/// Searches for a shortest sentence with two parse trees, unless the lookahead rules that out.
pub fn ambiguity(analysis: &Analysis, lookahead: Lookahead) -> Ambiguity {
    match lookahead {
        Lookahead::Tokens(k) => Ambiguity::None(Unambiguous::Ll(k)),
        _ => search::run(analysis).unwrap_or(Ambiguity::Unknown { shorter_than: 0 }),
    }
}
