//! The names and types of extended CSX-Lite.

mod checker;
mod mistake;
mod scopes;

use csx_ast::Ast;
use csx_diagnostics::Diagnostic;

/// The errors of names and types, in the order of the text. Past 100, a note stands for the rest.
pub fn check(ast: &Ast<'_>) -> Vec<Diagnostic> {
    let mut checker = checker::Checker::default();
    checker.block(ast.program());
    checker.finish()
}
