//! A parsed program, and *handles* for the nodes of the two small dialects.
//!
//! [`Ast::tree`] gives the [`tree`](crate::tree) itself, which has the nodes of all three dialects.
//! The handles are another view of it, for core and extended programs only. Start at
//! [`Ast::program`] for those.
//!
//! An `Ast` and its handles print themselves with their spans, for `dbg!` and for snapshots:
//!
//! ```
//! let ast = csx_lite::parse("{ a = b + c; }", csx_lite::Dialect::Core)?;
//! let stmt = ast.program().stmts().next().unwrap();
//! assert_eq!(
//!     format!("{stmt:#?}"),
//!     "\
//! assign @ 2..12
//!   name a @ 2..3
//!   binary + @ 6..11
//!     name b @ 6..7
//!     name c @ 10..11"
//! );
//! # Ok::<(), csx_lite::SyntaxErrors>(())
//! ```

mod handles;
mod parsed;
mod walk;

pub use csx_ast::{Operator, Type};
pub use handles::{Block, Decl, Expr, ExprKind, Name, Stmt, StmtKind};
pub use parsed::Ast;
pub use walk::{Node, Visit};
