//! A parser that tries productions in order and backs up: a depth-first search of the leftmost
//! derivations.
//!
//! Two things make it end on every grammar. It never enters a state twice, which cuts off cycles.
//! And it goes round a left recursion again only if that can still lead to a match.

use std::collections::HashSet;

use indexmap::IndexSet;

use super::chart::Chart;
use super::{DeadEnd, MAX_STEPS, Move, Outcome, Run, token_at};
use crate::budget::Budget;
use crate::{Analysis, END, Nonterminal, ProductionId, Refusal, Symbol, Terminal};

/// Left recursion can breed exponentially many stacks. After this many moves in a search that has
/// met any, every call is checked against the chart.
const PATIENCE: usize = 5000;

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub(super) enum Entry {
    Symbol(Symbol),
    /// Marks where a left-recursive nonterminal ends that began at this position.
    EndOf(Nonterminal, usize),
}

/// A stack is the index of its top cell. Equal stacks share their cells, and so have equal indices.
type Stack = Option<usize>;

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
struct State {
    stack: Stack,
    position: usize,
}

/// A place to come back to.
struct Choice {
    state: State,
    moves_made: usize,
    /// The productions not tried yet, the next one last.
    untried: Vec<ProductionId>,
}

struct Search<'a> {
    analysis: &'a Analysis<'a>,
    tokens: &'a [Terminal],
    predict: bool,
    is_left_recursive: Vec<bool>,
    cells: IndexSet<(Entry, Stack)>,
    visited: HashSet<State>,
    choices: Vec<Choice>,
    moves: Vec<Move>,
    chart: Chart<'a>,
}

pub(super) fn run(
    analysis: &Analysis<'_>,
    tokens: &[Terminal],
    predict: bool,
) -> Result<Run, Refusal> {
    let grammar = analysis.grammar;
    let mut search = Search {
        analysis,
        tokens,
        predict,
        is_left_recursive: grammar
            .nonterminals()
            .map(|each| analysis.left_corners.is_on_cycle(each))
            .collect(),
        cells: IndexSet::new(),
        visited: HashSet::new(),
        choices: Vec::new(),
        moves: Vec::new(),
        chart: Chart::new(grammar, tokens),
    };
    let mut budget = Budget::new("backtracking", MAX_STEPS);
    let start = Entry::Symbol(Symbol::Nonterminal(grammar.start()));
    let mut state = State { stack: search.push(start, None), position: 0 };
    let mut furthest = 0;
    let outcome = loop {
        furthest = furthest.max(state.position);
        if state.stack.is_none() && token_at(tokens, state.position) == END {
            break Outcome::Accepted;
        }
        let moves_before = search.moves.len();
        state = match search.step(state)? {
            Ok(next) => next,
            Err(dead_end) => match search.back_up(dead_end) {
                Some(next) => next,
                None => break Outcome::Rejected { position: furthest, expected: None },
            },
        };
        budget.spend(search.moves.len() - moves_before)?;
    };
    Ok(Run { moves: search.moves, outcome })
}

impl Search<'_> {
    fn push(&mut self, entry: Entry, below: Stack) -> Stack {
        Some(self.cells.insert_full((entry, below)).0)
    }

    fn step(&mut self, state: State) -> Result<Result<State, DeadEnd>, Refusal> {
        let token = token_at(self.tokens, state.position);
        let Some((top, below)) = state.stack.map(|cell| self.cells[cell]) else {
            return Ok(Err(DeadEnd::Mismatch));
        };
        Ok(match top {
            Entry::EndOf(..) => Ok(State { stack: below, ..state }),
            Entry::Symbol(Symbol::Terminal(wanted)) if wanted == token => {
                self.moves.push(Move::Match);
                Ok(State { stack: below, position: state.position + 1 })
            }
            Entry::Symbol(Symbol::Terminal(_)) => Err(DeadEnd::Mismatch),
            Entry::Symbol(_) if !self.visited.insert(state) => Err(DeadEnd::Repeat),
            Entry::Symbol(Symbol::Nonterminal(called)) => {
                if let Some(dead_end) = self.hopelessness(called, state)? {
                    return Ok(Err(dead_end));
                }
                let all = self.analysis.grammar.alternatives(called);
                let mut untried =
                    if self.predict { self.analysis.cell(called, token) } else { all.to_vec() };
                untried.reverse();
                self.try_next(Choice { state, moves_made: self.moves.len(), untried })
                    .ok_or(DeadEnd::Mismatch)
            }
        })
    }

    /// Why calling this nonterminal cannot succeed, if the chart is asked and says so.
    fn hopelessness(
        &mut self,
        called: Nonterminal,
        state: State,
    ) -> Result<Option<DeadEnd>, Refusal> {
        let cells = std::iter::successors(state.stack, |&cell| self.cells[cell].1);
        let entries = cells.map(|cell| self.cells[cell].0);
        let own_end = Entry::EndOf(called, state.position);
        let is_from_here =
            |entry: &Entry| !matches!(*entry, Entry::EndOf(_, began) if began < state.position);
        let reason = if self.is_left_recursive[called]
            && entries.clone().take_while(is_from_here).any(|entry| entry == own_end)
        {
            DeadEnd::LeftRecursion
        } else if self.chart.is_filled() && self.moves.len() > PATIENCE {
            DeadEnd::Hopeless
        } else {
            return Ok(None);
        };
        let with_own_end = entries.clone().take(1).chain([own_end]).chain(entries.skip(1));
        Ok((!self.chart.can_finish(with_own_end, state.position)?).then_some(reason))
    }

    fn try_next(&mut self, mut choice: Choice) -> Option<State> {
        let id = choice.untried.pop()?;
        let production = &self.analysis.grammar.productions[id];
        let State { stack, position } = choice.state;
        let mut stack = self.cells[stack?].1;
        if self.is_left_recursive[production.lhs] {
            stack = self.push(Entry::EndOf(production.lhs, position), stack);
        }
        for &symbol in production.rhs.iter().rev() {
            stack = self.push(Entry::Symbol(symbol), stack);
        }
        self.moves.push(Move::Predict(id));
        if !choice.untried.is_empty() {
            self.choices.push(choice);
        }
        Some(State { stack, position })
    }

    fn back_up(&mut self, dead_end: DeadEnd) -> Option<State> {
        self.moves.push(Move::DeadEnd(dead_end));
        let choice = self.choices.pop()?;
        self.moves.push(Move::BackUp(choice.moves_made));
        self.try_next(choice)
    }
}
