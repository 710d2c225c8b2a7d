//! Why a grammar file and its translation scheme give no table, and the words for it.
//!
//! Only someone who changes those files meets these errors, at the first use of the table.

use std::fmt;

use csx_ll1::BnfError;

#[derive(Debug, PartialEq, Eq)]
pub(crate) enum TableError {
    Unreadable(BnfError),
    /// The scanner has no token with this spelling.
    UnknownToken(String),
    /// This nonterminal is left-recursive.
    LeftRecursion(String),
    /// The token predicts both productions.
    Conflict {
        token: String,
        productions: [String; 2],
    },
    /// This row of the translation scheme is not a production of the grammar file.
    UnmatchedRow(&'static str),
    /// This row is for the same production as an earlier one.
    RepeatedRow(&'static str),
    /// This row does not have one `#` for each of its actions.
    WrongActionCount(&'static str),
}

impl fmt::Display for TableError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            TableError::Unreadable(error) => error.fmt(f),
            TableError::UnknownToken(name) => {
                write!(f, "`{name}` has no production, and is not among the scanner's TERMINALS")
            }
            TableError::LeftRecursion(name) => write!(f, "{name} is left-recursive"),
            TableError::Conflict { token, productions: [one, other] } => {
                write!(f, "the grammar is not LL(1): `{token}` predicts `{one}` and `{other}`")
            }
            TableError::UnmatchedRow(row) => {
                write!(f, "the row `{row}` of the translation scheme matches no production")
            }
            TableError::RepeatedRow(row) => {
                write!(
                    f,
                    "the row `{row}` of the translation scheme is the second for its production"
                )
            }
            TableError::WrongActionCount(row) => {
                write!(f, "the row `{row}` of the translation scheme needs one `#` for each action")
            }
        }
    }
}
