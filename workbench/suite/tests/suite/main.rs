//! Tests of the suite itself, and of what becomes of parsers with known bugs.

mod coverage;
mod findings;
