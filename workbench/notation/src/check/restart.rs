//! A text with two grammars, such as an exercise and its answer, which are read as one.

use crate::tree::{Above, RuleTree};
use crate::warning::{WarningKind, Warnings};

/// Warns where the first nonterminal gets a rule again, if a second grammar seems to begin there.
pub(super) fn check(tree: &RuleTree, warnings: &mut Warnings) {
    let Some((first, later)) = tree.rules.split_first() else { return };
    let has_repeats =
        warnings.kinds().any(|kind| matches!(kind, WarningKind::RepeatedProduction(_)));
    let mut follows_others = false;
    for rule in later {
        if rule.lhs.name != first.lhs.name {
            follows_others = true;
            continue;
        }
        // A grammar with bars needs no second rule for a nonterminal.
        let has_bars = first.alternatives.len() > 1 || rule.alternatives.len() > 1;
        let starts_over = match rule.above {
            Above::Prose => true,
            Above::Blank => follows_others || has_bars,
            Above::Nothing => follows_others && has_repeats,
        };
        if starts_over {
            return warnings.add(rule.lhs.span, WarningKind::StartsOver(rule.lhs.written.clone()));
        }
    }
}
