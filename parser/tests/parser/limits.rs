//! Nesting and length. Run with `--profile dev`, this shows that a debug build fits a 2 MiB stack.

use csx_parser::{Dialect, MAX_NESTING, Reason, cross_check, recognize};

fn on_small_stack(test: impl FnOnce() + Send + 'static) {
    std::thread::Builder::new().stack_size(2 << 20).spawn(test).unwrap().join().unwrap();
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
    on_small_stack(|| {
        for (dialect, text) in nested_programs(MAX_NESTING) {
            let ast = cross_check(&text, dialect).unwrap().unwrap();
            assert!(recognize(&text, dialect).is_ok());
            let printed = ast.source().to_string();
            let again = cross_check(&printed, dialect).unwrap().unwrap();
            assert_eq!(again.sexpr().to_string(), ast.sexpr().to_string());
            assert!(ast.json().to_string().ends_with("]}}"));
        }
    });
}

#[test]
fn one_level_more_is_refused_by_both_parsers() {
    on_small_stack(|| {
        for (dialect, text) in [MAX_NESTING + 1, 100_000].into_iter().flat_map(nested_programs) {
            assert_eq!(cross_check(&text, dialect).unwrap().unwrap_err().reason, Reason::TooDeep);
            assert!(recognize(&text, dialect).is_err());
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
    on_small_stack(|| {
        let count = 100_000;
        let text = format!("{{ {} a = b{}; }}", "a = b;".repeat(count), " - c".repeat(count));
        let ast = cross_check(&text, Dialect::Core).unwrap().unwrap();
        assert_eq!(ast.sexpr().to_string().matches("(- ").count(), count);
        assert_eq!(ast.json().to_string().matches("binary").count(), count);
        assert_eq!(ast.source().to_string().lines().count(), count + 3);
    });
}
