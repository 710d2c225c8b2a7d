//! Whether two grammars have the same language. Their terminals are matched by name.
//!
//! That is undecidable in general. So we look for a proof, then for a sentence that only one of
//! them has, and may find neither.

mod equivalence;
mod joint;
mod moves;

use csx_ll1::{Analysis, Grammar, Terminal};

use crate::analysis::partition::equal_rules;
use crate::budget::Budget;
use crate::error::Error;
use crate::generate::trial::{Trial, try_sentences};
use crate::limits::Search;
use crate::parse::chart::Chart;
use crate::transform::toward_ll1;
use joint::{join, translate, translation};

/// The result of [`compare`].
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Comparison {
    /// The languages are the same.
    Same(Proof),
    /// There is no proof, so the sentences of each grammar were tried on the other. A failure shows
    /// that the languages differ. Without one, there is no verdict.
    Tried {
        /// The sentences of the first grammar, and of the second.
        trials: [Trial; 2],
        /// Whether each grammar is LL(1), as given or after the transformation.
        is_ll1: [bool; 2],
    },
}

impl Comparison {
    /// The verdict, if there is one.
    pub fn is_same(&self) -> Option<bool> {
        match self {
            Comparison::Same(_) => Some(true),
            Comparison::Tried { trials, .. } => {
                trials.iter().any(|trial| trial.failure.is_some()).then_some(false)
            }
        }
    }
}

/// Why two grammars have the same language.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Proof {
    /// Their rules are equal, but for names, order and repeats.
    EqualRules {
        /// Whether that is only so after the transformation.
        is_transformed: bool,
    },
    /// By induction, their predictive parsers can make the same moves after any input.
    EqualParsers {
        /// Whether either grammar was transformed for that.
        is_transformed: bool,
    },
    /// Both have just this many sentences, and each is a sentence of the other.
    Finite(usize),
}

/// Compares the languages of two grammars.
pub fn compare(first: &Analysis, second: &Analysis) -> Comparison {
    if have_equal_rules(first.grammar(), second.grammar()) {
        return Comparison::Same(Proof::EqualRules { is_transformed: false });
    }
    let rewritten = [first, second].map(|it| toward_ll1(it).unwrap_or_else(|_| it.clone()));
    let [one, other] = rewritten.each_ref().map(|analysis| analysis.grammar());
    let (joint, starts) = join(one, other);
    let joint = Analysis::new(joint);
    let Err(mut suspects) = equivalence::prove(&joint, starts) else {
        let is_transformed = !first.is_ll1() || !second.is_ll1();
        return Comparison::Same(Proof::EqualParsers { is_transformed });
    };
    let pairs = [(one, other), (one, second.grammar()), (first.grammar(), other)];
    if pairs.into_iter().any(|(one, other)| have_equal_rules(one, other)) {
        return Comparison::Same(Proof::EqualRules { is_transformed: true });
    }
    suspects.sort_by_key(Vec::len);
    let trials = [(first, second), (second, first)].map(|(source, target)| {
        let trial = try_sentences(source, Search::Comparison, accepts(source.grammar(), target));
        let failure = trial.failure.or_else(|| confirm(&suspects, joint.grammar(), source, target));
        Trial { failure, ..trial }
    });
    if trials.iter().all(|trial| trial.is_exhaustive) {
        return Comparison::Same(Proof::Finite(trials[0].passed));
    }
    Comparison::Tried { trials, is_ll1: rewritten.map(|analysis| analysis.is_ll1()) }
}

fn have_equal_rules(first: &Grammar, second: &Grammar) -> bool {
    let (joint, [one, other]) = join(first, second);
    equal_rules(&joint, &mut Budget::new(Search::Proof)).is_ok_and(|it| it[one] == it[other])
}

/// The first of the suspects, which are in the terminals of `joint`, that only the `source` has.
fn confirm(
    suspects: &[Vec<Terminal>],
    joint: &Grammar,
    source: &Analysis,
    target: &Analysis,
) -> Option<Vec<Terminal>> {
    let (source_has, target_has) = (accepts(joint, source), accepts(joint, target));
    let mut budget = Budget::new(Search::Comparison);
    for suspect in suspects {
        if source_has(suspect, &mut budget).ok()? && !target_has(suspect, &mut budget).ok()? {
            return Some(translate(&translation(joint, source.grammar()), suspect));
        }
    }
    None
}

/// The general parser of the `target`, for strings in the terminals of the `source`.
fn accepts(
    source: &Grammar,
    target: &Analysis,
) -> impl Fn(&[Terminal], &mut Budget) -> Result<bool, Error> {
    let translation = translation(source, target.grammar());
    move |string, budget| {
        budget.spend(string.len())?;
        Ok(Chart::new(target, &translate(&translation, string), budget)?.is_sentence)
    }
}
