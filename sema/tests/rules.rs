//! A case for each rule of scope and type in the extended dialect.

use csx_diagnostics::Diagnostic;
use csx_parser::{Dialect, parse_by_descent};

fn check(text: &str) -> Vec<Diagnostic> {
    csx_sema::analyze(text, parse_by_descent(text, Dialect::Extended).unwrap()).diagnostics
}

/// Each error of the statements as its code and the text under its labels. `i` is an int and `b` a
/// bool.
fn errors(statements: &str) -> Vec<String> {
    let text = format!("{{ int i; bool b; {statements} }}");
    let show = |error: Diagnostic| {
        let labelled: Vec<&str> =
            error.labels.iter().map(|label| &text[label.span.range()]).collect();
        format!("{}: {}", error.code, labelled.join(" / "))
    };
    check(&text).into_iter().map(show).collect()
}

#[test]
fn well_typed_programs_have_no_errors() {
    assert_eq!(
        errors("i = i + 1 - I; b = i == 1 != b; if (b) print(i); { bool i; i = b; } i = 1;"),
        [""; 0]
    );
}

#[test]
fn a_second_declaration_is_an_error_and_the_first_stands() {
    assert_eq!(errors("bool I; i = 1;"), ["redeclared-name: I / i"]);
    assert_eq!(errors("{ int x; int x; int x; }").len(), 2);
    assert!(check("{ int a; int A; }")[0].message.contains("letter case"));
    assert!(!check("{ int a; int a; }")[0].message.contains("letter case"));
}

#[test]
fn a_scope_ends_with_its_block() {
    assert_eq!(
        errors("{ int inner; } { bool inner; inner = b; } INNER = 1;"),
        ["undeclared-name: INNER / inner"]
    );
}

#[test]
fn an_undeclared_name_fits_every_type() {
    assert_eq!(check("{ bool b; if (x) y = z == b; }").len(), 3);
    assert_eq!(check("{ bool b; print(x + 1); b = 1 != y; }").len(), 2);
}

#[test]
fn an_undeclared_name_gets_the_likeliest_help() {
    let help = |name| check(&format!("{{ int total; {name} = 1; }}")).remove(0).help.unwrap();
    assert_eq!(help("totl"), "did you mean `total`?");
    assert!(help("other").starts_with("declare it"));
}

#[test]
fn a_name_that_is_spelt_by_ear_points_at_its_declaration() {
    for (declared, used) in [
        ("paid", "payed"),
        ("count", "kownt"),
        ("count", "cnt"),
        ("weight", "wait"),
        ("phone", "fone"),
    ] {
        let found = errors(&format!("{{ int owed; int {declared}; print({used}); }}"));
        assert_eq!(found, [format!("undeclared-name: {used} / int {declared};")]);
    }
    for (declared, used) in
        [("x", "y"), ("in", "on"), ("sum", "num1"), ("row1", "r11"), ("area", "age")]
    {
        let found = errors(&format!("{{ int {declared}; print({used}); }}"));
        assert_eq!(found, [format!("undeclared-name: {used}")]);
    }
}

#[test]
fn a_sum_on_the_right_of_a_comparison_is_one_mistake() {
    for statement in [
        "if (i == i + 9) { }",
        "if (i + 1 != i - 2 + 3 - i) { }",
        "b = i == i + 1;",
        "print(i == i + 1);",
        "b = i == i + 1 == b;",
    ] {
        let found = errors(statement);
        assert!(matches!(&found[..], [only] if only.starts_with("operand-type")), "{found:?}");
    }
    assert_eq!(errors("if ((i == i) + 9) { }").len(), 2);
}

#[test]
fn true_and_false_are_explained_in_any_letter_case() {
    assert_eq!(errors("b = True; b = FALSE;"), ["bool-literal: True", "bool-literal: FALSE"]);
    assert!(check("{ if (false) { } }")[0].help.as_ref().unwrap().ends_with("`(0 != 0)`"));
    assert!(check("{ bool true; if (true) { } }").is_empty());
}

#[test]
fn the_first_use_of_an_undeclared_name_points_at_the_others() {
    let all = check("{ x = y; X = x; }");
    let shape = all.iter().map(|error| (error.labels.len(), error.is_repeat));
    assert_eq!(shape.collect::<Vec<_>>(), [(3, false), (1, false), (1, true), (1, true)]);
}

#[test]
fn each_wrong_operand_is_one_error_and_the_result_is_an_int() {
    assert_eq!(errors("i = b + b;"), ["operand-type: b / bool b;"; 2]);
    assert_eq!(errors("i = i == i - 1;"), ["operand-type: i == i"]);
    assert!(check("{ print(1 == 1 - 1); }")[0].help.as_ref().unwrap().contains("precedence"));
    for text in ["{ print((1 == 1) - 1); }", "{ print(1 - (1 == 1)); }"] {
        assert_eq!(check(text)[0].help.as_deref(), Some("there is no arithmetic on bools"));
    }
}

#[test]
fn a_comparison_takes_one_type_and_gives_a_bool() {
    assert_eq!(errors("b = i != b;"), ["comparison-type: b / bool b; / i / int i;"]);
    assert_eq!(
        check("{ if (1 == 1 == 1) { } }")[0].message,
        "`==` cannot compare a bool with an int"
    );
}

#[test]
fn statements_demand_their_types() {
    assert_eq!(errors("if (1) print(b);"), ["condition-type: 1", "print-type: b / bool b;"]);
    assert_eq!(errors("b = i + 1;"), ["assignment-type: i + 1 / bool b;"]);
    assert_eq!(
        check("{ if (1 + 1) { } }")[0].labels[0].text,
        "this is an int, as `+` always gives one"
    );
}

#[test]
fn errors_come_in_the_order_of_the_text() {
    assert_eq!(
        errors("if (1 + b - x) { }"),
        ["condition-type: 1 + b - x", "operand-type: b / bool b;", "undeclared-name: x"]
    );
    assert_eq!(errors("if (x + 1) { }"), ["undeclared-name: x", "condition-type: x + 1"]);
}

#[test]
fn the_first_hundred_errors_are_shown_even_if_one_is_found_last() {
    assert_eq!(errors(&"x = 1;".repeat(100)).last().unwrap(), "undeclared-name: x");
    let flood = errors(&format!("if (1{}) {{ }}", " + x".repeat(500)));
    assert_eq!((flood.len(), flood[100].as_str()), (101, "too-many: x"));
    assert!(flood[0].starts_with("condition-type"));
}

#[test]
fn many_names_deep_scopes_and_long_expressions_fit_a_small_stack() {
    let names: String = (0..100_000).map(|number| format!("int v{number};")).collect();
    let text = format!(
        "{{ {names} {} v7 = w{}; {} }}",
        "{ int w;".repeat(1000),
        " + v99999".repeat(100_000),
        "}".repeat(1000)
    );
    let thread = std::thread::Builder::new().stack_size(2 << 20).spawn(move || check(&text));
    assert_eq!(thread.unwrap().join().unwrap(), []);
}
