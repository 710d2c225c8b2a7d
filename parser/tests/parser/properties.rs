//! What holds for every valid program.

use csx_ast::{Ast, Visit};
use csx_diagnostics::Span;
use csx_parser::{Dialect, Table, cross_check};

fn parse(text: &str, dialect: Dialect) -> Ast<'_> {
    cross_check(text, dialect).unwrap_or_else(|bug| panic!("{text}: {bug}")).expect(text)
}

/// Random sentences of the grammar file, with names and numbers put in.
fn programs(dialect: Dialect) -> Vec<String> {
    let grammar = Table::of(dialect).analysis.grammar();
    let mut random = fastrand::Rng::with_seed(1);
    let mut lexeme = |terminal| match grammar.name(terminal) {
        "id" => ["a", "b", "total", "x_1", "Count", "iffy"][random.u8(..6) as usize],
        "intlit" => ["0", "42", "007"][random.u8(..3) as usize],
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
    for dialect in [Dialect::Core, Dialect::Extended] {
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

#[test]
fn spans_nest_in_order_and_hold_balanced_text() {
    for text in programs(Dialect::Extended) {
        // The part of each open node's span that its children have not used up.
        let mut room = vec![Span::new(0..text.len())];
        for visit in parse(&text, Dialect::Extended).walk() {
            let Visit::Enter(node) = visit else {
                room.pop();
                continue;
            };
            let (span, free) = (node.span(), room.last_mut().unwrap());
            assert!(
                free.start <= span.start && span.start < span.end && span.end <= free.end,
                "{node} in {text}"
            );
            free.start = span.end;
            room.push(span);
            let covered = &text[span.range()];
            assert_eq!(
                covered.matches(['(', '{']).count(),
                covered.matches([')', '}']).count(),
                "{covered}"
            );
            assert_eq!(covered, covered.trim());
        }
    }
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
