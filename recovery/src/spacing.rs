//! From the edits of single tokens to fixes that read well, with the spaces and lines they need.
//!
//! For `a += b`, the pass has deleted `+` and `=` and written `=`, `a` and `+`. Here those five
//! edits become one, which writes `= a +`.

use std::ops::Range;

use csx_diagnostics::{Edit, LINE_ENDS, Span};

use crate::lines::{line_end, margin, rest_of_line};
use crate::text_edits::{Role, TextEdit, TextEdits};

const BLANKS: [char; 2] = [' ', '\t'];

/// The edits in the order of the text, spaced, and such that any order gives the same tokens.
pub(crate) fn finish(TextEdits { text, all }: TextEdits<'_>) -> Vec<TextEdit> {
    let mut edits = all;
    edits.sort_by_key(|each| each.edit.span);
    let mut next_start = u32::MAX;
    for each in edits.iter_mut().rev() {
        give_own_line(text, each, next_start);
        next_start = each.edit.span.start;
    }
    let mut edits = merge_runs(text, edits);
    add_spaces(text, &mut edits);
    let line_end = line_end(text);
    for each in &mut edits {
        each.edit.text = each.edit.text.replace('\n', line_end);
    }
    edits
}

/// Moves a `}` that ends a block of several lines to the next line, but not past the next edit.
fn give_own_line(text: &str, TextEdit { edit, role, .. }: &mut TextEdit, next_start: u32) {
    let Role::Closer(opener) = *role else { return };
    let Some(line) = rest_of_line(text, edit.span.end) else { return };
    let after = &text[edit.span.range().end + line.len()..];
    let below = after_line_end(after);
    let place = Span::at((text.len() - below.unwrap_or(after).len()) as u32);
    let block = text.get(opener as usize..edit.span.range().end).unwrap_or_default();
    let is_last = line.trim().is_empty() || line.trim().starts_with("//");
    if is_last && place.end <= next_start && block.contains(LINE_ENDS) {
        let brace = format!("{}}}", margin(text, opener));
        let text = if below.is_some() { brace + "\n" } else { format!("\n{brace}") };
        *edit = Edit { span: place, text };
    }
}

/// Makes one edit of those that belong to one mistake and have only spaces between them.
fn merge_runs(text: &str, sorted: Vec<TextEdit>) -> Vec<TextEdit> {
    let mut merged: Vec<TextEdit> = Vec::new();
    for next in sorted {
        let room_start = merged.iter().nth_back(1).map_or(0, |earlier| earlier.edit.span.end);
        let joins = |last: &&mut TextEdit| {
            let between = &text[last.edit.span.range().end..next.edit.span.range().start];
            let is_run = last.owners == next.owners && last.role == next.role;
            // Two that clash can only be told apart by a character before them.
            let is_inseparable = clash(last, &next) && next.edit.span.start == room_start;
            is_run && between.trim_matches(' ').is_empty() || is_inseparable
        };
        match merged.last_mut().filter(joins) {
            Some(last) => {
                last.edit.text += gap(&last.edit.text, &next.edit.text);
                last.edit.text += &next.edit.text;
                last.edit.span = last.edit.span.to(next.edit.span);
                last.owners.extend(next.owners);
            }
            None => merged.push(next),
        }
    }
    merged
}

/// Whether both insert at one place, and their order matters.
fn clash(first: &TextEdit, second: &TextEdit) -> bool {
    let commute = matches!(
        (first.role, second.role),
        (Role::Moved(_), Role::Moved(_)) | (Role::Closer(_), Role::Closer(_))
    );
    first.edit.span == second.edit.span && !commute
}

