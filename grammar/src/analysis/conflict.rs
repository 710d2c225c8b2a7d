//! Cells of the table that hold two productions: what kind, why, and what to do.

use csx_diagnostics::Diagnostic;
use csx_diagnostics::words::{list, quote};

use super::example::Examples;
use crate::budget::Budget;
use crate::{
    Analysis, Example, Grammar, Lookahead, Nonterminal, ProductionId, Refusal, Symbol, Terminal,
};

/// The most productions that one diagnostic points at.
pub(super) const MAX_LABELS: usize = 6;
/// The most productions in conflict, counted once for each cell, that we list.
const MAX_ENTRIES: usize = 1_000_000;

/// A cell of the table that holds more than one production.
#[derive(Clone, Debug)]
pub struct Conflict {
    /// The row.
    pub nonterminal: Nonterminal,
    /// The column.
    pub token: Terminal,
    /// What the cell holds.
    pub productions: Vec<ProductionId>,
    /// A shortest input that brings the parser to the cell.
    pub example: Example,
    /// Those of the productions whose right side can begin with the token.
    beginning: Vec<ProductionId>,
    cause: Cause,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Cause {
    LeftRecursion,
    CommonPrefix,
    HiddenPrefix,
    FirstAndFollow,
    TwoEmpty,
}

impl Analysis<'_> {
    /// Every conflict, row by row.
    ///
    /// # Errors
    /// If there are too many to list.
    pub fn conflicts(&self) -> Result<Vec<Conflict>, Refusal> {
        let mut budget = Budget::new("listing the conflicts", MAX_ENTRIES);
        let examples = &mut Examples::new(self);
        let mut conflicts = Vec::new();
        for nonterminal in self.grammar.nonterminals() {
            let contested = self.contested(nonterminal);
            for &id in self.grammar.alternatives(nonterminal) {
                budget.spend(self.predict(id).common(&contested).len())?;
            }
            let mut recursive: Vec<_> =
                self.left_corners.cyclic_edges(nonterminal).map(|edge| edge.1).collect();
            recursive.dedup();
            for (token, productions) in self.cells(nonterminal, &contested) {
                let begins =
                    |&id: &ProductionId| self.can_begin(&self.grammar.productions[id].rhs, token);
                let beginning: Vec<_> = productions.iter().copied().filter(begins).collect();
                let is_recursive = productions.iter().any(|id| recursive.binary_search(id).is_ok());
                let cause =
                    if is_recursive { Cause::LeftRecursion } else { self.cause(&beginning) };
                let example = examples.reaching(nonterminal, token);
                conflicts.push(Conflict {
                    nonterminal,
                    token,
                    productions,
                    example,
                    beginning,
                    cause,
                });
            }
        }
        Ok(conflicts)
    }

    fn cause(&self, beginning: &[ProductionId]) -> Cause {
        let mut leaders: Vec<Symbol> =
            beginning.iter().map(|&id| self.grammar.productions[id].rhs[0]).collect();
        leaders.sort_unstable();
        leaders.dedup();
        match beginning.len() {
            0 => Cause::TwoEmpty,
            1 => Cause::FirstAndFollow,
            count if leaders.len() < count => Cause::CommonPrefix,
            _ => Cause::HiddenPrefix,
        }
    }
}

impl Conflict {
    /// Which sets overlap: `First/First`, `First/Follow` or `Follow/Follow`.
    pub fn kind(&self) -> &'static str {
        match self.beginning.len() {
            0 => "Follow/Follow",
            1 => "First/Follow",
            _ => "First/First",
        }
    }

    /// What in the grammar makes them overlap.
    pub fn cause(&self) -> &'static str {
        match self.cause {
            Cause::LeftRecursion => "left recursion",
            Cause::CommonPrefix => "a common prefix",
            Cause::HiddenPrefix => "a common prefix, behind a nonterminal",
            Cause::FirstAndFollow => "a token both in First and in Follow",
            Cause::TwoEmpty => "two productions that derive the empty string",
        }
    }

    /// What to do about it, given how much lookahead the grammar needs.
    pub fn way_out(&self, lookahead: Lookahead) -> String {
        let rewrite = match self.cause {
            Cause::LeftRecursion => "rewrite without left recursion (`csx grammar transform`)",
            Cause::CommonPrefix | Cause::HiddenPrefix => {
                "rewrite by left factoring (`csx grammar transform`)"
            }
            Cause::FirstAndFollow => "rewrite so that the token cannot both begin and follow it",
            Cause::TwoEmpty => "rewrite so that only one production derives the empty string",
        };
        let further = match lookahead {
            Lookahead::Tokens(k) => Some(format!("look further (`--lookahead {k}`)")),
            Lookahead::More | Lookahead::Undecided => None,
        };
        let ways =
            [Some(rewrite.to_owned()), further, Some("backtrack (`--backtrack`)".to_owned())];
        list(ways.into_iter().flatten(), "or")
    }

    /// Shows the conflict on the author's lines.
    pub fn diagnostic(&self, grammar: &Grammar, lookahead: Lookahead) -> Diagnostic {
        let row = quote(grammar.notation(Symbol::Nonterminal(self.nonterminal)));
        let token = quote(grammar.notation(Symbol::Terminal(self.token)));
        let message = format!("{} conflict in {row} on {token}: {}", self.kind(), self.cause());
        let mut diagnostic = Diagnostic::error("conflict", message);
        for &id in self.productions.iter().take(MAX_LABELS) {
            let why = if self.beginning.contains(&id) {
                format!("can begin with {token}")
            } else {
                format!("can derive {}, and {token} is in Follow of {row}", grammar.empty())
            };
            let label = format!("production {} {why}", id + 1);
            diagnostic = diagnostic.with_label(grammar.productions[id].span, label);
        }
        diagnostic
            .with_help(self.way_out(lookahead))
            .with_note(format!("shortest input that gets here: {}", self.example.show(grammar)))
    }
}
