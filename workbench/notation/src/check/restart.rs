//! A text with two grammars, such as an exercise and its answer, which are read as one.

use std::collections::HashSet;

use crate::tree::{Rule, RuleTree};
use crate::warning::{WarningKind, Warnings};

/// Warns where the first nonterminal gets a rule again, if a second grammar seems to begin there.
///
/// It does below a heading. It also does after the rules of other nonterminals, unless the rule
/// only adds one alternative and none of those others gets a rule again.
pub(super) fn check(tree: &RuleTree, warnings: &mut Warnings) {
    let Some((first, later)) = tree.rules.split_first() else { return };
    let is_first = |rule: &Rule| rule.lhs.name == first.lhs.name;
    let mut others = HashSet::new();
    for (index, rule) in later.iter().enumerate() {
        if !is_first(rule) {
            others.insert(&rule.lhs.name);
            continue;
        }
        if !rule.follows_prose && others.is_empty() {
            continue;
        }
        let repeats_other = later[index..].iter().any(|rule| others.contains(&rule.lhs.name));
        let is_whole_rule = rule.alternatives.len() > 1 || first.alternatives.len() > 1;
        if rule.follows_prose || repeats_other || is_whole_rule {
            warnings.add(rule.lhs.span, WarningKind::StartsOver(rule.lhs.written.clone()));
        }
        return;
    }
}
