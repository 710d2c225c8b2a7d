//! Tests of reading and printing grammars.

mod plain;
mod reader;
mod reading_back;
mod readings;

use csx_ll1::Grammar;

use reading_back::{assert_reads_back, grammar};

/// The productions with their symbols' bare names: `S → a S | λ` is `S: a S / S:`.
fn productions(grammar: &Grammar) -> String {
    let show = |production: &csx_ll1::Production| {
        let rhs = production.rhs.iter().map(|&symbol| format!(" {}", grammar.name(symbol)));
        format!("{}:{}", grammar.name(production.lhs), rhs.collect::<String>())
    };
    grammar.productions().iter().map(show).collect::<Vec<_>>().join(" / ")
}
