//! The public API, used as another crate uses it. It needs no feature.

use std::collections::HashSet;

use csx_lite::ast::{ExprKind, Node, StmtKind, Visit};
use csx_lite::grammar::{ConflictKind, Grammar, Symbol};
use csx_lite::{Dialect, Source, TokenKind, parse, tokens, tree};

#[test]
fn a_token_has_its_kind_its_text_and_its_place() {
    let show = |token: csx_lite::Token<'_>| {
        let error = token.error().map(|error| (error.code, error.span() == token.span));
        (token.kind, token.text.to_owned(), token.span.range(), error)
    };
    assert_eq!(
        Vec::from_iter(tokens("IF é // no\n007").unwrap().map(show)),
        [
            (TokenKind::If, "IF".to_owned(), 0..2, None),
            (TokenKind::Invalid, "é".to_owned(), 3..5, Some(("non-ascii-name", true))),
            (TokenKind::IntLit, "007".to_owned(), 12..15, None),
            (TokenKind::Eof, String::new(), 15..15, None),
        ]
    );
}

#[test]
fn every_handle_shows_its_node() {
    let ast = parse("{ int a; if (a) { print(7); } }", Dialect::Extended).unwrap();
    let (decl, stmt) =
        (ast.program().decls().next().unwrap(), ast.program().stmts().next().unwrap());
    let StmtKind::If { condition, body } = stmt.kind() else { panic!("{stmt:?}") };
    let StmtKind::Block(block) = body.kind() else { panic!("{body:?}") };
    assert_eq!(format!("{decl:?}"), "(decl int @ 2..8 (name a @ 6..7))");
    assert_eq!(format!("{condition:?}"), "(name a @ 13..14)");
    assert_eq!(format!("{block:?}"), "(block @ 16..29 (print @ 18..27 (int 7 @ 24..25)))");
    assert_eq!(
        format!("{:?}", stmt.kind()),
        format!("If {{ condition: {condition:?}, body: {block:?} }}")
    );
    let whole = format!("(program @ 0..31 {decl:?} (if @ 9..29 {condition:?} {block:?}))");
    for shown in
        [format!("{ast:?}"), format!("{:?}", ast.program()), format!("{:?}", Node::Program(&ast))]
    {
        assert_eq!(shown, whole);
    }
}

#[test]
fn a_class_is_read_through_the_tree_and_has_no_handles() {
    let source = Source::new("p.csx", "class p { int n = 1 + 99999999999; void main() { } }");
    let dialect = Dialect::of_source(&source);
    let ast = parse(source.text(), dialect).unwrap();
    assert_eq!(
        ast.sexpr().to_string(),
        "(class p (decl int n (+ 1 2147483647)) (method void main (params) (block)))"
    );
    assert_eq!(csx_lite::check(source.text(), dialect)[0].code, "literal-too-large");
    assert_eq!((ast.program().decls().len(), ast.walk().count()), (0, 2));

    let tree::Program::Class(class) = &ast.tree().program else { panic!("{ast:?}") };
    let tree::DeclKind::Variable { value: Some(sum), .. } = class.fields[0].kind else { panic!() };
    assert_eq!((sum.index(), &source.text()[ast.tree()[sum].span.range()]), (2, "1 + 99999999999"));
}

#[test]
fn a_token_of_full_csx_has_the_errors_of_that_dialect() {
    let token = csx_lite::tokens_in("a_b", Dialect::Full).unwrap().next().unwrap();
    assert_eq!(token.error().unwrap().code, "name-form");
    assert_eq!(
        format!("{token:?}"),
        r#"Token { kind: Invalid, text: "a_b", span: Span { start: 0, end: 3 } }"#
    );
}

#[test]
fn a_very_deep_expression_can_be_shown() {
    let text = format!("{{ a = b{}; }}", " - c".repeat(100_000));
    let ast = parse(&text, Dialect::Core).unwrap();
    let StmtKind::Assign { value, .. } = ast.program().stmts().next().unwrap().kind() else {
        panic!()
    };
    assert!(matches!(value.kind(), ExprKind::Binary { .. }));
    assert_eq!(format!("{:?}", value.kind()).matches("name c").count(), 100_000);
    assert_eq!(format!("{:?}", ast.tree().clone()).matches("Subtract").count(), 100_000);
    assert!(format!("{ast:#?}").len() < 100 * text.len());
}

