//! A start symbol that is not the first nonterminal, in a grammar that is written bottom up.

use csx_ll1::{Grammar, Nonterminal, PerNonterminal};

/// How many roots are tried, since each try walks the whole grammar.
const MOST_ROOTS: usize = 100;
/// A smaller grammar with unreachable rules is more likely an exercise on them.
const LEAST_RULES: usize = 6;

/// An unreachable nonterminal that leads to more rules than the start symbol does.
pub(super) struct Root {
    pub(super) nonterminal: Nonterminal,
    /// Whether it leads to most rules.
    pub(super) leads_to_most: bool,
    /// Whether that is also three times as many, so that it is taken for the start symbol.
    pub(super) is_start: bool,
}

pub(super) fn find(grammar: &Grammar) -> Option<Root> {
    let written: Vec<Nonterminal> =
        grammar.nonterminals().filter(|&each| grammar.construct(each).is_none()).collect();
    let reach = |root| {
        let reachable = grammar.reachable([root]);
        written.iter().filter(|&&each| reachable[each]).count()
    };
    // After one pass, none leads to a later one. After a pass backwards, none leads to any other.
    let roots = not_reached_by_earlier(grammar, not_reached_by_earlier(grammar, written.clone()));
    let tried = roots.into_iter().take(MOST_ROOTS);
    let (most, nonterminal) = tried.map(|root| (reach(root), root)).max()?;
    let own = reach(grammar.start());
    let is_called_start =
        matches!(grammar.name(grammar.start()), "S" | "start" | "Start" | "START");
    let leads_to_most = 2 * most > written.len();
    let is_start =
        leads_to_most && 3 * own <= most && written.len() >= LEAST_RULES && !is_called_start;
    (most > own).then_some(Root { nonterminal, leads_to_most, is_start })
}

/// Goes through the nonterminals from the last, and keeps each that no kept one leads to.
fn not_reached_by_earlier(grammar: &Grammar, nonterminals: Vec<Nonterminal>) -> Vec<Nonterminal> {
    let mut is_reached: PerNonterminal<bool> = grammar.per_nonterminal(false);
    let mut kept = Vec::new();
    for root in nonterminals.into_iter().rev() {
        if !is_reached[root] {
            kept.push(root);
            grammar.mark_reachable(root, &mut is_reached);
        }
    }
    kept
}
