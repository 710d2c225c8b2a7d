//! Where a result goes: to standard output, or to a file that is written whole or not at all.

use std::fs::{self, File};
use std::io::{self, Write};
use std::path::{Path, PathBuf};

use same_file::Handle;
use tempfile::TempPath;

use crate::input::is_standard;

pub(crate) struct Output {
    stream: Box<dyn Write>,
    /// Whether the reader of a pipe has gone, as `head` does when it has enough.
    pub(crate) is_closed: bool,
    /// For a file: the draft that the stream writes, and the path that it gets once it is whole.
    draft: Option<(TempPath, PathBuf)>,
}

impl Output {
    pub(crate) fn stdout() -> Output {
        Output::stream(io::stdout().lock())
    }

    fn stream(stream: impl Write + 'static) -> Output {
        Output { stream: Box::new(stream), is_closed: false, draft: None }
    }

    pub(crate) fn file(path: &Path) -> io::Result<Output> {
        // `/dev/stdout` may lead to a file of the shell's, which is not ours to replace.
        if path.is_file() && is_same(Handle::stdout(), Handle::from_path(path)) {
            return Ok(Output::stdout());
        }
        // A link is kept, and the file that it leads to is replaced.
        let path = fs::canonicalize(path).unwrap_or_else(|_| path.to_owned());
        let old = fs::metadata(&path).ok();
        if let Some(old) = &old {
            // This fails for a folder and for a file that we may not change.
            let file = File::options().append(true).open(&path)?;
            if !old.is_file() {
                // A device or a named pipe is no file to replace.
                return Ok(Output::stream(file));
            }
        }
        let folder = path.parent().unwrap_or(&path);
        let draft =
            tempfile::Builder::new().prefix(".csx-").make_in(folder, |it| File::create_new(it));
        let (file, draft) = match draft {
            Ok(draft) => draft.into_parts(),
            // The error itself would name the draft, which the user has never heard of.
            Err(error) if error.kind() == io::ErrorKind::NotFound => {
                return Err(io::Error::other("its folder does not exist"));
            }
            Err(error) => return Err(error.kind().into()),
        };
        if let Some(old) = old {
            file.set_permissions(old.permissions())?;
        }
        Ok(Output { draft: Some((draft, path)), ..Output::stream(file) })
    }

    /// Whether [`finish`](Self::finish) would replace this input.
    pub(crate) fn would_replace(&self, input: &Path) -> bool {
        let Some((_, path)) = &self.draft else { return false };
        let input = match input {
            _ if is_standard(input) => Handle::stdin(),
            // Opening a named pipe twice would lose what is in it.
            _ if !input.is_file() => return false,
            _ => Handle::from_path(input),
        };
        is_same(input, Handle::from_path(path))
    }

    /// Puts the file in its place. Without this call, the draft is deleted and an old file stays.
    pub(crate) fn finish(&mut self) -> io::Result<()> {
        let Some((draft, path)) = self.draft.take() else { return Ok(()) };
        // The draft is closed first, for Windows' sake.
        self.stream = Box::new(io::sink());
        draft.persist(path).map_err(|it| it.error)
    }

    /// A closed pipe is no error: the command goes on to its diagnostics and its verdict.
    fn unless_closed<T>(&mut self, result: io::Result<T>, otherwise: T) -> io::Result<T> {
        if result.as_ref().is_err_and(|error| error.kind() == io::ErrorKind::BrokenPipe) {
            (self.stream, self.is_closed) = (Box::new(io::sink()), true);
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
        let result = self.stream.write(bytes);
        self.unless_closed(result, bytes.len())
    }

    fn flush(&mut self) -> io::Result<()> {
        let result = self.stream.flush();
        self.unless_closed(result, ())
    }
}
