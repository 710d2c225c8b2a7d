//! Telling the end marker from a terminal that is spelled like one.

use csx_diagnostics::Diagnostic;
use csx_diagnostics::words::quote;

use super::Builder;
use crate::grammar::Spelling;
use crate::read::END_SPELLINGS;
use crate::{END, Nonterminal, Production, Symbol, Terminal};

impl Builder<'_, '_> {
    /// Turns a `$`, `Eof` or `EOF` that only ever closes a rule of the start symbol into [`END`].
    pub(super) fn find_end_marker(&mut self, productions: &mut [Production], start: Nonterminal) {
        let mut marker = None;
        for spelling in END_SPELLINGS.into_iter().filter(|&name| !self.quoted.contains(name)) {
            let Some((terminal, _, found)) = self.terminals.get_full(spelling) else { continue };
            let span = found.span;
            if marker.is_none() && only_closes(productions, start, terminal) {
                marker = Some(terminal);
            } else {
                self.remarks.add(|| {
                    Diagnostic::warning(
                        "notation",
                        format!("{} is read as an ordinary terminal", quote(spelling)),
                    )
                    .with_label(span, "an end marker can only close a rule of the start symbol")
                });
            }
        }
        let Some(marker) = marker else { return self.invent_end_marker() };
        if let Some((_, spelling)) = self.terminals.shift_remove_index(marker) {
            self.terminals[END] = spelling;
        }
        for symbol in productions.iter_mut().flat_map(|production| &mut production.rhs) {
            match symbol {
                Symbol::Terminal(terminal) if *terminal == marker => *terminal = END,
                Symbol::Terminal(terminal) if *terminal > marker => *terminal -= 1,
                _ => {}
            }
        }
        // Inside a nested start symbol the input cannot end, so the marker must be meant for the
        // whole.
        if productions.iter().any(|production| production.rhs.contains(&Symbol::Nonterminal(start)))
        {
            for production in productions {
                production.rhs.pop_if(|last| *last == Symbol::Terminal(END));
            }
            self.remarks.add(|| {
                Diagnostic::warning(
                    "notation",
                    "the end marker is read as following the whole input only",
                )
                .with_label(
                    self.terminals[END].span,
                    "left out of this rule, since the start symbol is used again",
                )
            });
        }
    }

    fn invent_end_marker(&mut self) {
        let spellings =
            END_SPELLINGS.into_iter().map(String::from).chain((2..).map(|count| "$".repeat(count)));
        let is_free =
            |name: &String| !self.terminals.contains_key(name) && !self.names.contains(name);
        let name = spellings.into_iter().find(is_free).unwrap_or_default();
        self.terminals[END] = Spelling { written: name.clone(), name, ..Spelling::default() };
    }
}

fn only_closes(productions: &[Production], start: Nonterminal, terminal: Terminal) -> bool {
    productions.iter().all(|Production { lhs, rhs, .. }| {
        let first_use = rhs.iter().position(|&symbol| symbol == Symbol::Terminal(terminal));
        first_use.is_none_or(|index| *lhs == start && index + 1 == rhs.len())
    })
}
