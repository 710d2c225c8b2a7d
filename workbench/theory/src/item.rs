//! Items, which the general parser and the search for an ambiguity share.

use csx_ll1::{Grammar, ProductionId, Symbol};

/// A production with a dot after the symbols that have been matched, as in `S → a · S b`.
#[derive(Clone, Copy, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub(crate) struct Item {
    pub(crate) production: ProductionId,
    pub(crate) dot: usize,
}

impl Item {
    pub(crate) fn advanced(self) -> Item {
        Item { dot: self.dot + 1, ..self }
    }

    pub(crate) fn after_dot(self, grammar: &Grammar) -> Option<Symbol> {
        grammar.productions()[self.production].rhs.get(self.dot).copied()
    }
}
