//! Names.

use csx_diagnostics::Span;
use ecow::EcoString;

/// A name, where it is declared or used.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct Name {
    /// Unlike a `String`, this keeps a short text in itself, without an allocation.
    text: EcoString,
    /// Where the name stands.
    pub span: Span,
}

impl Name {
    pub(crate) fn new(text: &str, span: Span) -> Name {
        Name { text: text.into(), span }
    }

    /// The name as it is spelled there. The language ignores letter case when it compares names.
    pub fn text(&self) -> &str {
        &self.text
    }

    /// Whether both are spelt alike, letter case aside. They may still refer to two declarations.
    pub fn is_same(&self, other: &Name) -> bool {
        self.text.eq_ignore_ascii_case(&other.text)
    }
}
