//! `csx parse`, `csx check` and `csx tokens`.

use std::io::Write;
use std::path::Path;

use csx_diagnostics::limit_diagnostics;
use csx_lexer::TokenKind;
use csx_lite::ast::{Ast, Node};
use csx_lite::{Dialect, Source};
use csx_parser::{cross_check, diagnose, invalid_token, parse_by_descent, parse_by_table};

use crate::cli::{AstFormat, ParserName, Parsing, TokenFormat};
use crate::console::{Console, Halt};
use crate::views::{self, picture::Picture};

pub(super) fn parse(
    console: &mut Console,
    file: &Path,
    format: AstFormat,
    parsing: Parsing,
) -> Result<(), Halt> {
    let source = console.read(file)?;
    let ast = ast_of(console, &source, parsing.dialect.of(file), parsing.parser)?;
    let mut picture =
        || Picture::new(Node::Program(&ast)).map_err(|error| console.refuse(&source, &error));
    Ok(match format {
        AstFormat::Tree => views::tree::write_text(&mut console.out, Node::Program(&ast)),
        AstFormat::Sexpr => writeln!(console.out, "{}", ast.sexpr()),
        AstFormat::Json => writeln!(console.out, "{}", ast.json()),
        AstFormat::Source => writeln!(console.out, "{}", ast.source()),
        AstFormat::Dot => picture()?.write_dot(&mut console.out),
        AstFormat::Svg => picture()?.write_svg(&mut console.out),
    }?)
}

pub(super) fn check(console: &mut Console, file: &Path, parsing: Parsing) -> Result<(), Halt> {
    let source = console.read(file)?;
    let dialect = parsing.dialect.of(file);
    let ast = ast_of(console, &source, dialect, parsing.parser)?;
    if dialect.has_declarations() {
        console.report(&source, &csx_sema::check(&ast));
    }
    Ok(())
}

pub(super) fn tokens(console: &mut Console, file: &Path, format: TokenFormat) -> Result<(), Halt> {
    let source = console.read(file)?;
    match format {
        TokenFormat::Text => views::tokens::write_text(&mut console.out, &source)?,
        TokenFormat::Json => views::tokens::write_json(&mut console.out, &source)?,
    }
    let invalid = csx_lexer::tokens(source.text()).filter(|token| token.kind == TokenKind::Invalid);
    console.report(
        &source,
        &limit_diagnostics(invalid.map(|token| invalid_token(source.text(), token))),
    );
    Ok(())
}

fn ast_of<'t>(
    console: &mut Console,
    source: &'t Source,
    dialect: Dialect,
    parser: ParserName,
) -> Result<Ast<'t>, Halt> {
    let text = source.text();
    let verdict = match parser {
        ParserName::Descent => parse_by_descent(text, dialect, ()),
        ParserName::Table => parse_by_table(text, dialect, ()),
        ParserName::Both => {
            cross_check(text, dialect).map_err(|bug| console.refuse(source, &bug.diagnostic()))?
        }
    };
    verdict.map_err(|stop| {
        console.report(source, &diagnose(text, dialect, stop).diagnostics);
        Halt::Reported
    })
}
