//! Which stretches of the input each nonterminal derives.
//!
//! Backtracking asks this only in left recursion, where no amount of trying can tell a parser when
//! to stop.

use std::collections::HashMap;

use fixedbitset::FixedBitSet;

use super::backtrack::Entry;
use crate::budget::Budget;
use crate::{END, Grammar, Refusal, Symbol, Terminal};

const BUDGET: usize = 100_000_000;

/// A set of positions in the input.
type Positions = FixedBitSet;

pub(super) struct Chart<'a> {
    grammar: &'a Grammar,
    tokens: &'a [Terminal],
    /// For each position and nonterminal, where it can end. Empty until it is first needed.
    ends: Vec<Vec<Positions>>,
    budget: Budget,
}

impl<'a> Chart<'a> {
    pub(super) fn new(grammar: &'a Grammar, tokens: &'a [Terminal]) -> Chart<'a> {
        Chart {
            grammar,
            tokens,
            ends: Vec::new(),
            budget: Budget::new("backtracking through left recursion", BUDGET),
        }
    }

    /// Whether the stack, top first, derives the input from `position` on, in such a way that each
    /// round of a left recursion matches something. A round that matches nothing could be left out.
    pub(super) fn can_finish(
        &mut self,
        stack: impl Iterator<Item = Entry>,
        position: usize,
    ) -> Result<bool, Refusal> {
        self.fill()?;
        // Each position at which we can be, with the last entry that matched something on the way.
        let mut places = HashMap::from([(position, 0)]);
        let mut last_seen = HashMap::new();
        for (index, entry) in stack.enumerate() {
            self.budget.spend(10 * places.len() + 10)?;
            let Entry::Symbol(symbol) = entry else {
                if let Some(inner_round) = last_seen.insert(entry, index) {
                    places.retain(|_, &mut last_match| last_match > inner_round);
                }
                continue;
            };
            for (start, last_match) in std::mem::take(&mut places) {
                for end in self.after(symbol, &self.only(start))?.ones() {
                    self.budget.spend(5)?;
                    let best = places.entry(end).or_default();
                    *best = if end > start { index } else { last_match.max(*best) };
                }
            }
        }
        Ok(places.contains_key(&self.tokens.len()))
    }

    pub(super) fn is_filled(&self) -> bool {
        !self.ends.is_empty()
    }

    fn nowhere(&self) -> Positions {
        Positions::with_capacity(self.tokens.len() + 1)
    }

    fn only(&self, position: usize) -> Positions {
        let mut positions = self.nowhere();
        positions.insert(position);
        positions
    }

    /// The cost of one operation on a set of positions.
    fn set_cost(&self) -> usize {
        self.tokens.len() / 128 + 1
    }

    /// Where the symbol can end, if it starts at one of the positions.
    fn after(&mut self, symbol: Symbol, starts: &Positions) -> Result<Positions, Refusal> {
        self.budget.spend((starts.count_ones(..) + 5) * self.set_cost())?;
        let mut ends = self.nowhere();
        for start in starts.ones() {
            match (symbol, self.tokens.get(start)) {
                (Symbol::Nonterminal(nonterminal), _) => {
                    ends.union_with(&self.ends[start][nonterminal])
                }
                (Symbol::Terminal(END), None) => ends.insert(start),
                (Symbol::Terminal(wanted), Some(&token)) if wanted == token => {
                    ends.insert(start + 1)
                }
                (Symbol::Terminal(_), _) => {}
            }
        }
        Ok(ends)
    }

    /// Works from the end of the input backwards, at each position until no set grows.
    fn fill(&mut self) -> Result<(), Refusal> {
        if self.is_filled() {
            return Ok(());
        }
        let (positions, nonterminals) = (self.tokens.len() + 1, self.grammar.nonterminals().len());
        self.budget.spend(positions * nonterminals * (self.set_cost() + 10))?;
        self.ends = vec![vec![self.nowhere(); nonterminals]; positions];
        for start in (0..positions).rev() {
            let mut grew = true;
            while std::mem::take(&mut grew) {
                for production in self.grammar.productions() {
                    let mut ends = self.only(start);
                    for &symbol in &production.rhs {
                        ends = self.after(symbol, &ends)?;
                    }
                    let known = &mut self.ends[start][production.lhs];
                    grew |= !ends.is_subset(known);
                    known.union_with(&ends);
                }
            }
        }
        Ok(())
    }
}
