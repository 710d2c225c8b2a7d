//! The recursive-descent parser of full CSX. Its four files follow the parts of `full.bnf`.
//!
//! The procedures are written as those of `core.rs` are. One thing is new: where the grammar is
//! left-factored, a procedure gets the common prefix as its arguments, since it builds the node.

mod class;
mod declarations;
mod expressions;
mod statements;

pub(super) use class::prog;
