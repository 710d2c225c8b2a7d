//! The answers of `csx check --keep-going`, `tokens`, `parse` and `trace`.

use csx_diagnostics::words::printable;
use csx_parser::Dialect;
use csx_pipeline::Parser;
use csx_views::names::DIALECTS;
use csx_views::trace::{self, Recording, View};
use csx_views::typed_ast::{self, Remark};
use serde_json::{Value, json};

use crate::error::{Error, MAX_SHOWN};
use crate::messages::{Offsets, in_text};
use crate::request::{ProgramText, choose, source};

/// A browser gives WebAssembly too little stack for the descent parser at the deepest nesting of
/// full CSX. The table-driven parser takes the same steps, and needs none.
const PARSER: Parser = if cfg!(target_family = "wasm") { Parser::Table } else { Parser::Descent };

pub(crate) fn check(ProgramText { text, dialect }: &ProgramText) -> Result<Value, Error> {
    let (source, dialect) = (source(text)?, choose(DIALECTS, dialect)?);
    let diagnostics = csx_pipeline::check_past_syntax(text, dialect, PARSER)
        .unwrap_or_else(|bug| vec![bug.diagnostic()]);
    Ok(in_text(&source, &diagnostics))
}

pub(crate) fn tokens(ProgramText { text, dialect }: &ProgramText) -> Result<Value, Error> {
    let lexicon = choose(DIALECTS, dialect)?.lexicon();
    let (source, offsets) = (source(text)?, Offsets::new(text));
    if csx_lexer::tokens(text, lexicon).count() > MAX_SHOWN {
        return Err(Error::TooMany("tokens", "csx tokens"));
    }
    let mut position_of = source.position_finder();
    let tokens = csx_lexer::tokens(text, lexicon).map(|token| {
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
    let dialect = choose(DIALECTS, dialect)?;
    let Ok(analysis) = csx_pipeline::analyze(source.text(), dialect, PARSER) else {
        return Ok(Value::Null);
    };
    let (nodes, spans) = csx_views::ast::for_page(&analysis.tree)?;
    let ranges = Vec::from_iter(spans.into_iter().map(|span| offsets.range(span)));
    let remarks = match dialect {
        Dialect::Core => Vec::new(),
        _ => typed_ast::remarks(&source, &analysis),
    };
    let remarks = Vec::from_iter(remarks.into_iter().map(|Remark { text, declaration }| {
        let declaration = declaration.map(|span| {
            json!({ "range": offsets.range(span), "line": source.position(span.start).line })
        });
        json!({ "text": text, "declaration": declaration })
    }));
    Ok(json!({ "nodes": nodes, "ranges": ranges, "remarks": remarks }))
}

pub(crate) fn trace(ProgramText { text, dialect }: &ProgramText) -> Result<Value, Error> {
    let source = source(text)?;
    let recorded = if PARSER == Parser::Table { View::Stack } else { View::Calls };
    let (recording, _) = Recording::of_program(&source, choose(DIALECTS, dialect)?, recorded)?;
    Ok(trace::page_data(&recording, View::Calls)?)
}
