//! Why a request has no answer, and the words for it.

use std::io;

use csx_diagnostics::Diagnostic;
use csx_diagnostics::words::{quote, thousands};

/// The size of a grammar, a program or a sentence.
pub(crate) const MAX_TEXT_BYTES: usize = 1 << 20;
/// The size of a request. JSON may take several bytes for each one of a text.
pub const MAX_REQUEST_BYTES: usize = 8 * MAX_TEXT_BYTES;
/// The members, cells or tokens in one answer. With more, the page would be slow to use.
pub(crate) const MAX_SHOWN: usize = 20_000;

/// Why a request has no answer.
#[derive(Debug)]
pub enum Error {
    /// It is not one of the requests.
    BadRequest(serde_json::Error),
    /// It names a notation, a format or the like that there is not.
    UnknownName(String),
    /// It, or a text in it, is past the limit.
    TooLarge,
    /// The answer would have too many of these things, and this command can print them.
    TooMany(&'static str, &'static str),
    /// The library has refused.
    Refused(Box<Diagnostic>),
}

impl Error {
    /// The error in words.
    pub fn diagnostic(&self) -> Diagnostic {
        match self {
            Error::BadRequest(error) => Diagnostic::error("usage", format!("bad request: {error}")),
            Error::UnknownName(name) => {
                Diagnostic::error("usage", format!("there is no such choice as {}", quote(name)))
            }
            Error::TooLarge => {
                let limit = MAX_TEXT_BYTES >> 20;
                let message = format!("the text is larger than the playground's {limit} MiB");
                Diagnostic::error("too-large", message).with_help("the other commands take more")
            }
            Error::TooMany(things, command) => {
                let message = format!("there are over {} {things} to show", thousands(MAX_SHOWN));
                Diagnostic::error("too-large", message)
                    .with_help(format!("`{command}` prints them"))
            }
            Error::Refused(diagnostic) => Diagnostic::clone(diagnostic),
        }
    }
}

impl From<Diagnostic> for Error {
    fn from(diagnostic: Diagnostic) -> Error {
        Error::Refused(diagnostic.into())
    }
}

impl From<csx_notation::Error> for Error {
    fn from(error: csx_notation::Error) -> Error {
        error.diagnostic().into()
    }
}

impl From<csx_theory::Error> for Error {
    fn from(error: csx_theory::Error) -> Error {
        error.diagnostic().into()
    }
}

impl From<csx_views::Error> for Error {
    fn from(error: csx_views::Error) -> Error {
        match error {
            csx_views::Error::TooLarge(limit) => limit.diagnostic().into(),
            csx_views::Error::Output(error) => error.into(),
        }
    }
}

impl From<io::Error> for Error {
    fn from(error: io::Error) -> Error {
        Diagnostic::error("unwritable", error.to_string()).into()
    }
}
