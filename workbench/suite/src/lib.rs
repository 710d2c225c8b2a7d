//! Testing someone else's parser against the reference.
//!
//! A *suite* is a list of *cases*, each a program with its expected result. The *subject* is the
//! parser under test. A *fault* is the way in which its answer to one program is wrong, and a
//! *finding* is one smallest program with a fault, which stands for all the cases that shrink to it.
//!
//! ```text
//! families → cases → the subject's answers → judge → faults → shrink → explain → findings
//! ```
//!
//! This crate starts no process and reads no file. The command does both.

mod case;
mod explain;
mod families;
mod harness;
mod judge;
mod layout;
mod report;
mod sexpr;
mod shrink;
mod subject;
mod word;

pub use case::{Case, Expected, Stage, extension};
pub use explain::{Classic, Difference, Explanation, Misreading};
pub use families::built_in;
pub use harness::MAX_TIMEOUTS;
pub use judge::{Compare, Failing, Failure, Fault};
pub use report::{Finding, Outcome, Report, Settings, test};
pub use subject::{Answer, Ending, MAX_OUTPUT_BYTES, Progress, Subject};
