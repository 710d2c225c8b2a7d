//! Small grammars to compute the sets and the table of by hand, by rejection sampling: random
//! grammars are drawn until one has the traps that such an exercise is about.

use csx_ll1::{
    Analysis, END, Grammar, Nonterminal, PerProduction, Production, Spelling, Style, Symbol,
    Terminal,
};
use csx_notation::{Printed, print};
use fastrand::Rng;

use crate::budget::Budget;
use crate::error::Error;
use crate::limits::Search;

const NONTERMINALS: [&str; 4] = ["S", "A", "B", "C"];
/// There is no `e`, which many students write for the empty string.
const TERMINALS: [&str; 5] = ["$", "a", "b", "c", "d"];

/// A grammar that is worth solving, the same for the same seed. Two in three are LL(1), and the
/// others have one or two conflicts.
///
/// # Errors
/// If the draws run out.
pub fn exercise(seed: u64) -> Result<Printed, Error> {
    let (mut random, mut budget) = (Rng::with_seed(seed), Budget::new(Search::Exercise));
    let conflicts = if random.u8(..3) == 0 { 1..=2 } else { 0..=0 };
    loop {
        budget.spend(1)?;
        let analysis = Analysis::new(draw(&mut random));
        if conflicts.contains(&analysis.conflict_count()) && is_worth_solving(&analysis) {
            return Ok(print(analysis.grammar()));
        }
    }
}

/// Each nonterminal gets two alternatives, and the second is often λ.
fn draw(random: &mut Rng) -> Grammar {
    // Drawing a `usize` would give other numbers on a 32-bit machine, such as WebAssembly.
    let mut below = |limit: usize| random.u32(..limit as u32) as usize;
    let (mut productions, mut used) = (PerProduction::new(), 0);
    for lhs in (0..NONTERMINALS.len()).map(Nonterminal::from) {
        for may_be_empty in [false, usize::from(lhs) > 0] {
            let length = if may_be_empty && below(2) == 0 { 0 } else { 1 + below(3) };
            let symbol = |_| match below(2) {
                0 => Symbol::from(Nonterminal::from(below(NONTERMINALS.len()))),
                _ => {
                    // A new terminal is always the next letter.
                    let terminal = 1 + below(TERMINALS.len() - 1).min(used);
                    used = used.max(terminal);
                    Symbol::from(Terminal::from(terminal))
                }
            };
            let rhs = (0..length).map(symbol).collect();
            productions.push(Production { lhs, rhs, span: Default::default() });
        }
    }
    let style = Style { arrow: "->".to_owned(), empty: "λ".to_owned() };
    let (terminals, nonterminals) =
        (TERMINALS.map(Spelling::bare), NONTERMINALS.map(Spelling::bare));
    let (terminals, nonterminals) = (terminals.to_vec().into(), nonterminals.to_vec().into());
    Grammar::new(terminals, nonterminals, productions, Nonterminal::from(0), style)
}

fn is_worth_solving(analysis: &Analysis) -> bool {
    let grammar = analysis.grammar();
    let is_nullable = |symbol: &Symbol| analysis.all_nullable(&[*symbol]);
    let any =
        |test: &dyn Fn(&[Symbol]) -> bool| grammar.productions().iter().any(|it| test(&it.rhs));
    let first_looks_past_lambda = any(&|rhs| matches!(rhs, [first, _, ..] if is_nullable(first)));
    let follow_looks_past_lambda =
        any(&|rhs| matches!(rhs, [.., Symbol::Nonterminal(_), last] if is_nullable(last)));
    let end_is_passed_on =
        grammar.nonterminals().skip(1).any(|it| analysis.follow(it).contains(END));
    let has_repeat = grammar.productions().raw.chunks(2).any(|rule| rule[0].rhs == rule[1].rhs);
    first_looks_past_lambda
        && follow_looks_past_lambda
        && end_is_passed_on
        && !has_repeat
        && analysis.left_recursive().is_empty()
        && analysis.unreachable().is_empty()
        && analysis.unproductive().is_empty()
}
