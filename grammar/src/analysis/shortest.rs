//! The shortest string that each nonterminal derives.
//!
//! One computation answers three questions: a nonterminal is nullable if that string is empty, and
//! unproductive if there is none.

use std::cmp::Reverse;
use std::collections::BinaryHeap;

use csx_diagnostics::Diagnostic;

use crate::budget::Budget;
use crate::{Grammar, Nonterminal, ProductionId, Refusal, Symbol, Terminal};

/// For each nonterminal, the length of that string and the production that starts to derive it.
pub(crate) struct Shortest(Vec<Option<(usize, ProductionId)>>);

impl Shortest {
    /// Knuth's form of Dijkstra's algorithm: a production becomes a candidate once the lengths of
    /// all its nonterminals are known, and the shortest candidate is final.
    pub(crate) fn new(grammar: &Grammar) -> Shortest {
        let productions = grammar.productions();
        let occurrences = grammar.occurrences();
        let mut shortest = Shortest(vec![None; grammar.nonterminals().len()]);
        let mut unknown = vec![0; productions.len()];
        occurrences.iter().flatten().for_each(|&(id, _)| unknown[id] += 1);
        let candidate = |shortest: &Shortest, id: ProductionId| {
            shortest.total(&productions[id].rhs).map(|length| Reverse((length, id)))
        };
        let mut candidates: BinaryHeap<_> =
            (0..productions.len()).filter_map(|id| candidate(&shortest, id)).collect();
        while let Some(Reverse((length, id))) = candidates.pop() {
            let lhs = productions[id].lhs;
            if shortest.0[lhs].is_some() {
                continue;
            }
            shortest.0[lhs] = Some((length, id));
            for &(user, _) in &occurrences[lhs] {
                unknown[user] -= 1;
                if unknown[user] == 0 {
                    candidates.extend(candidate(&shortest, user));
                }
            }
        }
        shortest
    }

    /// The length of the symbol's shortest string. It saturates, since it can be exponential.
    pub(crate) fn length(&self, symbol: Symbol) -> Option<usize> {
        match symbol {
            Symbol::Terminal(_) => Some(1),
            Symbol::Nonterminal(nonterminal) => self.0[nonterminal].map(|(length, _)| length),
        }
    }

    pub(crate) fn total(&self, symbols: &[Symbol]) -> Option<usize> {
        symbols.iter().try_fold(0, |sum, &symbol| Some(self.length(symbol)?.saturating_add(sum)))
    }

    pub(crate) fn is_nullable(&self, symbol: Symbol) -> bool {
        self.length(symbol) == Some(0)
    }

    pub(crate) fn unproductive(&self) -> impl Iterator<Item = Nonterminal> {
        (0..self.0.len()).filter(|&nonterminal| self.0[nonterminal].is_none())
    }

    /// Refuses a grammar whose language is empty.
    pub(crate) fn require_sentence(&self, grammar: &Grammar) -> Result<(), Refusal> {
        if self.0[grammar.start()].is_some() {
            return Ok(());
        }
        Err(Diagnostic::error("empty-language", "the grammar derives no sentence")
            .with_label(
                grammar.nonterminals[grammar.start()].span,
                "the start symbol is unproductive",
            )
            .with_help("every recursion needs an alternative that ends it")
            .into())
    }

    /// The symbols that can come first: those up to and including the first that is not nullable.
    pub(crate) fn leading<'s>(&self, symbols: &'s [Symbol]) -> &'s [Symbol] {
        let solid = symbols.iter().position(|&symbol| !self.is_nullable(symbol));
        solid.map_or(symbols, |index| &symbols[..=index])
    }

    /// The symbols that can come last.
    pub(crate) fn trailing<'s>(&self, symbols: &'s [Symbol]) -> &'s [Symbol] {
        &symbols[symbols.iter().rposition(|&symbol| !self.is_nullable(symbol)).unwrap_or(0)..]
    }

    /// The shortest string that the symbols derive. They must be productive.
    pub(crate) fn derive(
        &self,
        grammar: &Grammar,
        mut symbols: Vec<Symbol>,
        budget: &mut Budget,
    ) -> Result<Vec<Terminal>, Refusal> {
        let mut reversed = Vec::new();
        while let Some(symbol) = symbols.pop() {
            budget.spend(1)?;
            match symbol {
                Symbol::Terminal(terminal) => reversed.push(terminal),
                Symbol::Nonterminal(nonterminal) => {
                    if let Some((1.., id)) = self.0[nonterminal] {
                        symbols.extend(&grammar.productions[id].rhs);
                    }
                }
            }
        }
        reversed.reverse();
        Ok(reversed)
    }
}