#[test]
fn the_repaired_tree_marks_what_was_made_up() {
    let ast = parse("{ a = b + ; c = d; if (e) }", Dialect::Core).unwrap_err().repaired.unwrap();
    assert_eq!(ast.text(), "{ a = b + name; c = d; if (e) name = name; }");
    let leaves = ast.walk().filter_map(|visit| match visit {
        Visit::Enter(node) if node.is_leaf() => Some(ast.is_made_up(node.span())),
        _ => None,
    });
    assert_eq!(leaves.collect::<Vec<_>>(), [false, false, true, false, false, false, true, true]);
    let statements = ast.program().stmts().map(|stmt| ast.is_made_up(stmt.span()));
    assert_eq!(statements.collect::<Vec<_>>(), [true, false, true]);
}

#[test]
fn a_moved_declaration_is_not_made_up() {
    let ast = parse("{ a = 1; int a; }", Dialect::Extended).unwrap_err().repaired.unwrap();
    assert_eq!(ast.sexpr().to_string(), "(program (decl int a) (assign a 1))");
    assert!(!ast.is_made_up(ast.program().span()));
}

#[test]
fn the_errors_read_as_one_error_value() {
    let text = parse("{ a = b }\n@", Dialect::Core).unwrap_err().to_string();
    assert_eq!(
        text.lines().next(),
        Some("error[missing-token]: `;` is missing at the end of this assignment")
    );
    assert_eq!(text.lines().count(), 2);
}

#[test]
fn the_sets_of_the_dragon_books_expressions() {
    let grammar: Grammar = include_str!("../examples/grammars/expressions.bnf").parse().unwrap();
    assert!(grammar.is_ll1() && grammar.conflicts().unwrap().is_empty());
    assert_eq!(format!("{:?}", Vec::from_iter(grammar.nonterminals())), "[E, E', T, T', F]");
    assert_eq!(Vec::from_iter(grammar.terminals()), ["+", "*", "(", ")", "id"]);
    assert_eq!((grammar.start().name(), grammar.end_marker()), ("E", "$"));
    let tail = grammar.nonterminal("T′").unwrap();
    assert!(tail.is_nullable() && !grammar.start().is_nullable() && !tail.is_left_recursive());
    assert_eq!((tail.first(), tail.follow()), (["*"].into(), ["+", ")", "$"].into()));
    let empty = tail.productions().last().unwrap();
    assert_eq!((empty.number(), empty.lhs().name(), empty.rhs().count()), (6, "T'", 0));
    assert_eq!(empty.predict(), tail.follow());
    assert!(grammar.nonterminal("id").is_none());
}

#[test]
fn a_conflict_has_its_cell_and_its_kind() {
    let grammar: Grammar = "<sum> ::= <sum> 'sum' | n".parse().unwrap();
    assert!(!grammar.is_ll1() && grammar.nonterminal("<sum>").unwrap().is_left_recursive());
    let [conflict] = &grammar.conflicts().unwrap()[..] else { panic!("{grammar:?}") };
    assert_eq!((conflict.nonterminal.name(), conflict.token), ("sum", "n"));
    assert_eq!(conflict.kind, ConflictKind::FirstFirst);
    assert_eq!(format!("{:?}", conflict.productions), "[(1) <sum> → <sum> 'sum', (2) <sum> → n]");
    let rhs = Vec::from_iter(conflict.productions[0].rhs());
    assert_eq!(rhs, [Symbol::Nonterminal(grammar.start()), Symbol::Terminal("sum")]);
    assert_eq!(format!("{:>12}", conflict.kind), " First/First");
}

