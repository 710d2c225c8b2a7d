//! Each limit, just below it and past it.

use crate::csx::csx;

fn assert_refused(arguments: &str, input: &str, limit: &str) {
    let ran = csx(arguments, input);
    assert_eq!((ran.code, ran.out.as_str()), (1, ""), "csx {arguments}");
    assert!(ran.err.contains(limit) && ran.err.len() < 3000, "csx {arguments}: {}", ran.err);
}

fn statements(count: usize) -> String {
    format!("{{{}}}", "a = b;\n".repeat(count))
}

#[test]
fn the_size_of_a_file() {
    let largest = format!("{{{}}}", " ".repeat((64 << 20) - 2));
    csx("check -", &largest).success();
    let larger = largest + " ";
    assert_refused("check -", &larger, "64 MiB");
    assert_eq!(csx_lite::check(&larger, csx_lite::Dialect::Core)[0].code, "too-large");
}

#[test]
fn a_million_statements_or_operands_work_in_every_format() {
    for program in [statements(1_000_000), format!("{{ a = b{}; }}", " - c".repeat(1_000_000))] {
        for format in ["tree", "sexpr", "json", "source"] {
            let length = csx(&format!("parse - --format {format}"), &program).success().len();
            assert!((program.len()..50 * program.len()).contains(&length), "{format}: {length}");
        }
        csx("check - --parser both", &program).success();
    }
}

#[test]
fn nesting() {
    let nested = |depth| format!("{{ bool a; {} a = a; }}", "if (a) ".repeat(depth));
    for command in [
        "check - --parser both",
        "parse -",
        "parse - --format svg",
        "trace - --view tree --format json",
    ] {
        csx(&format!("{command} --dialect extended"), nested(1000)).success();
    }
    assert_refused("parse - --dialect extended", &nested(1001), "1,000 levels");
}

#[test]
fn the_steps_of_a_trace() {
    // Eight steps for each statement, and five around them.
    let longest = csx("trace - --view stack --format json", statements(12_499)).json();
    let rows = longest["rows"].as_array().unwrap();
    assert_eq!(rows.len(), 99_998);
    assert!(
        rows[50_000][0].as_str().unwrap().starts_with('…')
            && rows[50_000][2].as_str().unwrap().ends_with('…')
    );
    assert_refused("trace -", &statements(12_500), "100,000 steps");
}

#[test]
fn the_nodes_of_a_picture() {
    assert_eq!(
        csx("parse - --format svg", statements(1666)).success().matches("<text").count(),
        4999
    );
    assert_refused("parse - --format svg", &statements(1667), "5,000 nodes");
    assert_refused("trace - --view tree --format dot", &statements(1000), "5,000 nodes");
}

#[test]
fn the_productions_of_a_grammar() {
    let chain = |count: usize| {
        (0..count).map(|link| format!("n{link} -> n{}\n", link + 1)).collect::<String>()
    };
    assert_eq!(
        csx("grammar analyze - --format json", chain(10_000)).json()["first"]["n0"][0],
        "n10000"
    );
    assert_refused("grammar analyze -", &chain(10_001), "10,000 productions");
}
