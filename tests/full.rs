//! Full CSX through the command.

use csx_lite::Dialect;
use csx_ll1::{Grammar, read_bnf};
use serde_json::json;

use crate::csx::{csx, transcript};

const EVERY_NODE: &str = r#"class p {
    const k = ~1;
    char s[2];
    int f(int x, char t[]) {
        bool b = !true;
        l: while (b) if (x < k) break l; else continue l;
        read(t[0]);
        x++;
        x--;
        return (int) '\'';
    }
    void main() { s = "<&\"\n"; print(f(1, s)); main(); return; }
}"#;

#[test]
fn every_node_in_every_format() {
    let commands =
        ["--format tree", "--format sexpr", "--format source", "--format json", "--flat"];
    let commands = commands.map(|format| format!("parse - {format}"));
    insta::assert_snapshot!(transcript(EVERY_NODE, &commands));
}

#[test]
fn a_string_stays_text_in_json_and_in_pictures() {
    let main = &csx("parse - --format json", EVERY_NODE).json()["program"]["methods"][1];
    assert_eq!(main["body"]["stmts"][0]["value"]["value"], "<&\"\n");
    assert!(csx("parse - --format svg", EVERY_NODE).success().contains("&#60;&#38;"));
    assert!(csx("parse - --format dot", EVERY_NODE).success().contains(r#"\\\"\\n\"""#));
}

#[test]
fn a_dialect_that_is_asked_for_is_kept() {
    for dialect in ["core", "extended"] {
        let ran = csx(&format!("check - --dialect {dialect} --message-format json"), EVERY_NODE);
        let [only] = &ran.diagnostics()[..] else { panic!("{ran:?}") };
        assert_eq!(only["code"], "full-csx");
        assert!(only["help"].as_str().unwrap().contains("--dialect full"));
    }
    let ran = csx("check - --dialect full --message-format json", "{ a = b; }");
    assert_eq!(ran.diagnostics()[0]["expected"], json!(["class"]));
}

#[test]
fn the_tokens_depend_on_the_dialect() {
    let first = |arguments| csx(arguments, "class p {").json()["tokens"][0]["token"].clone();
    assert_eq!(first("tokens - --format json"), "class");
    assert_eq!(first("tokens - --format json --dialect core"), "id");
    let ran = csx("tokens - --message-format json", "class p { a_b 'cd'");
    let codes: Vec<_> = ran.diagnostics().iter().map(|error| error["code"].clone()).collect();
    assert_eq!((ran.code, json!(codes)), (1, json!(["name-form", "literal-form"])));
}

#[test]
fn too_large_a_number_is_a_warning() {
    let program = "class p { int a[2147483648]; int b = 2147483647 + ~2147483648 + ~2147483649;
        void main() { } }";
    for command in ["parse", "check", "tokens"] {
        let ran = csx(&format!("{command} - --message-format json"), program);
        let show = |warning: &serde_json::Value| {
            json!([warning["severity"], warning["code"], warning["labels"][0]["text"]])
        };
        assert_eq!(ran.code, 0);
        assert_eq!(
            Vec::from_iter(ran.diagnostics().iter().map(show)),
            ["2,147,483,647", "-2,147,483,648"].map(|limit| json!([
                "warning",
                "literal-too-large",
                format!("this is read as {limit}")
            ]))
        );
    }
}

#[test]
fn a_trace_says_how_the_dangling_else_is_settled() {
    for view in ["calls", "stack"] {
        let page = csx(&format!("trace - --view {view} --format html"), EVERY_NODE).success();
        assert!(page.contains("`else` predicts several productions, and this one takes it"));
    }
    let derivation = csx("trace - --view derivation", EVERY_NODE).success();
    assert!(derivation.contains("Else → else Stmt"));
}

#[test]
fn the_grammar_has_only_the_conflict_of_the_dangling_else() {
    let ran = csx("grammar analyze full --format json", "");
    let conflicts = ran.json()["conflicts"].as_array().unwrap().clone();
    assert_eq!((ran.code, conflicts.len(), &conflicts[0]["token"]), (1, 1, &json!("else")));
}

/// The page and `--start` give our grammar files to the reader that guesses.
#[test]
fn the_workbench_reads_our_grammar_files_as_the_strict_reader_does() {
    let parts = |grammar: &Grammar| {
        format!("{:?} {:?}", grammar.productions(), grammar.names(grammar.terminals_and_end()))
    };
    for dialect in [Dialect::Core, Dialect::Extended, Dialect::Full] {
        let guessed = csx_notation::read(dialect.bnf(), &Default::default()).unwrap();
        assert_eq!(guessed.warnings, []);
        assert_eq!(parts(&guessed.grammar), parts(&read_bnf(dialect.bnf()).unwrap()));
    }
}
