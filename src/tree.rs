//! The abstract syntax tree of all three dialects, as plain enums and structs.
//!
//! A [`Tree`] holds the [`Program`]. Statements hold their parts directly. An expression is held by
//! its [`ExprId`], and `tree[id]` looks it up:
//!
//! ```
//! use csx_lite::tree::{ExprKind, Program, StmtKind};
//! use csx_lite::{Dialect, parse};
//!
//! let tree = parse("class p { void main() { print(6 * 7); } }", Dialect::Full)?.into_tree();
//! let Program::Class(class) = &tree.program else { panic!("not a class") };
//! let main = &class.methods[0];
//! assert_eq!(main.name.text(), "main");
//!
//! let StmtKind::Print(values) = &main.body.stmts[0].kind else { panic!("not a print") };
//! let ExprKind::Binary { left, .. } = tree[values[0]].kind else { panic!("not an operation") };
//! assert_eq!(tree[left].kind, ExprKind::Int(6));
//! # Ok::<(), csx_lite::SyntaxErrors>(())
//! ```
//!
//! # Where a `match` needs a `_` arm
//!
//! Every enum here is `#[non_exhaustive]`: [`Program`], [`DeclKind`], [`StmtKind`], [`ExprKind`],
//! [`Operator`] and [`Type`]. Rust therefore asks for a `_` arm even if you list every variant, and for
//! `..` in a pattern with named fields, as in `StmtKind::Assign { target, value, .. }`. That lets a later
//! release add a node or a field without breaking your build.
//!
//! If you list every variant, no program reaches the `_` arm in this release. Let it report an error
//! rather than do nothing, so that a new kind of node is never skipped in silence.

pub use csx_ast::{
    Block, Call, Class, Decl, DeclKind, Expr, ExprId, ExprKind, Method, Name, Operator, Param,
    Program, Stmt, StmtKind, Tree, Type, While,
};
