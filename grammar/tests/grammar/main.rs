//! Tests of the theory: known results, and random grammars against naive references.

mod ambiguity;
mod analysis;
mod comparison;
mod explanations;
mod generation;
mod naive;
mod notation;
mod parsing;
mod readings;
mod transformation;

use csx_grammar::{Grammar, Printed, ReadOptions, Terminal, TerminalSet, read};

const LANGUAGE: &str = include_str!("language.bnf");

fn grammar(text: &str) -> Grammar {
    read(text, &ReadOptions::default()).unwrap_or_else(|error| panic!("{error}\n{text}")).grammar
}

/// The productions with their symbols' bare names: `S → a S | λ` is `S: a S / S:`.
fn productions(grammar: &Grammar) -> String {
    let show = |production: &csx_grammar::Production| {
        let rhs = production.rhs.iter().map(|&symbol| format!(" {}", grammar.name(symbol)));
        format!("{}:{}", grammar.name(production.lhs), rhs.collect::<String>())
    };
    grammar.productions().iter().map(show).collect::<Vec<_>>().join(" / ")
}

/// Typed indices as plain numbers.
fn numbers<I: Copy + Into<usize>>(indices: &[I]) -> Vec<usize> {
    indices.iter().map(|&index| index.into()).collect()
}

/// Reads a printed grammar. That must give the numbering and the places that the printer gave.
fn assert_reads_back(Printed { text, grammar: printed }: &Printed) -> Grammar {
    let read = grammar(text);
    let parts = |grammar: &Grammar| {
        let terminals = grammar.terminals_and_end().map(|each| grammar.notation(each));
        let productions = grammar.productions();
        format!(
            "{productions:?} {:?} {:?}",
            Vec::from_iter(terminals),
            grammar.names(grammar.nonterminals())
        )
    };
    assert_eq!(parts(&read), parts(printed), "{text}");
    read
}

fn sorted(grammar: &Grammar, set: &TerminalSet) -> String {
    let mut names = grammar.names(set.iter());
    names.sort_unstable();
    names.join(" ")
}

fn words(grammar: &Grammar, tokens: &[Terminal]) -> String {
    grammar.names(tokens.iter().copied()).join(" ")
}

/// Rules by which the only string of `D0` has 2⁸⁰ tokens.
fn doubling() -> String {
    let rule = |level| format!("D{level} -> D{0} D{0}\n", level + 1);
    (0..80).map(rule).collect::<String>() + "D80 -> d"
}

/// Small grammars, rich in nullable, cyclic, left-recursive and useless symbols. `CSX_ROUNDS` asks
/// for more.
fn random_grammars(count: usize) -> impl Iterator<Item = String> {
    let count = std::env::var("CSX_ROUNDS").map_or(count, |rounds| rounds.parse().unwrap());
    let mut random = fastrand::Rng::with_seed(4);
    let mut below = move |limit: usize| random.u32(..limit as u32) as usize;
    (0..count).map(move |_| {
        let nonterminals = &["S", "A", "B", "C"][..1 + below(4)];
        let symbols = [nonterminals, &["a", "b", "c"][..2 + below(2)]].concat();
        let mut text = if below(10) == 0 { "Top -> S $\n".to_owned() } else { String::new() };
        for lhs in nonterminals {
            for _ in 0..1 + below(3) {
                let rhs: Vec<&str> = (0..below(4)).map(|_| symbols[below(symbols.len())]).collect();
                text += &format!("{lhs} -> {}\n", rhs.join(" "));
            }
        }
        text
    })
}
