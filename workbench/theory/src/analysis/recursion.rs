//! Left recursion: a cycle in the graph of left corners.
//!
//! With `A → B x` and `B → A y | b`, A can begin with B and B with A. A procedure for either would
//! call itself again before it has matched a token.

use csx_ll1::{Analysis, Nonterminal, ProductionId};

/// Nonterminals that are left-recursive through each other.
#[derive(Clone, Debug)]
pub struct LeftRecursion {
    /// The nonterminals, in the order of the rules.
    pub members: Vec<Nonterminal>,
    /// The productions along a shortest way from the first member back to itself.
    pub cycle: Vec<ProductionId>,
}

/// The left-recursive nonterminals in groups, each with a cycle that shows the recursion.
pub fn left_recursions(analysis: &Analysis) -> Vec<LeftRecursion> {
    let with_cycle = |members: Vec<_>| LeftRecursion {
        cycle: analysis.left_corners().shortest_cycle(members[0]),
        members,
    };
    analysis.left_corners().cyclic_components().into_iter().map(with_cycle).collect()
}
