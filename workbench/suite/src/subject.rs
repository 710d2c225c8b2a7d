//! The parser under test, as far as this crate needs to know it.

use std::io;

use crate::case::Case;

/// How much the subject may write to its standard output, and again to its standard error.
pub const MAX_OUTPUT_BYTES: usize = 16 << 20;

/// A parser that can be given programs, several at a time.
pub trait Subject: Sync {
    /// Runs the parser on a program.
    ///
    /// # Errors
    /// If the parser cannot be started. That ends the test.
    fn run(&self, case: &Case) -> io::Result<Answer>;

    /// Hears how far the test has come.
    fn observe(&self, _progress: Progress) {}
}

/// What the subject did with one program.
#[derive(Clone, Debug)]
pub struct Answer {
    /// How the run ended.
    pub ending: Ending,
    /// Its standard output.
    pub output: String,
    /// Its standard error.
    pub errors: String,
}

/// How a run ended.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Ending {
    /// It exited by itself, with this code.
    Exit(i32),
    /// This signal ended it. On Windows the number is that of an exception.
    Signal(i32),
    /// It was stopped, since it took too long.
    Timeout,
    /// It was stopped, since it printed too much.
    Flood,
}

/// One step of a test.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Progress {
    /// A program of the suite has passed.
    Passed,
    /// A program of the suite has failed.
    Failed,
    /// So many of the failures have been shrunk.
    Shrinking {
        /// The number that are done.
        done: usize,
        /// The number of all failures.
        total: usize,
    },
}
