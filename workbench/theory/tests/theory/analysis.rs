//! Sets, conflicts and lookahead.

use std::collections::{BTreeMap, BTreeSet, HashSet};

use csx_ll1::{Analysis, Grammar, Terminal, TerminalSet};
use csx_theory::{Conflict, Example, Lookahead};

use crate::{doubling, grammar, naive, numbers, random_grammars, sorted, words};

/// For each nonterminal `A: First / Follow`, with `?` after a nullable one.
fn sets(text: &str) -> Vec<String> {
    let grammar = grammar(text);
    let analysis = Analysis::new(grammar.clone());
    let row = |each| {
        let mark = if analysis.is_nullable(each) { "?" } else { "" };
        let (first, follow) =
            (sorted(&grammar, analysis.first(each)), sorted(&grammar, analysis.follow(each)));
        format!("{}{mark}: {first} / {follow}", grammar.name(each))
    };
    grammar.nonterminals().map(row).collect()
}

fn predict_sets(text: &str) -> Vec<String> {
    let grammar = grammar(text);
    let analysis = Analysis::new(grammar.clone());
    grammar.productions().keys().map(|id| sorted(&grammar, analysis.predict(id))).collect()
}

fn conflicts(text: &str) -> Vec<String> {
    let grammar = grammar(text);
    let show = |Conflict { nonterminal, token, productions, kind, cause, example }| {
        let example = match example {
            Example::Input(tokens) => words(&grammar, &tokens),
            other => format!("{other:?}"),
        };
        let (row, token) = (grammar.name(nonterminal), grammar.name(token));
        format!("{row} {token} {:?} {kind}, {cause:?}: {example}", numbers(&productions))
    };
    csx_theory::conflicts(&Analysis::new(grammar.clone())).unwrap().into_iter().map(show).collect()
}

fn lookahead(text: &str) -> Lookahead {
    csx_theory::least_lookahead(&Analysis::new(grammar(text)))
}

#[test]
fn textbook_sets() {
    assert_eq!(
        sets("E -> TE'\nE' -> +TE' | ε\nT -> FT'\nT' -> *FT' | ε\nF -> (E) | id"),
        ["E: ( id / $ )", "E'?: + / $ )", "T: ( id / $ ) +", "T'?: * / $ ) +", "F: ( id / $ ) * +"]
    );
    assert_eq!(
        sets("S → aS'\nS' → SS'' | ε\nS'' → +S' | *S'")[1..],
        ["S'?: a / $ * +", "S'': * + / $ * +"]
    );
    assert_eq!(sets("S → AB\nA → id A id | num\nB → CA\nC → 0C | 1")[1], "A: id num / $ 0 1 id");
    assert_eq!(
        predict_sets("S → A a\nA → B D\nB → b | λ\nD → d | λ"),
        ["a b d", "a b d", "b", "a d", "d", "a"]
    );
    assert_eq!(predict_sets("S → A B\nA → a | λ\nB → b | λ"), ["$ a b", "a", "$ b", "b", "$"]);
    assert_eq!(
        predict_sets("<S> -> 'a' (<B> | <C>) 'd'\n<B> -> 'b'\n<C> -> 'c'*")[3..5],
        ["b", "c d"]
    );
}

#[test]
fn sets_that_other_tools_have_got_wrong() {
    assert_eq!(
        sets("S -> X y\nX -> Y\nY -> Z\nZ -> ε"),
        ["S: y / $", "X?:  / y", "Y?:  / y", "Z?:  / y"]
    );
    assert_eq!(sets("L -> L x | ε"), ["L?: x / $ x"]);
    assert_eq!(sets("S -> A z\nA -> x B | ε\nB -> y A | ε")[1..], ["A?: x / z", "B?: y / z"]);
    let backwards = sets("S -> A z\nD -> d\nC -> c D N\nB -> b C N\nA -> a B N\nN -> λ");
    assert_eq!(backwards[1], "D: d / z");
    let tangle = sets("S → SAB | SBC | ε\nA → aAa | ε\nB → bB | ε\nC → cC | ε");
    assert_eq!(tangle[..2], ["S?: a b c / $ a b c", "A?: a / $ a b c"]);
}

