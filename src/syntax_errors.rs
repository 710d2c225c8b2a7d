//! What [`parse`](crate::parse) gives for a program that is wrong.

use std::fmt;

use csx_diagnostics::Diagnostic;

use crate::ast::Ast;

/// Everything that is wrong with the syntax of a program.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct SyntaxErrors {
    /// One for each mistake, in the order of the text. Past 100, a note stands for the rest. A
    /// program in full CSX gets one, for its first mistake.
    pub diagnostics: Vec<Diagnostic>,
    /// The tree of the program with every fix made; see [`Ast::is_made_up`]. There is none for full
    /// CSX, for a program in another dialect or language, or past a limit.
    pub repaired: Option<Box<Ast<'static>>>,
}

impl From<Diagnostic> for SyntaxErrors {
    fn from(only: Diagnostic) -> SyntaxErrors {
        SyntaxErrors { diagnostics: vec![only], repaired: None }
    }
}

impl fmt::Display for SyntaxErrors {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let lines: Vec<String> = self.diagnostics.iter().map(Diagnostic::to_string).collect();
        f.write_str(&lines.join("\n"))
    }
}

impl std::error::Error for SyntaxErrors {}
