//! A suite as a folder. Beside the program `a.csx` may lie `a.tree` with its s-expression, `a.error`
//! with its error of syntax, and `a.type-error` with its error of names or types.

mod manifest;
mod reading;
mod writing;

pub(crate) use manifest::Recipe;
pub(crate) use reading::read;
pub(crate) use writing::write;