#[test]
fn a_cycle_is_not_ll1_though_its_table_is_empty() {
    let grammar = grammar("S -> T\nT -> T\nU -> u");
    let analysis = Analysis::new(grammar.clone());
    assert!(!analysis.is_ll1() && analysis.conflict_count() == 0);
    assert_eq!(
        (grammar.names(analysis.unproductive()), grammar.names(analysis.unreachable())),
        (vec!["S", "T"], vec!["U"])
    );
}

#[test]
fn left_recursion_comes_with_its_cycle() {
    let grammar = grammar("S -> s | N A x\nN -> n | ε\nA -> a | B\nB -> S b\nL -> L l");
    let recursions = csx_theory::left_recursions(&Analysis::new(grammar.clone()));
    let found: Vec<_> = recursions
        .iter()
        .map(|each| (grammar.names(each.members.clone()), numbers(&each.cycle)))
        .collect();
    assert_eq!(found, [(vec!["S", "A", "B"], vec![1, 5, 6]), (vec!["L"], vec![7])]);
}

#[test]
fn each_conflict_has_its_kind_cause_and_example() {
    assert_eq!(
        conflicts("S -> x A\nA -> a b | a c"),
        ["A a [1, 2] First/First, CommonPrefix: x a"]
    );
    assert_eq!(conflicts("S -> A | a\nA -> a b"), ["S a [0, 1] First/First, HiddenPrefix: a"]);
    assert_eq!(conflicts("L -> L x | ε"), ["L x [0, 1] First/Follow, LeftRecursion: x"]);
    assert_eq!(
        conflicts("S -> if c then S Else | x\nElse -> else S | ε"),
        ["Else else [2, 3] First/Follow, FirstAndFollow: if c then x else"]
    );
    assert_eq!(
        conflicts("S -> x A\nA -> B | ε\nB -> ε"),
        ["A $ [1, 2] Follow/Follow, TwoNullable: x $"]
    );
    assert!(conflicts("S -> s\nA -> a | a b")[0].ends_with("Unreachable"));
}

#[test]
fn an_exponential_example_is_left_out() {
    assert!(conflicts(&format!("S -> D0 A\nA -> a | a b\n{}", doubling()))[0].contains("Omitted"));
}

#[test]
fn the_least_lookahead() {
    assert_eq!(lookahead("S -> a S | b"), Lookahead::Tokens(1));
    assert_eq!(lookahead("S -> A | C\nA -> a b | b b\nC -> a c | d d"), Lookahead::Tokens(2));
    assert_eq!(
        lookahead("S -> L id = e | L if e | L id ( e )\nL -> n : | λ"),
        Lookahead::Tokens(4)
    );
    assert_eq!(lookahead("S -> a a a a b | a a a a c"), Lookahead::More);
    let ladder: String =
        (0..100).map(|level| format!("N{level} -> N{0} a | N{0} b\n", level + 1)).collect();
    assert_eq!(lookahead(&ladder), Lookahead::More);
    // LL(2), but not strong LL(2).
    assert_eq!(lookahead("S -> a A a a | b A b a\nA -> b | λ"), Lookahead::Tokens(3));
}

#[test]
fn a_long_chain_or_cycle_needs_no_stack() {
    for last in ["end", "N0 end"] {
        let chain: String = (0..5000).map(|link| format!("N{link} -> N{}\n", link + 1)).collect();
        let grammar = grammar(&format!("{chain}N5000 -> x | {last}"));
        let analysis = Analysis::new(grammar.clone());
        assert!(grammar.names(analysis.first(grammar.start()).iter()).contains(&"x"));
        assert_eq!(analysis.is_ll1(), last == "end");
    }
}

