//! The built-in suite has what the manual says it has.

use std::collections::HashSet;

use csx_lexer::TokenKind;
use csx_ll1::Symbol;
use csx_parser::{Dialect, Step, Table, trace_table};
use csx_suite::{Case, Expected, Stage, built_in};

const DIALECTS: [Dialect; 3] = [Dialect::Core, Dialect::Extended, Dialect::Full];

fn suite(dialect: Dialect) -> Vec<Case> {
    built_in(dialect, Stage::Parse, 0).unwrap()
}

#[test]
fn a_suite_is_small_and_has_both_verdicts() {
    for dialect in DIALECTS {
        for stage in [Stage::Parse, Stage::Check] {
            let cases = built_in(dialect, stage, 0).unwrap();
            let most = if dialect == Dialect::Full { 1000 } else { 300 };
            assert!(cases.len() <= most, "{dialect:?} has {}", cases.len());
            let right = cases.iter().filter(|case| case.expected.tree().is_some()).count();
            assert!(
                (cases.len() / 4..cases.len() * 3 / 4).contains(&right),
                "{dialect:?}: {right}"
            );
        }
    }
}

#[test]
fn each_production_stands_in_each_place() {
    for dialect in DIALECTS {
        let grammar = Table::of(dialect).analysis.grammar();
        let mut seen = HashSet::new();
        for case in suite(dialect).iter().filter(|case| case.expected.tree().is_some()) {
            let mut places = Vec::new();
            let tree = trace_table(&case.text, dialect, |step| {
                let place = places.pop();
                if let Step::Predict(id) = step {
                    seen.insert((place, id));
                    let positions = 0..grammar.productions()[id].rhs.len();
                    places.extend(positions.rev().map(|position| (id, position)));
                }
            });
            assert!(tree.is_ok());
        }
        for (id, production) in grammar.productions().iter_enumerated() {
            for (position, symbol) in production.rhs.iter().enumerate() {
                let &Symbol::Nonterminal(nonterminal) = symbol else { continue };
                for &inner in grammar.alternatives(nonterminal) {
                    let is_seen = seen.contains(&(Some((id, position)), inner));
                    assert!(is_seen, "{} in {}", grammar.show(inner), grammar.show(id));
                }
            }
        }
    }
}

#[test]
fn each_pair_of_operators_stands_in_both_orders() {
    let signs = ["+", "-", "*", "/", "<", ">", "<=", ">=", "==", "!=", "&&", "||"];
    let texts: String = suite(Dialect::Full).into_iter().map(|case| case.text).collect();
    for first in signs {
        for second in signs {
            assert!(texts.contains(&format!("c {first} d {second} e;")), "{first} {second}");
        }
    }
}

#[test]
fn a_derived_program_has_no_name_or_number_twice() {
    for case in suite(Dialect::Full).iter().filter(|case| case.name.starts_with("places/")) {
        let tokens = csx_lexer::tokens(&case.text, case.dialect.lexicon());
        let mut seen = HashSet::new();
        for token in tokens.filter(|token| matches!(token.kind, TokenKind::Id | TokenKind::IntLit))
        {
            assert!(seen.insert(&case.text[token.span.range()]), "{}", case.text);
        }
    }
}

#[test]
fn the_suite_has_nothing_that_the_courses_compiler_treats_otherwise() {
    for dialect in DIALECTS {
        for stage in [Stage::Parse, Stage::Check] {
            for Case { text, .. } in built_in(dialect, stage, 0).unwrap() {
                assert!(text.is_ascii() && !text.contains(['_', '\r']), "{text}");
                assert!(!text.contains("~2147483648"), "{text}");
                assert!(!text.rsplit('\n').next().unwrap().contains("//"), "{text}");
            }
        }
    }
}

#[test]
fn a_program_for_a_checker_has_at_most_one_kind_of_mistake() {
    let cases = built_in(Dialect::Full, Stage::Check, 0).unwrap();
    for case in cases.iter().filter(|case| case.name.starts_with("names/")) {
        let errors = csx_pipeline::check(&case.text, case.dialect, csx_pipeline::Parser::Both);
        assert!(errors.unwrap().len() <= 1, "{}", case.text);
    }
    // A scanner's corner that had an error of type would be rejected for the wrong reason.
    for case in cases.iter().filter(|case| case.name.starts_with("scanner/")) {
        assert!(!matches!(case.expected, Expected::TypeError { .. }), "{}", case.text);
    }
}

#[test]
fn the_seed_alone_chooses_the_random_programs() {
    let first_random = |seed| {
        let cases = built_in(Dialect::Core, Stage::Parse, seed).unwrap();
        cases.into_iter().find(|case| case.name == "random/001.csx").unwrap().text
    };
    assert_ne!(first_random(7), first_random(8));
    // Any program would do, but it must be the same one on every machine.
    assert!(first_random(7).starts_with("{\n    if (a + b - c) if (d + e) f = g;\n"));
}
