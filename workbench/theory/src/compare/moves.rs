//! What a predictive parser's stack can do next: the derivatives of its language.
//!
//! With `S → a S b | λ`, the stack `S b` does not accept λ. After `a` it is `S b b`, and after `b`
//! it is empty.

use std::collections::BTreeMap;

use csx_ll1::{Analysis, Nonterminal, Symbol, Terminal};
use foldhash::HashMap;

use crate::budget::Budget;
use crate::derivation::shortest_string;
use crate::index::IndexSet;
use crate::limits::Search;

/// What stands on a stack.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub(super) enum Part {
    Symbol(Symbol),
    /// A piece of a stack without the strings that begin with certain tokens, by its index.
    Restricted(usize),
}

/// A stack has its top first.
pub(super) type Stack = Vec<Part>;

/// What a stack accepts: perhaps λ, and after each token that it can match, what a new stack does.
#[derive(Clone, Default, PartialEq, Eq, Hash)]
pub(super) struct Moves {
    pub(super) accepts_empty: bool,
    pub(super) after: BTreeMap<Terminal, Stack>,
}

/// The moves of each part. Its methods give `None` where a token does not decide the move, and once
/// the budget is spent.
pub(super) struct Table<'a> {
    analysis: &'a Analysis,
    symbols: HashMap<Symbol, Moves>,
    restricted: IndexSet<Moves>,
    pub(super) budget: Budget,
}

impl<'a> Table<'a> {
    /// Finds the moves of each nonterminal after those of its left corners.
    pub(super) fn new(analysis: &'a Analysis) -> Table<'a> {
        let (symbols, restricted) = Default::default();
        let mut table = Table { analysis, symbols, restricted, budget: Budget::new(Search::Proof) };
        for token in analysis.grammar().terminals() {
            let after = BTreeMap::from([(token, Stack::new())]);
            table.symbols.insert(token.into(), Moves { accepts_empty: false, after });
        }
        for &lhs in analysis.left_corners().components().flatten() {
            if let Some(moves) = table.moves_of_rule(lhs) {
                table.symbols.insert(lhs.into(), moves);
            }
        }
        table
    }

    fn moves_of_rule(&mut self, lhs: Nonterminal) -> Option<Moves> {
        let (analysis, mut all) = (self.analysis, Moves::default());
        // A symbol that derives only λ would just pile up.
        let matters = |symbol: &&Symbol| {
            symbol.nonterminal().is_none_or(|each| !analysis.first(each).is_empty())
        };
        for id in analysis.productive_alternatives(lhs) {
            let body = analysis.grammar().productions()[id].body().iter().filter(matters);
            let moves = self.moves(&body.copied().map(Part::Symbol).collect::<Stack>())?;
            all.accepts_empty |= moves.accepts_empty;
            for (token, stack) in moves.after {
                all.add(token, stack)?;
            }
        }
        Some(all)
    }

    pub(super) fn moves(&mut self, stack: &[Part]) -> Option<Moves> {
        let mut moves = Moves { accepts_empty: true, after: BTreeMap::new() };
        for (index, &part) in stack.iter().enumerate() {
            let Moves { accepts_empty, after } = match part {
                Part::Symbol(symbol) => self.symbols.get(&symbol)?,
                Part::Restricted(index) => &self.restricted[index],
            };
            for (&token, top) in after {
                self.budget.spend(5 + top.len() + stack.len()).ok()?;
                moves.add(token, [top, &stack[index + 1..]].concat())?;
            }
            if !accepts_empty {
                moves.accepts_empty = false;
                break;
            }
        }
        Some(moves)
    }

    /// A stack that has just these moves.
    pub(super) fn stack_with(&mut self, moves: Moves) -> Stack {
        if moves.accepts_empty && moves.after.is_empty() {
            return Stack::new();
        }
        vec![Part::Restricted(self.restricted.insert_full(moves).0)]
    }

    /// A string that the stack accepts. It is the shortest, unless a part is restricted.
    pub(super) fn short_string(&mut self, stack: &[Part]) -> Option<Vec<Terminal>> {
        let (mut pending, mut symbols) = (Vec::from_iter(stack.iter().rev()), Vec::new());
        while let Some(&part) = pending.pop() {
            self.budget.spend(1).ok()?;
            match part {
                Part::Symbol(symbol) => symbols.push(symbol),
                Part::Restricted(index) if self.restricted[index].accepts_empty => {}
                Part::Restricted(index) => {
                    let (&token, rest) = self.restricted[index].after.first_key_value()?;
                    symbols.push(token.into());
                    pending.extend(rest.iter().rev());
                }
            }
        }
        shortest_string(
            self.analysis.shortest(),
            self.analysis.grammar(),
            symbols,
            &mut self.budget,
        )
        .ok()
    }
}

impl Moves {
    /// Gives `None` if the token has a move already.
    fn add(&mut self, token: Terminal, stack: Stack) -> Option<()> {
        self.after.insert(token, stack).is_none().then_some(())
    }
}
