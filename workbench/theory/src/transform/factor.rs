//! Left factoring: putting off the choice between alternatives that have a *common prefix*.
//!
//! `A → a b | a c` becomes `A → a A'` and `A' → b | c`. A choice that has been met before keeps its
//! nonterminal, which closes a recursion that substitution would unroll for ever.

use csx_ll1::{Analysis, Nonterminal};
use foldhash::{HashMap, HashSet};

use super::draft::{Alternative, Draft};
use super::expose::{Branch, Plan, Planner, follow_last, sorted};
use crate::error::Error;
use crate::index::IndexSet;

/// How often the rules are factored anew with what the last pass has shown, at most.
const MAX_PASSES: usize = 8;

/// Nonterminals by the alternatives, sorted, that they had at first.
type Known = HashMap<Vec<Alternative>, Nonterminal>;

/// Factors every rule, and spends up to `max_rules` new ones on each hidden conflict.
pub(super) fn factor<'g>(draft: &Draft<'g>, max_rules: usize) -> Result<Draft<'g>, Error> {
    let base = Analysis::new(draft.to_grammar());
    let mut continuations = follow_last(&base);
    let mut passes = 0;
    loop {
        let factored = factor_all(draft.clone(), Planner::new(&base, &continuations, max_rules))?;
        passes += 1;
        // That `A → a | a b` can go on with `b` after `a` only shows once it has been factored.
        let result = Analysis::new(factored.to_grammar());
        let mut has_grown = false;
        for (known, found) in continuations.iter_mut().zip(follow_last(&result)) {
            has_grown |= known.insert_all(&found);
        }
        if !has_grown || result.is_ll1() || passes == MAX_PASSES {
            return Ok(factored);
        }
    }
}

/// Goes from each rule to those that it still uses, the new ones too.
fn factor_all<'g>(mut draft: Draft<'g>, mut planner: Planner<'_>) -> Result<Draft<'g>, Error> {
    let (mut known, mut done) = (Known::default(), HashSet::default());
    let mut pending: Vec<Nonterminal> = draft.roots().rev().collect();
    while let Some(lhs) = pending.pop() {
        if !done.insert(lhs) {
            continue;
        }
        if draft.is_reusable(lhs) {
            known.entry(sorted(draft.alternatives(lhs))).or_insert(lhs);
        }
        let plan = planner.plan(draft.alternatives(lhs));
        substitute(&mut draft, lhs, &plan)?;
        factor_rule(&mut draft, lhs, plan.branches, &mut known)?;
        let used = draft.alternatives(lhs).iter().rev().flatten();
        pending.extend(used.filter_map(|symbol| symbol.nonterminal()));
    }
    draft.most_rules = planner.most_rules;
    draft.drop_unused();
    Ok(draft)
}

fn substitute(draft: &mut Draft<'_>, lhs: Nonterminal, plan: &Plan) -> Result<(), Error> {
    if plan.substituted.is_empty() && plan.doubled.is_empty() {
        return Ok(());
    }
    draft.set(lhs, plan.exposed.clone())?;
    draft.record(&[lhs], |draft| {
        let mut sentences = Vec::new();
        if !plan.substituted.is_empty() {
            let (names, lhs) = (draft.names(&plan.substituted), draft.name(lhs));
            sentences.push(format!("Substitute {names} in {lhs} to expose what conflicts."));
        }
        for name in plan.doubled.iter().map(|&each| draft.name(each)) {
            sentences.push(format!("Write {name} for {name} {name}: one loop does what two do."));
        }
        sentences.join(" ")
    });
    Ok(())
}

/// A → α β | α γ becomes A → α A' and A' → β | γ.
fn factor_rule(
    draft: &mut Draft<'_>,
    lhs: Nonterminal,
    branches: Vec<Branch>,
    known: &mut Known,
) -> Result<(), Error> {
    let (mut alternatives, mut changed, mut put_off) = (Vec::new(), vec![lhs], Vec::new());
    for branch in branches {
        if branch.suffixes.is_empty() {
            alternatives.push(branch.prefix);
            continue;
        }
        let rest = *known.entry(sorted(&branch.suffixes)).or_insert_with(|| draft.add(lhs));
        let is_new = draft.alternatives(rest).is_empty();
        if is_new {
            draft.set(rest, branch.suffixes.clone())?;
            changed.push(rest);
        }
        alternatives.push([&branch.prefix[..], &[rest.into()]].concat());
        put_off.push(PutOff { branch, rest, is_new });
    }
    if put_off.is_empty() {
        return Ok(());
    }
    draft.set(lhs, alternatives)?;
    draft.record(&changed, |draft| {
        let sentences = IndexSet::from_iter(put_off.iter().map(|it| it.in_words(draft, lhs)));
        Vec::from_iter(sentences).join(" ")
    });
    Ok(())
}

/// A choice that has been given to the nonterminal `rest`.
struct PutOff {
    branch: Branch,
    rest: Nonterminal,
    is_new: bool,
}

impl PutOff {
    fn in_words(&self, draft: &Draft<'_>, lhs: Nonterminal) -> String {
        let Branch { prefix, suffixes } = &self.branch;
        let (prefix, choice) = (draft.show(prefix), draft.show_choice(suffixes));
        let (lhs, rest) = (draft.name(lhs), draft.name(self.rest));
        match (suffixes.len(), self.is_new) {
            (1, true) => format!("Let {rest} stand for {choice}, which has a conflict."),
            (1, false) => format!("Write {rest} for {choice}, which it stands for."),
            (_, true) => format!("Factor {prefix} out of {lhs}."),
            (_, false) => format!("Factor {prefix} out of {lhs}: {choice} is {rest} again."),
        }
    }
}
