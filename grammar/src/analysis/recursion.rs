//! Left recursion: a nonterminal that can derive a form that begins with itself.

use csx_diagnostics::Diagnostic;
use csx_diagnostics::words::{list, quote};

use super::conflict::MAX_LABELS;
use crate::{Analysis, Grammar, Nonterminal, ProductionId, Symbol};

/// Nonterminals that are left-recursive through each other.
#[derive(Clone, Debug)]
pub struct LeftRecursion {
    /// The nonterminals, in the order of the rules.
    pub members: Vec<Nonterminal>,
    /// The productions along a shortest way from the first member back to itself.
    pub cycle: Vec<ProductionId>,
}

impl Analysis<'_> {
    /// The left-recursive nonterminals, be it directly, indirectly or behind nullable symbols.
    pub fn left_recursive(&self) -> Vec<Nonterminal> {
        let nonterminals = self.grammar.nonterminals();
        nonterminals.filter(|&nonterminal| self.left_corners.is_on_cycle(nonterminal)).collect()
    }

    /// The same nonterminals in groups, each with a cycle that shows the recursion.
    pub fn left_recursions(&self) -> Vec<LeftRecursion> {
        let groups = self.left_corners.cyclic_components().into_iter();
        let with_cycle = |members: Vec<_>| LeftRecursion {
            cycle: self.left_corners.shortest_cycle(members[0]),
            members,
        };
        groups.map(with_cycle).collect()
    }
}

impl LeftRecursion {
    /// Shows the cycle on the author's lines.
    pub fn diagnostic(&self, grammar: &Grammar) -> Diagnostic {
        let name = |nonterminal| quote(grammar.notation(Symbol::Nonterminal(nonterminal)));
        let members = list(self.members.iter().map(|&member| name(member)), "and");
        let verb = if self.members.len() == 1 { "is" } else { "are" };
        let mut diagnostic =
            Diagnostic::error("left-recursion", format!("{members} {verb} left-recursive"));
        let next_ones = self.cycle.iter().cycle().skip(1);
        for (&id, &next) in self.cycle.iter().zip(next_ones).take(MAX_LABELS) {
            let (production, next) = (&grammar.productions[id], grammar.productions[next].lhs);
            let label = format!("{} can begin with {}", name(production.lhs), name(next));
            diagnostic = diagnostic.with_label(production.span, label);
        }
        diagnostic
            .with_help("rewrite it with `csx grammar transform`")
            .with_note("a procedure would call itself again before it has matched a token")
    }
}
