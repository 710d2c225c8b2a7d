//! Where a result goes: to standard output, or to the file of `--output`.

use std::fs::File;
use std::io::{self, Write};
use std::mem::replace;
use std::path::Path;

use same_file::Handle;

use crate::draft::Draft;
use crate::input::is_standard;

pub(crate) enum Output {
    /// Standard output, a device or a named pipe.
    Stream(Box<dyn Write>),
    File(Draft),
    /// Nothing more is written, as when `head` has read enough from our pipe.
    Closed,
}

impl Output {
    pub(crate) fn stdout() -> Output {
        Output::Stream(Box::new(io::stdout().lock()))
    }

    pub(crate) fn file(path: &Path) -> io::Result<Output> {
        // `/dev/stdout` may lead to a file of the shell's, which is not ours to replace.
        if path.is_file() && is_same(Handle::stdout(), Handle::from_path(path)) {
            return Ok(Output::stdout());
        }
        if path.exists() && !path.is_file() {
            return Ok(Output::Stream(Box::new(File::options().append(true).open(path)?)));
        }
        Ok(Output::File(Draft::new(path)?))
    }

    pub(crate) fn is_closed(&self) -> bool {
        matches!(self, Output::Closed)
    }

    /// Whether [`finish`](Self::finish) would replace this input.
    pub(crate) fn would_replace(&self, input: &Path) -> bool {
        let Output::File(draft) = self else { return false };
        let input = match input {
            _ if is_standard(input) => Handle::stdin(),
            // Opening a named pipe twice would lose what is in it.
            _ if !input.is_file() => return false,
            _ => Handle::from_path(input),
        };
        is_same(input, Handle::from_path(&draft.target))
    }

    /// Puts the file in its place. Without this call, or without a result, an old file stays.
    pub(crate) fn finish(&mut self) -> io::Result<()> {
        match replace(self, Output::Closed) {
            Output::File(draft) if !(draft.is_empty()? && draft.target.exists()) => draft.finish(),
            _ => Ok(()),
        }
    }

    /// A closed pipe is no error: the command goes on to its diagnostics and its verdict.
    fn unless_closed<T>(
        &mut self,
        action: impl FnOnce(&mut dyn Write) -> io::Result<T>,
        otherwise: T,
    ) -> io::Result<T> {
        let result = match self {
            Output::Stream(stream) => action(stream),
            Output::File(draft) => action(draft),
            Output::Closed => return Ok(otherwise),
        };
        if result.as_ref().is_err_and(|error| error.kind() == io::ErrorKind::BrokenPipe) {
            *self = Output::Closed;
            return Ok(otherwise);
        }
        result
    }
}

pub(crate) fn is_same(first: io::Result<Handle>, second: io::Result<Handle>) -> bool {
    matches!((first, second), (Ok(first), Ok(second)) if first == second)
}

impl Write for Output {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        self.unless_closed(|stream| stream.write(bytes), bytes.len())
    }

    fn flush(&mut self) -> io::Result<()> {
        self.unless_closed(|stream| stream.flush(), ())
    }
}
