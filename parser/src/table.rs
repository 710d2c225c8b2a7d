//! The table-driven parser: the [`driver`] looks each choice up in the [`parse_table`], and the
//! actions of a translation [`scheme`] build the AST on the semantic [`stacks`].

pub(crate) mod driver;
mod error;
pub(crate) mod parse_table;
mod scheme;
mod stacks;
pub(crate) mod symbol;
