//! Everything that the reader may say about a grammar that it can read.

use std::mem::discriminant;

use csx_diagnostics::words::quote;
use csx_diagnostics::{Diagnostic, MAX_DIAGNOSTICS, Span};

use crate::guess::Guess;
use crate::spelling::EMPTY_SPELLINGS;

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
    /// The reader chose between two readings, and the text decides between them.
    Note(Guess),
    /// The reader chose between two readings, and the other may be meant.
    Doubt(Guess),
    /// This flag, with this value, matches nothing in the text.
    Unmatched(&'static str, Option<String>),
    /// This terminal may be something else.
    Terminal(String, Suspicion),
    /// The first nonterminal gets a rule again, as if a second grammar began.
    StartsOver(String),
    /// The production was already written at this place.
    RepeatedProduction(Span),
    /// This unreachable nonterminal leads to more rules than the start symbol does.
    LikelyStart(String),
    /// No derivation from the start symbol uses this nonterminal.
    Unreachable(String),
    /// This nonterminal derives no string of terminals.
    Unproductive(String),
    /// This nonterminal can derive just itself.
    Cyclic(String),
}

/// What a terminal may be instead.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Suspicion {
    /// Several symbols without spaces.
    Unspaced,
    /// A misspelling of this nonterminal.
    Misspelt(String),
    /// A nonterminal whose rule was left out.
    Forgotten,
    /// The arrow, or a part of it, since it begins every rule.
    Arrow,
    /// The empty string, since it stands only alone or is nearly one of its spellings.
    Empty,
    /// A remark in the margin, since it ends most rules.
    Remark,
    /// A word with this stray sign in it.
    StraySign(char),
}

impl Warning {
    /// Whether it says that the grammar may not be the one that its author meant.
    pub fn is_about_reading(&self) -> bool {
        use WarningKind::{Doubt, LikelyStart, StartsOver, Terminal, Unmatched};
        matches!(
            self.kind,
            Doubt(_) | Unmatched(..) | Terminal(..) | StartsOver(_) | LikelyStart(_)
        )
    }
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

    /// Adds a guess that the text decides, unless the user has been told of it.
    pub(crate) fn note(&mut self, span: Span, guess: Guess) {
        // One example of these is enough, whatever its payload.
        let is_example = matches!(guess, Guess::Split(_) | Guess::Opaque(_));
        let is_known = |kind: &WarningKind| match kind {
            WarningKind::Note(known) if is_example => discriminant(known) == discriminant(&guess),
            WarningKind::Note(known) => *known == guess,
            _ => false,
        };
        if !self.kinds().any(is_known) {
            self.add(span, WarningKind::Note(guess));
        }
    }

    /// Adds a guess that may be wrong, unless the user has been warned of it.
    pub(crate) fn doubt(&mut self, span: Span, guess: Guess) {
        let doubt = WarningKind::Doubt(guess);
        if !self.kinds().any(|known| *known == doubt) {
            self.add(span, doubt);
        }
    }

    pub(crate) fn unmatched(&mut self, flag: &'static str, value: Option<&str>) {
        self.add(Span::default(), WarningKind::Unmatched(flag, value.map(String::from)));
    }

    /// `--empty λ` need match nothing, since it is the way to say that no other symbol is empty.
    pub(crate) fn unmatched_empty(&mut self, symbol: &str) {
        if !EMPTY_SPELLINGS.contains(&symbol) {
            self.unmatched("--empty", Some(symbol));
        }
    }

    pub(crate) fn kinds(&self) -> impl Iterator<Item = &WarningKind> {
        self.0.iter().map(|warning| &warning.kind)
    }

    pub(crate) fn in_order(mut self) -> Vec<Warning> {
        self.0.sort_by_key(|warning| warning.span.start);
        self.0
    }
}

/// The warning on a symbol that is not ASCII, in a file whose encoding is in doubt.
pub(crate) fn guessed_encoding(encoding: &str, symbol: &str) -> Diagnostic {
    let message = format!("the file is not valid UTF-8, so {} may be misread", quote(symbol));
    Diagnostic::warning("encoding", message)
        .with_help(format!("it is read as {encoding}; save it as UTF-8"))
}
