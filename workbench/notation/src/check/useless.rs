//! Nonterminals that are unreachable, unproductive or cyclic.

use csx_ll1::{Grammar, Graph, Nonterminal, Shortest};

use crate::warning::{WarningKind, Warnings};

pub(super) fn check(grammar: &Grammar, likely_start: Option<Nonterminal>, warnings: &mut Warnings) {
    let mut warn = |nonterminal: Nonterminal, kind: fn(String) -> WarningKind| {
        let name = grammar.notation(nonterminal).to_owned();
        warnings.add(grammar.spelling(nonterminal).span, kind(name));
    };
    let written = || grammar.nonterminals().filter(|&each| grammar.construct(each).is_none());
    let reachable = grammar.reachable([grammar.start()]);
    for unreachable in written().filter(|&each| !reachable[each]) {
        if likely_start == Some(unreachable) {
            warn(unreachable, WarningKind::LikelyStart);
        } else {
            warn(unreachable, WarningKind::Unreachable);
        }
    }
    let shortest = Shortest::new(grammar);
    for unproductive in written().filter(|&each| shortest.length(each).is_none()) {
        warn(unproductive, WarningKind::Unproductive);
    }
    let nullable = grammar.nonterminals().map(|each| shortest.length(each) == Some(0)).collect();
    let unit_derivations = Graph::unit_derivations(grammar, &nullable);
    for cyclic in grammar.nonterminals().filter(|&each| unit_derivations.is_on_cycle(each)) {
        warn(cyclic, WarningKind::Cyclic);
    }
}
