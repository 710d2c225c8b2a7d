//! Doing without the rules that the rewrites have made and nobody needs. The author's rules stay.

use csx_ll1::{Nonterminal, Production, Symbol};
use foldhash::HashSet;

use super::draft::{Alternative, Draft, has_common_prefix};
use super::factor::factor;
use crate::analysis::partition::equal_rules;
use crate::budget::Budget;
use crate::error::Error;
use crate::index::IndexSet;
use crate::limits::Search;

/// A rule with one right side that is no longer than this is written out wherever it is used.
const MAX_COPIED: usize = 4;

/// Each step keeps the language, so what is done when the budget runs out can stay.
pub(super) fn simplify(draft: &mut Draft<'_>) {
    let mut budget = Budget::new(Search::Rewriting);
    while merge(draft, &mut budget) == Ok(true) || inline(draft, &mut budget) == Ok(true) {}
    _ = fold(draft, &mut budget);
    // Merging may have made two alternatives begin alike.
    if draft.all_alternatives().any(has_common_prefix)
        && let Ok(factored) = factor(draft, 0)
    {
        *draft = factored;
    }
    draft.rename();
}

/// `A → x B`, `B → x B | λ` and `C → x C | λ` need no C.
fn merge(draft: &mut Draft<'_>, budget: &mut Budget) -> Result<bool, Error> {
    let mut firsts = equal_rules(&draft.to_grammar(), budget)?;
    let mut merged = Vec::new();
    for (each, first) in firsts.iter_mut_enumerated() {
        if each != *first && draft.is_made(each) && draft.is_reusable(*first) {
            merged.push(each);
        } else {
            *first = each;
        }
    }
    let mut changed = Vec::new();
    for lhs in firsts.keys() {
        let rename = |&symbol: &Symbol| symbol.nonterminal().map_or(symbol, |it| firsts[it].into());
        let old = draft.alternatives(lhs);
        let new: Vec<Alternative> =
            old.iter().map(|rhs| rhs.iter().map(rename).collect()).collect();
        if firsts[lhs] != lhs {
            draft.set(lhs, Vec::new())?;
        } else if new != old {
            draft.set(lhs, new)?;
            changed.push(lhs);
        }
    }
    if !merged.is_empty() {
        draft.record(&changed, |draft| {
            let pair = |&it: &_| format!("{} for {}", draft.name(firsts[it]), draft.name(it));
            let pairs: Vec<String> = merged.iter().map(pair).collect();
            format!("Write {}, as their rules are equal.", pairs.join(" and "))
        });
    }
    Ok(!merged.is_empty())
}

/// Beside `A → x | y`, the rule `B → x | y | z` becomes `B → A | z`.
fn fold(draft: &mut Draft<'_>, budget: &mut Budget) -> Result<(), Error> {
    let grammar = draft.to_grammar();
    for lhs in grammar.nonterminals() {
        if !draft.is_made(lhs) {
            continue;
        }
        budget.spend(grammar.productions().len())?;
        let own = IndexSet::from_iter(draft.alternatives(lhs).to_vec());
        let is_part = |&other: &Nonterminal| {
            let all = draft.alternatives(other);
            let is_smaller = (2..own.len()).contains(&all.len());
            is_smaller && draft.is_reusable(other) && all.iter().all(|rhs| own.contains(rhs))
        };
        let parts = grammar.nonterminals().filter(is_part);
        let Some(part) = parts.max_by_key(|&it| draft.alternatives(it).len()) else { continue };
        let folded =
            |rhs| if draft.alternatives(part).contains(&rhs) { vec![part.into()] } else { rhs };
        draft.set(lhs, own.into_iter().map(folded).collect())?;
        draft.record(&[lhs], |draft| format!("Write {} for its alternatives.", draft.name(part)));
    }
    Ok(())
}

/// Writes out each rule that offers no choice, or that only adds its choices to one other rule.
fn inline(draft: &mut Draft<'_>, budget: &mut Budget) -> Result<bool, Error> {
    let grammar = draft.to_grammar();
    budget.spend(grammar.size())?;
    // What we know of a nonterminal's uses is out of date once a rule near it has been written out.
    let mut outdated = HashSet::default();
    for (lhs, occurrences) in grammar.occurrences().into_iter_enumerated() {
        if !draft.is_made(lhs) || outdated.contains(&lhs) {
            continue;
        }
        let uses: Vec<_> =
            occurrences.iter().map(|it| &grammar.productions()[it.production]).collect();
        let mut rewritten = Vec::new();
        for user in users_that_gain(draft, lhs, &uses) {
            budget.spend(draft.alternatives(user).iter().map(Vec::len).sum())?;
            rewritten.push((user, written_out(draft, lhs, user)));
        }
        if rewritten.is_empty() || rewritten.iter().any(|(_, all)| has_common_prefix(all)) {
            continue;
        }
        let users: Vec<Nonterminal> = rewritten.iter().map(|&(user, _)| user).collect();
        let moved = draft.alternatives(lhs).iter().flatten().filter_map(|it| it.nonterminal());
        outdated.extend(moved.chain(users.iter().copied()));
        for (user, alternatives) in rewritten {
            draft.set(user, alternatives)?;
        }
        draft.record(&users, |draft| format!("Write out {}.", draft.name(lhs)));
    }
    draft.drop_unused();
    Ok(!outdated.is_empty())
}

/// The rules in which to write out `lhs`, which these productions use, to save a production.
fn users_that_gain(
    draft: &Draft<'_>,
    lhs: Nonterminal,
    uses: &[&Production],
) -> IndexSet<Nonterminal> {
    let users = uses.iter().map(|production| production.lhs);
    match (draft.alternatives(lhs), uses) {
        ([only], _) if uses.len() == 1 || only.len() <= MAX_COPIED => users.collect(),
        (_, [only]) if only.rhs.len() == 1 => users.collect(),
        // A rule that only says `A → lhs` is then equal to that of `lhs`, and the two are merged.
        _ => users
            .filter(|&user| draft.alternatives(user) == [[lhs.into()]] && draft.is_reusable(user))
            .collect(),
    }
}

/// The alternatives of the user, with those of `lhs` in its place.
fn written_out(draft: &Draft<'_>, lhs: Nonterminal, user: Nonterminal) -> Vec<Alternative> {
    let mut alternatives = Vec::new();
    for rhs in draft.alternatives(user) {
        let parts: Vec<&[Symbol]> = rhs.split(|&symbol| symbol == lhs.into()).collect();
        if parts.len() == 1 {
            alternatives.push(rhs.clone());
        } else {
            alternatives.extend(draft.alternatives(lhs).iter().map(|inner| parts.join(&inner[..])));
        }
    }
    alternatives
}
