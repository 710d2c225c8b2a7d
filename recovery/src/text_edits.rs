//! What the repairs do to the text, token by token. `spacing.rs` then makes fixes of it.

use std::collections::BTreeSet;

use csx_diagnostics::{Edit, Span};

use crate::lines::{margin, rest_of_line, starts_line};

/// An edit, with what it takes to space it and to give it to a diagnostic.
#[derive(Clone)]
pub(crate) struct TextEdit {
    pub(crate) edit: Edit,
    /// The index of the mistake whose fix it is. Rarely, several have to share one edit.
    pub(crate) owners: BTreeSet<usize>,
    pub(crate) role: Role,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Role {
    Plain,
    /// Declarations that move to the top of their block from this place.
    Moved(Span),
    /// The `}` for the `{` at this offset. It may get a line of its own.
    Closer(u32),
}

/// Insertions at one place are in the order of their tokens.
#[derive(Clone)]
pub(crate) struct TextEdits<'t> {
    pub(crate) text: &'t str,
    pub(crate) all: Vec<TextEdit>,
}

impl TextEdit {
    fn new(span: Span, text: String, owner: usize, role: Role) -> TextEdit {
        TextEdit { edit: Edit { span, text }, owners: [owner].into(), role }
    }

    pub(crate) fn is_moved(&self) -> bool {
        matches!(self.role, Role::Moved(_))
    }
}

impl<'t> TextEdits<'t> {
    pub(crate) fn new(text: &'t str) -> TextEdits<'t> {
        TextEdits { text, all: Vec::new() }
    }

    pub(crate) fn write(&mut self, span: Span, text: &str, owner: usize) {
        self.all.push(TextEdit::new(span, text.to_owned(), owner, Role::Plain));
    }

    pub(crate) fn close_block(&mut self, place: Span, opener: Span, owner: usize) {
        self.all.push(TextEdit::new(place, "}".to_owned(), owner, Role::Closer(opener.start)));
    }

    /// Whether two edits would change the same text.
    pub(crate) fn overlap(&self) -> bool {
        let mut spans = Vec::from_iter(self.all.iter().map(|each| each.edit.span));
        spans.sort();
        spans.windows(2).any(|pair| pair[0].end > pair[1].start)
    }

    /// Writes declarations that come from `origin` after the token `anchor`, and after any that
    /// have moved there before. If a repair has made the anchor up, `made_up_anchor` is its text.
    pub(crate) fn declare(
        &mut self,
        declarations: &[String],
        anchor: Span,
        made_up_anchor: Option<&str>,
        origin: Span,
        owner: usize,
    ) {
        let rest = rest_of_line(self.text, anchor.end).unwrap_or("…");
        let has_comment = made_up_anchor.is_none() && rest.trim_start().starts_with("//");
        let place = Span::at(anchor.end + if has_comment { rest.len() as u32 } else { 0 });
        let text = if has_comment || rest.trim().is_empty() {
            let margin = margin(self.text, origin.start);
            let lines = declarations.iter().map(|declaration| format!("\n{margin}{declaration}"));
            String::from_iter(lines) + self.take_comment(origin, owner)
        } else {
            declarations.join(" ")
        };

        let is_here = |other: &TextEdit| other.edit.span == place;
        let is_anchor =
            |other: &TextEdit| is_here(other) && Some(&*other.edit.text) == made_up_anchor;
        let after_anchor = self.all.iter().rposition(is_anchor).map_or(0, |index| index + 1);
        let later = &self.all[after_anchor..];
        let passed = later.iter().take_while(|other| !is_here(other) || other.is_moved()).count();
        self.all
            .insert(after_anchor + passed, TextEdit::new(place, text, owner, Role::Moved(origin)));
    }

    /// Removes the comment behind a declaration that has its line to itself, and gives its text.
    fn take_comment(&mut self, declaration: Span, owner: usize) -> &'t str {
        let rest = rest_of_line(self.text, declaration.end).unwrap_or_default();
        if !starts_line(self.text, declaration.start) || !rest.trim_start().starts_with("//") {
            return "";
        }
        self.write(
            Span { start: declaration.end, end: declaration.end + rest.len() as u32 },
            "",
            owner,
        );
        rest
    }
}
