//! The two parsers of CSX-Lite, the check that they agree, and recovery from syntax errors.
//!
//! Start with `descent/core.rs`: it is the parser of the lecture.

mod cross_check;
mod cursor;
mod descent;
mod dialect;
mod recovery;
mod step;
mod table;

pub use cross_check::{Disagreement, cross_check};
pub use descent::parse_by_descent;
pub use dialect::Dialect;
pub use recovery::{SyntaxErrors, diagnose, invalid_token};
pub use step::{MAX_NESTING, Observer, Reason, Step, Stop, Verdict};
pub use table::parse_by_table;
