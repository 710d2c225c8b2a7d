//! What `csx grammar` answers after "it is not LL(1)". The theory has tests of its own.

use std::fs::{self, File};

use serde_json::json;

use crate::csx::{Ran, command, csx, run, sections};

/// A snapshot of a command on a grammar, with its exit code and both its streams.
fn session(grammar: &str, arguments: &str) -> String {
    let Ran { code, out, err } = csx(&format!("grammar {arguments}"), grammar);
    sections(&[("input", grammar), (&format!("{arguments}: exit code {code}"), &(out + &err))])
}

#[test]
fn an_ambiguity_as_json() {
    let verdict = |grammar| {
        let document = csx("grammar analyze - --format json", grammar).json();
        json!([
            document["ambiguous"],
            document["ambiguity"],
            document["no_ambiguity_below"].is_u64()
        ])
    };
    let witness = json!({"sentence": ["a"], "derivations": [[2], [1, 3]], "shortest": true});
    assert_eq!(verdict("S -> A | a\nA -> a"), json!([true, witness, false]));
    assert_eq!(verdict("S -> S a | b"), json!([false, null, false]));
    assert_eq!(verdict("S -> a S a | b S b | λ"), json!([null, null, true]));
}

#[test]
fn two_trees_in_each_markup_and_folded_when_they_are_large() {
    let trees = |format: &str, grammar: &str| {
        let report = csx(&format!("grammar analyze - --format {format}"), grammar).out;
        report[report.find("Two parse trees").unwrap()..].to_owned()
    };
    let small = "E -> E '<&_' E | x";
    let large = include_str!("../workbench/theory/tests/theory/language.bnf").to_owned()
        + "Or -> Or xor Or";
    let all = [trees("markdown", small), trees("latex", small), trees("text", &large)];
    insta::assert_snapshot!(all.join("\n"));
}

#[test]
fn a_conflict_is_told_once_where_both_streams_go_to_one_place() {
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("both");
    let file = File::create(&path).unwrap();
    let mut analyze = command("grammar analyze examples/grammars/prefix.bnf");
    let status = analyze.stdout(file.try_clone().unwrap()).stderr(file).status().unwrap();
    let both = fs::read_to_string(path).unwrap();
    assert_eq!((status.code(), both.matches("First/First").count()), (Some(1), 1), "{both}");
}

#[test]
fn greedy_says_what_it_settles_and_what_that_costs() {
    let all = [
        session(
            "S -> if S E | x\nE -> else S | λ",
            "parse - 'if if x else x' --greedy --view tree",
        ),
        session("S -> A a\nA -> a | λ", "parse - a --greedy --view stack"),
    ];
    insta::assert_snapshot!(all.concat());
}

#[test]
fn a_failed_transformation_says_why() {
    let all = ["S -> i S | i S e S | a", "S -> a S a | a"].map(|it| session(it, "transform -"));
    insta::assert_snapshot!(all.concat());
}

#[test]
fn a_comparison_has_three_verdicts() {
    let folder = tempfile::tempdir().unwrap();
    let other = folder.path().join("other.bnf");
    let verdict = |first: &str, second: &str| {
        fs::write(&other, second).unwrap();
        let ran = run(command("grammar compare - --format json").arg(&other), first);
        let document = ran.json();
        json!([ran.code, document["same"], document["only_in_first"], document["only_in_second"]])
    };
    let palindromes = "S -> a S a | b S b | λ";
    assert_eq!(verdict("S -> S a | λ", "T -> a T | λ"), json!([0, true, null, null]));
    assert_eq!(verdict("S -> S a | λ", "T -> a T | b"), json!([1, false, [], ["b"]]));
    assert_eq!(
        verdict(palindromes, "S -> A a | b S b | λ\nA -> a S"),
        json!([0, null, null, null])
    );
}

#[test]
fn every_example_program_is_a_sentence_of_its_dialect() {
    for (dialect, program) in [
        ("core", include_str!("../examples/balance.csx")),
        ("core", include_str!("../examples/names.csx")),
        ("extended", include_str!("../examples/scopes.lite")),
    ] {
        let mut parse = command(&format!("grammar parse {dialect} --view tree --"));
        let ran = run(parse.arg(program), "");
        assert!(ran.code == 0 && ran.err.contains("as `id`"), "{}", ran.err);
    }
}
