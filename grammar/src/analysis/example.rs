//! The shortest input that brings the parser to a cell of the table.
//!
//! The parser has a nonterminal on top of its stack after it has gone down some chain of
//! productions and matched whatever stands to the left in each. So this is a shortest path, on
//! which a step costs the shortest string of what it passes over.

use std::cell::LazyCell;
use std::cmp::Reverse;
use std::collections::BinaryHeap;

use csx_diagnostics::words::clip;
use foldhash::HashMap;

use crate::budget::Budget;
use crate::{Analysis, Grammar, Nonterminal, Production, ProductionId, Refusal, Symbol, Terminal};

/// The steps for all the examples of one grammar together.
const BUDGET: usize = 20_000_000;
/// The longest example that we spell out, in tokens.
const MAX_TOKENS: usize = 100_000;
/// The characters of an example that a message shows.
const MAX_SHOWN: usize = 200;

/// A shortest input that brings the parser to a cell, the token of that cell included.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Example {
    /// The input.
    Input(Vec<Terminal>),
    /// No input does.
    Unreachable,
    /// The input is too long to spell out, or the budget for examples is spent.
    Omitted,
}

impl Example {
    /// The example in words.
    pub fn show(&self, grammar: &Grammar) -> String {
        match self {
            Example::Input(tokens) => {
                let names =
                    tokens.iter().take(MAX_SHOWN).map(|&token| grammar.terminal_name(token));
                clip(&names.collect::<Vec<_>>().join(" "), MAX_SHOWN).into_owned()
            }
            Example::Unreachable => "none, since no input reaches this cell".to_owned(),
            Example::Omitted => "left out, since it is past the budget for examples".to_owned(),
        }
    }
}

/// A symbol on top of the stack, and whether the cell is reached as soon as it has been matched.
type Place = (Symbol, bool);

/// For each place that can be reached: the least cost, the place before, and the step from there.
type Paths = HashMap<Place, (usize, Option<(Place, ProductionId, usize)>)>;

pub(super) struct Examples<'a> {
    analysis: &'a Analysis<'a>,
    plain: LazyCell<Paths, Box<dyn FnOnce() -> Paths + 'a>>,
    budget: Budget,
}

impl<'a> Examples<'a> {
    pub(super) fn new(analysis: &'a Analysis<'a>) -> Examples<'a> {
        let plain = Box::new(|| shortest_paths(analysis, |_, _| Vec::new()));
        Examples { analysis, plain: LazyCell::new(plain), budget: Budget::new("examples", BUDGET) }
    }

    pub(super) fn reaching(&mut self, target: Nonterminal, token: Terminal) -> Example {
        self.search(target, token).unwrap_or(Example::Omitted)
    }

    fn search(&mut self, target: Nonterminal, token: Terminal) -> Result<Example, Refusal> {
        let Examples { analysis, plain, budget } = self;
        // A token that can begin the target also predicts every step down to it.
        if analysis.first(target).contains(token) {
            return spell(analysis, plain, (Symbol::Nonterminal(target), false), token, budget);
        }
        // One that only follows it might stop the parser after the last match and before the cell.
        let size: usize = analysis.grammar.productions().iter().map(|p| p.rhs.len() + 1).sum();
        budget.spend(10 * size)?;
        let approach = Approach::new(analysis, target, token);
        if approach.leads[analysis.grammar.start()] {
            return Ok(Example::Input(vec![token]));
        }
        let paths = shortest_paths(analysis, |rhs, is_last| approach.can_be_last(rhs, is_last));
        let last_matches =
            paths.iter().filter(|(place, _)| matches!(place, (Symbol::Terminal(_), true)));
        match last_matches.min_by_key(|&(&place, &(cost, _))| (cost, place)) {
            Some((&place, _)) => spell(analysis, &paths, place, token, budget),
            None => Ok(Example::Unreachable),
        }
    }
}

/// How the parser can get to the target without a match, while it looks at one token.
struct Approach<'a> {
    analysis: &'a Analysis<'a>,
    token: Terminal,
    /// For each nonterminal, whether predictions alone lead from it to the target.
    leads: Vec<bool>,
}

