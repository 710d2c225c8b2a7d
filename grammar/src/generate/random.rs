//! Random sentences.

use std::collections::HashSet;

use fastrand::Rng;

use crate::analysis::Shortest;
use crate::budget::Budget;
use crate::transform::no_sentence;
use crate::{END, Grammar, Refusal, Symbol, Terminal};

const BUDGET: usize = 50_000_000;
/// The most random choices in one sentence, at first. What is left is finished in the shortest way.
const CHOICES: usize = 40;
/// After this many repeats in a row, we take it that the language has no more to give.
const PATIENCE: usize = 500;

/// Different sentences, chosen at random but the same for the same seed. It ends once new ones have
/// become too rare, or with an error if there is none or the budget is spent.
pub fn random_sentences(
    grammar: &Grammar,
    seed: u64,
) -> impl Iterator<Item = Result<Vec<Terminal>, Refusal>> {
    let shortest = Shortest::new(grammar);
    let mut random = Rng::with_seed(seed);
    let mut budget = Budget::new("generating sentences", BUDGET);
    let mut seen = HashSet::new();
    let mut has_failed = false;
    std::iter::from_fn(move || {
        for repeats in 0..if has_failed { 0 } else { PATIENCE } {
            let choices = random.u32(1..=(CHOICES + repeats) as u32);
            let sentence = derive(grammar, &shortest, choices, &mut random, &mut budget);
            has_failed = sentence.is_err();
            if sentence.as_ref().ok().is_none_or(|sentence| seen.insert(sentence.clone())) {
                return Some(sentence);
            }
        }
        None
    })
}

fn derive(
    grammar: &Grammar,
    shortest: &Shortest,
    choices: u32,
    random: &mut Rng,
    budget: &mut Budget,
) -> Result<Vec<Terminal>, Refusal> {
    let mut form = vec![Symbol::Nonterminal(grammar.start())];
    let mut choices_left = choices;
    while choices_left > 0 {
        budget.spend(form.len())?;
        let open = form
            .iter()
            .enumerate()
            .filter_map(|(index, symbol)| Some((index, symbol.nonterminal()?)));
        let Some((index, nonterminal)) = pick(open.collect(), random) else { break };
        let right_sides =
            grammar.alternatives(nonterminal).iter().map(|&id| &grammar.productions[id].rhs);
        budget.spend(right_sides.clone().map(|rhs| rhs.len() + 1).sum())?;
        let productive: Vec<_> = right_sides.filter(|rhs| shortest.total(rhs).is_some()).collect();
        choices_left -= u32::from(productive.len() > 1);
        let rhs = pick(productive, random).ok_or_else(|| no_sentence(grammar))?;
        form.splice(index..=index, rhs.iter().copied());
    }
    form.pop_if(|last| *last == Symbol::Terminal(END));
    shortest.derive(grammar, form, budget)
}

/// Draws a `u32`, since a `usize` would give other sentences on a 32-bit machine.
fn pick<T>(mut items: Vec<T>, random: &mut Rng) -> Option<T> {
    (!items.is_empty()).then(|| items.swap_remove(random.u32(..items.len() as u32) as usize))
}
