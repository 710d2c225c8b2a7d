//! The hand-written recursive-descent parsers, one for each dialect.

mod core;
mod extended;
mod full;

use crate::cursor::Cursor;
use crate::dialect::Dialect;
use crate::observer::{Observer, Tracer};
use crate::result::{ParseError, ParseResult};
use crate::step::Step;
use crate::table::parse_table::Table;

/// Parses up to the first error with the descent parser.
///
/// # Errors
/// At the first token that no valid program could have there, or that is nested too deeply.
pub fn parse_by_descent(text: &str, dialect: Dialect) -> ParseResult {
    parse(text, dialect, ())
}

/// As [`parse_by_descent`], and calls `on_step` with each step that the parser takes.
///
/// # Errors
/// As [`parse_by_descent`].
pub fn trace_descent(text: &str, dialect: Dialect, on_step: impl FnMut(Step)) -> ParseResult {
    parse(text, dialect, Tracer::new(Table::of(dialect), on_step))
}

fn parse(text: &str, dialect: Dialect, observer: impl Observer) -> ParseResult {
    let mut cursor = Cursor::new(text, dialect.lexicon(), observer);
    let parsed = match dialect {
        Dialect::Core => core::prog(&mut cursor),
        Dialect::Extended => extended::prog(&mut cursor),
        Dialect::Full => full::prog(&mut cursor),
    };
    parsed.map_err(|reason| ParseError { reason, token: cursor.token() })
}
