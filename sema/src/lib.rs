//! The names and types of the extended dialect and of full CSX.
//!
//! Start with `checker.rs`, which has the rules. It keeps its names in `scopes.rs`, and reports each
//! broken rule as a value of `mistake.rs`. Only `wording/` has the words of the messages.

mod analysis;
mod cause;
mod checker;
mod errors;
mod mistake;
mod questions;
mod scopes;
mod spelling;
mod symbol;
mod types;
mod wording;

use csx_ast::Tree;
use csx_diagnostics::Span;

pub use analysis::Analysis;
pub use errors::MAX_CLASS_DIAGNOSTICS;
pub use symbol::{Symbol, SymbolId, SymbolKind};
pub use types::ValueType;

/// Checks the names and types of a tree. The text that it was parsed from is quoted in messages.
pub fn analyze(text: &str, tree: Tree) -> Analysis {
    analyze_except(text, tree, &|_| false)
}

/// As [`analyze`], but without the errors that concern a part of the text which is to be ignored.
pub fn analyze_except(text: &str, tree: Tree, is_ignored: &dyn Fn(Span) -> bool) -> Analysis {
    let (tables, diagnostics) = checker::check(text, &tree, is_ignored);
    Analysis { tree, diagnostics, tables }
}

/// The analysis of a program in the core dialect, which has no declarations and no types.
pub fn untyped(tree: Tree) -> Analysis {
    Analysis { tree, diagnostics: Vec::new(), tables: analysis::Tables::default() }
}
