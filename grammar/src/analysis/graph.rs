//! Which nonterminals depend on which.

use std::collections::{HashMap, HashSet, VecDeque};

use petgraph::algo::kosaraju_scc;
use petgraph::graph::{DiGraph, NodeIndex};

use crate::{Grammar, Nonterminal, ProductionId, Symbol};

/// An edge from the left side of each production to some of the nonterminals on its right side.
pub(crate) struct Graph {
    edges: Vec<Vec<(Nonterminal, ProductionId)>>,
    /// The groups of nonterminals that all reach each other. Each comes after those that it
    /// reaches.
    pub(crate) components: Vec<Vec<Nonterminal>>,
    /// For each nonterminal, the index of its component.
    pub(crate) component_of: Vec<usize>,
}

impl Graph {
    /// `targets` picks from a right side the symbols that get an edge.
    pub(crate) fn new(grammar: &Grammar, targets: impl Fn(&[Symbol]) -> &[Symbol]) -> Graph {
        let mut edges = vec![Vec::new(); grammar.nonterminals().len()];
        let mut graph = DiGraph::<(), ()>::new();
        let nodes: Vec<NodeIndex> = edges.iter().map(|_| graph.add_node(())).collect();
        for (id, production) in grammar.productions().iter().enumerate() {
            for target in targets(&production.rhs).iter().filter_map(|symbol| symbol.nonterminal())
            {
                edges[production.lhs].push((target, id));
                graph.add_edge(nodes[production.lhs], nodes[target], ());
            }
        }
        // Unlike petgraph's Tarjan, its Kosaraju does not recurse, so a long chain is safe.
        let indices =
            |component: Vec<NodeIndex>| component.iter().map(|node| node.index()).collect();
        let components: Vec<Vec<_>> = kosaraju_scc(&graph).into_iter().map(indices).collect();
        let mut component_of = vec![0; edges.len()];
        for (index, component) in components.iter().enumerate() {
            component.iter().for_each(|&member| component_of[member] = index);
        }
        Graph { edges, components, component_of }
    }

    /// The nonterminals that one or more edges lead to from any of the given ones.
    pub(crate) fn reached_from(&self, origins: &[Nonterminal]) -> HashSet<Nonterminal> {
        let mut reached = HashSet::new();
        let mut pending = origins.to_vec();
        while let Some(from) = pending.pop() {
            pending.extend(
                self.edges[from].iter().map(|edge| edge.0).filter(|&to| reached.insert(to)),
            );
        }
        reached
    }

    /// The edges from a nonterminal that lie on a cycle.
    pub(crate) fn cyclic_edges(
        &self,
        from: Nonterminal,
    ) -> impl Iterator<Item = (Nonterminal, ProductionId)> {
        let edges = self.edges[from].iter().copied();
        edges.filter(move |&(to, _)| self.component_of[to] == self.component_of[from])
    }

    pub(crate) fn is_on_cycle(&self, nonterminal: Nonterminal) -> bool {
        self.cyclic_edges(nonterminal).next().is_some()
    }

    /// The components that hold a cycle. They and their members are in the order of the rules.
    pub(crate) fn cyclic_components(&self) -> Vec<Vec<Nonterminal>> {
        let cyclic = self.components.iter().filter(|component| self.is_on_cycle(component[0]));
        let mut cyclic: Vec<Vec<Nonterminal>> = cyclic.cloned().collect();
        cyclic.iter_mut().for_each(|component| component.sort_unstable());
        cyclic.sort_unstable();
        cyclic
    }

    /// The productions along a shortest way from a nonterminal back to itself.
    pub(crate) fn shortest_cycle(&self, origin: Nonterminal) -> Vec<ProductionId> {
        let mut came_from = HashMap::new();
        let mut queue = VecDeque::from([origin]);
        while let Some(from) = queue.pop_front() {
            for (to, production) in self.cyclic_edges(from) {
                came_from.entry(to).or_insert_with(|| {
                    queue.push_back(to);
                    (from, production)
                });
            }
        }
        let back =
            |&&(from, _): &&(Nonterminal, _)| came_from.get(&from).filter(|_| from != origin);
        let steps = std::iter::successors(came_from.get(&origin), back);
        let mut cycle: Vec<ProductionId> = steps.map(|&(_, production)| production).collect();
        cycle.reverse();
        cycle
    }
}
