//! The answers of `csx check`, `tokens`, `parse` and `trace`.

use csx_diagnostics::Diagnostic;
use csx_diagnostics::words::printable;
use csx_parser::{Dialect, ParseError, parse_by_descent};
use csx_views::names::DIALECTS;
use csx_views::trace::{self, Recording, Steps, View};
use serde_json::{Value, json};

use crate::error::{Error, MAX_SHOWN};
use crate::messages::{Offsets, in_text};
use crate::request::{ProgramText, choose, source};

fn syntax_errors(text: &str, dialect: Dialect, first: ParseError) -> Vec<Diagnostic> {
    match csx_recovery::diagnose(text, dialect, first) {
        Ok(diagnosis) => diagnosis.diagnostics,
        Err(bug) => vec![bug.diagnostic()],
    }
}

pub(crate) fn check(ProgramText { text, dialect }: &ProgramText) -> Result<Value, Error> {
    let (source, dialect) = (source(text)?, choose(DIALECTS, dialect)?);
    let diagnostics = match parse_by_descent(text, dialect, ()) {
        Ok(ast) if dialect.has_declarations() => csx_sema::check(&ast),
        Ok(_) => Vec::new(),
        Err(first) => syntax_errors(text, dialect, first),
    };
    Ok(in_text(&source, &diagnostics))
}

pub(crate) fn tokens(ProgramText { text, .. }: &ProgramText) -> Result<Value, Error> {
    let (source, offsets) = (source(text)?, Offsets::new(text));
    if csx_lexer::tokens(text).count() > MAX_SHOWN {
        return Err(Error::TooMany("tokens", "csx tokens"));
    }
    let mut position_of = source.position_finder();
    let tokens = csx_lexer::tokens(text).map(|token| {
        json!({
            "token": token.kind.spelling(),
            "text": printable(&text[token.span.range()]),
            "line": position_of(token.span.start).line,
            "range": offsets.range(token.span),
        })
    });
    Ok(tokens.collect())
}

/// Null for a program with errors of syntax.
pub(crate) fn ast(ProgramText { text, dialect }: &ProgramText) -> Result<Value, Error> {
    let (source, offsets) = (source(text)?, Offsets::new(text));
    let Ok(ast) = parse_by_descent(source.text(), choose(DIALECTS, dialect)?, ()) else {
        return Ok(Value::Null);
    };
    let (nodes, spans) = csx_views::ast::for_page(&ast)?;
    let ranges = Vec::from_iter(spans.into_iter().map(|span| offsets.range(span)));
    Ok(json!({ "nodes": nodes, "ranges": ranges }))
}

pub(crate) fn trace(ProgramText { text, dialect }: &ProgramText) -> Result<Value, Error> {
    let (source, dialect, mut steps) =
        (source(text)?, choose(DIALECTS, dialect)?, Steps::default());
    let errors = match parse_by_descent(text, dialect, &mut steps) {
        Ok(_) => Vec::new(),
        Err(first) => syntax_errors(text, dialect, first),
    };
    let recording = Recording::of_program(&source, dialect, steps, &errors)?;
    Ok(trace::page_data(&recording, View::Calls)?)
}
