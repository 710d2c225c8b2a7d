//! The SLR(1) automaton of a bottom-up parser (4.6 in the Dragon book's second edition).
//!
//! Such a parser *shifts* tokens onto a stack, and *reduces* a right side on top of the stack to
//! its left side. A *state* is the set of items that fit the stack. Its *kernel* is those that have
//! matched something, and the rest are predicted from them. With `E → E + E | x`, the state after
//! `E + E` has the kernel `E → E + E ·` and `E → E · + E`, so on `+` it may reduce or shift.

use std::collections::BTreeMap;

use csx_ll1::{Analysis, END, Grammar, Production, ProductionId, Symbol, TerminalSet, index_type};
use foldhash::HashSet;
use typed_index_collections::TiVec;

use crate::budget::Budget;
use crate::error::Error;
use crate::index::IndexSet;
use crate::item::Item;

index_type! { pub(super) struct StateId(u32); }

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub(super) enum Action {
    Shift,
    Reduce(ProductionId),
}

#[derive(Default)]
pub(super) struct State {
    /// The items are sorted, so equal kernels make one state and can be searched.
    pub(super) kernel: Vec<Item>,
    pub(super) successors: BTreeMap<Symbol, StateId>,
    pub(super) predecessors: Vec<StateId>,
    /// The length of the shortest string of the symbol that leads here.
    pub(super) length: usize,
    /// Each action with its tokens, the shift first. A reduction has Follow of its left side.
    pub(super) actions: Vec<(Action, TerminalSet)>,
}

impl State {
    pub(super) fn shifts(&self) -> &TerminalSet {
        &self.actions[0].1
    }

    /// The tokens on which there is any action.
    pub(super) fn tokens(&self) -> TerminalSet {
        let mut all = TerminalSet::default();
        for (_, tokens) in &self.actions {
            all.insert_all(tokens);
        }
        all
    }
}

pub(super) struct Automaton {
    /// The grammar with a new start symbol, `S' → S $`. All else keeps its number.
    pub(super) analysis: Analysis,
    pub(super) states: TiVec<StateId, State>,
}

impl Automaton {
    pub(super) fn new(grammar: &Grammar, budget: &mut Budget) -> Result<Automaton, Error> {
        let analysis = Analysis::new(augmented(grammar));
        let start = analysis.productive_alternatives(analysis.grammar().start());
        let mut kernels = IndexSet::<Vec<Item>>::default();
        kernels.insert(start.map(|production| Item { production, dot: 0 }).collect());
        let mut states = TiVec::<StateId, State>::new();
        while let Some(kernel) = kernels.get_index(states.len()) {
            let actions = vec![(Action::Shift, TerminalSet::default())];
            let mut state = State { kernel: kernel.clone(), actions, ..State::default() };
            let mut advanced: BTreeMap<Symbol, Vec<Item>> = BTreeMap::new();
            for item in closure(&analysis, kernel, budget)? {
                match item.after_dot(analysis.grammar()) {
                    Some(symbol) => advanced.entry(symbol).or_default().push(item.advanced()),
                    None => {
                        let lhs = analysis.grammar().productions()[item.production].lhs;
                        let follow = analysis.follow(lhs).clone();
                        state.actions.push((Action::Reduce(item.production), follow));
                    }
                }
            }
            for (symbol, mut kernel) in advanced {
                kernel.sort_unstable();
                state.successors.insert(symbol, kernels.insert_full(kernel).0.into());
                if let Symbol::Terminal(token) = symbol {
                    state.actions[0].1.insert(token);
                }
            }
            states.push(state);
        }
        for from in states.keys() {
            for (symbol, to) in states[from].successors.clone() {
                states[to].predecessors.push(from);
                states[to].length = analysis.shortest().length(symbol).unwrap_or(0);
            }
        }
        Ok(Automaton { analysis, states })
    }

    pub(super) fn successor(&self, state: StateId, symbol: impl Into<Symbol>) -> Option<StateId> {
        self.states[state].successors.get(&symbol.into()).copied()
    }
}

fn augmented(grammar: &Grammar) -> Grammar {
    let mut nonterminals = grammar.nonterminal_spellings().clone();
    let mut productions = grammar.productions().to_vec();
    for production in &mut productions {
        production.rhs = production.body().to_vec();
    }
    let lhs = nonterminals.push_and_get_key(Default::default());
    let rhs = vec![grammar.start().into(), END.into()];
    productions.push(Production { lhs, rhs, span: Default::default() });
    let terminals = grammar.terminal_spellings().clone();
    Grammar::new(terminals, nonterminals, productions, lhs, grammar.style().clone())
}

/// The kernel, and all items that are predicted from it.
fn closure(analysis: &Analysis, kernel: &[Item], budget: &mut Budget) -> Result<Vec<Item>, Error> {
    let (mut items, mut predicted) = (kernel.to_vec(), HashSet::default());
    let mut done = 0;
    while let Some(&item) = items.get(done) {
        budget.spend(3)?;
        if let Some(Symbol::Nonterminal(called)) = item.after_dot(analysis.grammar())
            && predicted.insert(called)
        {
            let productions = analysis.productive_alternatives(called);
            items.extend(productions.map(|production| Item { production, dot: 0 }));
        }
        done += 1;
    }
    Ok(items)
}
