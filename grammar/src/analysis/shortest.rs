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

use crate::budget::Budget;
use crate::error::Error;
use crate::grammar::{
    Derivation, Grammar, Occurrence, PerNonterminal, PerProduction, Production, ProductionId,
};
use crate::symbol::{Nonterminal, Symbol, Terminal};

#[derive(Clone, Debug)]
pub(crate) struct Shortest(PerNonterminal<Option<Candidate>>);

/// The length of a string, and the production that starts to derive it.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
struct Candidate {
    length: usize,
    production: ProductionId,
}

impl Shortest {
    pub(crate) fn new(grammar: &Grammar) -> Shortest {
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
    pub(crate) fn length(&self, symbol: impl Into<Symbol>) -> Option<usize> {
        match symbol.into() {
            Symbol::Terminal(_) => Some(1),
            Symbol::Nonterminal(nonterminal) => self.0[nonterminal].map(|best| best.length),
        }
    }

    /// The production with which the nonterminal starts to derive its shortest string.
    pub(super) fn production(&self, nonterminal: Nonterminal) -> Option<ProductionId> {
        self.0[nonterminal].map(|best| best.production)
    }

    /// The length of the shortest string of several symbols in a row.
    pub(crate) fn total(&self, symbols: &[Symbol]) -> Option<usize> {
        symbols.iter().try_fold(0, |sum, &symbol| Some(self.length(symbol)?.saturating_add(sum)))
    }

    /// Fails if the grammar's language is empty.
    pub(crate) fn require_sentence(&self, grammar: &Grammar) -> Result<(), Error> {
        match self.length(grammar.start()) {
            Some(_) => Ok(()),
            None => Err(Error::EmptyLanguage(grammar.spelling(grammar.start()).span)),
        }
    }

    /// The shortest string that the symbols derive. They must be productive.
    pub(crate) fn derive(
        &self,
        grammar: &Grammar,
        mut symbols: Vec<Symbol>,
        budget: &mut Budget,
    ) -> Result<Vec<Terminal>, Error> {
        let mut reversed = Vec::new();
        while let Some(symbol) = symbols.pop() {
            budget.spend(1)?;
            match symbol {
                Symbol::Terminal(terminal) => reversed.push(terminal),
                Symbol::Nonterminal(nonterminal) => {
                    if let Some(Candidate { length: 1.., production }) = self.0[nonterminal] {
                        symbols.extend(&grammar.productions[production].rhs);
                    }
                }
            }
        }
        reversed.reverse();
        Ok(reversed)
    }

    /// The derivation of that string.
    pub(crate) fn derivation(
        &self,
        grammar: &Grammar,
        symbols: &[Symbol],
        budget: &mut Budget,
    ) -> Result<Derivation, Error> {
        let mut stack: Vec<Symbol> = symbols.iter().rev().copied().collect();
        let mut derivation = Vec::new();
        while let Some(symbol) = stack.pop() {
            budget.spend(1)?;
            if let Some(best) = symbol.nonterminal().and_then(|nonterminal| self.0[nonterminal]) {
                derivation.push(best.production);
                stack.extend(grammar.productions[best.production].rhs.iter().rev());
            }
        }
        Ok(derivation)
    }

    /// The shortest derivation that goes down the path, and goes on there as `inner` does.
    pub(crate) fn derivation_through(
        &self,
        grammar: &Grammar,
        path: &[Occurrence],
        inner: &[ProductionId],
        budget: &mut Budget,
    ) -> Result<Derivation, Error> {
        let (mut derivation, mut to_the_right) = (Vec::new(), Vec::new());
        for &Occurrence { production, position } in path {
            let rhs = &grammar.productions[production].rhs;
            budget.spend(1)?;
            derivation.push(production);
            derivation.extend(self.derivation(grammar, &rhs[..position], budget)?);
            to_the_right.extend(rhs[position + 1..].iter().rev());
        }
        to_the_right.reverse();
        derivation.extend(inner);
        derivation.extend(self.derivation(grammar, &to_the_right, budget)?);
        Ok(derivation)
    }
}
