//! The steps of docs/adding-while.md, carried out on a copy of the project.

use std::collections::BTreeMap;
use std::fs;
use std::path::Path;
use std::process::Command;

use crate::csx::{ROOT, run};

/// The new text of each file that the page changes. Each hunk must fit in exactly one place.
fn changed_files() -> BTreeMap<String, String> {
    let read = |name: &str| fs::read_to_string(Path::new(ROOT).join(name)).unwrap();
    let page = read("docs/adding-while.md");
    let mut files = BTreeMap::new();
    for block in page.split("```diff\n--- ").skip(1) {
        let (name, hunks) = block.split("```").next().unwrap().split_once('\n').unwrap();
        let code = files.entry(name.to_owned()).or_insert_with(|| read(name));
        for hunk in hunks.split("@@\n") {
            let side = |mark: char| -> String {
                let lines = hunk.lines().filter_map(|line| line.strip_prefix([' ', mark]));
                lines.map(|line| format!("\n{line}")).collect()
            };
            let old = side('-');
            assert_eq!(code.matches(&old).count(), 1, "{name} should have this once:{old}");
            *code = code.replace(&old, &side('+'));
        }
    }
    files
}

fn copy_sources(from: &Path, to: &Path) {
    fs::create_dir_all(to).unwrap();
    for entry in fs::read_dir(from).unwrap().map(Result::unwrap) {
        let name = entry.file_name();
        if entry.file_type().unwrap().is_file() {
            fs::copy(entry.path(), to.join(name)).unwrap();
        } else if ![".git", "target", "node_modules"].iter().any(|skipped| name == *skipped) {
            copy_sources(&entry.path(), &to.join(name));
        }
    }
}

#[test]
fn the_steps_fit_the_code_and_touch_nine_files() {
    assert_eq!(changed_files().len(), 9);
}

#[test]
#[ignore = "it builds the command a second time; `.ci/run` runs it"]
fn the_copy_builds_and_parses_both_loops() {
    let copy = tempfile::tempdir().unwrap();
    copy_sources(Path::new(ROOT), copy.path());
    for (name, code) in changed_files() {
        fs::write(copy.path().join(name), code).unwrap();
    }
    let csx = |arguments: &str, program: &str| {
        let mut cargo = Command::new(env!("CARGO"));
        cargo.args(["run", "--quiet", "--offline", "--target-dir", "target", "--"]);
        cargo.args(arguments.split(' ')).args(["-", "--dialect", "extended", "--parser", "both"]);
        run(cargo.current_dir(copy.path()), program)
    };

    let program = "{ int n; while (n != 0) do { n = n - 1; } while (n == 2); }";
    let tree = "(program (decl int n) (while (!= n 0) (do (block (assign n (- n 1))) (== n 2))))\n";
    let parsed = csx("parse --format sexpr", program);
    assert_eq!((parsed.out.as_str(), parsed.err.as_str()), (tree, ""));
    let tidy = csx("parse --format source", program).success();
    assert_eq!(csx("parse --format sexpr", &tidy).success(), tree);
    csx("check", program).success();
    let errors = csx("check --message-format json", "{ while (1) do x = 1; while (2); }");
    let codes: Vec<_> = errors.diagnostics().iter().map(|error| error["code"].clone()).collect();
    assert_eq!(codes, ["condition-type", "undeclared-name", "condition-type"]);

    // Recovery has learned of both loops from the grammar alone.
    let wrong = "{ while (a b = 1;\n do b = 1; while (a)\n whlie (a) { }\n for (;;) { } }";
    let errors = csx("check --message-format json", wrong).diagnostics();
    assert_eq!(
        Vec::from_iter(errors.iter().map(|error| error["message"].as_str().unwrap())),
        [
            "`)` is missing in the condition of this `while`",
            "`;` is missing at the end of this statement",
            "`whlie` looks like a misspelt `while`",
            "CSX-Lite has no `for` loop",
        ]
    );
    assert!(errors[3]["help"].as_str().unwrap().starts_with("write a `while` loop"));
}
