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
//! What this crate exports keeps working in later releases. The `csx-*` crates behind it are its
//! parts, and may change.

/// The abstract syntax tree. Start at [`Ast::program`](ast::Ast::program).
pub mod ast {
    pub use csx_ast::{
        Ast, Block, Decl, Expr, ExprKind, Name, Node, Operator, Stmt, StmtKind, Type, Visit,
    };
}

pub use csx_diagnostics::{
    Diagnostic, Edit, Found, Label, MessageFormat, Position, Severity, Source, Span, apply_edits,
};
pub use csx_parser::{Dialect, Disagreement, SyntaxErrors};

/// Parses a program with the recursive-descent parser. It checks no names or types.
///
/// # Errors
/// If the program has mistakes of syntax or is past a limit.
pub fn parse(text: &str, dialect: Dialect) -> Result<ast::Ast<'_>, SyntaxErrors> {
    if is_too_large(text) {
        return Err(csx_diagnostics::too_large().into());
    }
    csx_parser::parse_by_descent(text, dialect, ())
        .map_err(|stop| csx_parser::diagnose(text, dialect, stop))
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
    match parse(text, dialect) {
        Ok(ast) if dialect.has_declarations() => csx_sema::check(&ast),
        Ok(_) => Vec::new(),
        Err(errors) => errors.diagnostics,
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
    if is_too_large(text) { Ok(()) } else { csx_parser::cross_check(text, dialect).map(drop) }
}

/// Counts characters, since a file within the limit may take more bytes once it is UTF-8.
fn is_too_large(text: &str) -> bool {
    use csx_diagnostics::MAX_SOURCE_BYTES;
    text.len() > MAX_SOURCE_BYTES && text.chars().count() > MAX_SOURCE_BYTES
}
