//! What [`parse`](crate::parse) and [`analyze`](crate::analyze) give for a program that is wrong.

use std::collections::BTreeMap;
use std::fmt;

use csx_diagnostics::{Diagnostic, Position, Source};
use csx_parser::Dialect;
use csx_pipeline::Error;

use crate::ast::Ast;

/// Everything that is wrong with the syntax of a program.
///
/// `{:?}` gives each message with its line and its help, since that is what `?` in `main` prints.
/// `{:#?}` gives the fields.
#[derive(Clone)]
#[non_exhaustive]
pub struct SyntaxErrors {
    /// One for each mistake, in the order of the text. Past 100, a note stands for the rest.
    pub diagnostics: Vec<Diagnostic>,
    /// The tree of the program with every fix made; see [`Ast::is_made_up`]. There is none for a
    /// program in another dialect or language, or past a limit.
    pub repaired: Option<Box<Ast<'static>>>,
    /// The line and column of each offset at which a diagnostic starts.
    positions: BTreeMap<u32, Position>,
}

impl SyntaxErrors {
    pub(crate) fn new(error: Error, text: &str, dialect: Dialect) -> SyntaxErrors {
        let diagnosis = match error {
            Error::Syntax(diagnosis) => diagnosis,
            Error::Bug(bug) => return bug.diagnostic().into(),
        };
        let repaired = diagnosis.repaired(text, dialect).map(Ast::repaired).map(Box::new);
        let source = Source::new("", text);
        let starts = diagnosis.diagnostics.iter().map(|diagnostic| diagnostic.span().start);
        let positions = starts.map(|start| (start, source.position(start))).collect();
        SyntaxErrors { diagnostics: diagnosis.diagnostics, repaired, positions }
    }
}

impl From<Diagnostic> for SyntaxErrors {
    fn from(only: Diagnostic) -> SyntaxErrors {
        SyntaxErrors { diagnostics: vec![only], repaired: None, positions: BTreeMap::new() }
    }
}

impl fmt::Display for SyntaxErrors {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let lines: Vec<String> = self.diagnostics.iter().map(Diagnostic::to_string).collect();
        f.write_str(&lines.join("\n"))
    }
}

impl fmt::Debug for SyntaxErrors {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        if f.alternate() {
            return f
                .debug_struct("SyntaxErrors")
                .field("diagnostics", &self.diagnostics)
                .field("repaired", &self.repaired)
                .finish();
        }
        f.write_str("the program cannot be parsed")?;
        for diagnostic in &self.diagnostics {
            writeln!(f)?;
            if let Some(Position { line, column }) = self.positions.get(&diagnostic.span().start) {
                write!(f, "line {line}, column {column}: ")?;
            }
            write!(f, "{diagnostic:?}")?;
        }
        Ok(())
    }
}

impl std::error::Error for SyntaxErrors {}
