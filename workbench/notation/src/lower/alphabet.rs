//! Classes of characters as terminals that do not overlap.
//!
//! The code points are cut wherever a class begins or ends, and around each terminal of one
//! character. Each interval between two cuts is a terminal, so a class is a choice of terminals.
//! A small class is cut into its characters. Beside the terminal `"`, the huge class `[^\n]` is
//! just `[#x0-\t]`, `[#xB-!]`, `"` and `[#-#x10FFFF]`.

use std::collections::{BTreeSet, HashMap};

use csx_diagnostics::Span;
use csx_ll1::Spelling;

use crate::class::{Class, character_of, terminal_for};
use crate::error::{Error, within};
use crate::limits::Limit;
use crate::tree::{Alternative, Rule, Term};

#[derive(Default)]
pub(super) struct Alphabet {
    cuts: BTreeSet<u32>,
    /// The names of the grammar's own terminals of one character.
    names: HashMap<u32, String>,
}

impl Alphabet {
    pub(super) fn new(
        rules: &[Rule],
        is_nonterminal: impl Fn(&str) -> bool,
    ) -> Result<Self, Error> {
        let mut alphabet = Alphabet::default();
        let mut pending: Vec<&Alternative> =
            rules.iter().flat_map(|rule| &rule.alternatives).collect();
        while let Some(alternative) = pending.pop() {
            for term in &alternative.terms {
                match term {
                    Term::Name(symbol) if is_nonterminal(&symbol.name) => {}
                    Term::Name(symbol) | Term::Terminal(symbol) => {
                        alphabet.cut_around(&symbol.name)
                    }
                    Term::Class(class, _, span) => alphabet.cut_at(class, *span)?,
                    Term::Group(group) => pending.extend(&group.alternatives),
                }
            }
        }
        Ok(alphabet)
    }

    fn cut_around(&mut self, terminal: &str) {
        if let Some(code) = character_of(terminal).map(u32::from) {
            self.cuts.extend([code, code + 1]);
            self.names.insert(code, terminal.to_owned());
        }
    }

    fn cut_at(&mut self, class: &Class, span: Span) -> Result<(), Error> {
        for range in &class.ranges {
            self.cuts.extend([range.start, range.end]);
            if class.is_spelt_out {
                self.cuts.extend(range.clone());
            }
        }
        // Two cuts make at least one terminal.
        within(Limit::Terminals, self.cuts.len() / 2, span)
    }

    /// The terminals of which a class consists.
    pub(super) fn terminals(&self, class: &Class, span: Span) -> Vec<Spelling> {
        let mut intervals = BTreeSet::new();
        for range in &class.ranges {
            let cuts = || self.cuts.range(range.start..=range.end).copied();
            intervals.extend(cuts().zip(cuts().skip(1)));
        }
        let spelling = |(first, end): (u32, u32)| {
            let own_name = self.names.get(&first).map(String::as_str);
            terminal_for(first..end, own_name, span)
        };
        intervals.into_iter().map(spelling).collect()
    }
}
