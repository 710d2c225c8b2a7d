//! Errors, warnings and notes as plain data.

use std::fmt;

use crate::edit::Edit;
use crate::span::Span;
use crate::words::{expected_list, printable, quote};

/// How many diagnostics one file gets before a note takes the place of the rest.
pub const MAX_DIAGNOSTICS: usize = 100;

/// The most places at which one diagnostic points.
const MAX_LABELS: usize = 20;

/// How bad it is.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Severity {
    /// The input is wrong.
    Error,
    /// The input can be used, but is probably not what was meant.
    Warning,
    /// Something worth knowing, such as a guess that we made.
    Note,
}

/// How far a fix can be trusted. A later one is trusted less.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
#[non_exhaustive]
pub enum Applicability {
    /// It is surely what was meant.
    Safe,
    /// It is likely, or it holds the placeholder `name`.
    Guess,
    /// It only lets parsing go on, and changes the meaning. Do not show it to a person.
    Recovery,
}

/// Something to say about a text.
///
/// Make your own with [`error`](Self::error) and [`with_label`](Self::with_label), and print it with
/// [`render`](Self::render). `{:?}` gives the message and the help, since that is what `?` in `main`
/// prints. `{:#?}` gives the fields.
#[derive(Clone, PartialEq, Eq)]
#[non_exhaustive]
pub struct Diagnostic {
    /// How bad it is.
    pub severity: Severity,
    /// A name for the kind of diagnostic that never changes, such as `missing-token`.
    pub code: &'static str,
    /// What is wrong, in one line.
    pub message: String,
    /// Places in the text. The first is where to look; there are none if the whole file is meant.
    pub labels: Vec<Label>,
    /// What to do about it.
    pub help: Option<String>,
    /// The theory behind it.
    pub note: Option<String>,
    /// For a syntax error, the first token that no valid program could have there.
    pub found: Option<Found>,
    /// For a syntax error, exactly the tokens that could stand there, spelled as in the grammar.
    pub expected: Vec<String>,
    /// The edits that repair it.
    pub fix: Vec<Edit>,
    /// How far the fix can be trusted, if there is one.
    pub applicability: Option<Applicability>,
    /// The edits that earlier diagnostics advise near the fix. The lines that the help shows have them.
    #[doc(hidden)]
    pub earlier_fixes: Vec<Edit>,
    /// Whether an earlier diagnostic already tells a person this, as for an undeclared name.
    pub is_repeat: bool,
}

/// A remark on a part of the text.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Label {
    /// The part.
    pub span: Span,
    /// The remark.
    pub text: String,
}

/// The token at which a parser stopped.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Found {
    /// Its spelling in the grammar, or its text if the grammar has no such token.
    pub token: String,
    /// Where it stands.
    pub span: Span,
}

impl Diagnostic {
    /// An error. The code names its kind, and the message says in one line what is wrong.
    pub fn error(code: &'static str, message: impl Into<String>) -> Diagnostic {
        Diagnostic {
            severity: Severity::Error,
            code,
            message: message.into(),
            labels: Vec::new(),
            help: None,
            note: None,
            found: None,
            expected: Vec::new(),
            fix: Vec::new(),
            applicability: None,
            earlier_fixes: Vec::new(),
            is_repeat: false,
        }
    }

    /// A warning.
    pub fn warning(code: &'static str, message: impl Into<String>) -> Diagnostic {
        Diagnostic { severity: Severity::Warning, ..Diagnostic::error(code, message) }
    }

    /// A note.
    pub fn note(code: &'static str, message: impl Into<String>) -> Diagnostic {
        Diagnostic { severity: Severity::Note, ..Diagnostic::error(code, message) }
    }

    /// Points at a part of the text. The first label gives the diagnostic its line and column.
    #[must_use]
    pub fn with_label(mut self, span: Span, text: impl Into<String>) -> Diagnostic {
        self.labels.push(Label { span, text: text.into() });
        self
    }

    /// Points at one more place with the same mistake, unless it has a label or there are many.
    #[doc(hidden)]
    pub fn add_repeat(&mut self, span: Span) {
        let has_label = self.labels.iter().any(|label| label.span == span);
        if self.labels.len() < MAX_LABELS && !has_label {
            self.labels.push(Label { span, text: "and here".to_owned() });
        }
    }

    /// Says what to do about it.
    #[must_use]
    pub fn with_help(self, help: impl Into<String>) -> Diagnostic {
        Diagnostic { help: Some(help.into()), ..self }
    }

    /// Gives the theory behind it.
    #[must_use]
    pub fn with_note(self, note: impl Into<String>) -> Diagnostic {
        Diagnostic { note: Some(note.into()), ..self }
    }

    /// Makes it a syntax error at this token.
    #[doc(hidden)]
    pub fn with_found(self, token: String, span: Span, expected: Vec<String>) -> Diagnostic {
        Diagnostic { found: Some(Found { token, span }), expected, ..self }
    }

    /// What the labels say of a syntax error, for places that have no labels.
    #[doc(hidden)]
    pub fn expectation(&self) -> Option<String> {
        let found = quote(&self.found.as_ref()?.token);
        let expected = expected_list(self.expected.iter().map(|token| quote(token)));
        Some(format!("expected {expected}, found {found}"))
    }

    /// Where to look: the first label, or the start of the text.
    pub fn span(&self) -> Span {
        self.labels.first().map_or(Span::default(), |label| label.span)
    }
}

impl fmt::Display for Severity {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(match self {
            Severity::Error => "error",
            Severity::Warning => "warning",
            Severity::Note => "note",
        })
    }
}

impl fmt::Display for Applicability {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(match self {
            Applicability::Safe => "safe",
            Applicability::Guess => "guess",
            Applicability::Recovery => "recovery",
        })
    }
}

impl fmt::Display for Diagnostic {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}[{}]: {}", self.severity, self.code, printable(&self.message))
    }
}

impl fmt::Debug for Diagnostic {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        if !f.alternate() {
            write!(f, "{self}")?;
            if let Some(expectation) = self.expectation() {
                write!(f, " ({expectation})")?;
            }
            return self
                .help
                .iter()
                .try_for_each(|help| write!(f, "\n  Help: {}", printable(help)));
        }
        f.debug_struct("Diagnostic")
            .field("severity", &self.severity)
            .field("code", &self.code)
            .field("message", &self.message)
            .field("labels", &self.labels)
            .field("help", &self.help)
            .field("note", &self.note)
            .field("found", &self.found)
            .field("expected", &self.expected)
            .field("fix", &self.fix)
            .field("applicability", &self.applicability)
            .field("is_repeat", &self.is_repeat)
            .finish()
    }
}

impl std::error::Error for Diagnostic {}

/// Takes the first [`MAX_DIAGNOSTICS`], and adds a note at the next one if there are more.
pub fn limit_diagnostics(all: impl IntoIterator<Item = Diagnostic>) -> Vec<Diagnostic> {
    limit_diagnostics_to(MAX_DIAGNOSTICS, all)
}

/// The same with another limit.
pub fn limit_diagnostics_to(
    limit: usize,
    all: impl IntoIterator<Item = Diagnostic>,
) -> Vec<Diagnostic> {
    let mut shown: Vec<Diagnostic> = all.into_iter().take(limit + 1).collect();
    if let Some(next) = shown.get_mut(limit) {
        let message = format!("only the first {limit} diagnostics of a file are shown");
        *next = Diagnostic::note("too-many", message).with_label(next.span(), "the next is here");
    }
    shown
}
