//! Removing left recursion, and left factoring.

use std::collections::BTreeSet;

use csx_ll1::{Analysis, Grammar};
use csx_theory::{Error, Rewrites, Transformed, transform};

use crate::{assert_reads_back, grammar, naive, random_grammars};

const BOTH: Rewrites = Rewrites { left_recursion: true, left_factor: true, explain: false };
const RECURSION: Rewrites = Rewrites { left_factor: false, ..BOTH };
const FACTOR: Rewrites = Rewrites { left_recursion: false, ..BOTH };

fn rewritten(text: &str, rewrites: Rewrites) -> String {
    transform(&grammar(text), rewrites).unwrap().result.text
}

#[test]
fn the_answers_of_the_textbook() {
    assert_eq!(rewritten("E -> E + T | T", BOTH), "E -> T E'\nE' -> + T E' | λ\n");
    assert_eq!(
        rewritten("S → Aa | b\nA → Ac | Sd | ε", RECURSION),
        "S → A a | b\nA → b d A' | A'\nA' → c A' | a d A' | ε\n"
    );
    assert_eq!(
        rewritten("S -> iEtS | iEtSeS | a\nE -> b", FACTOR),
        "S -> i E t S S' | a\nS' -> e S | λ\nE -> b\n"
    );
}

#[test]
fn grammars_that_become_ll1() {
    for text in [
        "S → SS+ | SS* | a",
        "S -> A | C\nA -> a b | b b\nC -> a c | d d",
        "S -> L id = e | L if e | L id ( e )\nL -> n : | λ",
        "S -> A a\nA -> a | λ",
        "S -> A | B\nA -> a A | b\nB -> a B | c",
        "S -> T x | U y\nT -> U z\nU -> ( S ) | u",
        "S -> a $ | a b $",
        "R -> R '|' P | P\nP -> '(' R ')' | '*' | x",
        "S -> S | a | U\nU -> U u",
        "E -> E + T | T\nT -> x | - E",
        "S -> A a | B b\nA -> c A | λ\nB -> c B | λ",
        "S -> A b c\nA -> a | a b",
    ] {
        let result = rewritten(text, BOTH);
        assert!(Analysis::new(grammar(&result)).is_ll1(), "{result}");
    }
}

#[test]
fn the_answers_of_a_teacher() {
    for (text, wanted) in [
        ("E -> n | Call\nCall -> E ( )", "E -> n E'\nE' -> ( ) E' | λ\n"),
        ("L -> x M O\nM -> , x M | λ\nO -> , | λ", "L -> x L'\nL' -> , L'' | λ\nL'' -> x L' | λ\n"),
        ("S -> A | B\nA -> a | λ\nB -> b | λ", "S -> a | λ | b\n"),
        ("D -> A* 'v' | A* 'f'\nA -> '@'", "D -> A D | 'v' | 'f'\nA -> '@'\n"),
        ("E -> E + E | E * E | ( E ) | x", "E -> ( E ) E' | x E'\nE' -> + E | * E | λ\n"),
        ("S -> S S | ( S ) | λ", "S -> ( S ) S | λ\n"),
    ] {
        assert_eq!(rewritten(text, BOTH), wanted);
    }
}

#[test]
fn a_conflict_that_cannot_be_settled_is_left_alone_and_the_others_are_settled() {
    let palindromes = "S -> a S a | b S b | λ\n";
    assert_eq!(rewritten(palindromes, BOTH), palindromes);
    assert_eq!(
        rewritten("S -> i S | i S e S | x = x | C\nC -> x ( )", BOTH),
        "S -> i S S' | x S''\nS' -> e S | λ\nS'' -> = x | ( )\n"
    );
}

#[test]
fn a_change_of_grouping_is_told() {
    let grammar = grammar("L -> L ; E | E\nE -> E + E | x | U\nU -> U | u");
    let Transformed { grouped_left, grouped_both, .. } = transform(&grammar, BOTH).unwrap();
    assert_eq!([grammar.names(grouped_left), grammar.names(grouped_both)], [["L"], ["E"]]);
}

