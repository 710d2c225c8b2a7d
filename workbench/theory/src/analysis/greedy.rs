//! Settling First/Follow conflicts *greedily*: for the production that takes the token.
//!
//! With `Else → else Stmt | λ`, the token `else` predicts both productions. Taking the first gives
//! each `else` to the nearest `if`, as the textbooks do. It can also lose sentences: with
//! `S → A a` and `A → a | λ`, the only `a` of the sentence `a` is taken by A.

use csx_ll1::{Analysis, Nonterminal, ProductionId, Terminal, TerminalSet};

/// A cell of the table without the productions that a greedy parser passes over.
pub(crate) fn greedy_cell(
    analysis: &Analysis,
    row: Nonterminal,
    token: Terminal,
) -> Vec<ProductionId> {
    let mut cell = analysis.cell(row, token);
    if !analysis.is_left_recursive(row) && cell.iter().any(|&id| takes(analysis, id, token)) {
        cell.retain(|&id| takes(analysis, id, token));
    }
    cell
}

/// Whether the token predicts the production through First, and not only through Follow.
pub(crate) fn takes(analysis: &Analysis, production: ProductionId, token: Terminal) -> bool {
    analysis.can_begin(&analysis.grammar().productions()[production].rhs, token)
}

/// The conflicts that a greedy parser settles: the token of each, and the production taken.
/// It settles none of a left-recursive nonterminal, where it could choose for ever.
pub fn greedy_cells(analysis: &Analysis) -> Vec<(Terminal, ProductionId)> {
    let mut cells = Vec::new();
    for row in analysis.grammar().nonterminals() {
        let conflicts = analysis.conflicting_tokens(row);
        if conflicts.is_empty() || analysis.is_left_recursive(row) {
            continue;
        }
        let alternatives = analysis.grammar().alternatives(row);
        let first =
            |&id: &ProductionId| analysis.first_of(&analysis.grammar().productions()[id].rhs);
        let firsts: Vec<TerminalSet> = alternatives.iter().map(first).collect();
        let settled = conflicts.difference(&TerminalSet::shared(&firsts));
        for (&id, first) in alternatives.iter().zip(&firsts) {
            cells.extend(first.intersection(&settled).iter().map(|token| (token, id)));
        }
    }
    cells
}

/// Whether a greedy parser meets no conflict and no left recursion.
pub fn is_greedy_ll1(analysis: &Analysis) -> bool {
    analysis.left_recursive().is_empty()
        && greedy_cells(analysis).len() == analysis.conflict_count()
}
