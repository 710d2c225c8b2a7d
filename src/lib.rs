//! The reference front end for the teaching language CSX-Lite.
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
//! [`tokens`] is the scanner on its own, and [`grammar`] has the LL(1) theory for any grammar.
//!
//! The deepest nesting allowed needs about 768 KiB of stack, or 1.75 MiB in a debug build. A spawned
//! thread has that much, but the main thread on Windows has only 1 MiB.
//!
//! The default feature `cli` builds the command `csx`. A program that only uses the library can
//! leave it out with `default-features = false`.
//!
//! What this crate exports keeps working in later releases. The `csx-*` crates behind it are its
//! parts, and may change.

pub mod grammar;
mod size;
mod token;

/// The abstract syntax tree. Start at [`Ast::program`](ast::Ast::program).
///
/// The tree and its handles print themselves with their spans, for `dbg!` and for snapshots:
///
/// ```
/// let ast = csx_lite::parse("{ a = b + c; }", csx_lite::Dialect::Core)?;
/// let stmt = ast.program().stmts().next().unwrap();
/// assert_eq!(
///     format!("{stmt:#?}"),
///     "\
/// assign @ 2..12
///   name a @ 2..3
///   binary + @ 6..11
///     name b @ 6..7
///     name c @ 10..11"
/// );
/// # Ok::<(), csx_lite::SyntaxErrors>(())
/// ```
pub mod ast {
    pub use csx_ast::{
        Ast, Block, Decl, Expr, ExprKind, Name, Node, Operator, Stmt, StmtKind, Type, Visit,
    };
}

pub use csx_diagnostics::{
    Applicability, Diagnostic, Edit, Found, Label, MessageFormat, Position, Severity, Source, Span,
    apply_edits,
};
pub use csx_lexer::TokenKind;
pub use csx_parser::{Dialect, Disagreement};
pub use csx_recovery::SyntaxErrors;
pub use token::{Token, tokens};

/// Parses a program with the recursive-descent parser. It checks no names or types.
///
/// Get a file's text from [`Source::decode`], which also takes off a byte-order mark.
///
/// # Errors
/// If the program has mistakes of syntax or is past a limit.
pub fn parse(text: &str, dialect: Dialect) -> Result<ast::Ast<'_>, SyntaxErrors> {
    size::check(text).map_err(|error| *error)?;
    csx_parser::parse_by_descent(text, dialect, ()).map_err(|first| {
        match csx_recovery::diagnose(text, dialect, first) {
            Ok(diagnosis) => diagnosis.with_tree(text, dialect),
            Err(bug) => bug.diagnostic().into(),
        }
    })
}

/// Every error of syntax and, where there is none, of names and types.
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
    match csx_parser::parse_by_descent(text, dialect, ()) {
        Ok(ast) if dialect.has_declarations() => csx_sema::check(&ast),
        Ok(_) => Vec::new(),
        Err(first) => csx_recovery::diagnose(text, dialect, first)
            .map_or_else(|bug| vec![bug.diagnostic()], |diagnosis| diagnosis.diagnostics),
    }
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
