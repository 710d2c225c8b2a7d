//! Left factoring.
//!
//! Factoring the prefixes that are written out always ends. Substituting to expose more of them may
//! go on for ever, since not every language has an LL(1) grammar. So that is tried for a while, and
//! the draft with the fewest conflicts is kept.

use std::collections::{HashMap, HashSet};

use indexmap::IndexMap;

use super::draft::{Alternative, Draft};
use crate::{Analysis, Nonterminal, Refusal, Symbol, TerminalSet};

/// The sizes of the drafts of all rounds of substitution, added up.
const BUDGET: usize = 1_000_000;

/// Nonterminals by the alternatives, sorted, that they have or once had.
type Known = HashMap<Vec<Alternative>, Nonterminal>;

pub(super) fn factor(mut draft: Draft<'_>) -> Result<Draft<'_>, Refusal> {
    factor_prefixes(&mut draft, None)?;
    let largest = 10 * draft.size() + 1000;
    let mut best = (usize::MAX, draft.clone());
    let (mut known, mut spent) = (Known::new(), 0);
    while spent <= BUDGET && draft.size() <= largest {
        spent += draft.size() + draft.len() + 1000;
        let grammar = draft.snapshot();
        let analysis = Analysis::new(&grammar);
        let conflicts = analysis.conflict_count();
        if conflicts < best.0 {
            best = (conflicts, draft.clone());
        }
        for lhs in grammar.nonterminals() {
            known.entry(sorted(draft.alternatives(lhs))).or_insert(lhs);
        }
        let exposed = expose_prefixes(&mut draft, &analysis);
        if !matches!(exposed, Ok(true)) || factor_prefixes(&mut draft, Some(&known)).is_err() {
            break;
        }
        draft.drop_unused();
    }
    Ok(best.1)
}

fn sorted(alternatives: &[Alternative]) -> Vec<Alternative> {
    let mut sorted = alternatives.to_vec();
    sorted.sort_unstable();
    sorted
}

/// A → α β | α γ becomes A → α A' and A' → β | γ, until no two alternatives begin alike.
fn factor_prefixes(draft: &mut Draft<'_>, known: Option<&Known>) -> Result<(), Refusal> {
    let mut lhs = 0;
    while lhs < draft.len() {
        let mut groups: IndexMap<Option<Symbol>, Vec<Alternative>> = IndexMap::new();
        for rhs in draft.alternatives(lhs) {
            groups.entry(rhs.first().copied()).or_default().push(rhs.clone());
        }
        let (mut alternatives, mut prefixes, mut changed) = (Vec::new(), Vec::new(), vec![lhs]);
        let mut new_rules = Vec::new();
        for mut group in groups.into_values() {
            if group.len() == 1 {
                alternatives.append(&mut group);
                continue;
            }
            let agree =
                |&index: &usize| group.iter().all(|rhs| rhs.get(index) == Some(&group[0][index]));
            let prefix = group[0][..(0..group[0].len()).take_while(agree).count()].to_vec();
            let mut suffixes: Vec<Alternative> =
                group.iter().map(|rhs| rhs[prefix.len()..].to_vec()).collect();
            suffixes.sort_by_key(Vec::is_empty);
            // Using an old nonterminal again closes a recursion that substitution would unroll for
            // ever. After a terminal, that cannot make the grammar left-recursive.
            let has_terminal = prefix.iter().any(|symbol| symbol.nonterminal().is_none());
            let old =
                known.filter(|_| has_terminal).and_then(|known| known.get(&sorted(&suffixes)));
            let rest = old.copied().filter(|&old| draft.is_reusable(old)).unwrap_or_else(|| {
                let new = draft.add(lhs);
                new_rules.push((new, suffixes));
                changed.push(new);
                new
            });
            alternatives.push([prefix.as_slice(), &[Symbol::Nonterminal(rest)]].concat());
            prefixes.push(prefix);
        }
        if !prefixes.is_empty() {
            draft.set(lhs, alternatives)?;
            new_rules.into_iter().try_for_each(|(new, suffixes)| draft.set(new, suffixes))?;
            draft.record(&changed, |draft| {
                let prefixes: Vec<String> =
                    prefixes.iter().map(|prefix| draft.show(prefix)).collect();
                format!("Factor {} out of {}.", prefixes.join(" and "), draft.name(lhs))
            });
        }
        lhs += 1;
    }
    Ok(())
}

/// Substitutes leading nonterminals that hide a common prefix, and says whether there were any.
fn expose_prefixes(draft: &mut Draft<'_>, analysis: &Analysis<'_>) -> Result<bool, Refusal> {
    let mut any = false;
    for lhs in analysis.grammar.nonterminals() {
        let leaders = hiding_leaders(analysis, lhs);
        if !leaders.is_empty() {
            draft.substitute(lhs, |rhs| leaders.contains(&rhs[0]))?;
            draft.record(&[lhs], |draft| {
                let mut names: Vec<String> =
                    leaders.iter().map(|&leader| draft.show(&[leader])).collect();
                names.sort_unstable();
                format!(
                    "Substitute {} in {} to expose a common prefix.",
                    names.join(" and "),
                    draft.name(lhs)
                )
            });
            any = true;
        }
    }
    Ok(any)
}

/// The nonterminals to substitute next at the start of the alternatives of `lhs`.
fn hiding_leaders(analysis: &Analysis<'_>, lhs: Nonterminal) -> HashSet<Symbol> {
    let grammar = analysis.grammar;
    let right_sides: Vec<&[Symbol]> =
        grammar.alternatives(lhs).iter().map(|&id| &grammar.productions[id].rhs[..]).collect();
    let firsts: Vec<TerminalSet> = right_sides.iter().map(|rhs| analysis.first_of(rhs)).collect();
    let shared = TerminalSet::shared(grammar, firsts.iter());
    let mut leaders = Vec::new();
    for (rhs, first) in right_sides.iter().zip(&firsts) {
        let [Symbol::Nonterminal(leader), rest @ ..] = rhs else { continue };
        let rivals_another = !first.common(&shared).is_empty();
        // In A → N a with N → a | λ, the two alternatives that begin alike are both inside one.
        let rivals_itself = analysis.is_nullable(*leader)
            && !analysis.first(*leader).common(&analysis.first_of(rest)).is_empty();
        if (rivals_another || rivals_itself) && !analysis.left_corners.is_on_cycle(*leader) {
            leaders.push(*leader);
        }
    }
    // A leader that another one begins with stays, as it may turn out to be the common prefix.
    let beneath = analysis.left_corners.reached_from(&leaders);
    leaders
        .into_iter()
        .filter(|leader| !beneath.contains(leader))
        .map(Symbol::Nonterminal)
        .collect()
}
