//! A named text, and lines and columns in it.

use std::sync::OnceLock;

use crate::decode::decode;
use crate::diagnostic::Diagnostic;
use crate::words::printable;

/// Bytes between two remembered positions. An index of lines would be slow on one huge line.
const CHECKPOINT_BYTES: usize = 256;

/// A text and the name by which diagnostics call it.
#[derive(Clone, Debug)]
pub struct Source {
    name: String,
    text: String,
    doubtful_encoding: Option<&'static str>,
    checkpoints: OnceLock<Vec<Position>>,
}

/// A place in a text, as an editor shows it.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Position {
    /// The line, from 1.
    pub line: u32,
    /// The column in characters, from 1.
    pub column: u32,
}

impl Source {
    /// Names a text.
    pub fn new(name: impl Into<String>, text: impl Into<String>) -> Source {
        Source {
            name: name.into(),
            text: text.into(),
            doubtful_encoding: None,
            checkpoints: OnceLock::new(),
        }
    }

    /// Decodes a file's bytes: UTF-8 or UTF-16, with or without a byte-order mark, else the
    /// legacy encoding that fits best.
    ///
    /// # Errors
    /// If the bytes are not text, or are more than 64 MiB.
    pub fn decode(name: impl Into<String>, bytes: Vec<u8>) -> Result<Source, Box<Diagnostic>> {
        let (text, doubtful_encoding) = decode(bytes)?;
        Ok(Source { doubtful_encoding, ..Source::new(name, text) })
    }

    /// The name of the encoding if it is only a guess, so that what is not ASCII may be misread.
    #[doc(hidden)]
    pub fn doubtful_encoding(&self) -> Option<&'static str> {
        self.doubtful_encoding
    }

    /// The name, usually a path.
    pub fn name(&self) -> &str {
        &self.name
    }

    /// The text, without a byte-order mark. Line endings are as they were saved.
    pub fn text(&self) -> &str {
        &self.text
    }

    /// `file:line:column`, safe to print.
    pub(crate) fn location(&self, offset: u32) -> String {
        let Position { line, column } = self.position(offset);
        format!("{}:{line}:{column}", printable(&self.name))
    }

    /// The line and column of a byte offset. An offset past the text means its end.
    pub fn position(&self, offset: u32) -> Position {
        let offset = self.text.len().min(offset as usize);
        let checkpoint = offset / CHECKPOINT_BYTES;
        let known = self.checkpoints.get_or_init(|| self.find_checkpoints())[checkpoint];
        self.advance(known, checkpoint * CHECKPOINT_BYTES, offset)
    }

    /// As [`position`](Self::position), but quicker for many offsets in ascending order.
    #[doc(hidden)]
    pub fn position_finder(&self) -> impl FnMut(u32) -> Position {
        let (mut position, mut reached) = (Position { line: 1, column: 1 }, 0);
        move |offset| {
            position = self.advance(position, reached, offset as usize);
            reached = offset as usize;
            position
        }
    }

    fn find_checkpoints(&self) -> Vec<Position> {
        let mut checkpoints = vec![Position { line: 1, column: 1 }];
        for index in 0..self.text.len() / CHECKPOINT_BYTES {
            let from = index * CHECKPOINT_BYTES;
            checkpoints.push(self.advance(checkpoints[index], from, from + CHECKPOINT_BYTES));
        }
        checkpoints
    }

    /// The position of byte `to`, given that of byte `from`.
    fn advance(&self, mut position: Position, from: usize, to: usize) -> Position {
        let bytes = self.text.as_bytes();
        for index in from..to {
            match bytes[index] {
                b'\r' if bytes.get(index + 1) == Some(&b'\n') => {}
                b'\r' | b'\n' => position = Position { line: position.line + 1, column: 1 },
                _ => position.column += u32::from(self.text.is_char_boundary(index)),
            }
        }
        position
    }
}
