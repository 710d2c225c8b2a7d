//! A transformed grammar, with the steps that led to it.

use std::io::{self, Write};

use csx_theory::Transformed;

/// Writes the new grammar. The steps are comments above it, so that the whole still reads back.
///
/// # Errors
/// If the writer fails.
pub fn write(out: &mut impl Write, transformed: &Transformed, explain: bool) -> io::Result<()> {
    for (number, step) in (1..).zip(&transformed.steps) {
        writeln!(out, "# {number}. {}", step.action)?;
        for rule in &step.rules {
            writeln!(out, "#      {rule}")?;
        }
    }
    if explain && transformed.steps.is_empty() {
        writeln!(out, "# There is nothing to rewrite.")?;
    }
    out.write_all(transformed.result.text.as_bytes())
}
