//! Asking the chart whether a stack of the backtracking parser can still match the input.
//!
//! With `E → E + x | x` and the input `x + x`, the stack `E + x` can, and `E + x + x` cannot. No
//! amount of trying would tell the parser that, since it never gets to match a token.

use csx_ll1::{END, Nonterminal, Symbol, Terminal};
use foldhash::HashMap;

use super::chart::Chart;
use crate::budget::Budget;
use crate::error::Error;

/// What stands on the stack of the backtracking parser.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub(super) enum StackSymbol {
    Symbol(Symbol),
    /// Marks where a left-recursive nonterminal ends that began at this position.
    EndOf(Nonterminal, usize),
}

/// Whether the stack, top first, derives the tokens from `position` on, in such a way that each
/// round of a left recursion matches something. A round that matches nothing could be left out.
pub(super) fn can_finish(
    chart: &Chart<'_>,
    tokens: &[Terminal],
    stack: impl Iterator<Item = StackSymbol>,
    position: usize,
    budget: &mut Budget,
) -> Result<bool, Error> {
    // Each position at which we can be, with the last symbol that matched something on the way.
    let mut places = HashMap::from_iter([(position, 0)]);
    let mut last_seen = HashMap::default();
    for (index, stack_symbol) in stack.enumerate() {
        budget.spend(places.len() + 1)?;
        let StackSymbol::Symbol(symbol) = stack_symbol else {
            if let Some(inner_round) = last_seen.insert(stack_symbol, index) {
                places.retain(|_, &mut last_match| last_match > inner_round);
            }
            continue;
        };
        for (start, last_match) in std::mem::take(&mut places) {
            let ends: &[usize] = match symbol {
                Symbol::Nonterminal(nonterminal) => chart.ends(nonterminal, start),
                Symbol::Terminal(END) => &[start],
                Symbol::Terminal(wanted) if tokens.get(start) == Some(&wanted) => &[start + 1],
                Symbol::Terminal(_) => &[],
            };
            budget.spend(ends.len())?;
            for &end in ends {
                let best = places.entry(end).or_default();
                *best = if end > start { index } else { last_match.max(*best) };
            }
        }
    }
    Ok(places.contains_key(&tokens.len()))
}
