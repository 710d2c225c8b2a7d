//! A lower bound on the tokens that a sentence has besides those on a bottom-up parser's stack.
//!
//! Going up the stack, each kernel item gets the length of the shortest sentence that uses it
//! there. An item that came from the state below keeps its length. A predicted one takes the place
//! of a nonterminal after some dot below. Beneath the lowest state, any context will do.

use csx_ll1::{Nonterminal, Symbol};

use super::automaton::{Automaton, StateId};
use crate::analysis::context::AllContexts;
use crate::budget::Budget;
use crate::error::Error;
use crate::item::Item;

pub(super) struct Bound<'a> {
    automaton: &'a Automaton,
    contexts: AllContexts<'a>,
}

impl<'a> Bound<'a> {
    pub(super) fn new(automaton: &'a Automaton) -> Bound<'a> {
        Bound { automaton, contexts: AllContexts::new(&automaton.analysis) }
    }

    pub(super) fn around(
        &mut self,
        stack: &[StateId],
        budget: &mut Budget,
    ) -> Result<usize, Error> {
        let Automaton { analysis, states } = self.automaton;
        let grammar = analysis.grammar();
        let shortest = analysis.shortest();
        let mut below = &states[stack[0]].kernel;
        let mut lengths = Vec::new();
        for &item in below {
            lengths.push(self.within(grammar.start(), item, budget)?);
        }
        let mut on_stack: usize = 0;
        for state in stack[1..].iter().map(|&id| &states[id]) {
            let mut next = Vec::with_capacity(state.kernel.len());
            for &item in &state.kernel {
                budget.spend(1)?;
                if let Ok(index) = below.binary_search(&Item { dot: item.dot - 1, ..item }) {
                    next.push(lengths[index]);
                    continue;
                }
                let mut least = usize::MAX;
                for (&caller, &length) in below.iter().zip(&lengths) {
                    if let Some(Symbol::Nonterminal(called)) = caller.after_dot(grammar) {
                        let outside = length.saturating_sub(shortest.length(called).unwrap_or(0));
                        least =
                            least.min(outside.saturating_add(self.within(called, item, budget)?));
                    }
                }
                next.push(least);
            }
            (below, lengths) = (&state.kernel, next);
            on_stack = on_stack.saturating_add(state.length);
        }
        Ok(lengths.into_iter().min().unwrap_or(0).saturating_sub(on_stack))
    }

    /// The length of the shortest string of `root` that uses the item's production.
    fn within(
        &mut self,
        root: Nonterminal,
        item: Item,
        budget: &mut Budget,
    ) -> Result<usize, Error> {
        let grammar = self.automaton.analysis.grammar();
        budget.spend(if self.contexts.are_known(root) { 1 } else { grammar.size() })?;
        Ok(self.contexts.shortest_use(root, item.production).unwrap_or(usize::MAX))
    }
}
