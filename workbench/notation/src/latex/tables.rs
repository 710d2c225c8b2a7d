//! Tables below the rules, such as the parse table. Their cells hold productions, but no new rules.

use std::collections::HashSet;

use csx_diagnostics::LINE_ENDS;

use crate::guess::{Guess, SetAside};
use crate::text::Text;
use crate::textbook::head::{head, without_number};
use crate::warning::Warnings;

#[derive(Default)]
pub(super) struct Tables {
    /// Where the open table begins in the plain text.
    start: Option<usize>,
    /// How much of the plain text has been searched for `nonterminals`.
    searched: usize,
    nonterminals: HashSet<String>,
}

impl Tables {
    pub(super) fn open(&mut self, plain: &Text<'_>) {
        self.start = Some(plain.as_str().len());
    }

    /// Takes the open table out of the plain text, if it follows rules and has none for a new
    /// nonterminal.
    pub(super) fn close(&mut self, plain: &mut Text<'_>, warnings: &mut Warnings) {
        let Some(start) = self.start.take() else { return };
        let (above, table) = plain.as_str().split_at(start);
        self.nonterminals.extend(left_sides(&above[self.searched..]).map(String::from));
        self.searched = start;
        let has_new_rule = left_sides(table).any(|name| !self.nonterminals.contains(name));
        if self.nonterminals.is_empty() || has_new_rule {
            return;
        }
        match left_sides(table).next() {
            Some(again) => {
                warnings.doubt(plain.span(again), Guess::SetAside(SetAside::OtherGrammar))
            }
            None => warnings.note(plain.span(table.trim()), Guess::Prose),
        }
        plain.truncate(start);
    }
}

/// An array is a table only if its `markup` has lines between columns: `\begin{array}{c|cc}`.
pub(super) fn is_table(environment: &str, markup: &str) -> bool {
    environment.contains("tabular")
        || environment == "longtable"
        || (environment == "array" && markup.contains('|'))
}

fn left_sides(plain: &str) -> impl Iterator<Item = &str> {
    let heads = plain.split(LINE_ENDS).filter_map(|line| head(without_number(line.trim())));
    heads.filter(|(head, _)| head.is_unambiguous()).map(|(head, _)| head.lhs.text)
}
