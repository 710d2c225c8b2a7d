//! The strict reader. The sets are tested with the theory, against their naive definitions.

use csx_ll1::{BnfError, END, Symbol, read_bnf};

#[test]
fn no_sign_has_a_meaning_of_its_own() {
    let grammar = read_bnf("# Why.\n\nS  →  { A } Eof\r\nA → '||' | || * # eps\nA → λ").unwrap();
    let shown: Vec<String> = grammar.productions().keys().map(|id| grammar.show(id)).collect();
    assert_eq!(shown, ["S → { A } Eof", "A → '||' | || * # eps", "A → λ"]);
    assert_eq!(grammar.names(grammar.nonterminals()), ["S", "A"]);
    assert_eq!(grammar.names(grammar.terminals()), ["{", "}", "'||'", "|", "||", "*", "#", "eps"]);
    assert_eq!(grammar.productions().first().unwrap().rhs[3], Symbol::Terminal(END));
}

#[test]
fn a_production_knows_where_its_right_side_stands() {
    let text = "S → a  S\nS → λ\n";
    let grammar = read_bnf(text).unwrap();
    let right_sides = grammar.productions().iter().map(|production| &text[production.span.range()]);
    assert_eq!(right_sides.collect::<Vec<_>>(), ["a  S", "λ"]);
}

#[test]
fn any_other_line_is_refused() {
    for (text, error) in [
        ("# Nothing.", BnfError::NoProductions),
        ("S -> a", BnfError::NotAProduction(1)),
        ("S → a\n  | b", BnfError::NotAProduction(2)),
        ("S →", BnfError::NotAProduction(1)),
        ("S → a T → b", BnfError::NotAProduction(1)),
        ("S → a | λ", BnfError::MisplacedLambda(1)),
        ("S → Eof a", BnfError::MisplacedEof(1)),
        ("S → A\n\nA → a Eof", BnfError::MisplacedEof(3)),
    ] {
        assert_eq!(read_bnf(text).unwrap_err(), error, "{text}");
    }
}
