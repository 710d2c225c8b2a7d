//! Conflicts: cells of the table that hold two or more productions, with their kind and cause.
//!
//! A token is in a predict set either through First of the right side or through Follow of the left
//! side, and that gives the *kind*. With `S → A a` and `A → a | λ`, the token `a` begins one
//! production of A, and predicts the other since it follows A: a First/Follow conflict.

use std::collections::{BTreeMap, HashSet};
use std::fmt;

use csx_ll1::{Analysis, Nonterminal, ProductionId, Symbol, Terminal};

use super::example::{Example, ExampleFinder};
use crate::budget::Budget;
use crate::error::Error;
use crate::limits::Search;

/// A cell of the table that holds more than one production.
#[derive(Clone, Debug)]
pub struct Conflict {
    /// The row.
    pub nonterminal: Nonterminal,
    /// The column.
    pub token: Terminal,
    /// What the cell holds.
    pub productions: Vec<ProductionId>,
    /// Which sets overlap.
    pub kind: ConflictKind,
    /// What in the grammar makes them overlap.
    pub cause: Cause,
    /// A shortest input that brings the parser to the cell.
    pub example: Example,
}

/// Which sets overlap in a conflict. It displays as `First/First` and so on.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum ConflictKind {
    /// The token can begin two or more of the right sides.
    FirstFirst,
    /// It can begin one right side, and it can follow the nonterminal where another derives λ.
    FirstFollow,
    /// It can follow the nonterminal, and two or more right sides derive λ.
    FollowFollow,
}

/// What in a grammar makes a conflict.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Cause {
    /// One of the productions is left-recursive.
    LeftRecursion,
    /// Two right sides begin with the same symbol.
    CommonPrefix,
    /// They would, if nonterminals at their start were replaced by what they derive.
    HiddenPrefix,
    /// The token can both begin and follow a nullable nonterminal.
    FirstAndFollow,
    /// Two right sides are nullable.
    TwoNullable,
}

/// Every conflict, row by row.
///
/// # Errors
/// If there are too many to list.
pub fn conflicts(analysis: &Analysis) -> Result<Vec<Conflict>, Error> {
    let mut budget = Budget::new(Search::Conflicts);
    let mut examples = ExampleFinder::new(analysis);
    let mut conflicts = Vec::new();
    for nonterminal in analysis.grammar().nonterminals() {
        let left_recursive: HashSet<ProductionId> =
            analysis.left_corners().cyclic_edges(nonterminal).map(|edge| edge.production).collect();
        for (token, productions) in conflicting_cells(analysis, nonterminal, &mut budget)? {
            let (kind, mut cause) = classify(analysis, token, &productions);
            if productions.iter().any(|id| left_recursive.contains(id)) {
                cause = Cause::LeftRecursion;
            }
            let example = examples.reaching(nonterminal, token);
            conflicts.push(Conflict { nonterminal, token, productions, kind, cause, example });
        }
    }
    Ok(conflicts)
}

fn conflicting_cells(
    analysis: &Analysis,
    row: Nonterminal,
    budget: &mut Budget,
) -> Result<BTreeMap<Terminal, Vec<ProductionId>>, Error> {
    let columns = analysis.conflicting_tokens(row);
    let mut cells: BTreeMap<_, Vec<_>> = BTreeMap::new();
    for &id in analysis.grammar().alternatives(row) {
        for token in columns.intersection(analysis.predict(id)).iter() {
            budget.spend(1)?;
            cells.entry(token).or_default().push(id);
        }
    }
    Ok(cells)
}

/// The kind of a conflict, and its cause unless that is left recursion.
fn classify(
    analysis: &Analysis,
    token: Terminal,
    productions: &[ProductionId],
) -> (ConflictKind, Cause) {
    let right_sides = productions.iter().map(|&id| &analysis.grammar().productions()[id].rhs);
    let mut first_symbols: Vec<Symbol> =
        right_sides.filter(|rhs| analysis.can_begin(rhs, token)).map(|rhs| rhs[0]).collect();
    first_symbols.sort_unstable();
    let has_repeat = first_symbols.windows(2).any(|pair| pair[0] == pair[1]);
    match first_symbols.len() {
        0 => (ConflictKind::FollowFollow, Cause::TwoNullable),
        1 => (ConflictKind::FirstFollow, Cause::FirstAndFollow),
        _ if has_repeat => (ConflictKind::FirstFirst, Cause::CommonPrefix),
        _ => (ConflictKind::FirstFirst, Cause::HiddenPrefix),
    }
}

impl fmt::Display for ConflictKind {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(match self {
            ConflictKind::FirstFirst => "First/First",
            ConflictKind::FirstFollow => "First/Follow",
            ConflictKind::FollowFollow => "Follow/Follow",
        })
    }
}
