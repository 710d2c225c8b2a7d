//! Rules that are equal but for the names in them, by partition refinement (Moore, 1956).
//!
//! All nonterminals start in one class, and a class is split as long as its members' alternatives
//! differ when each nonterminal is read as its class. `A → x A | λ` and `B → x B | λ` stay together.

use std::collections::BTreeSet;

use csx_ll1::{Grammar, Nonterminal, PerNonterminal, Symbol};
use foldhash::HashMap;

use crate::budget::Budget;
use crate::error::Error;

/// For each nonterminal, the first one whose rule is equal. The two have the same language.
pub(crate) fn equal_rules(
    grammar: &Grammar,
    budget: &mut Budget,
) -> Result<PerNonterminal<Nonterminal>, Error> {
    let mut classes = grammar.per_nonterminal(Nonterminal::from(0));
    loop {
        budget.spend(grammar.size())?;
        let class = |&symbol: &Symbol| symbol.nonterminal().map_or(symbol, |it| classes[it].into());
        let (mut firsts, mut refined) = (HashMap::default(), PerNonterminal::new());
        for lhs in grammar.nonterminals() {
            let bodies =
                grammar.alternatives(lhs).iter().map(|&id| grammar.productions()[id].body());
            let rule: BTreeSet<Vec<_>> = bodies.map(|it| it.iter().map(class).collect()).collect();
            refined.push(*firsts.entry((classes[lhs], rule)).or_insert(lhs));
        }
        if refined == classes {
            return Ok(classes);
        }
        classes = refined;
    }
}