fn add_spaces(text: &str, edits: &mut [TextEdit]) {
    // The last character of the new text so far, and where the last edit ended.
    let mut left = String::new();
    let mut room_start = 0;
    for index in 0..edits.len() {
        let edit = &edits[index].edit;
        let next = edits.get(index + 1);
        let clashes = next.is_some_and(|next| clash(&edits[index], next));
        let next_span = next.map_or(Span::at(text.len() as u32), |next| next.edit.span);
        let room = room_start..next_span.range().start;
        // An insertion keeps the character before it, which it may have to take in.
        let leaves_room = |line: &Range<usize>| line.end < room.end || !next_span.is_empty();
        let mut range = emptied_line(text, edit, room.clone())
            .filter(leaves_room)
            .unwrap_or_else(|| with_needless_spaces(text, edit, room.clone()));

        left = last_character(&[&left, &text[room_start..range.start]]);
        let last = if edit.text.is_empty() { &left } else { &edit.text };
        let right = if clashes { "" } else { &text[range.end..] };
        let mut new = [gap(&left, &edit.text), &edit.text, gap(last, right)].concat();
        // Of two insertions at one place, the first takes in the character before it.
        if clashes && range.is_empty() {
            new.insert_str(0, &left);
            range.start -= left.len();
        }
        left = last_character(&[&left, &new]);
        room_start = range.end;
        edits[index].edit = Edit { span: Span::new(range), text: new };
    }
}

/// The whole line with its end, if the edit deletes all that stands in it. `room` is the text between
/// the edits before and after this one.
fn emptied_line(text: &str, edit: &Edit, room: Range<usize>) -> Option<Range<usize>> {
    let start =
        room.start + text[room.start..edit.span.range().start].trim_end_matches(BLANKS).len();
    let below = after_line_end(text[edit.span.range().end..room.end].trim_start_matches(BLANKS))?;
    (edit.text.is_empty() && text[..start].ends_with(LINE_ENDS))
        .then(|| start..room.end - below.len())
}

/// The bytes of the edit, and the spaces around them that it makes needless.
fn with_needless_spaces(text: &str, edit: &Edit, room: Range<usize>) -> Range<usize> {
    let mut range = edit.span.range();
    let before = text[room.start..range.start].trim_end_matches(BLANKS);
    let after = &text[range.end..room.end];
    let follows = if edit.text.is_empty() { after.trim_start_matches(BLANKS) } else { &edit.text };
    if before.ends_with(ends_operand)
        && follows.starts_with([')', ';', ',', '[', '('])
        && gap(before, follows).is_empty()
    {
        range.start = room.start + before.len();
    }
    let needs_no_space = if edit.text.is_empty() {
        gap(&text[..range.start], "a").is_empty()
    } else {
        edit.text.ends_with(['(', '!'])
    };
    if needs_no_space && !after.trim().is_empty() {
        range.end += after.len() - after.trim_start_matches(' ').len();
    }
    range
}

/// The text after its first line end, if it begins with one.
fn after_line_end(text: &str) -> Option<&str> {
    text.strip_prefix("\r\n").or(text.strip_prefix(LINE_ENDS))
}

/// The last character of these texts in a row.
fn last_character(texts: &[&str]) -> String {
    texts
        .iter()
        .rev()
        .find_map(|text| text.chars().next_back())
        .map(String::from)
        .unwrap_or_default()
}

fn is_word_part(character: char) -> bool {
    character.is_alphanumeric() || character == '_'
}

fn ends_operand(character: char) -> bool {
    is_word_part(character) || [')', ']', '"', '\''].contains(&character)
}

/// The space that tokens look best with between these texts.
pub(crate) fn gap(left: &str, right: &str) -> &'static str {
    let is_apart = left.is_empty()
        || right.is_empty()
        || left.ends_with(char::is_whitespace)
        || right.starts_with(char::is_whitespace);
    let is_keyword = ["if", "while", "return"].into_iter().any(|keyword| left.ends_with(keyword));
    let is_suffix = ["[", "++", "--"].into_iter().any(|sign| right.starts_with(sign))
        || right.starts_with('(') && left.ends_with(is_word_part) && !is_keyword;
    let is_snug = left.ends_with(['(', '['])
        || left.ends_with('!') && !right.starts_with('=')
        || right.starts_with([';', ')', ']', ','])
        || is_suffix && left.ends_with(ends_operand);
    if is_apart || is_snug { "" } else { " " }
}
