//! Every way in which a command can fail, with its exit code and its words.

use std::io;

use csx_diagnostics::words::thousands;
use csx_lite::Diagnostic;
use csx_pipeline::Bug;
use csx_recovery::Diagnosis;
use csx_views::wording;

/// The most files and folders that the search of a folder, or for a wildcard, looks at.
pub(crate) const MAX_ENTRIES: usize = 100_000;

/// The exit codes. The worst one that a run meets is the one that it ends with.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum Status {
    Fine = 0,
    InputIsWrong = 1,
    Unusable = 2,
    ParsersDisagree = 3,
}

pub(crate) enum Failure {
    /// The first option needs the second.
    Needs(&'static str, &'static str),
    OutputIsInput,
    NoMatch,
    /// A wildcard matches so many files, and the command takes one.
    SeveralMatches(usize),
    Unreadable(io::Error),
    Unwritable(io::Error),
    /// `--fix` cannot write the file.
    NotFixed(io::Error),
    /// `--fix` would change bytes that no fix is about.
    EncodingNotKept,
    FileTooLarge,
    FolderTooLarge,
    NoPrograms,
    NotText(Box<Diagnostic>),
    Syntax(Diagnosis),
    Bug(Bug),
    NotAGrammar(csx_notation::Error),
    /// The grammar was read, but the job cannot be done with it.
    Grammar(csx_theory::Error),
    /// The parse of a sentence ran out of its budget.
    NoVerdict(csx_theory::Error),
    ViewTooLarge(csx_views::Limit),
    Playground(csx_playground::Error),
    /// The server cannot listen on this port.
    NoPort(u16, io::Error),
}

impl Failure {
    pub(crate) fn status(&self) -> Status {
        match self {
            Failure::FileTooLarge
            | Failure::FolderTooLarge
            | Failure::Syntax(_)
            | Failure::NotAGrammar(csx_notation::Error::TooLarge(..))
            | Failure::Grammar(_)
            | Failure::NoVerdict(_)
            | Failure::Playground(_)
            | Failure::ViewTooLarge(_) => Status::InputIsWrong,
            Failure::Needs(..)
            | Failure::OutputIsInput
            | Failure::NoMatch
            | Failure::SeveralMatches(_)
            | Failure::Unreadable(_)
            | Failure::Unwritable(_)
            | Failure::NotFixed(_)
            | Failure::EncodingNotKept
            | Failure::NoPrograms
            | Failure::NoPort(..)
            | Failure::NotText(_)
            | Failure::NotAGrammar(_) => Status::Unusable,
            Failure::Bug(_) => Status::ParsersDisagree,
        }
    }

    pub(crate) fn diagnostics(&self) -> Vec<Diagnostic> {
        vec![match self {
            Failure::Syntax(errors) => return errors.diagnostics.clone(),
            Failure::Needs(option, needed) => {
                Diagnostic::error("usage", format!("`{option}` needs `{needed}`"))
            }
            Failure::OutputIsInput => {
                Diagnostic::error("usage", "`--output` would replace this input")
                    .with_help("name another file")
            }
            Failure::NoMatch => Diagnostic::error("unreadable", "no file matches this pattern"),
            Failure::SeveralMatches(count) => Diagnostic::error(
                "usage",
                format!("{} files match, and this command takes one", thousands(*count)),
            ),
            Failure::Unreadable(error) => {
                Diagnostic::error("unreadable", format!("cannot read the file: {error}"))
            }
            Failure::Unwritable(error) => {
                Diagnostic::error("unwritable", format!("cannot write the output: {error}"))
            }
            Failure::NotFixed(error) => {
                Diagnostic::error("unwritable", format!("cannot write the fixes: {error}"))
            }
            Failure::EncodingNotKept => Diagnostic::error(
                "unwritable",
                "cannot write the fixes, since the file's encoding is damaged",
            )
            .with_help("save the file as UTF-8, and try again"),
            Failure::FileTooLarge => csx_diagnostics::too_large(),
            Failure::FolderTooLarge => Diagnostic::error(
                "too-large",
                format!(
                    "the folder has more than {} files and folders in it",
                    thousands(MAX_ENTRIES)
                ),
            ),
            Failure::NoPrograms => {
                Diagnostic::error("unreadable", "the folder holds no `.csx` or `.lite` file")
            }
            Failure::NotText(error) => Diagnostic::clone(error),
            Failure::Bug(bug) => bug.diagnostic(),
            Failure::NotAGrammar(error) => error.diagnostic(),
            Failure::Grammar(error) => error.diagnostic(),
            Failure::NoVerdict(error) => wording::no_verdict(error),
            Failure::ViewTooLarge(limit) => limit.diagnostic(),
            Failure::Playground(error) => error.diagnostic(),
            Failure::NoPort(port, error) => {
                Diagnostic::error("no-port", format!("cannot listen on port {port}: {error}"))
                    .with_help("`--port 0` takes a free one")
            }
        }]
    }
}

/// Once a command has its input, all that it does with the world is to write.
impl From<io::Error> for Failure {
    fn from(error: io::Error) -> Failure {
        Failure::Unwritable(error)
    }
}

impl From<csx_pipeline::Error> for Failure {
    fn from(error: csx_pipeline::Error) -> Failure {
        match error {
            csx_pipeline::Error::Syntax(diagnosis) => Failure::Syntax(diagnosis),
            csx_pipeline::Error::Bug(bug) => Failure::Bug(bug),
        }
    }
}

impl From<csx_theory::Error> for Failure {
    fn from(error: csx_theory::Error) -> Failure {
        Failure::Grammar(error)
    }
}

impl From<csx_views::Error> for Failure {
    fn from(error: csx_views::Error) -> Failure {
        match error {
            csx_views::Error::TooLarge(limit) => Failure::ViewTooLarge(limit),
            csx_views::Error::Output(error) => Failure::Unwritable(error),
        }
    }
}
