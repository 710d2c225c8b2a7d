//! The shortest string that each nonterminal derives, by Knuth's generalization of Dijkstra's
//! algorithm (1977). A nonterminal that derives no string at all is *unproductive*.
//!
//! A production becomes a *candidate* once the lengths of all its nonterminals are known, and the
//! shortest candidate is final. With `S → A A | a b c`, `A → a` and `U → u U`:
//!
//! ```text
//! candidates                     final
//! A → a (1), S → a b c (3)       A has length 1
//! S → A A (2), S → a b c (3)     S has length 2
//! none                           U is unproductive
//! ```

use std::cmp::Reverse;
use std::collections::BinaryHeap;

use crate::grammar::{Grammar, PerNonterminal, PerProduction, Production, ProductionId};
use crate::symbol::{Nonterminal, Symbol};

/// For each nonterminal, its shortest string, if it derives any.
#[derive(Clone, Debug)]
pub struct Shortest(PerNonterminal<Option<Candidate>>);

/// The length of a string, and the production that starts to derive it.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
struct Candidate {
    length: usize,
    production: ProductionId,
}

impl Shortest {
    /// Finds the shortest strings.
    pub fn new(grammar: &Grammar) -> Shortest {
        let (productions, occurrences) = (grammar.productions(), grammar.occurrences());
        let mut shortest = Shortest(grammar.per_nonterminal(None));
        let count_nonterminals =
            |each: &Production| each.rhs.iter().filter_map(|symbol| symbol.nonterminal()).count();
        let mut unknown: PerProduction<_> = productions.iter().map(count_nonterminals).collect();
        let candidate = |shortest: &Shortest, production: ProductionId| {
            let length = shortest.total(&productions[production].rhs)?;
            Some(Reverse(Candidate { length, production }))
        };
        let mut candidates: BinaryHeap<_> =
            productions.keys().filter_map(|id| candidate(&shortest, id)).collect();
        while let Some(Reverse(best)) = candidates.pop() {
            let lhs = productions[best.production].lhs;
            if shortest.0[lhs].is_some() {
                continue;
            }
            shortest.0[lhs] = Some(best);
            for occurrence in &occurrences[lhs] {
                unknown[occurrence.production] -= 1;
                if unknown[occurrence.production] == 0 {
                    candidates.extend(candidate(&shortest, occurrence.production));
                }
            }
        }
        shortest
    }

    /// The length of the symbol's shortest string. It saturates, since it can be exponential.
    pub fn length(&self, symbol: impl Into<Symbol>) -> Option<usize> {
        match symbol.into() {
            Symbol::Terminal(_) => Some(1),
            Symbol::Nonterminal(nonterminal) => self.0[nonterminal].map(|best| best.length),
        }
    }

    /// The production with which the nonterminal starts to derive its shortest string.
    pub fn production(&self, nonterminal: Nonterminal) -> Option<ProductionId> {
        self.0[nonterminal].map(|best| best.production)
    }

    /// The length of the shortest string of several symbols in a row.
    pub fn total(&self, symbols: &[Symbol]) -> Option<usize> {
        symbols.iter().try_fold(0, |sum, &symbol| Some(self.length(symbol)?.saturating_add(sum)))
    }
}
