//! The shortest sentences, each once.
//!
//! Every right side is cut into pairs, and the strings of all parts are found together, shortest
//! first, from one queue. A part never needs more strings than were asked for, and takes each only
//! once, so the search ends even if the grammar is ambiguous or cyclic.

use std::cmp::Reverse;
use std::collections::{BinaryHeap, HashMap};

use crate::budget::Budget;
use crate::{END, Grammar, Refusal, Symbol, Terminal};

/// A step is a token copied; a string costs [`STRING_COST`] more.
const BUDGET: usize = 200_000_000;
const STRING_COST: usize = 40;

/// Terminals are few enough for 16 bits, and the strings are many.
type Text = Box<[u16]>;

/// A symbol, or the end of a right side.
#[derive(Default)]
struct Part {
    /// Its shortest strings so far, in order.
    strings: Vec<Text>,
    /// The pairs that have this part on their left.
    left_of: Vec<usize>,
    /// Combinations that need this part's next string.
    waiting: Vec<Combination>,
}

/// `whole` derives `left` followed by `right`.
struct Pair {
    whole: usize,
    left: usize,
    right: usize,
}

/// A pair, and the indices of one string of each of its sides.
type Combination = (usize, usize, usize);

/// A string that a part derives, ordered by length and then by the order of the terminals.
type Candidate = Reverse<(usize, Text, usize, Option<Combination>)>;

struct Search {
    parts: Vec<Part>,
    pairs: Vec<Pair>,
    queue: BinaryHeap<Candidate>,
    budget: Budget,
    count: usize,
}

/// The first `count` sentences by length, or all if there are fewer. It ends with an error if there
/// is none or the budget is spent.
pub fn shortest_sentences(
    grammar: &Grammar,
    count: usize,
) -> impl Iterator<Item = Result<Vec<Terminal>, Refusal>> {
    let mut search = Search::new(grammar, count);
    super::until_refusal(grammar, move || search.next_string_of(grammar.start())).take(count)
}

impl Search {
    /// The parts are numbered: the nonterminals, the terminals, the empty string, the others.
    fn new(grammar: &Grammar, count: usize) -> Search {
        let terminals = grammar.nonterminals().len();
        let empty = terminals + grammar.terminals.len();
        let parts = std::iter::repeat_with(Part::default).take(empty + 1).collect();
        let budget = Budget::new("generating sentences", BUDGET);
        let mut search =
            Search { parts, pairs: Vec::new(), queue: BinaryHeap::new(), budget, count };
        search.queue.push(Reverse((0, Text::default(), empty, None)));
        for terminal in grammar.terminals() {
            search.queue.push(Reverse((1, [terminal as u16].into(), terminals + terminal, None)));
        }
        let part = |&symbol: &Symbol| match symbol {
            Symbol::Terminal(END) => empty,
            Symbol::Terminal(terminal) => terminals + terminal,
            Symbol::Nonterminal(nonterminal) => nonterminal,
        };
        let reachable = grammar.reachable([grammar.start()]);
        let mut endings = HashMap::new();
        for production in
            grammar.productions().iter().filter(|production| reachable[production.lhs])
        {
            let mut symbols = production.rhs.iter().map(part);
            let first = symbols.next().unwrap_or(empty);
            let rest = symbols.rev().reduce(|right, left| {
                *endings.entry((left, right)).or_insert_with(|| {
                    search.parts.push(Part::default());
                    search.add_pair(search.parts.len() - 1, left, right)
                })
            });
            search.add_pair(production.lhs, first, rest.unwrap_or(empty));
        }
        search
    }

    fn add_pair(&mut self, whole: usize, left: usize, right: usize) -> usize {
        self.parts[left].left_of.push(self.pairs.len());
        self.pairs.push(Pair { whole, left, right });
        whole
    }

    fn next_string_of(&mut self, wanted: usize) -> Result<Option<Vec<Terminal>>, Refusal> {
        while let Some(Reverse((_, text, index, origin))) = self.queue.pop() {
            if let Some((pair, left, right)) = origin {
                self.combine((pair, left, right + 1))?;
            }
            let part = &mut self.parts[index];
            if part.strings.len() == self.count || part.strings.last() == Some(&text) {
                continue;
            }
            let sentence =
                (index == wanted).then(|| text.iter().map(|&token| token.into()).collect());
            let fresh = part.left_of.iter().map(|&pair| (pair, part.strings.len(), 0));
            let ready: Vec<Combination> = fresh.chain(part.waiting.drain(..)).collect();
            part.strings.push(text);
            ready.into_iter().try_for_each(|combination| self.combine(combination))?;
            if sentence.is_some() {
                return Ok(sentence);
            }
        }
        Ok(None)
    }

    /// Queues the combination, or keeps it until its right string has been found.
    fn combine(&mut self, combination: Combination) -> Result<(), Refusal> {
        let (pair, left_index, right_index) = combination;
        let Pair { whole, left, right } = self.pairs[pair];
        if self.parts[whole].strings.len() == self.count {
            return Ok(());
        }
        let Some(ending) = self.parts[right].strings.get(right_index) else {
            self.parts[right].waiting.push(combination);
            return self.budget.spend(STRING_COST);
        };
        let beginning = &self.parts[left].strings[left_index];
        self.budget.spend(beginning.len() + ending.len() + STRING_COST)?;
        let text: Text = [&beginning[..], ending].concat().into();
        self.queue.push(Reverse((text.len(), text, whole, Some(combination))));
        Ok(())
    }
}
