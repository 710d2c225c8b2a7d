//! The few lines of a source that one diagnostic shows, cut short and safe to print.
//!
//! ariadne never sees the real text: it would print a huge line whole, pass control characters to
//! the terminal, count lines its own way, and index the entire file for each diagnostic.

use std::ops::Range;

use unicode_width::UnicodeWidthChar;

use crate::diagnostic::Label;
use crate::edit::{Edit, apply_edits};
use crate::source::Source;
use crate::span::Span;
use crate::words::{LINE_ENDS, printable, stand_in};

/// Characters kept before a label, inside it and after it.
const CONTEXT: usize = 60;

/// Labelled lines, with an empty row wherever lines are left out.
#[derive(Default)]
pub(super) struct Excerpt {
    pub(super) text: String,
    /// For each row of the text, its line number in the source.
    pub(super) lines: Vec<u32>,
    /// In source order: the index of each label, and the bytes of the text to underline.
    pub(super) underlines: Vec<(usize, Range<usize>)>,
}

impl Excerpt {
    pub(super) fn new(source: &Source, labels: &[Label]) -> Excerpt {
        let mut marks: Vec<Mark> = (labels.iter().enumerate())
            .map(|(index, label)| Mark::new(source, index, label.span))
            .collect();
        marks.sort_by_key(|mark| mark.bytes.start);
        let mut excerpt = Excerpt::default();
        for marks in marks.chunk_by(|a, b| a.line == b.line) {
            let line = marks[0].line;
            if excerpt.lines.last().is_some_and(|previous| previous + 1 < line) {
                excerpt.text.push('\n');
                excerpt.lines.push(line - 1);
            }
            excerpt.lines.push(line);
            excerpt.push_row(source.text(), marks);
        }
        excerpt
    }

    /// Whether the middle of a label may be a combining mark, under which no pointer can be drawn.
    pub(super) fn underlines_zero_width(&self) -> bool {
        self.underlines.iter().any(|(_, bytes)| self.text[bytes.clone()].contains(is_zero_width))
    }

    fn push_row(&mut self, text: &str, marks: &[Mark]) {
        // For each character shown, its offset in the source and in the excerpt.
        let mut offsets: Vec<(usize, usize)> = Vec::new();
        let mut copied = None;
        let starts = Vec::from_iter(marks.iter().map(|mark| mark.bytes.start));
        for mark in marks {
            let window = window(text, mark.bytes.clone());
            if copied.map_or(!starts_line(text, window.start), |copied| copied < window.start) {
                self.text.push('…');
            }
            let from = window.start.max(copied.unwrap_or(0));
            let to = window.end.max(from);
            for (index, character) in text[from..to].char_indices() {
                offsets.push((from + index, self.text.len()));
                // A combining mark has no column to point at, so it gets a dotted circle to sit on.
                if starts.contains(&(from + index)) && is_zero_width(stand_in(character)) {
                    self.text.push('◌');
                }
                self.text.push(if character == '\t' { '\t' } else { stand_in(character) });
            }
            offsets.push((to, self.text.len()));
            copied = Some(to);
        }
        // The space gives a label at the end of the line something to underline.
        self.text += if copied.is_some_and(|end| ends_line(text, end)) { " \n" } else { "…\n" };
        let shown = |offset| offsets[offsets.partition_point(|&(known, _)| known < offset)].1;
        for mark in marks {
            let start = shown(mark.bytes.start);
            let end = shown(mark.bytes.end).max(forward(&self.text, start, 1));
            self.underlines.push((mark.index, start..end));
        }
    }
}

fn is_zero_width(character: char) -> bool {
    character.width() == Some(0)
}

/// The part of a label that is underlined: its start, on its first line.
struct Mark {
    index: usize,
    line: u32,
    bytes: Range<usize>,
}

impl Mark {
    fn new(source: &Source, index: usize, span: Span) -> Mark {
        let text = source.text();
        let start = boundary(text, span.start);
        let end = boundary(text, span.end).clamp(start, forward(text, start, CONTEXT));
        Mark { index, line: source.position(start as u32).line, bytes: start..end }
    }
}

/// How the text around the edits reads once they and the earlier ones are made, if it is short enough
/// to show.
pub(super) fn preview(text: &str, edits: &[Edit], earlier: &[Edit]) -> Option<String> {
    let start = edits.iter().map(|edit| edit.span.start).min()?;
    let end = edits.iter().map(|edit| edit.span.end).max()?;
    let added: usize = edits.iter().map(|edit| edit.text.len()).sum();
    let changed = Span { start, end }.range();
    let old = text.get(changed.clone())?;
    // Where whole lines go, there is nothing left of them to show.
    if old.len() + added > 4 * CONTEXT || added == 0 && old.ends_with(LINE_ENDS) {
        return None;
    }
    let window = window(text, changed);
    let shift = window.start as u32;
    let is_shown = |edit: &&Edit| Span::new(window.clone()).contains(edit.span);
    let shifted = earlier.iter().filter(is_shown).chain(edits).map(|edit| Edit {
        span: Span { start: edit.span.start - shift, end: edit.span.end - shift },
        text: edit.text.clone(),
    });
    let fixed = apply_edits(&text[window.clone()], &shifted.collect::<Vec<_>>());
    let before = if starts_line(text, window.start) { "" } else { "…" };
    let after = if ends_line(text, window.end) { "" } else { "…" };
    let fixed = format!("{before}{fixed}{after}").replace('\t', "    ");
    let rows: Vec<&str> = fixed.split(LINE_ENDS).filter(|row| !row.trim().is_empty()).collect();
    let indent = rows.iter().map(|row| row.len() - row.trim_start_matches(' ').len()).min()?;
    let rows = rows.iter().map(|row| format!("\n    {}", printable(row[indent..].trim_end())));
    Some(rows.collect())
}

/// The bytes with their context, within their lines.
fn window(text: &str, bytes: Range<usize>) -> Range<usize> {
    let before = text[..bytes.start].chars().rev().take(CONTEXT);
    bytes.start - bytes_within_line(before)..forward(text, bytes.end, CONTEXT)
}

/// The offset `count` characters after `from`, or the end of its line if that comes first.
fn forward(text: &str, from: usize, count: usize) -> usize {
    from + bytes_within_line(text[from..].chars().take(count))
}

fn bytes_within_line(characters: impl Iterator<Item = char>) -> usize {
    characters.take_while(|character| !LINE_ENDS.contains(character)).map(char::len_utf8).sum()
}

fn starts_line(text: &str, offset: usize) -> bool {
    offset == 0 || text[..offset].ends_with(LINE_ENDS)
}

fn ends_line(text: &str, offset: usize) -> bool {
    offset == text.len() || text[offset..].starts_with(LINE_ENDS)
}

/// The nearest character boundary at or before `offset`.
fn boundary(text: &str, offset: u32) -> usize {
    (0..=text.len().min(offset as usize)).rfind(|&index| text.is_char_boundary(index)).unwrap_or(0)
}
