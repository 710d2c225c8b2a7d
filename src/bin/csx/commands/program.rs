//! `csx parse` and `csx tokens`.

use csx_diagnostics::limit_diagnostics;
use csx_lite::ast::Ast;
use csx_lite::{Dialect, Source};
use csx_parser::{ParseError, cross_check, parse_by_descent, parse_by_table};

use crate::cli::options::ParserName;
use crate::console::Console;
use crate::failure::Failure;

pub(super) fn parse(
    source: &Source,
    dialect: Dialect,
    parser: ParserName,
) -> Result<Ast<'_>, Failure> {
    let text = source.text();
    let result = match parser {
        ParserName::Descent => parse_by_descent(text, dialect, ()),
        ParserName::Table => parse_by_table(text, dialect, ()),
        ParserName::Both => cross_check(text, dialect).map_err(Failure::Disagreement)?,
    };
    result.map_err(|error| diagnose(text, dialect, error))
}

/// All the errors of a text in which a parser has met the first.
pub(super) fn diagnose(text: &str, dialect: Dialect, first: ParseError) -> Failure {
    csx_recovery::diagnose(text, dialect, first)
        .map_or_else(Failure::SpuriousError, Failure::Syntax)
}

pub(super) fn tokens(
    console: &mut Console,
    source: &Source,
    format: csx_views::tokens::Format,
) -> Result<(), Failure> {
    let tokens = csx_lite::tokens(source.text()).map_err(|_| Failure::FileTooLarge)?;
    csx_views::tokens::write(&mut console.out, source, format)?;
    console.report(source, &limit_diagnostics(tokens.filter_map(|token| token.error())));
    Ok(())
}
