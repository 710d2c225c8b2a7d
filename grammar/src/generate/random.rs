//! Random sentences.

use std::collections::HashSet;

use fastrand::Rng;

use crate::analysis::Shortest;
use crate::budget::Budget;
use crate::{END, Grammar, Nonterminal, Refusal, Symbol, Terminal};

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
    let mut generator = Generator {
        grammar,
        shortest: Shortest::new(grammar),
        random: Rng::with_seed(seed),
        budget: Budget::new("generating sentences", BUDGET),
        seen: HashSet::new(),
    };
    super::until_refusal(grammar, move || generator.new_sentence())
}

struct Generator<'g> {
    grammar: &'g Grammar,
    shortest: Shortest,
    random: Rng,
    budget: Budget,
    seen: HashSet<Vec<Terminal>>,
}

impl<'g> Generator<'g> {
    /// The more repeats it meets, the further it reaches for longer sentences.
    fn new_sentence(&mut self) -> Result<Option<Vec<Terminal>>, Refusal> {
        for reach in 0..PATIENCE {
            let sentence = self.derive(reach)?;
            if self.seen.insert(sentence.clone()) {
                return Ok(Some(sentence));
            }
        }
        Ok(None)
    }

    fn derive(&mut self, reach: usize) -> Result<Vec<Terminal>, Refusal> {
        let mut form = vec![Symbol::Nonterminal(self.grammar.start())];
        let mut choices = 1 + self.below(CHOICES + reach);
        while choices > 0 {
            self.budget.spend(form.len())?;
            let open = |(index, symbol): (usize, &Symbol)| Some((index, symbol.nonterminal()?));
            let open: Vec<_> = form.iter().enumerate().filter_map(open).collect();
            if open.is_empty() {
                break;
            }
            let (index, nonterminal) = open[self.below(open.len())];
            let right_sides = self.productive(nonterminal)?;
            choices -= usize::from(right_sides.len() > 1);
            let draws = (0..=reach / 50).map(|_| right_sides[self.below(right_sides.len())]);
            let goes_on = |rhs: &&[Symbol]| rhs.iter().any(|symbol| symbol.nonterminal().is_some());
            form.splice(
                index..=index,
                draws.max_by_key(goes_on).unwrap_or_default().iter().copied(),
            );
        }
        form.pop_if(|last| *last == Symbol::Terminal(END));
        self.shortest.derive(self.grammar, form, &mut self.budget)
    }

    fn productive(&mut self, lhs: Nonterminal) -> Result<Vec<&'g [Symbol]>, Refusal> {
        let grammar = self.grammar;
        let all = grammar.alternatives(lhs).iter().map(|&id| &grammar.productions[id].rhs[..]);
        self.budget.spend(all.clone().map(|rhs| rhs.len() + 1).sum())?;
        Ok(all.filter(|rhs| self.shortest.total(rhs).is_some()).collect())
    }

    /// Draws a `u32`, since a `usize` would give other sentences on a 32-bit machine.
    fn below(&mut self, limit: usize) -> usize {
        self.random.u32(..limit as u32) as usize
    }
}
