//! The reference front end for the teaching languages CSX and CSX-Lite.
//!
//! [`parse`] gives the AST of a program:
//!
//! ```
//! use csx_lite::{Dialect, parse};
//!
//! let ast = parse("{ a = b - c - d; }", Dialect::Core)?;
//! assert_eq!(ast.sexpr().to_string(), "(program (assign a (- (- b c) d)))");
//! # Ok::<(), csx_lite::SyntaxErrors>(())
//! ```
//!
//! Or it gives one diagnostic for each mistake, and the AST of the repaired program:
//!
//! ```
//! use csx_lite::{Dialect, MessageFormat, Source, ast::StmtKind, parse};
//!
//! let source = Source::new("sum.csx", "{ a = ; }");
//! let errors = parse(source.text(), Dialect::Core).unwrap_err();
//! assert_eq!(errors.diagnostics[0].expected, ["id"]);
//! eprint!("{}", errors.diagnostics[0].render(&source, MessageFormat::Human));
//!
//! let ast = errors.repaired.unwrap();
//! let StmtKind::Assign { target, value } = ast.program().stmts().next().unwrap().kind() else {
//!     panic!("not an assignment");
//! };
//! assert!(!ast.is_made_up(target.span) && ast.is_made_up(value.span()));
//! ```
//!
//! [`analyze`] also checks names and types, and gives all that an interpreter or a code generator
//! needs; see [`analysis`]. [`tree`] has the nodes of all three dialects, [`tokens`] is the scanner on
//! its own, and [`grammar`] has the LL(1) theory for any grammar.
//!
//! A later phase makes and prints its own diagnostics as this library does:
//!
//! ```
//! use csx_lite::{Diagnostic, MessageFormat, Source, Span};
//!
//! let source = Source::new("half.csx", "print(1 / 0);");
//! let error = Diagnostic::error("division-by-zero", "a number cannot be divided by 0")
//!     .with_label(Span::new(10..11), "this is 0")
//!     .with_help("test the divisor first");
//! eprint!("{}", error.render(&source, MessageFormat::Human));
//!
//! let line = "half.csx:1:11: error[division-by-zero]: a number cannot be divided by 0\n";
//! assert_eq!(error.render(&source, MessageFormat::Short), line);
//! ```
//!
//! The deepest nesting allowed needs under 1 MiB of stack in a release build. A debug build needs
//! 1.9 MiB for the small dialects, which a spawned thread has, and 3.1 MiB for full CSX.
//!
//! The default feature `cli` builds the command `csx`. A program that only uses the library can
//! leave it out with `default-features = false`.
//!
//! What this crate exports keeps working in later releases. The `csx-*` crates behind it are its
//! parts, and may change.

pub mod analysis;
pub mod ast;
pub mod grammar;
mod size;
mod syntax_errors;
mod token;
pub mod tree;

use csx_pipeline::Parser;

pub use csx_diagnostics::{
    Applicability, Diagnostic, Edit, Found, Label, MessageFormat, Position, Severity, Source, Span,
    apply_edits,
};
pub use csx_lexer::TokenKind;
pub use csx_parser::{Dialect, Disagreement};
pub use syntax_errors::SyntaxErrors;
pub use token::{Token, tokens, tokens_in};

/// Parses a program with the recursive-descent parser. It checks no names or types.
///
/// Get a file's text from [`Source::decode`], which also takes off a byte-order mark, and its
/// dialect from [`Dialect::of_source`]. Warnings come from [`analyze`] and [`check`].
///
/// # Errors
/// If the program has mistakes of syntax or is past a limit.
pub fn parse(text: &str, dialect: Dialect) -> Result<ast::Ast<'_>, SyntaxErrors> {
    size::check(text).map_err(|error| *error)?;
    let tree = csx_pipeline::parse(text, dialect, Parser::Descent)
        .map_err(|error| SyntaxErrors::new(error, text, dialect))?;
    Ok(ast::Ast::new(text, tree))
}

/// Parses a program and checks its names and types. The result has the tree, the diagnostics, the
/// type of each expression and the declaration of each name; see [`analysis`].
///
/// A program with errors of names or types still has an analysis, so ask
/// [`has_errors`](analysis::Analysis::has_errors) before you run or translate it.
///
/// # Errors
/// If the program has mistakes of syntax or is past a limit.
pub fn analyze(text: &str, dialect: Dialect) -> Result<analysis::Analysis, SyntaxErrors> {
    size::check(text).map_err(|error| *error)?;
    csx_pipeline::analyze(text, dialect, Parser::Descent)
        .map_err(|error| SyntaxErrors::new(error, text, dialect))
}

/// The errors of syntax. If there are none, it is the warnings and the errors of names and types.
///
/// ```
/// use csx_lite::{Dialect, check};
///
/// assert!(check("{ int total; total = 1; }", Dialect::Extended).is_empty());
/// assert_eq!(check("{ int total; totl = 1; }", Dialect::Extended)[0].code, "undeclared-name");
/// ```
pub fn check(text: &str, dialect: Dialect) -> Vec<Diagnostic> {
    if let Err(error) = size::check(text) {
        return vec![*error];
    }
    csx_pipeline::check(text, dialect, Parser::Descent).unwrap_or_else(|bug| vec![bug.diagnostic()])
}

/// Runs the descent parser and the table-driven parser on a text, valid or not, and compares their
/// steps, their trees and their first errors.
///
/// ```
/// assert_eq!(csx_lite::cross_check("{ a = b + ; }", csx_lite::Dialect::Core), Ok(()));
/// ```
///
/// # Errors
/// If they differ, which is a bug in this library.
pub fn cross_check(text: &str, dialect: Dialect) -> Result<(), Disagreement> {
    if size::check(text).is_err() {
        Ok(())
    } else {
        csx_parser::cross_check(text, dialect).map(drop)
    }
}
