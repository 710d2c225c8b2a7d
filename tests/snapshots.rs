//! A snapshot for each file in `examples/`. Adding a case means adding a file.
//!
//! The folder gives the verdict, and it is asserted first, so accepting a snapshot cannot flip it.

use std::path::Path;

use csx_lite::{Dialect, apply_edits};

use crate::csx::{Ran, command, run};

/// Runs `csx` beside the file, so that the snapshot holds only the file's name.
fn on_file(path: &Path, arguments: &str) -> Ran {
    run(command(arguments).arg(path.file_name().unwrap()).current_dir(path.parent().unwrap()), "")
}

fn sections(parts: &[(&str, String)]) -> String {
    parts.iter().map(|(title, text)| format!("--- {title}\n{text}")).collect()
}

/// The tokens, a source line to a line.
fn tokens(path: &Path) -> String {
    let document = on_file(path, "tokens --format json").json();
    let lines = document["tokens"].as_array().unwrap().chunk_by(|a, b| a["line"] == b["line"]);
    let kinds = |line: &[serde_json::Value]| {
        line.iter().map(|token| token["token"].as_str().unwrap()).collect::<Vec<_>>().join(" ")
    };
    lines.map(|line| format!("{}: {}\n", line[0]["line"], kinds(line))).collect()
}

#[test]
fn valid() {
    insta::glob!("../examples", "*.{csx,lite}", |path| {
        on_file(path, "check --parser both").success();
        let format = |name| (name, on_file(path, &format!("parse --format {name}")).success());
        insta::assert_snapshot!(sections(&[
            ("tokens", tokens(path)),
            format("tree"),
            format("sexpr"),
            format("source")
        ]));
    });
}

#[test]
fn invalid() {
    insta::glob!("../examples/invalid", "*.{csx,lite}", |path| {
        let Ran { code, out, err } = on_file(path, "parse --parser both");
        assert_eq!((code, out.as_str()), (1, ""));
        let text = std::fs::read_to_string(path).unwrap();
        let errors = csx_lite::parse(&text, Dialect::of_path(path)).unwrap_err();
        let mut parts = vec![("tokens", tokens(path)), ("diagnostics", err)];
        if let Some(ast) = errors.repaired {
            assert_eq!(
                ast.text(),
                apply_edits(&text, errors.diagnostics.iter().flat_map(|error| &error.fix))
            );
            parts.push(("repaired", ast.sexpr().to_string()));
        }
        insta::assert_snapshot!(sections(&parts));
    });
}

#[test]
fn ill_typed() {
    insta::glob!("../examples/ill-typed", "*.lite", |path| {
        let ast = on_file(path, "parse --format sexpr").success();
        let Ran { code, err, .. } = on_file(path, "check --parser both");
        assert_eq!(code, 1);
        insta::assert_snapshot!(sections(&[
            ("tokens", tokens(path)),
            ("sexpr", ast),
            ("diagnostics", err)
        ]));
    });
}

#[test]
fn grammars() {
    const LL1: [&str; 5] = ["balanced", "expressions", "json", "useless", "yacc-list"];
    insta::glob!("../examples/grammars", "*.bnf", |path| {
        let analysis = on_file(path, "grammar analyze");
        assert_eq!(analysis.code == 0, LL1.iter().any(|name| path.file_stem().unwrap() == *name));
        insta::assert_snapshot!(sections(&[
            ("analyze", analysis.out),
            ("diagnostics", analysis.err),
            ("transform", on_file(path, "grammar transform --explain").out),
            ("generate", on_file(path, "grammar generate --count 4").success()),
        ]));
    });
}
