//! What practice rests on: fresh exercises, and reasons for what is and is not in a set.

use std::collections::HashSet;

use csx_grammar::{Analysis, END, Obstacle, SetName, Symbol, exercise};

use crate::{assert_reads_back, grammar, random_grammars};

#[test]
fn exercises_are_varied_sound_and_mostly_ll1() {
    let (mut texts, mut ll1) = (HashSet::new(), 0);
    for seed in 0..150 {
        let printed = exercise(seed).unwrap();
        let analysis = Analysis::new(assert_reads_back(&printed));
        let flaws = [analysis.unreachable(), analysis.unproductive(), analysis.left_recursive()];
        assert!(flaws.concat().is_empty() && analysis.conflict_count() <= 2, "{}", printed.text);
        assert!(printed.text.contains('λ'), "{}", printed.text);
        ll1 += usize::from(analysis.is_ll1());
        texts.insert(printed.text);
    }
    assert_eq!(texts.len(), 150);
    assert!((85..115).contains(&ll1), "{ll1}");
    assert_eq!(exercise(7).unwrap().text, exercise(7).unwrap().text);
}

#[test]
fn each_chain_of_reasons_stays_in_the_sets_and_ends() {
    for text in random_grammars(300) {
        let analysis = Analysis::new(grammar(&text));
        let all = analysis.explain().unwrap();
        for mut last in &all {
            let mut seen = HashSet::from([last.set]);
            while let Some(set) = analysis.premise(last) {
                assert!(seen.insert(set), "{text}");
                last = all.iter().find(|it| (it.set, it.token) == (set, last.token)).expect(&text);
            }
        }
        for row in analysis.grammar().nonterminals() {
            let rhs = analysis.nullable_by(row).map(|id| &analysis.grammar().productions()[id].rhs);
            let is_sound =
                |rhs: &Vec<Symbol>| analysis.all_nullable(rhs) && !rhs.contains(&row.into());
            assert_eq!(rhs.is_some_and(is_sound), analysis.is_nullable(row), "{text}");
        }
    }
}

#[test]
fn an_obstacle_is_the_first_symbol_that_cannot_vanish() {
    let analysis = Analysis::new(grammar("S -> A N b C\nA -> a\nN -> n | λ\nC -> c"));
    let grammar = analysis.grammar();
    let row = |name| grammar.find_nonterminal(name).unwrap();
    let token =
        |name| grammar.terminals().chain([END]).find(|&it| grammar.name(it) == name).unwrap();
    let obstacle = |set, name| {
        let Obstacle { symbol, source, .. } = analysis.obstacle(set, token(name))?;
        Some((grammar.name(symbol), source.map(|it| grammar.name(it))))
    };
    assert_eq!(obstacle(SetName::Follow(row("A")), "c"), Some(("b", Some("C"))));
    assert_eq!(obstacle(SetName::Follow(row("A")), "$"), Some(("b", None)));
    assert_eq!(obstacle(SetName::First(row("S")), "b"), Some(("A", Some("b"))));
    assert_eq!(obstacle(SetName::First(row("S")), "$"), None);
    assert_eq!(obstacle(SetName::Follow(row("A")), "a"), None);
}