#[test]
fn every_small_linear_grammar_becomes_ll1() {
    let mut random = fastrand::Rng::with_seed(2);
    let mut pick = |all: &[&'static str]| all[random.u32(..all.len() as u32) as usize];
    for round in 0..400 {
        let mut text = String::new();
        for lhs in ["S", "S", "A", "A", "A", "B", "B", "C", "C"] {
            let (word, next) =
                (pick(&["", "a", "b", "a", "b", "a b"]), pick(&["", "S", "A", "B", "C"]));
            let rhs = if round % 2 == 0 { [word, next] } else { [next, word] };
            text += &format!("{lhs} -> {}\n", rhs.join(" "));
        }
        let before = grammar(&text);
        match transform(&before, BOTH) {
            Ok(Transformed { result, .. }) => {
                assert_eq!(naive::language(&result.grammar, 6), naive::language(&before, 6));
                assert!(Analysis::new(result.grammar).is_ll1(), "{text}");
            }
            Err(error) => assert!(matches!(error, Error::EmptyLanguage(_)), "{text}"),
        }
    }
}

#[test]
fn no_more_is_substituted_than_exposes_the_prefix() {
    assert_eq!(
        rewritten("S -> T x | U y\nT -> U z\nU -> u v", BOTH),
        "S -> U S'\nS' -> z x | y\nU -> u v\n"
    );
}

#[test]
fn a_symbol_that_is_always_empty_just_goes() {
    assert_eq!(rewritten("S -> N S x | y\nN -> λ", RECURSION), "S -> y S'\nS' -> x S' | λ\n");
}

#[test]
fn new_names_keep_the_notation_and_never_collide() {
    assert_eq!(rewritten("<e> ::= <e> e' | x", BOTH), "<e> ::= x <e''>\n<e''> ::= e' <e''> | λ\n");
    assert!(
        rewritten("A -> a x | a | b y | b | c z | c | d w | d", BOTH)
            .starts_with("A -> a A' | b A'' | c A''' | d A_4\n")
    );
}

#[test]
fn an_ll1_grammar_stays_as_it_is() {
    let text = "S -> a A\nA -> b\nS -> c\nU -> u U\n";
    assert_eq!(rewritten(text, BOTH), text);
}

#[test]
fn a_grammar_without_sentences_or_with_a_huge_result_is_refused() {
    assert!(matches!(transform(&grammar("A -> A x"), BOTH), Err(Error::EmptyLanguage(_))));
    let doubling: String =
        (1..40).map(|level| format!("N{level} -> N{0} a | N{0} b\n", level - 1)).collect();
    assert_eq!(
        transform(&grammar(&format!("N0 -> N39 c | d\n{doubling}")), BOTH).unwrap_err(),
        Error::ResultTooLarge
    );
}

#[test]
fn random_grammars_keep_their_language() {
    let language = |grammar: &Grammar| naive::language(grammar, 5);
    let mut refused = 0;
    let mut count = 0;
    for text in random_grammars(600) {
        let before = grammar(&text);
        let sentences = language(&before);
        for rewrites in [BOTH, RECURSION, FACTOR] {
            count += 1;
            let printed = match transform(&before, rewrites) {
                Ok(transformed) => transformed.result,
                Err(error) => {
                    refused += usize::from(error == Error::ResultTooLarge);
                    assert!(error == Error::ResultTooLarge || sentences.is_empty(), "{text}");
                    continue;
                }
            };
            let (result, after) = (&printed.text, assert_reads_back(&printed));
            assert_eq!(language(&after), sentences, "{text}\n{result}");
            assert!(
                !rewrites.left_recursion
                    || Analysis::new(after.clone()).left_recursive().is_empty(),
                "{text}\n{result}"
            );
            let mut starts = BTreeSet::new();
            let is_factored =
                after.productions().iter().all(|each| starts.insert((each.lhs, each.rhs.first())));
            assert!(
                is_factored || !rewrites.left_factor || Analysis::new(before.clone()).is_ll1(),
                "{text}\n{result}"
            );
        }
    }
    assert!(refused * 200 <= count, "{refused} of {count} were past the budget");
}
