//! Sentences that *cover* a grammar: together they use every production (Purdom, 1972), or even
//! every production beneath every place on a right side (after Lämmel, 2001).
//!
//! Each is the shortest sentence that uses one production. With `S → a S b | c | d`, they are
//! `a c b`, `c` and `d`, and `c` is not needed, since the first has used `S → c` too.

use std::collections::BTreeSet;

use csx_ll1::{Analysis, Nonterminal, Occurrence, ProductionId, Symbol, Terminal};

use crate::analysis::context::AllContexts;
use crate::budget::Budget;
use crate::derivation::{
    Derivation, derivation_through, derived, require_sentence, shortest_derivation,
};
use crate::error::Error;
use crate::limits::Search;

/// A production to use, beneath a place or anywhere. Those for anywhere come first, then the short.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(super) struct Goal {
    has_place: bool,
    length: usize,
    production: ProductionId,
    place: Option<(Occurrence, Nonterminal)>,
}

pub(super) struct Cover<'a> {
    analysis: &'a Analysis,
    contexts: AllContexts<'a>,
}

/// A few short sentences that together use every production that any sentence can, shortest first.
///
/// # Errors
/// If the grammar derives no sentence, or the sentences would be too long.
pub fn covering_sentences(analysis: &Analysis) -> Result<Vec<Vec<Terminal>>, Error> {
    let grammar = analysis.grammar();
    require_sentence(analysis.shortest(), grammar)?;
    let (mut cover, mut budget) = (Cover::new(analysis), Budget::new(Search::TestSentences));
    let mut goals = cover.goals_within(grammar.start());
    goals.sort_unstable();
    // The longest go first, as they use many other productions on the way.
    let (mut used, mut sentences) = (BTreeSet::new(), BTreeSet::new());
    for goal in goals.into_iter().rev() {
        if !used.contains(&goal.production) {
            let derivation = cover.derivation(goal, &mut budget)?;
            sentences.insert((goal.length, derived(grammar, &derivation)));
            used.extend(derivation);
        }
    }
    Ok(sentences.into_iter().map(|(_, sentence)| sentence).collect())
}

impl<'a> Cover<'a> {
    pub(super) fn new(analysis: &'a Analysis) -> Cover<'a> {
        Cover { analysis, contexts: AllContexts::new(analysis) }
    }

    /// Each production anywhere, and then beneath as many places as the budget allows.
    pub(super) fn all_goals(&mut self, budget: &mut Budget) -> Vec<Goal> {
        let grammar = self.analysis.grammar();
        let shortest = self.analysis.shortest();
        let mut goals = self.goals_within(grammar.start());
        for Goal { length: outer, production, .. } in goals.clone() {
            for (position, &symbol) in grammar.productions()[production].rhs.iter().enumerate() {
                let Symbol::Nonterminal(root) = symbol else { continue };
                if budget.spend(8 * grammar.productions().len()).is_err() {
                    break;
                }
                let around = outer - shortest.length(root).unwrap_or(0);
                let place = Some((Occurrence { production, position }, root));
                for goal in self.goals_within(root) {
                    let length = around.saturating_add(goal.length);
                    goals.push(Goal { has_place: true, length, place, ..goal });
                }
            }
        }
        goals.sort_unstable();
        goals
    }

    /// The shortest derivation that reaches the goal.
    pub(super) fn derivation(
        &mut self,
        goal: Goal,
        budget: &mut Budget,
    ) -> Result<Derivation, Error> {
        let grammar = self.analysis.grammar();
        let shortest = self.analysis.shortest();
        let (mut path, mut root) = (Vec::new(), grammar.start());
        if let Some((place, nonterminal)) = goal.place {
            path = self
                .contexts
                .within(root)
                .path(grammar, grammar.productions()[place.production].lhs);
            path.push(place);
            root = nonterminal;
        }
        let production = &grammar.productions()[goal.production];
        path.extend(self.contexts.within(root).path(grammar, production.lhs));
        let mut inner = vec![goal.production];
        inner.extend(shortest_derivation(shortest, grammar, &production.rhs, budget)?);
        derivation_through(shortest, grammar, &path, &inner, budget)
    }

    /// The productions that a string of `root` can use, with the length of the shortest that does.
    fn goals_within(&mut self, root: Nonterminal) -> Vec<Goal> {
        let mut goals = Vec::new();
        for production in self.analysis.grammar().productions().keys() {
            if let Some(length) = self.contexts.shortest_use(root, production) {
                goals.push(Goal { has_place: false, length, production, place: None });
            }
        }
        goals
    }
}
