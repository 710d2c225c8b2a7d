//! Counts how often each name appears in a program, or prints what is wrong with it.
//!
//! Run it with `cargo run --example count_names -- examples/balance.csx`.

use std::collections::BTreeMap;
use std::error::Error;

use csx_lite::ast::{ExprKind, Node, Visit};
use csx_lite::{Dialect, MessageFormat, Source};

fn main() -> Result<(), Box<dyn Error>> {
    let path = std::env::args().nth(1).unwrap_or_else(|| "examples/balance.csx".to_owned());
    let source = Source::decode(&path, std::fs::read(&path)?)?;

    let ast = csx_lite::parse(source.text(), Dialect::of_path(&path)).map_err(|errors| {
        for diagnostic in &errors.diagnostics {
            eprint!("{}", diagnostic.render(&source, MessageFormat::Human));
        }
        "the program has syntax errors"
    })?;

    let mut counts = BTreeMap::new();
    for visit in ast.walk() {
        if let Visit::Enter(Node::Expr(expr)) = visit
            && let ExprKind::Name(name) = expr.kind()
        {
            *counts.entry(name.text).or_insert(0) += 1;
        }
    }
    for (name, count) in counts {
        println!("{count:3} {name}");
    }
    Ok(())
}
