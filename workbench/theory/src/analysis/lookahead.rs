//! Strong LL(k) by simulation, with a graph-structured stack as in generalized LL (GLL) parsing.
//!
//! The sets First_k and Follow_k grow with the k-th power of the alphabet, so we never build them.
//! We run the conflicting productions side by side instead, a token at a time, and only along
//! tokens on which they still conflict. A *configuration* is one of those productions with a stack
//! of what is still to be matched. The *graph-structured stack* holds all those stacks at once: a
//! nonterminal that several of them call at one place is expanded only once.
//!
//! With `S → A | C`, `A → a b` and `C → a c`, both productions of S have a configuration after `a`.
//! After `a b` only the first has, and after `a c` only the second. So two tokens are enough.

use std::collections::BTreeMap;

use csx_ll1::{
    Analysis, END, Nonterminal, Occurrence, PerNonterminal, ProductionId, Symbol, Terminal,
    index_type,
};
use foldhash::{HashMap, HashSet};
use typed_index_collections::TiVec;

use crate::budget::Budget;
use crate::error::Error;
use crate::index::IndexSet;
use crate::limits::Search;

/// The largest k that [`least_lookahead`] tries.
pub const MAX_LOOKAHEAD: usize = 4;

/// How many tokens a predictive parser needs to see.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Lookahead {
    /// The least k for which the grammar is strong LL(k).
    Tokens(usize),
    /// More than [`MAX_LOOKAHEAD`], or no number is enough.
    More,
    /// The search ran out of its budget.
    Undecided,
}

/// The least lookahead that settles every conflict.
pub fn least_lookahead(analysis: &Analysis) -> Lookahead {
    if !analysis.left_recursive().is_empty() {
        return Lookahead::More;
    }
    let mut simulation = Simulation::new(analysis);
    let mut least = 1;
    for nonterminal in analysis.grammar().nonterminals() {
        let tokens = analysis.conflicting_tokens(nonterminal);
        let alternatives = analysis.grammar().alternatives(nonterminal).iter().copied();
        let conflicting = alternatives.filter(|&id| analysis.predict(id).overlaps(&tokens));
        let configurations = simulation.start(conflicting);
        match simulation.tokens_needed(configurations, MAX_LOOKAHEAD) {
            Ok(Some(k)) => least = least.max(k),
            Ok(None) => return Lookahead::More,
            Err(_) => return Lookahead::Undecided,
        }
    }
    Lookahead::Tokens(least)
}

index_type! {
    /// A stack, as its top node in the graph-structured stack.
    struct Stack(u32);
}

index_type! {
    /// One expansion of a nonterminal, which all its callers share.
    struct Call(u32);
}

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
struct Configuration {
    production: ProductionId,
    stack: Stack,
}

/// A node of the graph-structured stack.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
enum Node {
    /// The rest of a right side, on top of another stack.
    Symbols { from: Occurrence, below: Stack },
    /// The stack of any caller of this call.
    Return(Call),
    /// Whatever follows the nonterminal anywhere. Forgetting the context makes it *strong* LL(k).
    Follow(Nonterminal),
    /// The end marker, for ever.
    End,
}

pub(crate) struct Simulation<'a> {
    analysis: &'a Analysis,
    occurrences: PerNonterminal<Vec<Occurrence>>,
    /// Equal stacks are stored once, so they have the same index.
    nodes: IndexSet<Node>,
    callers: TiVec<Call, Vec<Stack>>,
    budget: Budget,
}

