//! What holds for every valid program, and for every text.

use csx_ast::{Ast, Visit};
use csx_diagnostics::Span;
use csx_parser::{Dialect, cross_check};

use crate::DIALECTS;
use crate::programs::Writer;

fn parse(text: &str, dialect: Dialect) -> Ast<'_> {
    cross_check(text, dialect).unwrap_or_else(|bug| panic!("{text}: {bug}")).expect(text)
}

fn programs(dialect: Dialect) -> impl Iterator<Item = String> {
    let mut writer = Writer::new(dialect, 1);
    (0..500).map(move |_| {
        let tokens = writer.program();
        writer.lay_out(&tokens)
    })
}

#[test]
fn printed_source_parses_to_the_same_tree() {
    for dialect in DIALECTS {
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
