//! The abstract syntax tree of CSX-Lite, and its printers.
//!
//! An [`Ast`] owns the nodes. [`Block`], [`Decl`], [`Stmt`] and [`Expr`] are small handles into it,
//! whose `kind` is an enum to `match` on. [`Ast::walk`] visits a tree of any depth without
//! recursion.

pub mod build;
mod print;
mod store;
mod tree;
mod walk;

pub use store::Ast;
pub use tree::{Block, Decl, Expr, ExprKind, Name, Operator, Stmt, StmtKind, Type};
pub use walk::{Node, Visit};
