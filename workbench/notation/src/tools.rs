//! The files of parser generators. They share a scanner, and each has a reader of its own.

pub(crate) mod antlr;
pub(crate) mod cup;
mod declarations;
mod scanner;
pub(crate) mod yacc;
