//! The two parsers of CSX-Lite, and the check that they agree. Both stop at the first error.
//!
//! Start with `descent/core.rs`: it is the parser of the lecture.

mod cross_check;
mod cursor;
mod descent;
mod dialect;
mod result;
mod step;
mod table;

pub use cross_check::{Disagreement, cross_check};
pub use descent::{parse_by_descent, recognize};
pub use dialect::Dialect;
pub use result::{MAX_NESTING, ParseError, ParseResult, Reason};
pub use step::{Observer, Step};
pub use table::driver::parse_by_table;
pub use table::parse_table::{Row, Table};
pub use table::scheme::{Action, Build, StackSymbol};
