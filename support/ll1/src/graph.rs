//! Graphs of nonterminals, and their strongly connected components by Kosaraju's algorithm.
//!
//! A *left corner* of a production is a symbol that can stand first in what it derives, since all
//! symbols before it are nullable. A *strongly connected component* is a largest group of
//! nonterminals that all reach each other.
//!
//! With `S → N A x`, `A → S y | a` and `N → λ`, the left corners give the edges S → N, S → A and
//! A → S. The components are {N} and {S, A}, and the cycle in the second is a left recursion.

use std::collections::hash_map::Entry;
use std::collections::{HashMap, HashSet, VecDeque};

use petgraph::algo::kosaraju_scc;
use petgraph::graph::{DiGraph, NodeIndex};

use crate::grammar::{Grammar, PerNonterminal, ProductionId};
use crate::symbol::{Nonterminal, Symbol};

/// An edge from the left side of each production to some of the nonterminals on its right side.
#[derive(Clone, Debug)]
pub struct Graph {
    edges: PerNonterminal<Vec<Edge>>,
    components: Vec<Vec<Nonterminal>>,
    /// For each nonterminal, the member that stands for its whole component.
    representative: PerNonterminal<Nonterminal>,
}

/// An edge to a nonterminal on a right side.
#[derive(Clone, Copy, Debug)]
pub struct Edge {
    to: Nonterminal,
    /// The production that has that right side.
    pub production: ProductionId,
}

impl Graph {
    /// Edges to the symbols up to and including the first non-nullable one.
    pub fn left_corners(grammar: &Grammar, nullable: &PerNonterminal<bool>) -> Graph {
        Graph::new(grammar, |rhs| match non_nullable(rhs, nullable).next() {
            Some(first) => &rhs[..=first],
            None => rhs,
        })
    }

    /// Edges to the symbols from the last non-nullable one on.
    pub fn right_corners(grammar: &Grammar, nullable: &PerNonterminal<bool>) -> Graph {
        Graph::new(grammar, |rhs| &rhs[non_nullable(rhs, nullable).next_back().unwrap_or(0)..])
    }

    /// Edges to the last symbol of each right side.
    pub fn tail_calls(grammar: &Grammar) -> Graph {
        Graph::new(grammar, |rhs| &rhs[rhs.len().saturating_sub(1)..])
    }

    /// An edge from A to B where A derives just B, since the rest of a right side derives λ.
    pub fn unit_derivations(grammar: &Grammar, nullable: &PerNonterminal<bool>) -> Graph {
        Graph::new(grammar, |rhs| {
            let mut positions = non_nullable(rhs, nullable);
            match (positions.next(), positions.next()) {
                (None, _) => rhs,
                (Some(only), None) => &rhs[only..=only],
                (Some(_), Some(_)) => &[],
            }
        })
    }

    /// Edges to all symbols of the right sides that have no terminal, and so may be nullable.
    pub fn without_terminals(grammar: &Grammar) -> Graph {
        let is_terminal = |symbol: &Symbol| matches!(symbol, Symbol::Terminal(_));
        Graph::new(grammar, |rhs| if rhs.iter().any(is_terminal) { &[] } else { rhs })
    }

    /// `targets` picks from a right side the symbols that get an edge.
    fn new(grammar: &Grammar, targets: impl Fn(&[Symbol]) -> &[Symbol]) -> Graph {
        let mut edges = grammar.per_nonterminal(Vec::new());
        let mut graph = DiGraph::<Nonterminal, ()>::new();
        let nodes: PerNonterminal<NodeIndex> =
            grammar.nonterminals().map(|nonterminal| graph.add_node(nonterminal)).collect();
        for (id, production) in grammar.productions().iter_enumerated() {
            for to in targets(&production.rhs).iter().filter_map(|symbol| symbol.nonterminal()) {
                edges[production.lhs].push(Edge { to, production: id });
                graph.add_edge(nodes[production.lhs], nodes[to], ());
            }
        }
        let mut components = Vec::new();
        let mut representative: PerNonterminal<_> = grammar.nonterminals().collect();
        // Unlike petgraph's Tarjan, its Kosaraju does not recurse, so a long chain is safe.
        for component in kosaraju_scc(&graph) {
            let members: Vec<Nonterminal> = component.into_iter().map(|node| graph[node]).collect();
            for &member in &members {
                representative[member] = members[0];
            }
            components.push(members);
        }
        Graph { edges, components, representative }
    }

    /// The strongly connected components. Each comes after those that it reaches.
    pub fn components(&self) -> impl DoubleEndedIterator<Item = &[Nonterminal]> {
        self.components.iter().map(Vec::as_slice)
    }

    /// The components that hold a cycle. They and their members are in the order of the rules.
    pub fn cyclic_components(&self) -> Vec<Vec<Nonterminal>> {
        let mut cyclic = Vec::new();
        for component in self.components().filter(|component| self.is_on_cycle(component[0])) {
            let mut members = component.to_vec();
            members.sort_unstable();
            cyclic.push(members);
        }
        cyclic.sort_unstable();
        cyclic
    }

    /// The nonterminals that one edge leads to.
    pub fn successors(&self, from: Nonterminal) -> impl Iterator<Item = Nonterminal> {
        self.edges[from].iter().map(|edge| edge.to)
    }

    /// The edges from a nonterminal that lie on a cycle.
    pub fn cyclic_edges(&self, from: Nonterminal) -> impl Iterator<Item = Edge> {
        let edges = self.edges[from].iter().copied();
        edges.filter(move |edge| self.representative[edge.to] == self.representative[from])
    }

    /// Whether some edges lead from the nonterminal back to itself.
    pub fn is_on_cycle(&self, nonterminal: Nonterminal) -> bool {
        self.cyclic_edges(nonterminal).next().is_some()
    }

    /// The nonterminals that one or more edges lead to from any of the given ones.
    pub fn reached_from(&self, origins: &[Nonterminal]) -> HashSet<Nonterminal> {
        let mut reached = HashSet::new();
        let mut pending = origins.to_vec();
        while let Some(from) = pending.pop() {
            for edge in &self.edges[from] {
                if reached.insert(edge.to) {
                    pending.push(edge.to);
                }
            }
        }
        reached
    }

    /// The productions along a shortest way from a nonterminal on a cycle back to itself, by
    /// breadth-first search.
    pub fn shortest_cycle(&self, origin: Nonterminal) -> Vec<ProductionId> {
        let mut came_from = HashMap::new();
        let mut queue = VecDeque::from([origin]);
        while let Some(from) = queue.pop_front() {
            for edge in self.cyclic_edges(from) {
                if let Entry::Vacant(unvisited) = came_from.entry(edge.to) {
                    unvisited.insert((from, edge.production));
                    queue.push_back(edge.to);
                }
            }
        }
        let (mut cycle, mut at) = (Vec::new(), origin);
        while at != origin || cycle.is_empty() {
            let (from, production) = came_from[&at];
            cycle.push(production);
            at = from;
        }
        cycle.reverse();
        cycle
    }
}

/// The positions of the symbols that cannot derive λ.
fn non_nullable(
    rhs: &[Symbol],
    nullable: &PerNonterminal<bool>,
) -> impl DoubleEndedIterator<Item = usize> {
    (0..rhs.len())
        .filter(|&position| rhs[position].nonterminal().is_none_or(|each| !nullable[each]))
}
