//! From the text that someone pasted to a grammar.
//!
//! The text is cut into rules ([`rules`]) and their right sides into tokens ([`tokens`]). Those are
//! split where they are written without spaces ([`spacing`]), and become symbols and productions
//! ([`build`]). Each guess on the way leaves a remark, and [`lint`] adds the warnings.

mod build;
mod head;
mod lint;
mod names;
mod rules;
mod spacing;
mod tokens;

use csx_diagnostics::words::thousands;
use csx_diagnostics::{Diagnostic, MAX_DIAGNOSTICS, Span, limit_diagnostics};

pub(crate) use names::{EMPTY_SPELLINGS, END_SPELLINGS, canonical, is_word_part};

use crate::{Grammar, Refusal};

/// The most productions that a grammar may have, those for EBNF included.
pub const MAX_PRODUCTIONS: usize = 10_000;
/// The most symbols on all right sides together.
pub(crate) const MAX_SYMBOLS: usize = 200_000;

/// What the reader is told, where it would otherwise guess.
#[derive(Clone, Debug, Default)]
pub struct Notation {
    /// The start symbol, if it is not the first nonterminal.
    pub start: Option<String>,
    /// How symbols are set apart.
    pub spacing: Option<Spacing>,
    /// Take `( ) [ ] { } * + ?` as operators even though no terminal is quoted.
    pub ebnf: bool,
}

/// How the symbols of a right side are set apart.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Spacing {
    /// By white space: `E -> T E'`.
    Spaced,
    /// Not at all, since each is one character: `E -> TE'`.
    Compact,
}

/// A grammar, with what the reader has to say about it.
#[derive(Clone, Debug)]
pub struct Reading {
    /// The grammar.
    pub grammar: Grammar,
    /// A note for each guess, and warnings, in the order of the text.
    pub remarks: Vec<Diagnostic>,
}

/// Reads a grammar in any of the common notations.
///
/// # Errors
/// At the first place that cannot be read, or that is past a limit.
pub fn read(text: &str, notation: &Notation) -> Result<Reading, Refusal> {
    let mut remarks = Remarks::default();
    let mut rules = rules::split(text, &mut remarks)?;
    let names = names::Names::new(&rules);
    spacing::separate(text, &mut rules, &names, notation, &mut remarks)?;
    let grammar = build::grammar(text, &rules, &names, notation, &mut remarks)?;
    lint::check(&grammar, &mut remarks);
    remarks.0.sort_by_key(|remark| remark.span().start);
    Ok(Reading { grammar, remarks: limit_diagnostics(remarks.0) })
}

#[derive(Default)]
struct Remarks(Vec<Diagnostic>);

impl Remarks {
    /// Adds a remark. It is not even worded if there are already more than will be shown.
    fn add(&mut self, remark: impl FnOnce() -> Diagnostic) {
        if self.0.len() <= MAX_DIAGNOSTICS {
            self.0.push(remark());
        }
    }
}

/// Refuses a grammar at the place where a count passes its limit.
fn within(count: usize, limit: usize, what: &str, span: Span) -> Result<(), Refusal> {
    if count <= limit {
        return Ok(());
    }
    let message = format!("the grammar is past the limit of {} {what}", thousands(limit));
    Err(Diagnostic::error("too-large", message)
        .with_label(span, "the limit is reached here")
        .into())
}

/// The span of a slice of the text.
fn span_of(text: &str, part: &str) -> Span {
    let start = part.as_ptr().addr() - text.as_ptr().addr();
    Span::new(start..start + part.len())
}
