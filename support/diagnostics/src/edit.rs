//! Changes to a text.

use crate::span::Span;

/// One change to a text: `text` takes the place of `span`.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Edit {
    /// What to remove. It is empty for an insertion.
    pub span: Span,
    /// What to put there. It is empty for a deletion.
    pub text: String,
}

/// Applies edits, given in any order, to the text that they were made for.
///
/// # Panics
/// If two edits overlap, or one lies outside the text. Those of one file's diagnostics never do.
pub fn apply_edits<'e>(text: &str, edits: impl IntoIterator<Item = &'e Edit>) -> String {
    let mut edits: Vec<&Edit> = edits.into_iter().collect();
    edits.sort_by_key(|edit| edit.span);
    let mut edited = String::with_capacity(text.len());
    let mut copied = 0;
    for edit in edits {
        edited += &text[copied..edit.span.range().start];
        edited += &edit.text;
        copied = edit.span.range().end;
    }
    edited + &text[copied..]
}
