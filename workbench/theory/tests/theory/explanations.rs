//! The reasons for what is and is not in a set.

use std::collections::HashSet;

use csx_ll1::{Analysis, Symbol};
use csx_theory::{Obstacle, Reason, SetName};

use crate::{grammar, random_grammars};

#[test]
fn every_member_of_every_set_is_explained_once() {
    for text in random_grammars(300) {
        let grammar = grammar(&text);
        let analysis = Analysis::new(grammar.clone());
        let sizes = grammar
            .nonterminals()
            .map(|each| analysis.first(each).len() + analysis.follow(each).len());
        let total: usize =
            sizes.chain(grammar.productions().keys().map(|id| analysis.predict(id).len())).sum();
        let explanations = csx_theory::explain(&analysis).unwrap();
        let distinct: HashSet<_> = explanations.iter().map(|each| (each.set, each.token)).collect();
        assert_eq!((explanations.len(), distinct.len()), (total, total), "{text}");
    }
}

#[test]
fn each_chain_of_reasons_is_true_and_ends() {
    for text in random_grammars(300) {
        let analysis = Analysis::new(grammar(&text));
        let all = csx_theory::explain(&analysis).unwrap();
        for mut last in &all {
            if let Reason::FirstOfSymbol(_, between, _) | Reason::FollowOfLeftSide(_, between) =
                last.reason
            {
                assert!(analysis.all_nullable(between), "{text}");
            }
            let mut seen = HashSet::from([last.set]);
            while let Some(set) = csx_theory::premise(&analysis, last) {
                assert!(seen.insert(set), "{text}");
                last = all.iter().find(|it| (it.set, it.token) == (set, last.token)).expect(&text);
            }
        }
        for row in analysis.grammar().nonterminals() {
            let rhs = csx_theory::nullable_by(&analysis, row)
                .map(|id| &analysis.grammar().productions()[id].rhs);
            let is_sound =
                |rhs: &Vec<Symbol>| analysis.all_nullable(rhs) && !rhs.contains(&row.into());
            assert_eq!(rhs.is_some_and(is_sound), analysis.is_nullable(row), "{text}");
        }
    }
}

#[test]
fn an_obstacle_is_the_first_symbol_that_is_not_nullable() {
    let analysis = Analysis::new(grammar("S -> A N b C\nA -> a\nN -> n | λ\nC -> c"));
    let grammar = analysis.grammar();
    let row = |name| grammar.find_nonterminal(name).unwrap();
    let token = |name| grammar.terminals_and_end().find(|&it| grammar.name(it) == name).unwrap();
    let obstacle = |set, name| {
        let Obstacle { symbol, source, .. } = csx_theory::obstacle(&analysis, set, token(name))?;
        Some((grammar.name(symbol), source.map(|it| grammar.name(it))))
    };
    assert_eq!(obstacle(SetName::Follow(row("A")), "c"), Some(("b", Some("C"))));
    assert_eq!(obstacle(SetName::Follow(row("A")), "$"), Some(("b", None)));
    assert_eq!(obstacle(SetName::First(row("S")), "b"), Some(("A", Some("b"))));
    assert_eq!(obstacle(SetName::First(row("S")), "$"), None);
    assert_eq!(obstacle(SetName::Follow(row("A")), "a"), None);
}
