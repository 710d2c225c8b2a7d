//! From changed tokens to edits of the text, with the spaces and lines that they need.

use csx_diagnostics::{Edit, LINE_ENDS, Span};

use crate::configuration::Opener;
use crate::lines::{margin, starts_line};
use crate::stream::Token;

#[derive(Clone)]
pub(crate) struct Change {
    pub(crate) span: Span,
    pub(crate) text: String,
    /// The index of the mistake whose fix it is.
    pub(crate) owner: usize,
    role: Role,
}

#[derive(Clone, Copy, PartialEq, Eq)]
enum Role {
    Plain,
    /// Declarations that move to the top of their block.
    Moved,
    /// The `}` for the `{` at this offset.
    Closer(u32),
}

/// What the repairs do to a text. Insertions at one place are in the order of their tokens.
#[derive(Clone)]
pub(crate) struct Changes<'t> {
    text: &'t str,
    pub(crate) all: Vec<Change>,
}

/// The changes as edits of which none depends on the order of another.
#[derive(Default)]
pub(crate) struct Fixes {
    pub(crate) edits: Vec<(usize, Edit)>,
    /// The mistakes whose fixes have had to share an edit.
    pub(crate) entangled: Vec<usize>,
    /// Where the new tokens stand in the repaired text.
    pub(crate) made_up: Vec<Span>,
}

