//! All that a report is about.

use std::time::Duration;

use csx_parser::Dialect;
use csx_suite::{Report, Settings};

/// One test of one parser.
pub struct Run {
    /// Where the programs came from.
    pub origin: Origin,
    /// How the answers were judged.
    pub settings: Settings,
    /// How long one program could take.
    pub timeout: Duration,
    /// What came of it.
    pub report: Report,
}

/// Where the programs of a suite came from.
pub enum Origin {
    /// The built-in suite.
    BuiltIn {
        /// Its dialect.
        dialect: Dialect,
        /// Its seed.
        seed: u64,
    },
    /// The folder with this name.
    Folder(String),
}
