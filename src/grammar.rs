//! LL(1) theory for any context-free grammar: nullable, First, Follow, predict sets and conflicts.
//!
//! ```
//! use csx_lite::grammar::{ConflictKind, Grammar};
//!
//! let grammar: Grammar = "S -> A a\nA -> a | λ".parse()?;
//! let a = grammar.nonterminal("A").unwrap();
//! assert!(a.is_nullable());
//! assert_eq!(a.follow(), ["a"].into());
//! assert!(!grammar.is_ll1());
//! assert_eq!(grammar.conflicts()?[0].kind, ConflictKind::FirstFollow);
//! # Ok::<(), Box<csx_lite::Diagnostic>>(())
//! ```
//!
//! The notations are those of `csx grammar`. Symbols go by their names, without quotes or angle
//! brackets. In EBNF, each choice and loop is a nonterminal of its own, such as `list_1`.

mod parts;

use std::str::FromStr;

use csx_diagnostics::{Diagnostic, Source};
use csx_ll1::{Analysis, END};
use csx_notation::ReadOptions;

use crate::size;
pub use csx_theory::ConflictKind;
pub use parts::{Conflict, Nonterminal, Production, Symbol};

/// A grammar with its sets. [`Grammar::read`] makes one from a file, and [`str::parse`] from text.
#[derive(Clone)]
pub struct Grammar {
    analysis: Analysis,
    warnings: Vec<Diagnostic>,
}

impl Grammar {
    /// Reads a grammar, and computes its sets over all its rules as written.
    ///
    /// The notation is told from the extension of the source's name, or else from its text.
    ///
    /// # Errors
    /// At the first place that cannot be read, or that is past a limit. [`Diagnostic::render`]
    /// shows that place in the source.
    pub fn read(source: &Source) -> Result<Grammar, Box<Diagnostic>> {
        size::check(source.text())?;
        let options = ReadOptions { file_name: source.name().into(), ..ReadOptions::default() };
        let read =
            csx_notation::read(source.text(), &options).map_err(|error| error.diagnostic())?;
        let warnings = read.diagnostics(source);
        Ok(Grammar { analysis: Analysis::new(read.grammar), warnings })
    }

    /// A note or a warning for each guess of the reader, and for each part that is probably not
    /// what was meant. A script should show them: the sets are those of the grammar as it was read.
    pub fn warnings(&self) -> &[Diagnostic] {
        &self.warnings
    }

    /// The start symbol.
    pub fn start(&self) -> Nonterminal<'_> {
        Nonterminal::new(&self.analysis, self.analysis.grammar().start())
    }

    /// Every nonterminal, in the order of the rules.
    pub fn nonterminals(&self) -> impl Iterator<Item = Nonterminal<'_>> {
        self.analysis.grammar().nonterminals().map(|id| Nonterminal::new(&self.analysis, id))
    }

    /// The nonterminal with this name, however its primes are typed.
    pub fn nonterminal(&self, name: &str) -> Option<Nonterminal<'_>> {
        Some(Nonterminal::new(&self.analysis, self.analysis.grammar().find_nonterminal(name)?))
    }

    /// Every terminal but the end marker, in order of appearance.
    pub fn terminals(&self) -> impl Iterator<Item = &str> {
        self.analysis.grammar().terminals().map(|terminal| self.analysis.grammar().name(terminal))
    }

    /// The name that the end of the input has in the sets: the grammar's own, or usually `$`.
    pub fn end_marker(&self) -> &str {
        self.analysis.grammar().name(END)
    }

    /// Every production, in the order of their [numbers](Production::number).
    pub fn productions(&self) -> impl Iterator<Item = Production<'_>> {
        self.analysis.grammar().productions().keys().map(|id| Production::new(&self.analysis, id))
    }

    /// The verdict: whether there is no conflict and no left recursion.
    pub fn is_ll1(&self) -> bool {
        self.analysis.is_ll1()
    }

    /// Every cell of the LL(1) table that holds more than one production, row by row.
    ///
    /// # Errors
    /// If those cells hold more than a million productions in all.
    pub fn conflicts(&self) -> Result<Vec<Conflict<'_>>, Box<Diagnostic>> {
        let conflicts =
            csx_theory::conflicts(&self.analysis).map_err(|error| error.diagnostic())?;
        Ok(conflicts.into_iter().map(|conflict| Conflict::new(&self.analysis, conflict)).collect())
    }
}

impl FromStr for Grammar {
    type Err = Box<Diagnostic>;

    fn from_str(text: &str) -> Result<Grammar, Box<Diagnostic>> {
        // `read_to_string` leaves a file's byte-order mark in the text.
        Grammar::read(&Source::new("<grammar>", text.trim_start_matches('\u{FEFF}')))
    }
}

/// Lists the productions.
impl std::fmt::Debug for Grammar {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        f.debug_list().entries(self.productions()).finish()
    }
}