impl<'a> Approach<'a> {
    fn new(analysis: &'a Analysis<'a>, target: Nonterminal, token: Terminal) -> Approach<'a> {
        let grammar = analysis.grammar;
        let mut approach =
            Approach { analysis, token, leads: vec![false; grammar.nonterminals().len()] };
        let vanishing =
            |rhs: &[Symbol]| rhs.iter().take_while(|&&symbol| approach.vanishes(symbol)).count();
        let depths: Vec<usize> = grammar.productions().iter().map(|p| vanishing(&p.rhs)).collect();
        let occurrences = grammar.occurrences();
        let mut pending = vec![target];
        while let Some(reached) = pending.pop() {
            if !std::mem::replace(&mut approach.leads[reached], true) {
                let uses = occurrences[reached].iter();
                let uses = uses.filter(|&&(id, index)| {
                    index <= depths[id] && analysis.predict(id).contains(token)
                });
                pending.extend(uses.map(|&(id, _)| grammar.productions[id].lhs));
            }
        }
        approach
    }

    /// Whether the token lets the parser predict the empty string for the symbol.
    fn vanishes(&self, symbol: Symbol) -> bool {
        symbol.nonterminal().is_some_and(|nonterminal| {
            self.analysis.is_nullable(nonterminal)
                && self.analysis.follow(nonterminal).contains(self.token)
        })
    }

    /// For each symbol of a right side, whether the last match before the cell can end it.
    fn can_be_last(&self, rhs: &[Symbol], whole_is_last: bool) -> Vec<bool> {
        let mut answers = vec![false; rhs.len()];
        let mut rest_reaches_cell = whole_is_last;
        for (index, &symbol) in rhs.iter().enumerate().rev() {
            answers[index] = rest_reaches_cell;
            let leads = symbol.nonterminal().is_some_and(|nonterminal| self.leads[nonterminal]);
            rest_reaches_cell = leads || (rest_reaches_cell && self.vanishes(symbol));
        }
        answers
    }
}

/// Dijkstra's algorithm from the start symbol.
fn shortest_paths(
    analysis: &Analysis<'_>,
    can_be_last: impl Fn(&[Symbol], bool) -> Vec<bool>,
) -> Paths {
    let grammar = analysis.grammar;
    let mut paths = Paths::default();
    let start = (Symbol::Nonterminal(grammar.start()), false);
    let mut queue = BinaryHeap::from([Reverse((0, start, None))]);
    while let Some(Reverse((cost, place, step))) = queue.pop() {
        if paths.contains_key(&place) {
            continue;
        }
        paths.insert(place, (cost, step));
        let (Symbol::Nonterminal(lhs), is_last) = place else { continue };
        for &id in grammar.alternatives(lhs) {
            let Production { rhs, .. } = &grammar.productions[id];
            let last = can_be_last(rhs, is_last);
            let mut cost = cost;
            for (index, &symbol) in rhs.iter().enumerate() {
                let next = (symbol, last.get(index) == Some(&true));
                queue.push(Reverse((cost, next, Some((place, id, index)))));
                let Some(length) = analysis.shortest.length(symbol) else { break };
                cost = length.saturating_add(cost);
            }
        }
    }
    paths
}

/// The input that is matched on the way to a place, followed by the token.
fn spell(
    analysis: &Analysis<'_>,
    paths: &Paths,
    goal: Place,
    token: Terminal,
    budget: &mut Budget,
) -> Result<Example, Refusal> {
    let mut step = match paths.get(&goal) {
        None => return Ok(Example::Unreachable),
        Some(&(MAX_TOKENS.., _)) => return Ok(Example::Omitted),
        Some(&(_, step)) => step,
    };
    let mut symbols = vec![Symbol::Terminal(token)];
    symbols.extend(matches!(goal.0, Symbol::Terminal(_)).then_some(goal.0));
    while let Some((before, id, index)) = step {
        budget.spend(1)?;
        symbols.extend(analysis.grammar.productions[id].rhs[..index].iter().rev());
        step = paths[&before].1;
    }
    symbols.reverse();
    analysis.shortest.derive(analysis.grammar, symbols, budget).map(Example::Input)
}
