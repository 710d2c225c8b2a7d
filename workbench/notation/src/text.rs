//! The text that a reader sees, and where each part of it stands in the file.
//!
//! For most notations that is the file itself. For Markdown and LaTeX it is what is left without
//! the markup: `S &\to a` is seen as `S → a`, and the span of that `→` is the span of `\to`.

use std::borrow::Cow;

use csx_diagnostics::{LINE_ENDS, Span};

use crate::error::{Error, within};
use crate::limits::Limit;

#[derive(Default)]
pub(crate) struct Text<'s> {
    plain: Cow<'s, str>,
    pieces: Vec<Piece>,
}

/// A stretch of the plain text, up to the next piece.
struct Piece {
    start: usize,
    origin: Span,
    /// Whether it is the same as its origin, byte for byte.
    is_copy: bool,
}

impl<'s> Text<'s> {
    pub(crate) fn new(file: &'s str) -> Text<'s> {
        let whole = Piece { start: 0, origin: Span::new(0..file.len()), is_copy: true };
        Text { plain: file.into(), pieces: vec![whole] }
    }

    pub(crate) fn as_str(&self) -> &str {
        &self.plain
    }

    /// Appends a slice of another text.
    pub(crate) fn copy(&mut self, from: &Text<'_>, part: &str) {
        let (mut start, end) = (from.offset(part), from.offset(part) + part.len());
        while start < end {
            let next = from.pieces.partition_point(|piece| piece.start <= start);
            let stop = from.pieces.get(next).map_or(end, |piece| piece.start.min(end));
            let stretch = &from.plain[start..stop];
            let (origin, is_copy) = (from.span(stretch), from.pieces[next - 1].is_copy);
            self.pieces.push(Piece { start: self.plain.len(), origin, is_copy });
            self.plain.to_mut().push_str(stretch);
            start = stop;
        }
    }

    /// Appends what the markup at `origin` stands for.
    pub(crate) fn push(&mut self, meaning: &str, origin: Span) {
        self.pieces.push(Piece { start: self.plain.len(), origin, is_copy: false });
        self.plain.to_mut().push_str(meaning);
    }

    /// Drops all that was appended since the text had this length.
    pub(crate) fn truncate(&mut self, length: usize) {
        self.pieces.truncate(self.pieces.partition_point(|piece| piece.start < length));
        self.plain.to_mut().truncate(length);
    }

    /// Where a slice of the plain text stands in it.
    pub(crate) fn offset(&self, part: &str) -> usize {
        part.as_ptr().addr() - self.plain.as_ptr().addr()
    }

    /// The slice from the start of one slice to the end of a later one.
    pub(crate) fn join(&self, first: &str, last: &str) -> &str {
        &self.plain[self.offset(first)..self.offset(last) + last.len()]
    }

    /// What stands between one slice and a later one.
    pub(crate) fn between(&self, first: &str, second: &str) -> &str {
        &self.plain[self.offset(first) + first.len()..self.offset(second)]
    }

    /// Whether a slice stands on a later line than an earlier one.
    pub(crate) fn breaks_line_between(&self, first: &str, second: &str) -> bool {
        self.between(first, second).contains(LINE_ENDS)
    }

    /// Where a slice of the plain text stands in the file.
    pub(crate) fn span(&self, part: &str) -> Span {
        let first = self.origin(self.offset(part));
        match part.len() {
            0 => Span::at(first.start),
            length => first.to(self.origin(self.offset(part) + length - 1)),
        }
    }

    /// What the byte at this offset comes from.
    fn origin(&self, offset: usize) -> Span {
        let before = &self.pieces[..self.pieces.partition_point(|piece| piece.start <= offset)];
        match before.last() {
            Some(Piece { start, origin, is_copy: true }) => {
                let byte = origin.start as usize + (offset - start);
                Span::new(byte..byte + 1)
            }
            Some(piece) => piece.origin,
            None => Span::default(),
        }
    }

    /// Refuses a grammar before its tokens, bars and operators among them, can fill the memory.
    pub(crate) fn check_count(&self, tokens: usize, at: &str) -> Result<(), Error> {
        within(Limit::Symbols, tokens.saturating_sub(Limit::Productions.maximum()), self.span(at))
    }
}