/// Such a component has too many members for one round of the loop to be enough.
#[test]
fn the_sets_of_a_large_tangle_are_those_of_the_definitions() {
    let mut random = fastrand::Rng::with_seed(8);
    let mut links: Vec<u32> = (0..200).collect();
    random.shuffle(&mut links);
    let rule = |&link: &u32| {
        format!(
            "N{link} -> N{} | t{} N{} | N{} N{link} N0\n",
            link + 1,
            link % 50,
            random.u32(..200),
            random.u32(..200)
        )
    };
    let grammar = grammar(&(links.iter().map(rule).collect::<String>() + "N200 -> λ"));
    let (analysis, reference) = (Analysis::new(grammar.clone()), naive::Sets::new(&grammar));
    for each in grammar.nonterminals() {
        assert!(analysis.is_nullable(each) && reference.nullable[each]);
        assert_eq!(BTreeSet::from_iter(analysis.first(each).iter()), reference.first[each]);
        assert_eq!(BTreeSet::from_iter(analysis.follow(each).iter()), reference.follow[each]);
    }
}

#[test]
fn the_sets_of_random_grammars_are_those_of_the_definitions() {
    for text in random_grammars(2000) {
        let grammar = grammar(&text);
        let (analysis, reference) = (Analysis::new(grammar.clone()), naive::Sets::new(&grammar));
        let plain = |set: &TerminalSet| set.iter().collect::<BTreeSet<_>>();
        for each in grammar.nonterminals() {
            assert_eq!(analysis.is_nullable(each), reference.nullable[each], "{text}");
            assert_eq!(plain(analysis.first(each)), reference.first[each], "{text}");
            assert_eq!(plain(analysis.follow(each)), reference.follow[each], "{text}");
            let cells =
                grammar.terminals_and_end().map(|token| (token, analysis.cell(each, token)));
            let filled: BTreeMap<_, _> = cells.filter(|(_, cell)| !cell.is_empty()).collect();
            assert_eq!(filled, analysis.row(each), "{text}");
        }
        let (mut filled, mut conflicting) = (HashSet::new(), HashSet::new());
        for (id, production) in grammar.productions().iter_enumerated() {
            let predict = reference.predict(production.lhs, &production.rhs);
            assert_eq!(plain(analysis.predict(id)), predict, "{text}");
            for token in predict {
                if !filled.insert((production.lhs, token)) {
                    conflicting.insert((production.lhs, token));
                }
            }
        }
        let left_recursive = reference.left_recursive(&grammar);
        assert_eq!(analysis.left_recursive(), left_recursive, "{text}");
        assert_eq!(analysis.conflict_count(), conflicting.len(), "{text}");
        assert_eq!(
            analysis.is_ll1(),
            conflicting.is_empty() && left_recursive.is_empty(),
            "{text}"
        );
    }
}

fn without_left_recursion(count: usize) -> impl Iterator<Item = (String, Grammar)> {
    let all = random_grammars(count).map(|text| (text.clone(), grammar(&text)));
    all.filter(|(_, grammar)| Analysis::new(grammar.clone()).left_recursive().is_empty())
}

#[test]
fn the_lookahead_of_random_grammars_is_that_of_the_definition() {
    for (text, grammar) in without_left_recursion(3000) {
        let analysis = Analysis::new(grammar.clone());
        if analysis.unproductive().is_empty() && analysis.unreachable().is_empty() {
            let least = (1..=4).find(|&k| naive::is_strong_ll(&grammar, k));
            assert_eq!(
                csx_theory::least_lookahead(&analysis),
                least.map_or(Lookahead::More, Lookahead::Tokens),
                "{text}"
            );
        }
    }
}

#[test]
fn no_shorter_input_than_the_example_reaches_a_conflict() {
    for (text, grammar) in without_left_recursion(3000) {
        let analysis = Analysis::new(grammar.clone());
        for conflict in csx_theory::conflicts(&analysis).unwrap() {
            let reaches =
                |input: &[Terminal]| naive::reaches(&analysis, input, conflict.nonterminal);
            let length = match &conflict.example {
                Example::Input(input) => {
                    assert!(
                        input.ends_with(&[conflict.token]) && reaches(input),
                        "{text}{}",
                        words(&grammar, input)
                    );
                    input.len()
                }
                _ => usize::MAX,
            };
            let inputs = naive::all_strings(&grammar, 3)
                .into_iter()
                .map(|prefix| [prefix, vec![conflict.token]].concat());
            assert!(
                !inputs.filter(|input| input.len() < length).any(|input| reaches(&input)),
                "{text}"
            );
        }
    }
}
