//! A start symbol that is not the first nonterminal, in a grammar that is written bottom up.

use csx_ll1::{Grammar, Nonterminal};

/// How many of the unreachable nonterminals are tried, from the last one back.
const MOST_ROOTS: usize = 20;
/// A smaller grammar with unreachable rules is more likely an exercise on them.
const LEAST_RULES: usize = 6;

/// An unreachable nonterminal that leads to more rules than the start symbol does.
#[derive(Clone, Copy)]
pub(super) struct Root {
    pub(super) nonterminal: Nonterminal,
    /// Whether it leads to most rules, and the start symbol to few.
    pub(super) is_start: bool,
}

pub(super) fn find(grammar: &Grammar) -> Option<Root> {
    let written: Vec<_> =
        grammar.nonterminals().filter(|&it| grammar.construct(it).is_none()).collect();
    let reach = |root| {
        let reachable = grammar.reachable([root]);
        written.iter().filter(|&&each| reachable[each]).count()
    };
    let occurrences = grammar.occurrences();
    let reachable = grammar.reachable([grammar.start()]);
    let roots = written.iter().rev().filter(|&&each| !reachable[each]).take(MOST_ROOTS);
    let (most, _, nonterminal) =
        roots.map(|&root| (reach(root), occurrences[root].is_empty(), root)).max()?;
    let (own, all) = (reach(grammar.start()), written.len());
    let is_start = all >= LEAST_RULES && 3 * own <= most && grammar.name(grammar.start()) != "S";
    (most > own && 2 * most > all).then_some(Root { nonterminal, is_start })
}