impl<'t> Changes<'t> {
    pub(crate) fn new(text: &'t str) -> Changes<'t> {
        Changes { text, all: Vec::new() }
    }

    pub(crate) fn remove(&mut self, span: Span, owner: usize) {
        self.all.push(Change { span, text: String::new(), owner, role: Role::Plain });
    }

    pub(crate) fn insert(&mut self, token: Token<'_>, open: Option<&Opener<'_>>, owner: usize) {
        let opener = open.filter(|_| token.span.is_empty()).map(|it| it.token.span.start);
        self.write(token.span.end, token.text, opener, owner);
    }

    /// Writes one token. A `}` with an `opener` may get a line of its own.
    pub(crate) fn write(&mut self, offset: u32, word: &str, opener: Option<u32>, owner: usize) {
        let role = opener.filter(|_| word == "}").map_or(Role::Plain, Role::Closer);
        self.all.push(Change { span: Span::at(offset), text: word.to_owned(), owner, role });
    }

    /// Writes declarations, from the line of `from`, after the token `anchor` and earlier ones.
    pub(crate) fn declare(&mut self, words: &[&str], anchor: Token<'_>, from: Span, owner: usize) {
        let (span, mut text) = (Span::at(anchor.span.end), words.join(" ").replace(" ;", ";"));
        if self.text[span.range().end..].trim_start_matches([' ', '\t']).starts_with(LINE_ENDS) {
            text = format!("\n{}{text}", margin(self.text, from.start));
        }
        let is_anchor =
            |it: &Change| anchor.made_up_by.is_some() && it.span == span && it.text == anchor.text;
        let after = self.all.iter().position(is_anchor).map_or(0, |index| index + 1);
        let next =
            self.all[after..].iter().position(|it| it.span == span && it.role != Role::Moved);
        let index = next.map_or(self.all.len(), |next| after + next);
        self.all.insert(index, Change { span, text, owner, role: Role::Moved });
    }

    /// Writes a comment in another language's style with `//`.
    pub(crate) fn rewrite_comment(&mut self, comment: Token<'_>, owner: usize) {
        let words = match comment.text.strip_prefix("/*") {
            Some(rest) => rest.strip_suffix("*/").unwrap_or(rest),
            None => comment.text.trim_start_matches('#'),
        };
        let commented = |line: &str| format!("// {}", line.trim()).trim_end().to_owned();
        let lines: Vec<String> =
            words.replace("\r\n", "\n").split(LINE_ENDS).map(commented).collect();
        let (span, rest) = (comment.span, &self.text[comment.span.range().end..]);
        let mut text = lines.join(&format!("\n{}", margin(self.text, span.start)));
        if !rest.trim_start_matches([' ', '\t']).starts_with(LINE_ENDS) {
            text.push('\n');
        }
        self.all.push(Change { span, text, owner, role: Role::Plain });
    }

    pub(crate) fn fixes(&self) -> Fixes {
        let (text, mut fixes) = (self.text, Fixes::default());
        let changes = self.merged(&mut fixes.entangled);
        let newline = if text.contains("\r\n") { "\r\n" } else { "\n" };
        // The last character of the new text so far, its length, and where the last edit ended.
        let (mut left, mut length, mut end) = (None, 0, 0);
        for (index, change) in changes.iter().enumerate() {
            let (mut range, next) = (change.span.range(), changes.get(index + 1));
            left = text[end..range.start].chars().next_back().or(left);
            let next_start = next.map_or(text.len(), |next| next.span.range().start);
            if change.text.is_empty() && left.is_none_or(char::is_whitespace) {
                range.end = next_start - text[range.end..next_start].trim_start_matches(' ').len();
            }
            let right = text[range.end..next_start].chars().next();
            let mut new = spaced(left, change, right).replace('\n', newline);
            length += range.start - end + new.len();
            if !new.trim().is_empty() && change.role != Role::Moved {
                fixes.made_up.push(Span::new(length - new.len()..length));
            }
            // Of two insertions at one place, the first takes in the character before it.
            if let Some(before) =
                left.filter(|_| next.is_some_and(|next| change.clashes_with(next)))
            {
                new.insert(0, before);
                range.start -= before.len_utf8();
            }
            (left, end) = (new.chars().next_back().or(left), range.end);
            fixes.edits.push((change.owner, Edit { span: Span::new(range), text: new }));
        }
        fixes
    }

    /// The changes in the order of the text, with each run of one mistake made one.
    fn merged(&self, entangled: &mut Vec<usize>) -> Vec<Change> {
        let mut sorted = self.all.clone();
        sorted.sort_by_key(|change| change.span);
        for index in (0..sorted.len()).rev() {
            let limit = sorted.get(index + 1).map_or(u32::MAX, |next| next.span.start);
            self.give_own_line(&mut sorted[index], limit);
        }
        let mut merged: Vec<Change> = Vec::new();
        for change in sorted {
            let room = merged.len().checked_sub(2).map_or(0, |index| merged[index].span.end);
            let joins = |last: &&mut Change| {
                let between =
                    &self.text[Span { start: last.span.end, end: change.span.start }.range()];
                let is_run = last.owner == change.owner
                    && last.role == change.role
                    && between.trim_matches([' ', '\t']).is_empty();
                is_run || (last.clashes_with(&change) && last.span.start == room)
            };
            match merged.last_mut().filter(joins) {
                None => merged.push(change),
                Some(last) => {
                    entangled.extend(
                        [last.owner, change.owner]
                            .into_iter()
                            .filter(|_| last.owner != change.owner),
                    );
                    last.text +=
                        gap(last.text.chars().next_back(), change.text.chars().next(), true);
                    last.text += &change.text;
                    last.span = last.span.to(change.span);
                    last.role = if last.role == change.role { last.role } else { Role::Plain };
                }
            }
        }
        merged
    }

    /// Moves a `}` that ends a block of several lines to the next line, but not past `limit`.
    fn give_own_line(&self, change: &mut Change, limit: u32) {
        let Role::Closer(opener) = change.role else { return };
        let (before, after) = self.text.split_at(change.span.range().end);
        let line = after.split(LINE_ENDS).next().unwrap_or_default();
        let line_end = if after[line.len()..].starts_with("\r\n") {
            2
        } else {
            usize::from(line.len() < after.len())
        };
        let place = Span::at((before.len() + line.len() + line_end) as u32);
        let is_last = line.trim().is_empty() || line.trim().starts_with("//");
        if is_last
            && place.end <= limit
            && before.get(opener as usize..).is_some_and(|block| block.contains(LINE_ENDS))
        {
            let brace = format!("{}}}", margin(self.text, opener));
            let is_new_line = line_end > 0 && starts_line(self.text, place.end);
            change.text = if is_new_line { brace + "\n" } else { format!("\n{brace}") };
            change.span = place;
        }
    }
}

impl Change {
    /// Whether both insert at one place, and their order matters.
    fn clashes_with(&self, next: &Change) -> bool {
        let commute = matches!(
            (self.role, next.role),
            (Role::Moved, Role::Moved) | (Role::Closer(_), Role::Closer(_))
        );
        self.span == next.span && !commute
    }
}

/// The change's text with the spaces that keep tokens apart, and that new tokens look best with.
fn spaced(left: Option<char>, change: &Change, right: Option<char>) -> String {
    let text = &change.text;
    if text.is_empty() {
        return gap(left, right, false).to_owned();
    }
    let is_new = change.span.is_empty() || text.contains(' ');
    let after = gap(text.chars().next_back(), right, is_new && text != ";" && text != ")");
    [gap(left, text.chars().next(), is_new), text, after].concat()
}

fn gap(left: Option<char>, right: Option<char>, for_looks: bool) -> &'static str {
    let (Some(left), Some(right)) = (left, right) else { return "" };
    let is_word = |character: char| character.is_ascii_alphanumeric() || character == '_';
    let would_join = (is_word(left) && is_word(right)) || (left, right) == ('=', '=');
    let is_snug =
        left.is_whitespace() || left == '(' || right.is_whitespace() || ";)".contains(right);
    if would_join || (for_looks && !is_snug) { " " } else { "" }
}
