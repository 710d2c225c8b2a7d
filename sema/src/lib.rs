//! The names and types of extended CSX-Lite.

mod checker;
mod mistake;
mod scopes;

use csx_ast::{Program, Tree};
use csx_diagnostics::Diagnostic;

/// The errors of names and types, in the order of the text. Past 100, a note stands for the rest.
///
/// There are no rules for a class of full CSX, so it has no such errors.
pub fn check(tree: &Tree) -> Vec<Diagnostic> {
    let mut checker = checker::Checker::new(tree);
    if let Program::Block(block) = &tree.program {
        checker.block(block);
    }
    checker.finish()
}