#[test]
fn a_right_side_has_its_own_first_set() {
    let grammar: Grammar = "S -> A B | A c\nA -> a | λ\nB -> b | λ".parse().unwrap();
    let [both, closed] = Vec::from_iter(grammar.start().productions())[..] else { panic!() };
    assert_eq!((both.is_nullable(), both.first()), (true, ["a", "b"].into()));
    assert_eq!((closed.is_nullable(), closed.first()), (false, ["a", "c"].into()));
    assert_eq!(Vec::from_iter(closed.rhs().rev().map(Symbol::name)), ["c", "A"]);
}

#[test]
fn handles_are_equal_only_within_a_grammar() {
    let [one, other]: [Grammar; 2] = ["S -> a S | b"; 2].map(|text| text.parse().unwrap());
    assert!(one.productions().all(|production| production.lhs() == one.start()));
    assert_ne!(one.start(), other.start());
    assert_eq!(HashSet::<_>::from_iter(one.productions().chain(one.productions())).len(), 2);
}

#[test]
fn a_byte_order_mark_is_no_part_of_a_grammar() {
    assert_eq!("\u{FEFF}S -> a".parse::<Grammar>().unwrap().start().name(), "S");
}

#[test]
fn what_the_reader_has_to_say_comes_as_diagnostics() {
    assert_eq!("S -> 'a".parse::<Grammar>().unwrap_err().code, "unclosed-quote");
    let source = Source::decode("old.bnf", b"S -> aSb | \xE9\nU -> u".to_vec()).unwrap();
    let grammar = Grammar::read(&source).unwrap();
    let codes = Vec::from_iter(grammar.warnings().iter().map(|warning| warning.code));
    assert_eq!(codes, ["notation", "notation", "unreachable", "encoding"]);
}

#[test]
fn every_text_has_the_same_limit() {
    let text = " ".repeat((64 << 20) + 1);
    assert_eq!(tokens(&text).err().unwrap().code, "too-large");
    assert_eq!(text.parse::<Grammar>().unwrap_err().code, "too-large");
}

#[test]
fn an_error_that_leaves_main_is_readable() {
    let left_main = |error: Box<dyn std::error::Error>| format!("{error:?}");
    let errors = csx_lite::analyze("{\n  a = b\n}", Dialect::Core).unwrap_err();
    assert!(format!("{errors:#?}").contains(r#"code: "missing-token""#));
    assert_eq!(
        left_main(errors.into()),
        "the program cannot be parsed\n\
         line 2, column 8: error[missing-token]: `;` is missing at the end of this assignment \
         (expected `+`, `-` or `;`, found `}`)\n  \
         Help: insert `;`"
    );
    let binary = csx_lite::Source::decode("photo", vec![1, 0, 0, 0]).unwrap_err();
    assert!(left_main(binary.into()).starts_with("error[not-text]: this is not a text file"));
}

#[test]
fn a_diagnostic_of_ones_own_renders_whatever_its_span() {
    use csx_lite::{Diagnostic, MessageFormat, Source, Span};
    let source = Source::new("p", "é = b;");
    for (start, end) in [(0, 2), (1, 3), (5, 2), (90, 99)] {
        let warning = Diagnostic::warning("mine", "look").with_label(Span { start, end }, "here");
        for format in [MessageFormat::Human, MessageFormat::Short, MessageFormat::Json] {
            assert!(warning.render(&source, format).contains("look"));
        }
    }
}

#[test]
fn a_core_program_has_an_analysis_without_types() {
    let program = csx_lite::analyze("{ a = b; }", Dialect::Core).unwrap();
    assert!(!program.has_errors() && program.symbols().is_empty());
    assert_eq!(Vec::from_iter(program.tree.exprs().map(|(id, _)| program.type_of(id))), [None; 2]);
}

#[test]
fn post_order_gives_an_expression_after_its_parts() {
    let text = "class p { int a = 0; int b = f(1 - g(), !c[2]) * (int) 3 - 4; int d = 5; }";
    let tree = csx_lite::parse(text, Dialect::Full).unwrap().into_tree();
    for (whole, expr) in tree.exprs() {
        let inside = tree.exprs().filter(|(_, part)| expr.span.contains(part.span));
        assert!(tree.post_order(whole).eq(inside.map(|(id, _)| id)));
    }
}
