//! Between the text that someone brings and a grammar, in both directions.
//!
//! ```text
//!            ┌ markdown, latex ─ plain text ┐
//! detect ────┼──────────────────────────────┴ textbook, tools ─ tokens ─ right_side ┐
//!            └ jflap ───────────────────────────────────────────────────────────────┴ tree ─ lower
//! ```
//!
//! The notation is decided once, and its reader gives a [`tree`] of rules, which [`lower`] makes
//! into productions. Each choice between two readings on the way is a [`guess`].

mod class;
mod detect;
mod guess;
mod jflap;
mod latex;
mod lower;
mod markdown;
pub(crate) mod options;
pub(crate) mod print;
mod read;
mod right_side;
mod text;
mod textbook;
mod token;
mod tools;
mod tree;
mod warning;
mod wording;

pub use guess::{Guess, SetAside};
pub use options::{Notation, ReadOptions, Spacing};
pub use print::{Printed, print};
pub use read::{GrammarWithWarnings, read};
pub use textbook::empty_spellings::may_mean_empty;
pub use warning::{Suspicion, Warning, WarningKind};
