//! The definitions, written down as plainly as possible, to check the real algorithms against.

use std::collections::{BTreeMap, BTreeSet, HashSet};

use csx_ll1::{
    Analysis, END, Grammar, Nonterminal, PerNonterminal, ProductionId, Symbol, Terminal,
};

pub(crate) type Strings = BTreeSet<Vec<Terminal>>;

fn for_each_nonterminal<T: Default>(grammar: &Grammar) -> PerNonterminal<T> {
    grammar.nonterminals().map(|_| T::default()).collect()
}

/// Calls `round` until the value no longer changes.
fn fixed_point<T: Clone + PartialEq>(mut value: T, round: impl Fn(&mut T)) -> T {
    loop {
        let before = value.clone();
        round(&mut value);
        if value == before {
            return value;
        }
    }
}

/// The strings of the symbols in a row, given those of each nonterminal. `fit` may cut or drop one.
fn concatenate(
    symbols: &[Symbol],
    known: &PerNonterminal<Strings>,
    fit: impl Fn(Vec<Terminal>) -> Option<Vec<Terminal>>,
) -> Strings {
    symbols.iter().fold(Strings::from([vec![]]), |lefts, &symbol| {
        let rights = match symbol {
            Symbol::Terminal(terminal) => &Strings::from([vec![terminal]]),
            Symbol::Nonterminal(nonterminal) => &known[nonterminal],
        };
        lefts
            .iter()
            .flat_map(|left| rights.iter().filter_map(|right| fit([&left[..], right].concat())))
            .collect()
    })
}

fn strings(
    grammar: &Grammar,
    fit: impl Fn(Vec<Terminal>) -> Option<Vec<Terminal>> + Copy,
) -> PerNonterminal<Strings> {
    fixed_point(for_each_nonterminal(grammar), |known| {
        for production in grammar.productions() {
            let found = concatenate(&production.rhs, known, fit);
            known[production.lhs].extend(found);
        }
    })
}

/// The sentences of at most `length` tokens.
pub(crate) fn sentences(grammar: &Grammar, length: usize) -> Strings {
    let fit = |mut string: Vec<Terminal>| {
        string.retain(|&token| token != END);
        (string.len() <= length).then_some(string)
    };
    strings(grammar, fit).swap_remove(grammar.start())
}

/// The same by the names of the terminals, so that two grammars can be compared.
pub(crate) fn language(grammar: &Grammar, length: usize) -> BTreeSet<String> {
    sentences(grammar, length).into_iter().map(|it| grammar.names(it).join(" ")).collect()
}

/// The sentences of at most `length` tokens that have two or more trees.
pub(crate) fn ambiguous(grammar: &Grammar, length: usize) -> Strings {
    type Counts = BTreeMap<Vec<Terminal>, usize>;
    let add = |counts: &mut Counts, string: Vec<Terminal>, trees: usize| {
        if string.len() <= length {
            let count = counts.entry(string).or_default();
            *count = (*count + trees).min(2);
        }
    };
    let mut counts = fixed_point(for_each_nonterminal::<Counts>(grammar), |counts| {
        let known = std::mem::replace(counts, for_each_nonterminal(grammar));
        for production in grammar.productions() {
            let mut lefts = Counts::from([(vec![], 1)]);
            for &symbol in &production.rhs {
                let rights = match symbol {
                    Symbol::Terminal(END) => continue,
                    Symbol::Terminal(terminal) => &Counts::from([(vec![terminal], 1)]),
                    Symbol::Nonterminal(nonterminal) => &known[nonterminal],
                };
                for (left, trees) in std::mem::take(&mut lefts) {
                    for (right, more) in rights {
                        add(&mut lefts, [&left[..], right].concat(), trees * more);
                    }
                }
            }
            for (string, trees) in lefts {
                add(&mut counts[production.lhs], string, trees);
            }
        }
    });
    let all = counts.swap_remove(grammar.start()).into_iter();
    all.filter(|&(_, trees)| trees > 1).map(|(sentence, _)| sentence).collect()
}

/// The sentence that a leftmost derivation ends in.
pub(crate) fn replay(grammar: &Grammar, derivation: &[ProductionId]) -> Vec<Terminal> {
    let mut form = vec![Symbol::Nonterminal(grammar.start())];
    for production in derivation.iter().map(|&id| &grammar.productions()[id]) {
        let at = form.iter().position(|symbol| matches!(symbol, Symbol::Nonterminal(_))).unwrap();
        assert_eq!(form[at], production.lhs.into());
        form.splice(at..=at, production.rhs.iter().copied());
    }
    let terminal = |symbol| match symbol {
        Symbol::Terminal(terminal) => terminal,
        Symbol::Nonterminal(_) => panic!("the derivation is not finished"),
    };
    form.into_iter().map(terminal).collect()
}

/// The prefixes of sentences, up to a length. That of a whole sentence also has the end marker.
pub(crate) fn prefixes(grammar: &Grammar, length: usize) -> Strings {
    let fit = |mut string: Vec<Terminal>| {
        string.retain(|&token| token != END);
        string.truncate(length);
        Some(string)
    };
    let starts = strings(grammar, fit).swap_remove(grammar.start());
    let ended = starts.into_iter().map(|start| [start, vec![END]].concat());
    ended.flat_map(|it| (0..=it.len().min(length)).map(move |end| it[..end].to_vec())).collect()
}

