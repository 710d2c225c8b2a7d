//! First and Follow, as by hand: apply the rules to the productions until no set grows.

use super::{Graph, Shortest, TerminalSet};
use crate::{END, Grammar, Nonterminal, Production, ProductionId, Symbol, Terminal};

pub(super) struct Sets {
    pub(super) first: Vec<TerminalSet>,
    pub(super) follow: Vec<TerminalSet>,
}

/// The moment at which a production put a terminal into a set.
pub(super) struct Addition {
    pub(super) terminal: Terminal,
    pub(super) production: ProductionId,
    /// The index on the right side of the nonterminal whose Follow set grew. `None` means First.
    pub(super) followed: Option<usize>,
    /// The index of the symbol that the terminal came from. `None` means Follow of the left side.
    pub(super) origin: Option<usize>,
}

impl Sets {
    /// Computes the sets, and tells `log`, if there is one, how each terminal got into each.
    pub(super) fn new(
        grammar: &Grammar,
        shortest: &Shortest,
        left_corners: &Graph,
        log: Option<&mut Vec<Addition>>,
    ) -> Sets {
        let empty = vec![TerminalSet::empty(grammar); grammar.nonterminals().len()];
        let sets = Sets { first: empty.clone(), follow: empty };
        let mut solver = Solver { grammar, shortest, sets, log };

        // First flows up from a leftmost symbol, and Follow down to a rightmost one. Going through
        // the nonterminals in that order, only those on a cycle need more than one round.
        for component in &left_corners.components {
            until_stable(grammar, component, |id| solver.grow_first(id));
        }
        solver.sets.follow[grammar.start()].add(END);
        for id in 0..grammar.productions().len() {
            solver.grow_follow(id);
        }
        for component in Graph::new(grammar, |rhs| shortest.trailing(rhs)).components.iter().rev() {
            until_stable(grammar, component, |id| solver.grow_follow(id));
        }
        solver.sets
    }

    /// The union of First of each of the symbols.
    pub(super) fn first_of(&self, grammar: &Grammar, symbols: &[Symbol]) -> TerminalSet {
        let mut set = TerminalSet::empty(grammar);
        symbols.iter().for_each(|&symbol| self.add_first(&mut set, symbol));
        set
    }

    fn add_first(&self, set: &mut TerminalSet, symbol: Symbol) {
        match symbol {
            Symbol::Terminal(terminal) => set.add(terminal),
            Symbol::Nonterminal(nonterminal) => _ = set.add_all(&self.first[nonterminal]),
        }
    }

    pub(super) fn can_begin(&self, symbol: Symbol, terminal: Terminal) -> bool {
        match symbol {
            Symbol::Terminal(only) => only == terminal,
            Symbol::Nonterminal(nonterminal) => self.first[nonterminal].contains(terminal),
        }
    }
}

/// Applies `grow` to the productions of the nonterminals until a whole round adds nothing.
fn until_stable(
    grammar: &Grammar,
    group: &[Nonterminal],
    mut grow: impl FnMut(ProductionId) -> bool,
) {
    let mut round: Vec<_> = group.iter().flat_map(|&lhs| grammar.alternatives(lhs)).collect();
    while round.iter().filter(|&&&id| grow(id)).count() > 0 {
        // Back and forth, so that a terminal travels a long cycle in two rounds either way.
        round.reverse();
    }
}

struct Solver<'a> {
    grammar: &'a Grammar,
    shortest: &'a Shortest,
    sets: Sets,
    log: Option<&'a mut Vec<Addition>>,
}

impl Solver<'_> {
    /// For A → α, First(A) holds First(α).
    fn grow_first(&mut self, id: ProductionId) -> bool {
        let Production { lhs, rhs, .. } = &self.grammar.productions[id];
        let first = self.sets.first_of(self.grammar, self.shortest.leading(rhs));
        self.record(id, None, *lhs, &first);
        self.sets.first[*lhs].add_all(&first)
    }

    /// For A → α B β, Follow(B) holds First(β), and Follow(A) too if β is nullable.
    fn grow_follow(&mut self, id: ProductionId) -> bool {
        let Production { lhs, rhs, .. } = &self.grammar.productions[id];
        let mut next = self.sets.follow[*lhs].clone();
        let mut grew = false;
        for (index, &symbol) in rhs.iter().enumerate().rev() {
            if let Some(nonterminal) = symbol.nonterminal() {
                self.record(id, Some(index), nonterminal, &next);
                grew |= self.sets.follow[nonterminal].add_all(&next);
            }
            if !self.shortest.is_nullable(symbol) {
                next = TerminalSet::empty(self.grammar);
            }
            self.sets.add_first(&mut next, symbol);
        }
        grew
    }

    /// Logs those of the terminals that are about to be new in a set of `owner`.
    fn record(
        &mut self,
        production: ProductionId,
        followed: Option<usize>,
        owner: Nonterminal,
        terminals: &TerminalSet,
    ) {
        let Some(log) = &mut self.log else { return };
        let rhs = &self.grammar.productions[production].rhs;
        let (known, from) = match followed {
            None => (&self.sets.first[owner], 0),
            Some(index) => (&self.sets.follow[owner], index + 1),
        };
        for terminal in terminals.iter().filter(|&terminal| !known.contains(terminal)) {
            let origin = (from..rhs.len()).find(|&index| self.sets.can_begin(rhs[index], terminal));
            log.push(Addition { terminal, production, followed, origin });
        }
    }
}
