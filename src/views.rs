//! How results look: tables, trees, pictures and the page.

mod layout;
pub(crate) mod markup;
pub(crate) mod page;
pub(crate) mod picture;
pub(crate) mod report;
pub(crate) mod tokens;
pub(crate) mod trace;
pub(crate) mod tree;

use std::io::{self, Write};

/// Writes a value as JSON on one line.
fn write_json(out: &mut impl Write, value: &impl serde::Serialize) -> io::Result<()> {
    serde_json::to_writer(&mut *out, value)?;
    writeln!(out)
}
