//! A grammar as text that reads back as the same grammar.

use csx_diagnostics::Span;
use csx_ll1::{
    END, Grammar, Nonterminal, PerProduction, Production, Spelling, Style, Symbol, Terminal,
};
use indexmap::IndexMap;

use crate::options::ReadOptions;
use crate::read::read;
use crate::spelling::{in_quotes, unused_end_marker};

/// A grammar together with its text.
#[derive(Clone, Debug)]
pub struct Printed {
    /// The rules, one to a line, that of the start symbol first.
    pub text: String,
    /// The grammar with its spans in that text, and its symbols numbered as they appear there.
    pub grammar: Grammar,
}

#[derive(Clone, Copy, PartialEq, Eq)]
enum Terminals {
    AsWritten,
    /// In quotes, which leaves the reader nothing to guess.
    Quoted,
}

/// Keeps the author's notation where the reader understands it the same way again. Where it would
/// not, as when a rewrite leaves every rule ending in the terminal `.`, all terminals are quoted.
pub fn print(grammar: &Grammar) -> Printed {
    let quoted = lay_out(grammar, Terminals::Quoted, "");
    let reads_back = |printed: &Printed| {
        let again = read(&printed.text, &ReadOptions::default());
        again.is_ok_and(|again| lay_out(&again.grammar, Terminals::Quoted, "").text == quoted.text)
    };
    let as_written = lay_out(grammar, Terminals::AsWritten, "");
    if reads_back(&as_written) {
        as_written
    } else if reads_back(&quoted) {
        quoted
    } else {
        // A name such as `**A**` makes the text look like another notation.
        lay_out(grammar, Terminals::Quoted, "# csx: --notation textbook\n")
    }
}

fn lay_out(old: &Grammar, style: Terminals, heading: &str) -> Printed {
    let mut old_productions: Vec<&Production> = old.productions().iter().collect();
    if old_productions[0].lhs != old.start() {
        old_productions.sort_by_key(|production| production.lhs != old.start());
    }
    let mut printer = Printer {
        old,
        style,
        text: heading.to_owned(),
        terminals: IndexMap::from([(END, old.spelling(END).clone())]),
        nonterminals: old_productions.iter().map(|each| (each.lhs, None)).collect(),
    };
    let arrow = if style == Terminals::Quoted { "->" } else { &old.style().arrow };
    // A line that names the start symbol keeps the reader from taking an unreachable one for it.
    let reachable = old.reachable([old.start()]);
    if style == Terminals::Quoted && old_productions.iter().any(|each| !reachable[each.lhs]) {
        printer.text += &format!("{}\n", old.spelling(old.start()).written);
    }
    let mut productions = PerProduction::new();
    for rule in old_productions.chunk_by(|a, b| a.lhs == b.lhs) {
        let lhs = printer.left_side(rule[0].lhs);
        for (index, production) in rule.iter().enumerate() {
            printer.text += &format!(" {} ", if index == 0 { arrow } else { "|" });
            let start = printer.text.len();
            let rhs = printer.right_side(&production.rhs);
            productions.push(Production { lhs, rhs, span: Span::new(start..printer.text.len()) });
        }
        printer.text.push('\n');
    }

    let Printer { text, mut terminals, nonterminals, .. } = printer;
    let nonterminals: Vec<Spelling> = nonterminals.into_values().flatten().collect();
    if !old.writes_end() {
        let names = || terminals.values().skip(1).chain(&nonterminals).map(|each| &each.name);
        terminals[&END] = unused_end_marker(|name| names().any(|taken| taken == name));
    }
    let (terminals, start) = (terminals.into_values().collect(), Nonterminal::from(0));
    let style = Style { arrow: arrow.to_owned(), ..old.style().clone() };
    Printed {
        text,
        grammar: Grammar::new(terminals, nonterminals.into(), productions, start, style),
    }
}

/// Writes symbols of the old grammar, and gives the symbols of the new one.
struct Printer<'g> {
    old: &'g Grammar,
    style: Terminals,
    text: String,
    /// The old symbols in their new order, with their new spellings once they have been written.
    terminals: IndexMap<Terminal, Spelling>,
    nonterminals: IndexMap<Nonterminal, Option<Spelling>>,
}

impl Printer<'_> {
    fn left_side(&mut self, lhs: Nonterminal) -> Nonterminal {
        let spelling = self.write(lhs.into());
        self.nonterminals[&lhs].get_or_insert(spelling);
        self.renumbered(lhs)
    }

    fn right_side(&mut self, rhs: &[Symbol]) -> Vec<Symbol> {
        if rhs.is_empty() {
            self.text += self.old.empty();
        }
        let mut symbols = Vec::new();
        for &symbol in rhs {
            if !symbols.is_empty() {
                self.text.push(' ');
            }
            let spelling = self.write(symbol);
            symbols.push(match symbol {
                Symbol::Nonterminal(nonterminal) => self.renumbered(nonterminal).into(),
                Symbol::Terminal(terminal) => {
                    let entry = self.terminals.entry(terminal);
                    let index = entry.index();
                    entry.or_insert(spelling);
                    Symbol::Terminal(index.into())
                }
            });
        }
        symbols
    }

    fn renumbered(&self, nonterminal: Nonterminal) -> Nonterminal {
        self.nonterminals
            .get_index_of(&nonterminal)
            .expect("a nonterminal in use has a rule")
            .into()
    }

    fn write(&mut self, symbol: Symbol) -> Spelling {
        let old = self.old.spelling(symbol);
        let takes_quotes = self.style == Terminals::Quoted && !old.is_range();
        let written = match symbol {
            Symbol::Terminal(terminal) if terminal != END && takes_quotes => in_quotes(&old.name),
            _ => old.written.clone(),
        };
        let start = self.text.len();
        self.text += &written;
        let span = Span::new(start..self.text.len());
        Spelling { written, construct: None, span, ..old.clone() }
    }
}
