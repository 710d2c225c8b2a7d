//! The tokens of a program, one after another.

use std::borrow::Cow;
use std::io::{self, Write};

use csx_diagnostics::words::printable;
use csx_diagnostics::{JSON_FORMAT, Position, Source};
use csx_parser::Dialect;
use serde::Serialize;

/// How tokens are written.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Format {
    /// One to a line.
    Text,
    /// JSON.
    Json,
}

/// Writes each token with its place.
///
/// # Errors
/// If the writer fails.
pub fn write(
    out: &mut impl Write,
    source: &Source,
    dialect: Dialect,
    format: Format,
) -> io::Result<()> {
    match format {
        Format::Text => write_text(out, source, dialect),
        Format::Json => write_json(out, source, dialect),
    }
}

#[derive(Serialize)]
struct Entry<'s> {
    token: &'static str,
    text: Cow<'s, str>,
    line: u32,
    column: u32,
    span: [u32; 2],
}

fn entries(source: &Source, dialect: Dialect) -> impl Iterator<Item = Entry<'_>> {
    let mut position_of = source.position_finder();
    csx_lexer::tokens(source.text(), dialect.lexicon()).map(move |token| {
        let Position { line, column } = position_of(token.span.start);
        let text = printable(&source.text()[token.span.range()]);
        Entry {
            token: token.kind.spelling(),
            text,
            line,
            column,
            span: [token.span.start, token.span.end],
        }
    })
}

fn write_text(out: &mut impl Write, source: &Source, dialect: Dialect) -> io::Result<()> {
    entries(source, dialect).try_for_each(|Entry { token, text, line, column, .. }| {
        match text.as_ref() {
            "" => writeln!(out, "{line:>4}:{column:<4} {token}"),
            _ => writeln!(out, "{line:>4}:{column:<4} {token:<8} {text}"),
        }
    })
}

fn write_json(out: &mut impl Write, source: &Source, dialect: Dialect) -> io::Result<()> {
    write!(out, r#"{{"format":{JSON_FORMAT},"tokens":"#)?;
    serde::Serializer::collect_seq(
        &mut serde_json::Serializer::new(&mut *out),
        entries(source, dialect),
    )?;
    writeln!(out, "}}")
}
