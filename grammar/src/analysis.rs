//! Whether a grammar is LL(1), and why.
//!
//! [`sets`] computes nullable, First, Follow and the predict sets, and [`ll1`] reads the table and
//! the verdict off them. The other files explain those results.

mod absence;
mod conflict;
pub(crate) mod context;
mod example;
mod explain;
pub(crate) mod graph;
mod greedy;
pub(crate) mod ll1;
pub(crate) mod lookahead;
mod order;
pub(crate) mod partition;
mod recursion;
mod sets;
pub(crate) mod shortest;

pub use absence::Obstacle;
pub use conflict::{Cause, Conflict, ConflictKind};
pub use example::Example;
pub use explain::{Explanation, Reason, SetName};
pub use ll1::Analysis;
pub use lookahead::{Lookahead, MAX_LOOKAHEAD};
pub use recursion::LeftRecursion;
