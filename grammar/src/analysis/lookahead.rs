//! Looking more than one token ahead: strong LL(k).
//!
//! The sets First_k and Follow_k grow with the k-th power of the alphabet, so we never build them.
//! We follow the competing productions side by side instead, a token at a time, and only along
//! tokens on which they still compete.

use std::collections::BTreeMap;

use foldhash::{HashMap, HashSet};
use indexmap::IndexSet;

use crate::budget::Budget;
use crate::{Analysis, END, Nonterminal, ProductionId, Refusal, Symbol, Terminal};

/// The largest k that [`Analysis::lookahead`] tries.
pub const MAX_LOOKAHEAD: usize = 4;
const BUDGET: usize = 2_000_000;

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

impl Analysis<'_> {
    /// The least lookahead that settles every conflict.
    pub fn lookahead(&self) -> Lookahead {
        if !self.left_recursive().is_empty() {
            return Lookahead::More;
        }
        let mut lookout = Lookout::new(self);
        let mut least = 1;
        for nonterminal in self.grammar.nonterminals() {
            let contested = self.contested(nonterminal);
            let alternatives = self.grammar.alternatives(nonterminal).iter().copied();
            let rivals = alternatives.filter(|&id| !self.predict(id).common(&contested).is_empty());
            let threads = lookout.begin(rivals);
            match lookout.tokens_needed(threads, MAX_LOOKAHEAD) {
                Ok(Some(k)) => least = least.max(k),
                Ok(None) => return Lookahead::More,
                Err(_) => return Lookahead::Undecided,
            }
        }
        Lookahead::Tokens(least)
    }
}

/// One way to read on after choosing a production: the choice, and the index of a [`Rest`].
type Thread = (ProductionId, usize);

/// What is still to come.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
enum Rest {
    /// A right side from `index` on, and then another rest.
    Symbols { production: ProductionId, index: usize, then: usize },
    /// Whatever any caller of this call goes on with. Sharing calls keeps the threads few.
    Return(usize),
    /// Whatever follows the nonterminal anywhere. Forgetting the context makes it *strong* LL(k).
    After(Nonterminal),
    /// The end marker, for ever.
    End,
}

/// Follows productions along the input.
pub(crate) struct Lookout<'a> {
    analysis: &'a Analysis<'a>,
    occurrences: Vec<Vec<(ProductionId, usize)>>,
    rests: IndexSet<Rest, foldhash::fast::RandomState>,
    /// For each call of a nonterminal, the rests of its callers.
    callers: Vec<Vec<usize>>,
    budget: Budget,
}

impl<'a> Lookout<'a> {
    pub(crate) fn new(analysis: &'a Analysis<'a>) -> Lookout<'a> {
        let (occurrences, budget) =
            (analysis.grammar.occurrences(), Budget::new("looking ahead", BUDGET));
        Lookout { analysis, occurrences, rests: IndexSet::default(), callers: Vec::new(), budget }
    }

    /// Those of the productions that fit the tokens, looking no further once only one does. If none
    /// does, the number of tokens that some of them fit.
    pub(crate) fn narrow(
        &mut self,
        productions: &[ProductionId],
        tokens: impl Iterator<Item = Terminal>,
    ) -> Result<Result<Vec<ProductionId>, usize>, Refusal> {
        let mut threads = self.begin(productions.iter().copied());
        for (fitted, token) in tokens.enumerate() {
            if choices(&threads).len() == 1 {
                break;
            }
            let Some(rest) = self.advance(threads)?.remove(&token) else { return Ok(Err(fitted)) };
            threads = rest;
        }
        Ok(Ok(choices(&threads)))
    }

    /// The tokens that it takes to tell the threads' choices apart, if `limit` are enough.
    fn tokens_needed(
        &mut self,
        threads: Vec<Thread>,
        limit: usize,
    ) -> Result<Option<usize>, Refusal> {
        if choices(&threads).len() <= 1 {
            return Ok(Some(0));
        }
        if limit == 0 {
            return Ok(None);
        }
        let mut most = 0;
        for threads in self.advance(threads)?.into_values() {
            let Some(needed) = self.tokens_needed(threads, limit - 1)? else { return Ok(None) };
            most = most.max(needed);
        }
        Ok(Some(most + 1))
    }

    fn begin(&mut self, productions: impl Iterator<Item = ProductionId>) -> Vec<Thread> {
        productions.map(|id| (id, self.anywhere(id, 0))).collect()
    }

    /// For each token that can come next, the threads that have matched it.
    fn advance(
        &mut self,
        mut pending: Vec<Thread>,
    ) -> Result<BTreeMap<Terminal, Vec<Thread>>, Refusal> {
        let grammar = self.analysis.grammar;
        let mut matched: BTreeMap<Terminal, Vec<Thread>> = BTreeMap::new();
        let (mut seen, mut calls) = (HashSet::default(), HashMap::default());
        while let Some((choice, rest)) = pending.pop() {
            self.budget.spend(1)?;
            if !seen.insert((choice, rest)) {
                continue;
            }
            let mut go_on = |rest: usize| pending.push((choice, rest));
            match self.rests[rest] {
                Rest::End => matched.entry(END).or_default().push((choice, rest)),
                Rest::Return(call) => self.callers[call].iter().copied().for_each(go_on),
                Rest::After(nonterminal) => {
                    if nonterminal == grammar.start() {
                        go_on(self.rests.insert_full(Rest::End).0);
                    }
                    for (production, index) in self.occurrences[nonterminal].clone() {
                        go_on(self.anywhere(production, index + 1));
                    }
                }
                Rest::Symbols { production, index, then } => {
                    let next = self.symbols(production, index + 1, then);
                    match grammar.productions[production].rhs[index] {
                        Symbol::Terminal(token) => {
                            matched.entry(token).or_default().push((choice, next))
                        }
                        Symbol::Nonterminal(called) => {
                            let call = *calls
                                .entry((choice, called))
                                .or_insert_with(|| self.call(called, &mut go_on));
                            self.callers[call].push(next);
                            // An empty call may have returned before this caller was known.
                            if self.analysis.is_nullable(called) {
                                go_on(next);
                            }
                        }
                    }
                }
            }
        }
        Ok(matched)
    }

    /// Begins each production of a nonterminal, and gives the index of the new call.
    fn call(&mut self, called: Nonterminal, mut go_on: impl FnMut(usize)) -> usize {
        let call = self.callers.len();
        self.callers.push(Vec::new());
        let back = self.rests.insert_full(Rest::Return(call)).0;
        for &id in self.analysis.grammar.alternatives(called) {
            go_on(self.symbols(id, 0, back));
        }
        call
    }

    /// The rest of a right side, followed by whatever can follow its left side.
    fn anywhere(&mut self, production: ProductionId, index: usize) -> usize {
        let after = self
            .rests
            .insert_full(Rest::After(self.analysis.grammar.productions[production].lhs))
            .0;
        self.symbols(production, index, after)
    }

    fn symbols(&mut self, production: ProductionId, index: usize, then: usize) -> usize {
        if index == self.analysis.grammar.productions[production].rhs.len() {
            return then;
        }
        self.rests.insert_full(Rest::Symbols { production, index, then }).0
    }
}

fn choices(threads: &[Thread]) -> Vec<ProductionId> {
    let mut choices: Vec<ProductionId> = threads.iter().map(|&(choice, _)| choice).collect();
    choices.sort_unstable();
    choices.dedup();
    choices
}
