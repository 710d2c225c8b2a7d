//! What the docs show is what the command does. `CSX_UPDATE_DOCS=1` rewrites their output.

use std::collections::BTreeSet;
use std::fs;
use std::path::{Path, PathBuf};

use crate::csx::{ROOT, csx, files, source_folders};

fn pages() -> Vec<(PathBuf, String)> {
    let root = Path::new(ROOT);
    let paths = files(&root.join("docs"), "md")
        .into_iter()
        .chain(["README.md", "ARCHITECTURE.md"].map(|name| root.join(name)));
    paths.map(|path| (path.clone(), fs::read_to_string(path).unwrap())).collect()
}

fn expect_file(path: &Path, wanted: &str) {
    if std::env::var_os("CSX_UPDATE_DOCS").is_some() {
        fs::write(path, wanted).unwrap();
    }
    let found = fs::read_to_string(path).unwrap();
    let stale = found.lines().zip(wanted.lines()).find(|(found, wanted)| found != wanted);
    assert!(
        found == wanted,
        "{} is stale at {stale:?}; run this test with CSX_UPDATE_DOCS=1",
        path.display()
    );
}

/// What a pipeline of `echo`, `cat` and `csx` prints.
fn output_of(pipeline: &str) -> String {
    let words = shlex::split(pipeline).unwrap();
    let (mut out, mut err) = (String::new(), String::new());
    for stage in words.split(|word| word == "|") {
        out = match stage[0].as_str() {
            "echo" => format!("{}\n", stage[1]),
            "cat" => fs::read_to_string(Path::new(ROOT).join(&stage[1])).unwrap(),
            "csx" => {
                let ran =
                    csx(&shlex::try_join(stage[1..].iter().map(String::as_str)).unwrap(), out);
                err += &ran.err;
                ran.out
            }
            other => panic!("the docs run `{other}`, which this test cannot"),
        };
    }
    out + &err
}

#[test]
fn console_blocks_show_the_real_output() {
    let mut commands = 0;
    for (path, page) in pages() {
        let (mut wanted, mut is_console) = (String::new(), false);
        for line in page.lines() {
            if line.starts_with("```") {
                is_console = line == "```console";
                wanted += &format!("{line}\n");
            } else if !is_console {
                wanted += &format!("{line}\n");
            } else if let Some(pipeline) = line.strip_prefix("$ ") {
                wanted += &format!("{line}\n{}", output_of(pipeline));
                commands += 1;
            }
        }
        expect_file(&path, &wanted);
    }
    assert!(commands > 0);
}

#[test]
fn pictures_are_current() {
    for (name, arguments) in [
        ("parse-tree.svg", "trace - --view tree --format svg"),
        ("ast.svg", "parse - --format svg"),
    ] {
        expect_file(
            &Path::new(ROOT).join("docs/images").join(name),
            &csx(arguments, "{ a = b - c - d; }").success(),
        );
    }
}

#[test]
fn rust_blocks_are_taken_from_the_code() {
    let unindented = |text: &str| {
        text.lines()
            .map(|line| line.trim_start_matches("//!").trim_start_matches("///").trim())
            .collect::<Vec<_>>()
            .join("\n")
    };
    let code = [
        "src/lib.rs",
        "src/grammar.rs",
        "src/token.rs",
        "src/analysis.rs",
        "src/ast.rs",
        "src/tree.rs",
        "parser/src/descent/full/statements.rs",
        "parser/src/descent/full/expressions.rs",
        "parser/src/descent/core.rs",
        "parser/src/cursor.rs",
    ]
    .map(|name| fs::read_to_string(Path::new(ROOT).join(name)).unwrap());
    let code = unindented(&code.concat());
    for (path, page) in pages() {
        for block in page.split("```rust\n").skip(1).map(|rest| rest.split("```").next().unwrap()) {
            assert!(
                code.contains(&unindented(block)),
                "{} shows code that is not there:\n{block}",
                path.display()
            );
        }
    }
}

#[test]
fn links_lead_to_files() {
    for (path, page) in pages() {
        for link in page.split("](").skip(1).map(|rest| rest.split([')', '#']).next().unwrap()) {
            assert!(
                path.parent().unwrap().join(link).exists(),
                "{} links to {link}",
                path.display()
            );
        }
    }
}

/// A code is the first string in a call of, or a tuple for, something that makes a diagnostic.
#[test]
fn the_page_of_codes_lists_exactly_the_codes_in_use() {
    let page = fs::read_to_string(Path::new(ROOT).join("docs/diagnostics.md")).unwrap();
    let documented: BTreeSet<&str> =
        page.lines().filter_map(|row| row.strip_prefix("| `")?.split('`').next()).collect();
    let sources = source_folders().flat_map(|folder| files(&folder, "rs"));
    let code: String = sources.map(|path| fs::read_to_string(path).unwrap()).collect();
    // A comment may show a code of the user's own.
    let lines = code.lines().filter(|line| !line.trim_start().starts_with("//"));
    let code: String = lines.flat_map(str::split_whitespace).collect();

    let makers =
        ["::error(\"", "code:\"", "::warning(\"", "::note(\"", "=>warning(\"", "{warning(\""];
    let made = makers
        .iter()
        .flat_map(|maker| code.split(maker).skip(1))
        .map(|rest| rest.split('"').next().unwrap());
    let arms = fs::read_to_string(Path::new(ROOT).join("recovery/src/wording/errors.rs")).unwrap();
    let made = made.chain(
        arms.split(" error(")
            .skip(1)
            .filter_map(|rest| rest.trim_start().strip_prefix('"')?.split('"').next()),
    );
    let snapshots: String = files(&Path::new(ROOT).join("tests/snapshots"), "snap")
        .iter()
        .map(|path| fs::read_to_string(path).unwrap())
        .collect();
    let shown = ["error[", "warning["]
        .iter()
        .flat_map(|start| snapshots.split(start).skip(1))
        .map(|rest| rest.split(']').next().unwrap());
    let missing: BTreeSet<&str> =
        made.chain(shown).filter(|code| !code.is_empty() && !documented.contains(code)).collect();
    let unused: Vec<_> =
        documented.iter().filter(|name| !code.contains(&format!("\"{name}\""))).collect();
    assert!(
        missing.is_empty() && unused.is_empty(),
        "not on the page: {missing:?}; not in the code: {unused:?}"
    );
}

/// Each row of those tables is: the code, an input, and what it means.
#[test]
fn the_example_of_each_code_gives_that_code() {
    let page = fs::read_to_string(Path::new(ROOT).join("docs/diagnostics.md")).unwrap();
    let (mut arguments, mut checked) = (None, 0);
    for line in page.lines() {
        if let Some(heading) = line.strip_prefix("| Code | ") {
            arguments =
                heading.strip_prefix("Input to `csx ").and_then(|rest| rest.split('`').next());
        } else if let (Some(arguments), Some(row)) = (arguments, line.strip_prefix("| `")) {
            let cells: Vec<&str> = row.split(" | ").collect();
            let input =
                cells[1].replace("`<br>`", "\n").replace(r"\|", "|").replace("*nothing*", "");
            let ran = csx(&format!("{arguments} --message-format json"), input.trim_matches('`'));
            assert!(
                ran.diagnostics().iter().any(|each| each["code"] == cells[0].trim_end_matches('`')),
                "{line}\n{}",
                ran.err
            );
            checked += 1;
        }
    }
    assert!(checked > 30);
}
