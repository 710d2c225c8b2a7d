//! The hand-written recursive-descent parsers, one for each dialect.

mod core;
mod extended;

use csx_ast::build::Builder;

use crate::cursor::Cursor;
use crate::dialect::Dialect;
use crate::result::{ParseError, ParseResult};
use crate::step::Observer;

/// Parses up to the first error with the descent parser. Pass `()` if nobody observes.
///
/// # Errors
/// At the first token that no valid program could have there, or that is nested too deeply.
pub fn parse_by_descent(text: &str, dialect: Dialect, observer: impl Observer) -> ParseResult<'_> {
    run(Cursor::new(text, dialect, observer), dialect)
}

/// The descent parser as a *recognizer*: it keeps no tree, and so is done sooner.
///
/// # Errors
/// As [`parse_by_descent`].
pub fn recognize(text: &str, dialect: Dialect) -> Result<(), ParseError> {
    let mut cursor = Cursor::new(text, dialect, ());
    cursor.ast = Builder::discarding(text);
    run(cursor, dialect).map(drop)
}

fn run(mut cursor: Cursor<'_, impl Observer>, dialect: Dialect) -> ParseResult<'_> {
    let parsed = match dialect {
        Dialect::Core => core::prog(&mut cursor),
        Dialect::Extended => extended::prog(&mut cursor),
    };
    parsed.map_err(|reason| ParseError { reason, token: cursor.token() })
}
