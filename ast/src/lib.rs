//! The abstract syntax tree of all three dialects.
//!
//! Start with `tree.rs`, which defines the nodes. Parsers make them with the [`Builder`], and
//! [`mod@print`] writes them out.

mod arena;
mod build;
pub mod literal;
mod name;
mod operator;
pub mod print;
mod tree;
mod types;

pub use arena::ExprId;
pub use build::{Builder, ParsedExpr};
pub use name::Name;
pub use operator::Operator;
pub use tree::{
    Block, Call, Class, Decl, DeclKind, Expr, ExprKind, Method, Param, Program, Stmt, StmtKind,
    Tree, While,
};
pub use types::Type;
