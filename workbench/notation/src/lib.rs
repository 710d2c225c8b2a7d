//! Between the text that someone brings and a grammar, in both directions.
//!
//! ```text
//!            ┌ markdown, latex ─ plain text ┐
//! detect ────┼──────────────────────────────┴ textbook, tools ─ tokens ─ right_side ┐
//!            └ jflap ───────────────────────────────────────────────────────────────┴ tree ─ lower
//! ```
//!
//! The notation is decided once, and its reader gives a `tree` of rules, which `lower` makes
//! into productions. Each choice between two readings on the way is a `guess`.

mod class;
mod detect;
mod error;
mod guess;
mod jflap;
mod latex;
mod limits;
mod lower;
mod markdown;
mod options;
mod print;
mod read;
mod right_side;
mod spelling;
mod text;
mod textbook;
mod token;
mod tools;
mod tree;
mod warning;
mod wording;

pub use error::{Error, Misplacement, Opening};
pub use guess::{Guess, SetAside};
pub use limits::Limit;
pub use options::{Notation, ReadOptions, Spacing};
pub use print::{Printed, print};
pub use read::{GrammarWithWarnings, read};
pub use spelling::{EMPTY_SPELLINGS, is_among, is_word_part};
pub use textbook::empty_spellings::may_mean_empty;
pub use warning::{Suspicion, Warning, WarningKind};
