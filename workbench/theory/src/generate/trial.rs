//! Trying a grammar's sentences on something until one fails: first the shortest, in order, and then
//! those that cover its productions, which reach the far corners of a large grammar.

use csx_ll1::{Analysis, Terminal};
use foldhash::HashSet;

use super::cover::Cover;
use super::shortest_first::Enumeration;
use crate::budget::Budget;
use crate::derivation::derived;
use crate::error::Error;
use crate::limits::Search;

/// The most sentences that are tried in order of length.
const MAX_IN_ORDER: usize = 20_000;

/// How a grammar's sentences have fared.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Trial {
    /// The first that has failed.
    pub failure: Option<Vec<Terminal>>,
    /// How many have passed.
    pub passed: usize,
    /// All with fewer tokens than this have passed.
    pub shorter_than: usize,
    /// Whether the language is finite, and all of it has passed.
    pub is_exhaustive: bool,
}

/// Each kind of sentences has the budget of `search` to be made, and again to be tried.
pub(crate) fn try_sentences(
    analysis: &Analysis,
    search: Search,
    mut passes: impl FnMut(&[Terminal], &mut Budget) -> Result<bool, Error>,
) -> Trial {
    let grammar = analysis.grammar();
    let (mut trial, mut passed) = (Trial::default(), HashSet::default());
    let mut in_order = || -> Result<_, Error> {
        let mut sentences = Enumeration::new(grammar, MAX_IN_ORDER, search);
        let mut budget = Budget::new(search);
        while let Some(sentence) = sentences.next_sentence()? {
            trial.shorter_than = sentence.len();
            if !passes(&sentence, &mut budget)? {
                return Ok(Some(sentence));
            }
            passed.insert(sentence);
        }
        trial.is_exhaustive = passed.len() < MAX_IN_ORDER;
        Ok(None)
    };
    trial.failure = in_order().unwrap_or(None);
    let mut covering = || -> Result<_, Error> {
        let (mut cover, mut budget) = (Cover::new(analysis), Budget::new(search));
        for goal in cover.all_goals(&mut Budget::new(search)) {
            let sentence = derived(grammar, &cover.derivation(goal, &mut budget)?);
            if !passed.contains(&sentence) && !passes(&sentence, &mut budget)? {
                return Ok(Some(sentence));
            }
            passed.insert(sentence);
        }
        Ok(None)
    };
    if trial.failure.is_none() {
        trial.failure = covering().unwrap_or(None);
    }
    Trial { passed: passed.len(), ..trial }
}
