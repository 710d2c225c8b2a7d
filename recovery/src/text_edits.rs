//! From changed tokens to edits of the text, with the spaces and lines that they need.

use std::collections::BTreeSet;

use csx_diagnostics::{Edit, LINE_ENDS, Span};

use crate::lines::{margin, rest_of_line};
use crate::stream::Token;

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
    /// Declarations that move to the top of their block.
    Moved,
    /// The `}` for the `{` at this offset.
    Closer(u32),
}

/// What the repairs do to a text. Insertions at one place are in the order of their tokens.
#[derive(Clone)]
pub(crate) struct TextEdits<'t> {
    pub(crate) text: &'t str,
    pub(crate) all: Vec<TextEdit>,
}

impl TextEdits<'_> {
    /// A `}` with an `opener` may get a line of its own.
    pub(crate) fn write(&mut self, span: Span, text: &str, opener: Option<Span>, owner: usize) {
        let role = opener.filter(|_| text == "}").map_or(Role::Plain, |it| Role::Closer(it.start));
        let edit = Edit { span, text: text.to_owned() };
        self.all.push(TextEdit { edit, owners: [owner].into(), role });
    }

    /// Writes declarations, from the line of `from`, after the token `anchor` and earlier ones.
    pub(crate) fn declare(&mut self, words: &[&str], anchor: Token<'_>, from: Span, owner: usize) {
        let (span, mut text) = (Span::at(anchor.span.end), words.join(" ").replace(" ;", ";"));
        if rest_of_line(self.text, span.end).is_some_and(|rest| rest.trim().is_empty()) {
            text = format!("\n{}{text}", margin(self.text, from.start));
        }
        let is_anchor = |it: &TextEdit| it.edit.span == span && it.edit.text == anchor.text;
        let after =
            anchor.made_up_by.and(self.all.iter().rposition(is_anchor)).map_or(0, |it| it + 1);
        let is_next = |it: &TextEdit| it.edit.span == span && it.role != Role::Moved;
        let index = after + self.all[after..].iter().take_while(|it| !is_next(it)).count();
        let edit = Edit { span, text };
        self.all.insert(index, TextEdit { edit, owners: [owner].into(), role: Role::Moved });
    }

    /// Writes a comment in another language's style with `//`.
    pub(crate) fn rewrite_comment(&mut self, Token { text, span, .. }: Token<'_>, owner: usize) {
        let inside = text.strip_prefix("/*").map(|rest| rest.trim_end_matches("*/"));
        let lines = inside.unwrap_or(text).replace("\r\n", "\n");
        let commented = |line: &str| format!("// {}", line.trim_matches([' ', '\t', '*', '#']));
        let lines: Vec<_> =
            lines.split(LINE_ENDS).map(|it| commented(it).trim_end().to_owned()).collect();
        let is_last =
            self.text[span.range().end..].trim_start_matches([' ', '\t']).starts_with(LINE_ENDS);
        let new = lines.join(&format!("\n{}", margin(self.text, span.start)));
        self.write(span, &(new + if is_last { "" } else { "\n" }), None, owner);
    }

    /// The edits in the order of the text, spaced, and such that any order gives the same tokens.
    pub(crate) fn finished(&self) -> Vec<TextEdit> {
        let (text, mut edits) = (self.text, self.merged());
        let newline = if text.contains("\r\n") { "\r\n" } else { "\n" };
        // The last character of the new text so far, and where the last edit ended.
        let (mut left, mut end) = (None, 0);
        for index in 0..edits.len() {
            let (next, mut range) = (edits.get(index + 1), edits[index].edit.span.range());
            let clashes = next.is_some_and(|next| edits[index].clashes_with(next));
            let after = &text[range.end..next.map_or(text.len(), |it| it.edit.span.range().start)];
            let (before, new) = (&text[end..range.start], &edits[index].edit.text);
            if new.starts_with([')', ';']) && before.trim_end_matches(' ').ends_with(is_word_part) {
                range.start = end + before.trim_end_matches(' ').len();
            }
            left = text[end..range.start].chars().next_back().or(left);
            let last = new.chars().next_back().or(left);
            if matches!(last, None | Some(' ' | '(')) && !after.trim().is_empty() {
                range.end += after.len() - after.trim_start_matches(' ').len();
            }
            let right = text[range.end..].chars().next().filter(|_| !clashes);
            let mut new = [gap(left, new.chars().next()), new, gap(last, right)].concat();
            // Of two insertions at one place, the first takes in the character before it.
            if let Some(character) = left.filter(|_| clashes && range.is_empty()) {
                new.insert(0, character);
                range.start -= character.len_utf8();
            }
            (left, end) = (new.chars().next_back().or(left), range.end);
            edits[index].edit = Edit { span: Span::new(range), text: new.replace('\n', newline) };
        }
        edits
    }

    /// The edits in the order of the text, with each run of one mistake made one.
    fn merged(&self) -> Vec<TextEdit> {
        let (mut sorted, mut limit) = (self.all.clone(), u32::MAX);
        sorted.sort_by_key(|it| it.edit.span);
        for each in sorted.iter_mut().rev() {
            self.give_own_line(each, limit);
            limit = each.edit.span.start;
        }
        let mut merged: Vec<TextEdit> = Vec::new();
        for next in sorted {
            let Edit { span, text } = &next.edit;
            let room = merged.iter().nth_back(1).map_or(0, |it| it.edit.span.end);
            let joins = |last: &&mut TextEdit| {
                let between = &self.text[last.edit.span.range().end..span.range().start];
                let is_run = last.owners == next.owners && last.role == next.role;
                is_run && between.trim_matches(' ').is_empty()
                    || last.clashes_with(&next) && span.start == room
            };
            let Some(last) = merged.last_mut().filter(joins) else {
                merged.push(next);
                continue;
            };
            last.edit.text +=
                &[gap(last.edit.text.chars().next_back(), text.chars().next()), text].concat();
            last.edit.span = last.edit.span.to(*span);
            last.owners.extend(next.owners);
        }
        merged
    }

    /// Moves a `}` that ends a block of several lines to the next line, but not past `limit`.
    fn give_own_line(&self, TextEdit { edit, role, .. }: &mut TextEdit, limit: u32) {
        let Role::Closer(opener) = *role else { return };
        let Some(line) = rest_of_line(self.text, edit.span.end) else { return };
        let after = &self.text[edit.span.range().end + line.len()..];
        let below = after.strip_prefix("\r\n").or(after.strip_prefix(LINE_ENDS));
        let place = Span::at((self.text.len() - below.unwrap_or(after).len()) as u32);
        let block = self.text.get(opener as usize..edit.span.range().end).unwrap_or_default();
        let is_last = line.trim().is_empty() || line.trim().starts_with("//");
        if is_last && place.end <= limit && block.contains(LINE_ENDS) {
            let brace = format!("{}}}", margin(self.text, opener));
            let text = if below.is_some() { brace + "\n" } else { format!("\n{brace}") };
            *edit = Edit { span: place, text };
        }
    }
}

impl TextEdit {
    /// Whether both insert at one place, and their order matters.
    fn clashes_with(&self, next: &TextEdit) -> bool {
        let commute = matches!(
            (self.role, next.role),
            (Role::Moved, Role::Moved) | (Role::Closer(_), Role::Closer(_))
        );
        self.edit.span == next.edit.span && !commute
    }
}

fn is_word_part(character: char) -> bool {
    character.is_alphanumeric() || character == '_'
}

/// The space that tokens look best with between these characters.
fn gap(left: Option<char>, right: Option<char>) -> &'static str {
    let (Some(left), Some(right)) = (left, right) else { return "" };
    let is_snug = left == '(' || ";)".contains(right) || (is_word_part(left) && right == '(');
    if is_snug || left.is_whitespace() || right.is_whitespace() { "" } else { " " }
}
