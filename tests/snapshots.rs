//! A snapshot for each file in `examples/`. Adding a case means adding a file.
//!
//! The folder gives the verdict, and it is asserted first, so accepting a snapshot cannot flip it.

use std::path::Path;

use csx_lite::ast::Ast;
use csx_lite::{Dialect, Source, apply_edits, parse};

use crate::csx::{Ran, command, run, sections};

/// Runs `csx` beside the file, so that the snapshot holds only the file's name.
fn on_file(path: &Path, arguments: &str) -> Ran {
    run(command(arguments).arg(path.file_name().unwrap()).current_dir(path.parent().unwrap()), "")
}

fn read(path: &Path) -> String {
    std::fs::read_to_string(path).unwrap()
}

fn dialect(path: &Path) -> Dialect {
    Dialect::of_source(&Source::new(path.to_string_lossy(), read(path)))
}

/// The AST with the span of each node, and beside it the text that the span covers.
fn ast_with_spans(ast: &Ast<'_>) -> String {
    let outline = format!("{ast:#?}");
    let width = outline.lines().map(str::len).max().unwrap();
    let row = |line: &str| {
        let (start, end) = line.rsplit_once(" @ ").unwrap().1.split_once("..").unwrap();
        let span = start.parse().unwrap()..end.parse().unwrap();
        let covered: Vec<&str> = ast.text()[span].lines().collect();
        match covered[..] {
            [first, .., last] => format!("{line:width$}   {first} … {}\n", last.trim_start()),
            _ => format!("{line:width$}   {}\n", covered[0]),
        }
    };
    outline.lines().map(row).collect()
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
        let text = read(path);
        let format = |name| on_file(path, &format!("parse --format {name}")).success();
        let snapshot = sections(&[
            ("input", &text),
            ("tokens", &tokens(path)),
            ("AST", &ast_with_spans(&parse(&text, dialect(path)).unwrap())),
            ("parse --format tree", &format("tree")),
            ("parse --format sexpr", &format("sexpr")),
            ("parse --format source", &format("source")),
        ]);
        insta::assert_snapshot!(snapshot);
    });
}

#[test]
fn full() {
    insta::glob!("../examples/full", "*.csx", |path| {
        assert_eq!(on_file(path, "check --parser both").err, "");
        let text = read(path);
        let snapshot = sections(&[
            ("input", &text),
            ("AST", &ast_with_spans(&parse(&text, Dialect::Full).unwrap())),
            ("parse --format source", &on_file(path, "parse --format source").success()),
        ]);
        insta::assert_snapshot!(snapshot);
    });
}

#[test]
fn invalid() {
    insta::glob!("../examples/invalid", "*.{csx,lite}", |path| {
        let Ran { code, out, err } = on_file(path, "parse --parser both");
        assert_eq!((code, out.as_str()), (1, ""));
        let text = read(path);
        let errors = parse(&text, dialect(path)).unwrap_err();
        let mut snapshot =
            sections(&[("input", &text), ("tokens", &tokens(path)), ("diagnostics", &err)]);
        if let Some(ast) = errors.repaired {
            let fixes = errors.diagnostics.iter().flat_map(|error| &error.fix);
            assert_eq!(ast.text(), apply_edits(&text, fixes));
            snapshot +=
                &sections(&[("repaired", ast.text()), ("repaired AST", &ast_with_spans(&ast))]);
        }
        insta::assert_snapshot!(snapshot);
    });
}

#[test]
fn ill_typed() {
    insta::glob!("../examples/ill-typed", "*.lite", |path| {
        let Ran { code, err, .. } = on_file(path, "check --parser both");
        assert_eq!(code, 1);
        let text = read(path);
        let snapshot = sections(&[
            ("input", &text),
            ("tokens", &tokens(path)),
            ("AST", &ast_with_spans(&parse(&text, Dialect::Extended).unwrap())),
            ("diagnostics", &err),
        ]);
        insta::assert_snapshot!(snapshot);
    });
}

/// There is a program for each rule, and its wrong lines say so in a comment.
#[test]
fn rules_of_full_csx() {
    insta::glob!("../examples/ill-typed", "*.csx", |path| {
        let text = read(path);
        let marked = (1..).zip(text.lines()).filter(|(_, line)| line.contains("// wrong"));
        let errors = on_file(path, "check --message-format json").diagnostics();
        assert_eq!(
            Vec::from_iter(errors.iter().map(|error| error["line"].as_u64().unwrap())),
            Vec::from_iter(marked.map(|(number, _)| number))
        );
        let Ran { code, err, .. } = on_file(path, "check --parser both");
        assert_eq!(code, 1);
        insta::assert_snapshot!(sections(&[("input", &text), ("diagnostics", &err)]));
    });
}

#[test]
fn grammars() {
    const LL1: [&str; 5] = ["balanced", "expressions", "json", "useless", "yacc-list"];
    insta::glob!("../examples/grammars", "*.bnf", |path| {
        let analysis = on_file(path, "grammar analyze");
        assert_eq!(analysis.code == 0, LL1.iter().any(|name| path.file_stem().unwrap() == *name));
        let snapshot = sections(&[
            ("input", &read(path)),
            ("analyze", &analysis.out),
            ("diagnostics", &analysis.err),
            ("transform", &on_file(path, "grammar transform --explain").out),
            ("generate", &on_file(path, "grammar generate --count 4").success()),
        ]);
        insta::assert_snapshot!(snapshot);
    });
}
