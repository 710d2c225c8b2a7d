//! What holds for every valid program.

use std::collections::HashSet;

use csx_ast::Tree;
use csx_ast::print::Node;
use csx_lexer::TERMINALS;
use csx_parser::{Dialect, Step, Table, cross_check, trace_descent};

fn parse(text: &str, dialect: Dialect) -> Tree {
    cross_check(text, dialect).unwrap_or_else(|bug| panic!("{text}: {bug}")).expect(text)
}

/// Random sentences of the grammar file, with names and numbers put in.
fn programs(dialect: Dialect) -> Vec<String> {
    let grammar = Table::of(dialect).analysis.grammar();
    let mut random = fastrand::Rng::with_seed(1);
    let mut lexeme = |terminal| match grammar.name(terminal) {
        "id" => ["a", "b", "total", "x1", "Count", "iffy"][random.u8(..6) as usize],
        "intlit" => ["0", "42", "007"][random.u8(..3) as usize],
        "charlit" => ["'a'", r"'\''", "'\"'"][random.u8(..3) as usize],
        "strlit" => ["\"\"", r#""a\"\n""#][random.u8(..2) as usize],
        name => name,
    };
    let sentences = csx_theory::random_sentences(grammar, 1000, 1).unwrap().map(Result::unwrap);
    let programs: Vec<String> = sentences
        .map(|tokens| tokens.into_iter().flat_map(|token| [lexeme(token), " "]).collect())
        .collect();
    assert_eq!(programs.len(), 1000);
    programs
}

#[test]
fn printed_source_parses_to_the_same_tree() {
    for dialect in [Dialect::Core, Dialect::Extended, Dialect::Full] {
        for text in programs(dialect) {
            let ast = parse(&text, dialect);
            let printed = ast.source().to_string();
            assert_eq!(parse(&printed, dialect).sexpr().to_string(), ast.sexpr().to_string());
        }
    }
}

#[test]
fn a_core_program_has_the_same_tree_in_both_dialects() {
    for text in programs(Dialect::Core) {
        assert_eq!(parse(&text, Dialect::Core), parse(&text, Dialect::Extended));
    }
}

/// The children of a node lie in its span, one after another, and no span cuts a pair of brackets.
fn assert_spans_nest(node: Node<'_>, text: &str) {
    let covered = &text[node.span().range()];
    assert_eq!(covered.matches(['(', '{', '[']).count(), covered.matches([')', '}', ']']).count());
    assert!(!covered.is_empty() && covered == covered.trim(), "{node} in {text}");
    let mut free_from = node.span().start;
    for child in (0..).map_while(|index| node.child(index)) {
        assert!(
            free_from <= child.span().start && child.span().end <= node.span().end,
            "{child} in {text}"
        );
        free_from = child.span().end;
        assert_spans_nest(child, text);
    }
}

#[test]
fn spans_nest_in_order_and_hold_balanced_text() {
    for dialect in [Dialect::Extended, Dialect::Full] {
        for text in programs(dialect) {
            assert_spans_nest(Node::root(&parse(&text, dialect)), &text);
        }
    }
}

#[test]
fn random_programs_of_full_csx_use_every_production() {
    let mut used = HashSet::new();
    for text in programs(Dialect::Full) {
        let note = |step| {
            if let Step::Predict(production) = step {
                used.insert(production);
            }
        };
        trace_descent(&text, Dialect::Full, note).unwrap();
    }
    assert_eq!(used.len(), Table::of(Dialect::Full).analysis.grammar().productions().len());
}

#[test]
fn the_parsers_agree_on_damaged_programs_of_full_csx() {
    let mut random = fastrand::Rng::with_seed(2);
    let mut rejected = 0;
    for text in programs(Dialect::Full) {
        let tokens: Vec<&str> = text.split_whitespace().collect();
        for _ in 0..5 {
            let mut damaged = tokens.clone();
            let place = random.usize(..tokens.len());
            let new = random.choice(TERMINALS).unwrap().spelling();
            damaged.splice(place..place + random.usize(..2), random.bool().then_some(new));
            let damaged = damaged.join(" ");
            let result = cross_check(&damaged, Dialect::Full)
                .unwrap_or_else(|bug| panic!("{damaged}: {bug}"));
            rejected += usize::from(result.is_err());
        }
    }
    assert!(rejected > 2500, "{rejected}");
}

#[test]
fn operators_group_to_the_left_and_parentheses_leave_no_node() {
    let ast =
        parse("{ INT a; { bool b; print(a - (007 == a) + ((b)) != 1); }; }", Dialect::Extended);
    assert_eq!(
        ast.sexpr().to_string(),
        "(program (decl int a) (block (decl bool b) (print (!= (+ (- a (== 7 a)) b) 1))))"
    );
    assert!(ast.source().to_string().contains("print(a - (7 == a) + b != 1);"));
}
