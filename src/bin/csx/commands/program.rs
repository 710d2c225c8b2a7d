//! `csx parse` and `csx tokens`.

use csx_lite::{Diagnostic, Dialect, Source};
use csx_views::{ast, tokens, typed_ast};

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

/// A program with errors of names or types still gets its tree, which helps to find them.
pub(super) fn parse_with_types(
    console: &mut Console,
    source: &Source,
    parsing: Parsing,
    format: ast::Format,
) -> Result<(), Failure> {
    let dialect = parsing.dialect.of(source);
    if dialect == Dialect::Core {
        parse(console, source, parsing, format)?;
        let note =
            Diagnostic::note("no-types", "the core dialect has no declarations and no types");
        console.report(source, [&note]);
        return Ok(());
    }
    let analysis = csx_pipeline::analyze(source.text(), dialect, parsing.parser)?;
    typed_ast::write(&mut console.out, source, &analysis, format)?;
    console.report(source, &analysis.diagnostics);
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
