//! The order in which the fixed-point loop visits productions: a topological order of the strongly
//! connected components.
//!
//! The order changes no set, only the number of rounds. Take `A → B`, `B → C`, `C → c`. As written,
//! `c` moves up by one rule in each round, so 5,000 such rules would take 5,000 rounds. In the
//! order C, B, A it reaches every First set in the first round.

use crate::grammar::{Grammar, PerNonterminal, ProductionId};
use crate::graph::Graph;
use crate::symbol::Nonterminal;

/// How often one round goes through the productions of a component, at most.
const MAX_SWEEPS: usize = 8;

/// Nullability flows up from the symbols of a right side to its left side.
pub fn for_nullable(grammar: &Grammar) -> Vec<ProductionId> {
    sweeps(grammar, Graph::without_terminals(grammar).components())
}

/// First flows up from a left corner to the left side.
pub fn for_first(grammar: &Grammar, nullable: &PerNonterminal<bool>) -> Vec<ProductionId> {
    sweeps(grammar, Graph::left_corners(grammar, nullable).components())
}

/// Every production first gives its nonterminals what stands to their right. After that, Follow
/// only flows down from a left side to its right corners.
pub fn for_follow(grammar: &Grammar, nullable: &PerNonterminal<bool>) -> Vec<ProductionId> {
    let downward = sweeps(grammar, Graph::right_corners(grammar, nullable).components().rev());
    grammar.productions().keys().chain(downward).collect()
}

/// The productions of each component. Those on a cycle have no good order, so they are listed
/// forward and backward in turn, and a terminal can travel all the way in either direction.
fn sweeps<'g>(
    grammar: &Grammar,
    components: impl Iterator<Item = &'g [Nonterminal]>,
) -> Vec<ProductionId> {
    let mut order = Vec::new();
    for component in components {
        let mut sweep: Vec<ProductionId> =
            component.iter().flat_map(|&lhs| grammar.alternatives(lhs)).copied().collect();
        for _ in 0..component.len().min(MAX_SWEEPS) {
            order.extend(&sweep);
            sweep.reverse();
        }
    }
    order
}
