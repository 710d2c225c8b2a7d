//! The report of `csx test`: for a student, for a grading script, and for a CI server.

mod json;
mod junit;
mod run;
mod text;
mod wording;

use std::io::{self, Write};

pub use run::{Origin, Run};

/// How the report is written.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Format {
    /// The simplest failures in words, and a summary.
    Text,
    /// Every program and every failure, as one JSON document.
    Json,
    /// A test case for each program, in the XML of JUnit.
    Junit,
}

/// Writes the report.
///
/// # Errors
/// If the output cannot be written.
pub fn write(out: &mut impl Write, run: &Run, format: Format) -> io::Result<()> {
    match format {
        Format::Text => text::write(out, run),
        Format::Json => json::write(out, run),
        Format::Junit => junit::write(out, run),
    }
}
