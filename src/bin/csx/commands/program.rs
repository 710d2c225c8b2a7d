//! `csx parse` and `csx tokens`.

use csx_lite::{Dialect, Source};
use csx_views::{ast, tokens};

use crate::cli::options::Parsing;
use crate::console::Console;
use crate::failure::Failure;

pub(super) fn parse(
    console: &mut Console,
    source: &Source,
    parsing: Parsing,
    format: ast::Format,
) -> Result<(), Failure> {
    let tree = csx_pipeline::parse(source.text(), parsing.dialect.of(source), parsing.parser)?;
    ast::write(&mut console.out, &tree, format)?;
    console.report(source, &csx_pipeline::warnings(source.text(), &tree));
    Ok(())
}

pub(super) fn tokens(
    console: &mut Console,
    source: &Source,
    dialect: Dialect,
    format: tokens::Format,
) -> Result<(), Failure> {
    tokens::write(&mut console.out, source, dialect, format)?;
    console.report(source, &csx_pipeline::lexical_diagnostics(source.text(), dialect));
    Ok(())
}
