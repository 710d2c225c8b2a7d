//! How the commands show the reading of a grammar, and what they do with wide classes.

use serde_json::{Value, json};

use crate::csx::csx;
use crate::folder::Folder;

fn folder_with(first: &str, second: &str) -> Folder {
    Folder::with(&[("a.bnf", first), ("b.bnf", second)])
}

#[test]
fn analyze_shows_each_convention_that_is_not_the_plain_one() {
    let ran = csx("grammar analyze - --bar /", "S = aSb / A .\nA = c / # .");
    let reading: Vec<&str> = ran.out.split("\n\n").nth(2).unwrap().lines().collect();
    assert_eq!(
        reading,
        [
            "Start symbol: S",
            "Terminals: a b c",
            "Empty string: #",
            "Arrow: =",
            "Between alternatives: /",
            "End of a rule: .",
            "Symbols: unspaced, so each character is one",
            "In doubt: `#` is read as the empty string",
        ]
    );
}

#[test]
fn json_tells_a_terminal_from_a_nonterminal_of_the_same_name() {
    let analysis = csx("grammar analyze - --format json", "S -> 'S' S | λ").json();
    assert_eq!(analysis["productions"][0]["rhs"], json!(["S", "S"]));
    assert_eq!(analysis["productions"][0]["is_terminal"], json!([true, false]));
}

#[test]
fn a_proof_repeats_the_doubts_about_its_grammars() {
    let folder = folder_with("r -> LTR r | EPS", "r -> LTR r | λ");
    let verdict = folder.csx("grammar compare a.bnf b.bnf --format json").json();
    assert_eq!(verdict["same"], json!(true));
    assert_eq!(verdict["doubts"], json!(["In a.bnf, `EPS` is read as the empty string."]));
    assert!(folder.csx("grammar compare a.bnf b.bnf").out.contains("`EPS` is read as"));
}

#[test]
fn in_a_comparison_a_flag_holds_for_the_grammar_that_has_what_it_names() {
    let folder = folder_with("atom -> id\nsum -> atom sum | nil", "S -> id S | λ");
    let ran = folder.csx("grammar compare a.bnf b.bnf --start sum --empty nil");
    assert_eq!((ran.code, ran.err.as_str()), (0, ""));
    assert!(ran.out.starts_with("The languages are the same."));

    let ran = folder.csx("grammar compare b.bnf b.bnf --empty nil");
    assert!(ran.err.contains("`--empty nil` matches nothing"));
    assert_eq!(folder.csx("grammar compare a.bnf b.bnf --start nowhere").code, 2);
}

#[test]
fn each_grammar_of_a_comparison_can_have_flags_of_its_own() {
    let folder = folder_with("S -> a S | e", "S -> a S | e");
    let same = |flags: &str| {
        let ran = folder.csx(&format!("grammar compare a.bnf b.bnf --format json {flags}"));
        ran.json()["same"].clone()
    };
    assert_eq!(same("--second '--empty e'"), json!(false));
    assert_eq!(same("--first '--empty e' --second '--empty e'"), json!(true));
}

#[test]
fn wide_classes_are_compared_by_their_characters() {
    let folder = folder_with("S ::= [^a]", "S ::= [^ab] | 'b'");
    assert_eq!(folder.csx("grammar compare a.bnf b.bnf --format json").json()["same"], json!(true));
    let folder = folder_with("S ::= [^a]", "S ::= [^ab]");
    let verdict = folder.csx("grammar compare a.bnf b.bnf --format json").json();
    assert_eq!(
        (&verdict["only_in_first"], &verdict["only_in_second"]),
        (&json!(["b"]), &Value::Null)
    );
}

#[test]
fn a_wide_class_keeps_its_meaning_when_transformed_and_is_not_emitted() {
    let rewritten = csx("grammar transform -", "S ::= S [^az] | 'a'").out;
    assert_eq!(csx("grammar parse - 'a m é !'", &rewritten).code, 0);
    assert_eq!(csx("grammar parse - 'a z'", &rewritten).code, 1);
    let ran = csx("grammar emit - --lang c", "S ::= [^a]");
    assert!(ran.code == 1 && ran.out.is_empty() && ran.err.contains("wide-class"));
}
