//! The shortest *context* of each nonterminal, by Dijkstra's algorithm: the fewest tokens that
//! stand to its left and right in a derivation from some root.
//!
//! With `S → x A y | z B` and `B → A`, the context of A is `x … y` by the first production, and
//! `z …` by way of B. The second is shorter, so the shortest sentence that uses A goes through B.

use std::cmp::Reverse;
use std::collections::BinaryHeap;

use csx_ll1::{
    Analysis, Grammar, Nonterminal, Occurrence, PerNonterminal, PerProduction, ProductionId,
    Shortest, Symbol,
};

/// For each nonterminal, the length of its context and the last step to it. The root has no step.
#[derive(Clone)]
pub(crate) struct Contexts(PerNonterminal<Option<(usize, Option<Occurrence>)>>);

impl Contexts {
    pub(crate) fn new(grammar: &Grammar, shortest: &Shortest, root: Nonterminal) -> Contexts {
        let mut contexts = grammar.per_nonterminal(None);
        let mut queue = BinaryHeap::from([Reverse((0_usize, root, None))]);
        while let Some(Reverse((length, lhs, last_step))) = queue.pop() {
            if contexts[lhs].is_some() {
                continue;
            }
            contexts[lhs] = Some((length, last_step));
            for &production in grammar.alternatives(lhs) {
                let rhs = grammar.productions()[production].body();
                let Some(total) = shortest.total(rhs) else { continue };
                for (position, &symbol) in rhs.iter().enumerate() {
                    let Symbol::Nonterminal(inner) = symbol else { continue };
                    let around = total - shortest.length(inner).unwrap_or(0);
                    let step = Some(Occurrence { production, position });
                    queue.push(Reverse((length.saturating_add(around), inner, step)));
                }
            }
        }
        Contexts(contexts)
    }

    /// How many tokens the context has, if any derivation of a string uses the nonterminal.
    pub(crate) fn length(&self, nonterminal: Nonterminal) -> Option<usize> {
        self.0[nonterminal].map(|(length, _)| length)
    }

    /// The steps from the root down to the nonterminal.
    pub(crate) fn path(&self, grammar: &Grammar, mut nonterminal: Nonterminal) -> Vec<Occurrence> {
        let mut path = Vec::new();
        while let Some((_, Some(step))) = self.0[nonterminal] {
            path.push(step);
            nonterminal = grammar.productions()[step.production].lhs;
        }
        path.reverse();
        path
    }
}

/// The contexts within every root. Those of a root are found when they are first needed.
pub(crate) struct AllContexts<'a> {
    analysis: &'a Analysis,
    by_root: PerNonterminal<Option<Contexts>>,
    /// The length of each production's shortest string.
    lengths: PerProduction<Option<usize>>,
}

impl<'a> AllContexts<'a> {
    pub(crate) fn new(analysis: &'a Analysis) -> AllContexts<'a> {
        let grammar = analysis.grammar();
        let shortest = analysis.shortest();
        let lengths = grammar.productions().iter().map(|each| shortest.total(each.body()));
        AllContexts { analysis, by_root: grammar.per_nonterminal(None), lengths: lengths.collect() }
    }

    pub(crate) fn are_known(&self, root: Nonterminal) -> bool {
        self.by_root[root].is_some()
    }

    pub(crate) fn within(&mut self, root: Nonterminal) -> &Contexts {
        let grammar = self.analysis.grammar();
        let shortest = self.analysis.shortest();
        self.by_root[root].get_or_insert_with(|| Contexts::new(grammar, shortest, root))
    }

    /// The length of the shortest string of `root` that uses the production, if any does.
    pub(crate) fn shortest_use(&mut self, root: Nonterminal, id: ProductionId) -> Option<usize> {
        let lhs = self.analysis.grammar().productions()[id].lhs;
        Some(self.within(root).length(lhs)?.saturating_add(self.lengths[id]?))
    }
}
