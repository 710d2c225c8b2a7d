//! Tests of both parsers.

mod exhaustive;
mod full;
mod grammar_files;
mod limits;
mod properties;
