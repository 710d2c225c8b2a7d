//! The core grammar in other parsing libraries. Each builds our AST with our builder.

pub mod chumsky;
pub mod lalrpop;
pub mod winnow;
