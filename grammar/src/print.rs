//! A grammar as text that reads back as the same grammar.

use std::fmt;

use crate::{END, Grammar, Notation, Production, Symbol, read};

/// Keeps the author's notation where the reader understands it the same way again. Where it would
/// not, as when a rewrite leaves every rule ending in the terminal `.`, all terminals are quoted.
impl fmt::Display for Grammar {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let as_written =
            self.print(&self.style.arrow, |symbol| self.spelling(symbol).written.clone());
        let reading = read(&as_written, &Notation::default());
        if reading.is_ok_and(|reading| reading.grammar.unmistakable() == self.unmistakable()) {
            f.write_str(&as_written)
        } else {
            f.write_str(&self.unmistakable())
        }
    }
}

impl Grammar {
    /// The grammar in a notation that leaves the reader nothing to guess.
    fn unmistakable(&self) -> String {
        self.print("->", |symbol| match symbol {
            Symbol::Terminal(terminal) if terminal != END => {
                let name = self.name(symbol).replace('\\', r"\\");
                if name.contains('\'') {
                    format!("\"{}\"", name.replace('"', "\\\""))
                } else {
                    format!("'{name}'")
                }
            }
            _ => self.spelling(symbol).written.clone(),
        })
    }

    fn print(&self, arrow: &str, spell: impl Fn(Symbol) -> String) -> String {
        let mut productions: Vec<&Production> = self.productions.iter().collect();
        if self.productions.first().is_some_and(|first| first.lhs != self.start) {
            productions.sort_by_key(|production| production.lhs != self.start);
        }
        let alternative = |production: &&Production| match production.rhs.as_slice() {
            [] => self.style.empty.clone(),
            symbols => symbols.iter().map(|&symbol| spell(symbol)).collect::<Vec<_>>().join(" "),
        };
        let rule = |rule: &[&Production]| {
            let alternatives: Vec<String> = rule.iter().map(alternative).collect();
            format!(
                "{} {arrow} {}\n",
                spell(Symbol::Nonterminal(rule[0].lhs)),
                alternatives.join(" | ")
            )
        };
        productions.chunk_by(|a, b| a.lhs == b.lhs).map(rule).collect()
    }
}
