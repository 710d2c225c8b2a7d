//! Nesting and length. Run with `--profile dev`, this shows that a debug build fits its stack.

use csx_parser::{Dialect, MAX_NESTING, Reason, cross_check};

/// What the docs state for a debug build. The first is what a spawned thread has.
const SMALL_STACK: usize = 2 << 20;
const FULL_STACK: usize = 4 << 20;

fn on_stack(bytes: usize, test: impl FnOnce() + Send + 'static) {
    std::thread::Builder::new().stack_size(bytes).spawn(test).unwrap().join().unwrap();
}

fn nested_programs(depth: usize) -> [(Dialect, String); 5] {
    let half = depth / 2;
    [
        (Dialect::Core, format!("{{ {} a = b; }}", "if (a) ".repeat(depth))),
        (Dialect::Extended, format!("{{ {} a = b; }}", "if (a) ".repeat(depth))),
        (Dialect::Extended, format!("{{ {}{} }}", "{".repeat(depth), "}".repeat(depth))),
        (Dialect::Extended, format!("{{ a = {}b{}; }}", "(a + ".repeat(depth), ")".repeat(depth))),
        (
            Dialect::Extended,
            format!(
                "{{ {} a = {}b{}; {} }}",
                "{".repeat(half),
                "(".repeat(depth - half),
                ")".repeat(depth - half),
                "}".repeat(half)
            ),
        ),
    ]
}

#[test]
fn nesting_up_to_the_limit_parses_and_prints() {
    on_stack(SMALL_STACK, || {
        for (dialect, text) in nested_programs(MAX_NESTING) {
            let ast = cross_check(&text, dialect).unwrap().unwrap();
            let printed = ast.source().to_string();
            let again = cross_check(&printed, dialect).unwrap().unwrap();
            assert_eq!(again.sexpr().to_string(), ast.sexpr().to_string());
            assert!(ast.json().to_string().ends_with("]}}"));
        }
    });
}

#[test]
fn one_level_more_is_refused_by_both_parsers() {
    on_stack(SMALL_STACK, || {
        for (dialect, text) in [MAX_NESTING + 1, 100_000].into_iter().flat_map(nested_programs) {
            assert_eq!(cross_check(&text, dialect).unwrap().unwrap_err().reason, Reason::TooDeep);
        }
    });
}

#[test]
fn levels_that_have_ended_do_not_count() {
    let text = format!("{{ {} }}", "if (a) { a = (b); }".repeat(2 * MAX_NESTING));
    assert!(cross_check(&text, Dialect::Extended).unwrap().is_ok());
}

#[test]
fn long_lists_need_no_stack() {
    on_stack(SMALL_STACK, || {
        let count = 100_000;
        let text = format!("{{ {} a = b{}; }}", "a = b;".repeat(count), " - c".repeat(count));
        let ast = cross_check(&text, Dialect::Core).unwrap().unwrap();
        assert_eq!(ast.sexpr().to_string().matches("(- ").count(), count);
        assert_eq!(ast.json().to_string().matches("binary").count(), count);
        assert_eq!(ast.source().to_string().lines().count(), count + 3);
    });
}

/// Each kind of nesting in full CSX: what comes before it, opens a level, stands innermost, closes a
/// level and comes after it. The last expression has the most calls for each level.
const FULL_NESTINGS: [[&str; 5]; 11] = [
    ["", "if (a) ", "a++;", "", ""],
    ["", "if (a) a++; else ", "a++;", "", ""],
    ["", "while (a) ", "a++;", "", ""],
    ["", "l: while (a) ", "a++;", "", ""],
    ["", "{", "", "}", ""],
    ["a = ", "!", "b", "", ";"],
    ["a = ", "(int)", "b", "", ";"],
    ["a = ", "(", "b", ")", ";"],
    ["a = ", "b[", "b", "]", ";"],
    ["a = ", "f(", "b", ")", ";"],
    ["a = ", "a || a < a + a * f(a, ", "b", ")", ";"],
];

#[test]
fn each_kind_of_nesting_in_full_csx_counts_one_level() {
    on_stack(FULL_STACK, || {
        for [before, open, innermost, close, after] in FULL_NESTINGS {
            let nested = |depth| {
                let (open, close) = (open.repeat(depth), close.repeat(depth));
                format!("class p {{ void main() {{ {before}{open}{innermost}{close}{after} }} }}")
            };
            let tree = cross_check(&nested(MAX_NESTING), Dialect::Full).unwrap().unwrap();
            let again = cross_check(&tree.source().to_string(), Dialect::Full).unwrap().unwrap();
            assert_eq!(again.sexpr().to_string(), tree.sexpr().to_string());
            assert!(tree.clone() == tree && tree.json().to_string().ends_with("]}}"));
            for depth in [MAX_NESTING + 1, 100_000] {
                let stop = cross_check(&nested(depth), Dialect::Full).unwrap().unwrap_err();
                assert_eq!(stop.reason, Reason::TooDeep, "{open}");
            }
        }
    });
}

#[test]
fn long_lists_in_full_csx_need_no_stack() {
    on_stack(SMALL_STACK, || {
        let many = |piece: &str| piece.repeat(20_000);
        let text = format!(
            "class p {{ {} void f(int a{}) {{ {} read(a{}); f(a{}); a = a{}{}{}; }} {} }}",
            many("int a; const b = 1;"),
            many(", int a"),
            many("int a;"),
            many(", a"),
            many(", a"),
            many(" * a"),
            many(" + a"),
            many(" || a"),
            many("void g() { }"),
        );
        let tree = cross_check(&text, Dialect::Full).unwrap().unwrap();
        let again = cross_check(&tree.source().to_string(), Dialect::Full).unwrap().unwrap();
        assert_eq!(again.sexpr().to_string(), tree.sexpr().to_string());
    });
}
