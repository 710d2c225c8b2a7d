//! Nullable, First, Follow, the predict sets and the LL(1) table.

mod conflict;
mod example;
mod explain;
mod graph;
mod lookahead;
mod recursion;
mod sets;
mod shortest;
mod terminal_set;

use std::collections::BTreeMap;

pub use conflict::Conflict;
pub use example::Example;
pub use explain::Explanation;
pub(crate) use graph::Graph;
pub(crate) use lookahead::Lookout;
pub use lookahead::{Lookahead, MAX_LOOKAHEAD};
pub use recursion::LeftRecursion;
use sets::Sets;
pub(crate) use shortest::Shortest;
pub use terminal_set::TerminalSet;

use crate::{Grammar, Nonterminal, ProductionId, Symbol, Terminal};

/// The sets of a grammar, over all its rules as written.
pub struct Analysis<'g> {
    pub(crate) grammar: &'g Grammar,
    pub(crate) shortest: Shortest,
    /// From each nonterminal to those that can stand leftmost in what it derives.
    pub(crate) left_corners: Graph,
    sets: Sets,
    predict: Vec<TerminalSet>,
}

impl<'g> Analysis<'g> {
    /// Computes the sets.
    pub fn new(grammar: &'g Grammar) -> Analysis<'g> {
        let shortest = Shortest::new(grammar);
        let left_corners = Graph::new(grammar, |rhs| shortest.leading(rhs));
        let sets = Sets::new(grammar, &shortest, &left_corners, None);
        let mut analysis = Analysis { grammar, shortest, left_corners, sets, predict: Vec::new() };

        // Predict(A → α) is First(α), together with Follow(A) where α can derive λ.
        for production in grammar.productions() {
            let mut predict = analysis.first_of(&production.rhs);
            if analysis.all_nullable(&production.rhs) {
                predict.add_all(analysis.follow(production.lhs));
            }
            analysis.predict.push(predict);
        }
        analysis
    }

    /// The grammar that was analyzed.
    pub fn grammar(&self) -> &'g Grammar {
        self.grammar
    }

    /// Whether the nonterminal derives the empty string.
    pub fn is_nullable(&self, nonterminal: Nonterminal) -> bool {
        self.shortest.is_nullable(Symbol::Nonterminal(nonterminal))
    }

    /// Whether all the symbols do.
    pub fn all_nullable(&self, symbols: &[Symbol]) -> bool {
        symbols.iter().all(|&symbol| self.shortest.is_nullable(symbol))
    }

    /// The terminals that can begin what the nonterminal derives.
    pub fn first(&self, nonterminal: Nonterminal) -> &TerminalSet {
        &self.sets.first[nonterminal]
    }

    /// The terminals that can begin what the symbols derive.
    pub fn first_of(&self, symbols: &[Symbol]) -> TerminalSet {
        self.sets.first_of(self.grammar, self.shortest.leading(symbols))
    }

    /// Whether the token is in First of the symbols.
    pub fn can_begin(&self, symbols: &[Symbol], token: Terminal) -> bool {
        self.shortest.leading(symbols).iter().any(|&symbol| self.sets.can_begin(symbol, token))
    }

    /// The terminals that can come right after the nonterminal.
    pub fn follow(&self, nonterminal: Nonterminal) -> &TerminalSet {
        &self.sets.follow[nonterminal]
    }

    /// The tokens on which a predictive parser chooses the production.
    pub fn predict(&self, production: ProductionId) -> &TerminalSet {
        &self.predict[production]
    }

    /// One cell of the table: the productions of the nonterminal that the token predicts.
    pub fn cell(&self, nonterminal: Nonterminal, token: Terminal) -> Vec<ProductionId> {
        let alternatives = self.grammar.alternatives(nonterminal).iter().copied();
        alternatives.filter(|&id| self.predict[id].contains(token)).collect()
    }

    /// The cells of one row of the table that are not empty.
    pub fn row(&self, nonterminal: Nonterminal) -> BTreeMap<Terminal, Vec<ProductionId>> {
        self.cells(nonterminal, &TerminalSet::full(self.grammar))
    }

    fn cells(
        &self,
        row: Nonterminal,
        columns: &TerminalSet,
    ) -> BTreeMap<Terminal, Vec<ProductionId>> {
        let mut cells: BTreeMap<_, Vec<_>> = BTreeMap::new();
        for &id in self.grammar.alternatives(row) {
            for token in self.predict[id].common(columns).iter() {
                cells.entry(token).or_default().push(id);
            }
        }
        cells
    }

    /// The tokens that predict two or more productions of the nonterminal.
    pub(crate) fn contested(&self, nonterminal: Nonterminal) -> TerminalSet {
        let alternatives = self.grammar.alternatives(nonterminal).iter();
        TerminalSet::shared(self.grammar, alternatives.map(|&id| &self.predict[id]))
    }

    /// How many cells of the table hold two or more productions.
    pub fn conflict_count(&self) -> usize {
        self.grammar.nonterminals().map(|nonterminal| self.contested(nonterminal).len()).sum()
    }

    /// Whether no cell holds two productions and no nonterminal is left-recursive.
    pub fn is_ll1(&self) -> bool {
        self.conflict_count() == 0 && self.left_recursive().is_empty()
    }

    /// The nonterminals that no derivation from the start symbol reaches.
    pub fn unreachable(&self) -> Vec<Nonterminal> {
        let reachable = self.grammar.reachable([self.grammar.start()]);
        self.grammar.nonterminals().filter(|&nonterminal| !reachable[nonterminal]).collect()
    }

    /// The nonterminals that derive no string of terminals.
    pub fn unproductive(&self) -> Vec<Nonterminal> {
        self.shortest.unproductive().collect()
    }
}
