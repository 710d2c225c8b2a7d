//! The tokens of a program, one after another.

use std::borrow::Cow;
use std::io::{self, Write};

use csx_diagnostics::JSON_FORMAT;
use csx_diagnostics::words::printable;
use csx_lite::{Position, Source};
use serde::Serialize;

#[derive(Serialize)]
struct Entry<'s> {
    token: &'static str,
    text: Cow<'s, str>,
    line: u32,
    column: u32,
    span: [u32; 2],
}

fn entries(source: &Source) -> impl Iterator<Item = Entry<'_>> {
    let mut position_of = source.position_finder();
    csx_lexer::tokens(source.text()).map(move |token| {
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

pub(crate) fn write_text(out: &mut impl Write, source: &Source) -> io::Result<()> {
    entries(source).try_for_each(|Entry { token, text, line, column, .. }| match text.as_ref() {
        "" => writeln!(out, "{line:>4}:{column:<4} {token}"),
        _ => writeln!(out, "{line:>4}:{column:<4} {token:<8} {text}"),
    })
}

pub(crate) fn write_json(out: &mut impl Write, source: &Source) -> io::Result<()> {
    write!(out, r#"{{"format":{JSON_FORMAT},"tokens":"#)?;
    serde::Serializer::collect_seq(&mut serde_json::Serializer::new(&mut *out), entries(source))?;
    writeln!(out, "}}")
}
