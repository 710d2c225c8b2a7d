//! Everything that the reader may say about a grammar that it can read, and the words for it.

use csx_diagnostics::words::quote;
use csx_diagnostics::{Diagnostic, MAX_DIAGNOSTICS, Span};

use crate::guess::Guess;

/// A guess of the reader, or a part of a grammar that is probably not what was meant.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Warning {
    /// What it is about.
    pub kind: WarningKind,
    /// Where that stands.
    pub span: Span,
}

/// What a [`Warning`] is about.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum WarningKind {
    /// The reader chose between two readings.
    Guess(Guess),
    /// The production was already written at this place.
    RepeatedProduction(Span),
    /// This terminal is written like a nonterminal.
    NoRule(String, Suspicion),
    /// Unlike the start symbol, this nonterminal leads to most of the others.
    LikelyStart(String),
    /// No derivation from the start symbol uses this nonterminal.
    Unreachable(String),
    /// This nonterminal derives no string of terminals.
    Unproductive(String),
    /// This nonterminal can derive just itself.
    Cyclic(String),
}

/// Why a symbol may lack its rule.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Suspicion {
    /// It is several symbols without spaces.
    Unspaced,
    /// It is a misspelling of this nonterminal.
    Misspelt(String),
    /// The rule was left out, or it is a token after all.
    Forgotten,
}

/// The warnings so far. It keeps only one more than are shown.
#[derive(Clone, Default)]
pub(crate) struct Warnings(Vec<Warning>);

impl Warnings {
    pub(crate) fn is_full(&self) -> bool {
        self.0.len() > MAX_DIAGNOSTICS
    }

    pub(crate) fn add(&mut self, span: Span, kind: WarningKind) {
        if !self.is_full() {
            self.0.push(Warning { kind, span });
        }
    }

    /// Adds a guess, unless the user has been told of it.
    pub(crate) fn guess(&mut self, span: Span, guess: Guess) {
        let is_known = |warning: &Warning| match (&warning.kind, &guess) {
            // One example of these is enough, whatever its payload.
            (WarningKind::Guess(Guess::Split(_)), Guess::Split(_)) => true,
            (WarningKind::Guess(Guess::Opaque(_)), Guess::Opaque(_)) => true,
            (WarningKind::Guess(known), _) => *known == guess,
            _ => false,
        };
        if !self.0.iter().any(is_known) {
            self.add(span, WarningKind::Guess(guess));
        }
    }

    pub(crate) fn in_order(mut self) -> Vec<Warning> {
        self.0.sort_by_key(|warning| warning.span.start);
        self.0
    }
}

impl Warning {
    /// The warning in words.
    pub fn diagnostic(&self) -> Diagnostic {
        let warning = |code, message: &str, label: &str| {
            Diagnostic::warning(code, message).with_label(self.span, label)
        };
        match &self.kind {
            WarningKind::Guess(guess) => guess.diagnostic(self.span),
            WarningKind::RepeatedProduction(first) => warning(
                "repeated-production",
                "this production is repeated, and counts once",
                "again here",
            )
            .with_label(*first, "first here"),
            WarningKind::NoRule(name, suspicion) => {
                let message = format!("{} has no rule, so it is read as a terminal", quote(name));
                let help = match suspicion {
                    Suspicion::Unspaced => "put spaces in it if it is several symbols",
                    Suspicion::Misspelt(near) => &format!("did you mean {}?", quote(near)),
                    Suspicion::Forgotten => "give it a rule, or ignore this if it is a token",
                };
                warning("no-rule", &message, "written like a nonterminal").with_help(help)
            }
            WarningKind::LikelyStart(name) => warning(
                "unreachable",
                &format!("{} is unreachable, and may be the start symbol", quote(name)),
                "it leads to more rules than the start symbol; put its rule first if it is",
            ),
            WarningKind::Unreachable(name) => warning(
                "unreachable",
                &format!("{} is unreachable", quote(name)),
                "no derivation from the start symbol uses it",
            ),
            WarningKind::Unproductive(name) => warning(
                "unproductive",
                &format!("{} is unproductive", quote(name)),
                "it derives no string of terminals",
            ),
            WarningKind::Cyclic(name) => warning(
                "cyclic",
                &format!("{} is cyclic", quote(name)),
                "it can derive just itself",
            ),
        }
    }
}

/// The warning on a symbol that is not ASCII, in a file whose encoding is in doubt.
pub(crate) fn guessed_encoding(encoding: &str, symbol: &str) -> Diagnostic {
    let message = format!("the file is not valid UTF-8, so {} may be misread", quote(symbol));
    Diagnostic::warning("encoding", message)
        .with_help(format!("it is read as {encoding}; save it as UTF-8"))
}