impl<'a> Simulation<'a> {
    pub(crate) fn new(analysis: &'a Analysis) -> Simulation<'a> {
        Simulation {
            analysis,
            occurrences: analysis.grammar().occurrences(),
            nodes: IndexSet::default(),
            callers: TiVec::new(),
            budget: Budget::new(Search::Lookahead),
        }
    }

    /// Looks at the tokens until at most one of the productions fits them, and gives those that fit.
    pub(crate) fn predict(
        &mut self,
        productions: &[ProductionId],
        tokens: impl Iterator<Item = Terminal>,
    ) -> Result<Vec<ProductionId>, Error> {
        let mut configurations = self.start(productions.iter().copied());
        for token in tokens {
            if productions_of(&configurations).len() <= 1 {
                break;
            }
            configurations = self.advance(configurations)?.remove(&token).unwrap_or_default();
        }
        Ok(productions_of(&configurations))
    }

    /// The tokens that it takes to leave only one production, if `limit` are enough.
    fn tokens_needed(
        &mut self,
        configurations: Vec<Configuration>,
        limit: usize,
    ) -> Result<Option<usize>, Error> {
        if productions_of(&configurations).len() <= 1 {
            return Ok(Some(0));
        }
        if limit == 0 {
            return Ok(None);
        }
        let mut most = 0;
        for next in self.advance(configurations)?.into_values() {
            let Some(needed) = self.tokens_needed(next, limit - 1)? else { return Ok(None) };
            most = most.max(needed);
        }
        Ok(Some(most + 1))
    }

    fn start(&mut self, productions: impl Iterator<Item = ProductionId>) -> Vec<Configuration> {
        let start =
            |production| Configuration { production, stack: self.in_any_context(production, 0) };
        productions.map(start).collect()
    }

    /// For each token that can come next, the configurations that have matched it.
    fn advance(
        &mut self,
        mut pending: Vec<Configuration>,
    ) -> Result<BTreeMap<Terminal, Vec<Configuration>>, Error> {
        let grammar = self.analysis.grammar();
        let mut matched: BTreeMap<Terminal, Vec<Configuration>> = BTreeMap::new();
        let (mut seen, mut calls) = (HashSet::default(), HashMap::default());
        while let Some(configuration) = pending.pop() {
            self.budget.spend(1)?;
            if !seen.insert(configuration) {
                continue;
            }
            let with_stack = |stack: Stack| Configuration { stack, ..configuration };
            let mut go_on = |stack: Stack| pending.push(with_stack(stack));
            match self.nodes[usize::from(configuration.stack)] {
                Node::End => matched.entry(END).or_default().push(configuration),
                Node::Return(call) => self.callers[call].iter().copied().for_each(go_on),
                Node::Follow(nonterminal) => {
                    if nonterminal == grammar.start() {
                        go_on(self.stack(Node::End));
                    }
                    for Occurrence { production, position } in self.occurrences[nonterminal].clone()
                    {
                        go_on(self.in_any_context(production, position + 1));
                    }
                }
                Node::Symbols { from: Occurrence { production, position }, below } => {
                    let popped = self.push(production, position + 1, below);
                    match grammar.productions()[production].rhs[position] {
                        Symbol::Terminal(token) => {
                            matched.entry(token).or_default().push(with_stack(popped));
                        }
                        Symbol::Nonterminal(called) => {
                            let call = *calls
                                .entry((configuration.production, called))
                                .or_insert_with(|| self.call(called, &mut go_on));
                            self.callers[call].push(popped);
                            // A call that derives λ may have returned before this caller was known.
                            if self.analysis.is_nullable(called) {
                                go_on(popped);
                            }
                        }
                    }
                }
            }
        }
        Ok(matched)
    }

    /// Goes on with each production of a nonterminal.
    fn call(&mut self, called: Nonterminal, mut go_on: impl FnMut(Stack)) -> Call {
        let call = self.callers.push_and_get_key(Vec::new());
        let callers = self.stack(Node::Return(call));
        for &production in self.analysis.grammar().alternatives(called) {
            go_on(self.push(production, 0, callers));
        }
        call
    }

    /// A right side from a position on, and beneath it whatever can follow its left side.
    fn in_any_context(&mut self, production: ProductionId, position: usize) -> Stack {
        let follow =
            self.stack(Node::Follow(self.analysis.grammar().productions()[production].lhs));
        self.push(production, position, follow)
    }

    /// A right side from a position on, on top of a stack.
    fn push(&mut self, production: ProductionId, position: usize, below: Stack) -> Stack {
        if position == self.analysis.grammar().productions()[production].rhs.len() {
            return below;
        }
        self.stack(Node::Symbols { from: Occurrence { production, position }, below })
    }

    fn stack(&mut self, top: Node) -> Stack {
        self.nodes.insert_full(top).0.into()
    }
}

fn productions_of(configurations: &[Configuration]) -> Vec<ProductionId> {
    let mut productions: Vec<_> = configurations.iter().map(|each| each.production).collect();
    productions.sort_unstable();
    productions.dedup();
    productions
}