/// Nullable, First and Follow.
#[derive(Clone, PartialEq)]
pub(crate) struct Sets {
    pub(crate) nullable: PerNonterminal<bool>,
    pub(crate) first: PerNonterminal<BTreeSet<Terminal>>,
    pub(crate) follow: PerNonterminal<BTreeSet<Terminal>>,
}

impl Sets {
    pub(crate) fn new(grammar: &Grammar) -> Sets {
        let empty = for_each_nonterminal(grammar);
        let mut sets =
            Sets { nullable: for_each_nonterminal(grammar), first: empty.clone(), follow: empty };
        sets.follow[grammar.start()].insert(END);
        fixed_point(sets, |sets| {
            for production in grammar.productions() {
                let (first, is_nullable) = sets.first_of(&production.rhs);
                sets.first[production.lhs].extend(first);
                sets.nullable[production.lhs] |= is_nullable;
                for (index, &symbol) in production.rhs.iter().enumerate() {
                    if let Symbol::Nonterminal(nonterminal) = symbol {
                        let next = sets.predict(production.lhs, &production.rhs[index + 1..]);
                        sets.follow[nonterminal].extend(next);
                    }
                }
            }
        })
    }

    fn first_of(&self, symbols: &[Symbol]) -> (BTreeSet<Terminal>, bool) {
        match *symbols {
            [] => (BTreeSet::new(), true),
            [Symbol::Terminal(terminal), ..] => ([terminal].into(), false),
            [Symbol::Nonterminal(first), ..] if !self.nullable[first] => {
                (self.first[first].clone(), false)
            }
            [Symbol::Nonterminal(nullable), ref rest @ ..] => {
                let (first, is_nullable) = self.first_of(rest);
                (&first | &self.first[nullable], is_nullable)
            }
        }
    }

    pub(crate) fn predict(&self, lhs: Nonterminal, rhs: &[Symbol]) -> BTreeSet<Terminal> {
        let (first, is_nullable) = self.first_of(rhs);
        if is_nullable { &first | &self.follow[lhs] } else { first }
    }

    pub(crate) fn left_recursive(&self, grammar: &Grammar) -> Vec<Nonterminal> {
        let corners = fixed_point(for_each_nonterminal::<BTreeSet<_>>(grammar), |corners| {
            for production in grammar.productions() {
                for (index, &symbol) in production.rhs.iter().enumerate() {
                    if let (Symbol::Nonterminal(corner), true) =
                        (symbol, self.first_of(&production.rhs[..index]).1)
                    {
                        let beneath = corners[corner].clone();
                        corners[production.lhs].extend(beneath.into_iter().chain([corner]));
                    }
                }
            }
        });
        grammar
            .nonterminals()
            .filter(|nonterminal| corners[*nonterminal].contains(nonterminal))
            .collect()
    }
}

/// Whether First_k(α Follow_k(A)) are disjoint for the productions A → α of each nonterminal.
pub(crate) fn is_strong_ll(grammar: &Grammar, k: usize) -> bool {
    let fit = |string: Vec<Terminal>| Some(string[..string.len().min(k)].to_vec());
    let first = strings(grammar, fit);
    let predict = |follow: &PerNonterminal<Strings>, lhs: Nonterminal, rhs: &[Symbol]| -> Strings {
        let starts = concatenate(rhs, &first, fit);
        starts
            .iter()
            .flat_map(|start| {
                follow[lhs].iter().filter_map(|next| fit([&start[..], next].concat()))
            })
            .collect()
    };
    let mut follow = for_each_nonterminal::<Strings>(grammar);
    follow[grammar.start()].insert(vec![END; k]);
    let follow = fixed_point(follow, |follow| {
        for production in grammar.productions() {
            for (index, &symbol) in production.rhs.iter().enumerate() {
                if let Symbol::Nonterminal(nonterminal) = symbol {
                    let next = predict(follow, production.lhs, &production.rhs[index + 1..]);
                    follow[nonterminal].extend(next);
                }
            }
        }
    });
    let mut seen = HashSet::new();
    let mut all = grammar.productions().iter();
    all.all(|production| {
        predict(&follow, production.lhs, &production.rhs)
            .into_iter()
            .all(|string| seen.insert((production.lhs, string)))
    })
}

/// Whether a parser that may take any production in a cell has the nonterminal on top at the last
/// token.
pub(crate) fn reaches(analysis: &Analysis, input: &[Terminal], target: Nonterminal) -> bool {
    let grammar = analysis.grammar();
    let mut pending = vec![(vec![Symbol::Nonterminal(grammar.start())], 0)];
    while let Some((mut stack, position)) = pending.pop() {
        let is_last = position + 1 == input.len();
        match stack.pop() {
            Some(Symbol::Terminal(terminal)) if terminal == input[position] && !is_last => {
                pending.push((stack, position + 1))
            }
            Some(Symbol::Nonterminal(top)) if top == target && is_last => return true,
            Some(Symbol::Nonterminal(top)) => {
                for id in analysis.cell(top, input[position]) {
                    let rhs = grammar.productions()[id].rhs.iter().rev();
                    pending.push((stack.iter().chain(rhs).copied().collect(), position));
                }
            }
            _ => {}
        }
    }
    false
}

/// Every string of the grammar's terminals, up to a length.
pub(crate) fn all_strings(grammar: &Grammar, length: usize) -> Strings {
    (0..length).fold(Strings::from([vec![]]), |shorter, _| {
        let longer = shorter
            .iter()
            .flat_map(|string| grammar.terminals().map(|token| [&string[..], &[token]].concat()));
        longer.chain([vec![]]).collect()
    })
}
