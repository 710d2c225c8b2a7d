//! Files in, results to standard output, diagnostics to standard error, and the exit code.

use std::fs::File;
use std::io::{self, BufWriter, Read, StdoutLock, Write};
use std::path::Path;

use anstream::AutoStream;
use clap::ColorChoice;
use csx_diagnostics::MAX_SOURCE_BYTES;
use csx_lite::{Diagnostic, MessageFormat, Severity, Source};

use crate::cli::MessageStyle;

/// The exit codes. The worst one that a run meets is the one that it ends with.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum Status {
    Fine = 0,
    InputIsWrong = 1,
    Unusable = 2,
    ParsersDisagree = 3,
}

/// Why a command ends early.
pub(crate) enum Halt {
    /// The user has been told why.
    Reported,
    Output(io::Error),
}

impl From<io::Error> for Halt {
    fn from(error: io::Error) -> Halt {
        Halt::Output(error)
    }
}

pub(crate) struct Console {
    pub(crate) out: BufWriter<StdoutLock<'static>>,
    format: MessageFormat,
    status: Status,
}

impl Console {
    pub(crate) fn new(style: MessageStyle, color: ColorChoice) -> Console {
        let is_colored = match color {
            ColorChoice::Auto => AutoStream::choice(&io::stderr()) != anstream::ColorChoice::Never,
            choice => choice == ColorChoice::Always,
        };
        let format = match style {
            MessageStyle::Human if is_colored => MessageFormat::Colored,
            MessageStyle::Human => MessageFormat::Human,
            MessageStyle::Short => MessageFormat::Short,
            MessageStyle::Json => MessageFormat::Json,
        };
        Console {
            out: BufWriter::with_capacity(1 << 16, io::stdout().lock()),
            format,
            status: Status::Fine,
        }
    }

    /// Reads and decodes a file, or standard input for `-`.
    pub(crate) fn read(&mut self, path: &Path) -> Result<Source, Halt> {
        let is_stdin = path == Path::new("-");
        let name = if is_stdin { "<stdin>".into() } else { path.to_string_lossy() };
        let bytes = if is_stdin { read_bounded(io::stdin(), 0) } else { read_file(path) };
        let unreadable = |error| {
            Diagnostic::error("unreadable", format!("cannot read the file: {error}")).into()
        };
        let source =
            bytes.map_err(unreadable).and_then(|bytes| Source::decode(name.clone(), bytes));
        source.map_err(|error| self.refuse_input(&Source::new(name, ""), &error))
    }

    /// Reports an input that cannot be read at all. One that is only too large is not unusable.
    pub(crate) fn refuse_input(&mut self, source: &Source, error: &Diagnostic) -> Halt {
        if error.code != "too-large" {
            self.fail(Status::Unusable);
        }
        self.refuse(source, error)
    }

    pub(crate) fn refuse(&mut self, source: &Source, error: &Diagnostic) -> Halt {
        self.report(source, [error]);
        Halt::Reported
    }

    pub(crate) fn report<'d>(
        &mut self,
        source: &Source,
        diagnostics: impl IntoIterator<Item = &'d Diagnostic>,
    ) {
        // Results come first where both streams go to one terminal. `finish` meets any error again.
        _ = self.out.flush();
        for diagnostic in diagnostics {
            self.fail(match (diagnostic.severity, diagnostic.code) {
                (_, "parsers-disagree") => Status::ParsersDisagree,
                (Severity::Error, _) => Status::InputIsWrong,
                _ => Status::Fine,
            });
            // If standard error is closed, there is nobody left to tell.
            _ = AutoStream::always(io::stderr())
                .write_all(diagnostic.render(source, self.format).as_bytes());
        }
    }

    fn fail(&mut self, status: Status) {
        self.status = self.status.max(status);
    }

    pub(crate) fn finish(mut self, done: Result<(), Halt>) -> Status {
        let written = match done {
            Err(Halt::Output(error)) => Err(error),
            Ok(()) | Err(Halt::Reported) => self.out.flush(),
        };
        if let Some(error) = written.err().filter(|error| error.kind() != io::ErrorKind::BrokenPipe)
        {
            let error =
                Diagnostic::error("unwritable", format!("cannot write the output: {error}"));
            self.refuse_input(&Source::new("<stdout>", ""), &error);
        }
        self.status
    }
}

fn read_file(path: &Path) -> io::Result<Vec<u8>> {
    if path.is_dir() {
        return Err(io::Error::other("it is a folder (directory)"));
    }
    let file = File::open(path)?;
    let size = file.metadata().map_or(0, |metadata| metadata.len());
    read_bounded(file, size)
}

/// Stops one byte past the limit, so that endless input ends too.
fn read_bounded(reader: impl Read, expected_size: u64) -> io::Result<Vec<u8>> {
    let limit = MAX_SOURCE_BYTES as u64 + 1;
    let mut bytes = Vec::with_capacity(expected_size.min(limit) as usize);
    reader.take(limit).read_to_end(&mut bytes)?;
    Ok(bytes)
}
