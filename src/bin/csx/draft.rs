//! Writing a file whole or not at all: a *draft* beside the file is written first, and then takes
//! the file's place in one step.

use std::fs::{self, File};
use std::io::{self, Write};
use std::path::{Path, PathBuf};

use tempfile::TempPath;

use crate::interrupt::{self, Guard};

/// How many links in a row are followed. Linux has the same limit.
const MAX_LINKS: usize = 40;

/// Writes a whole file at once.
pub(crate) fn write(path: &Path, bytes: &[u8]) -> io::Result<()> {
    let mut draft = Draft::new(path)?;
    draft.write_all(bytes)?;
    draft.finish()
}

/// Dropping a draft deletes it, and an old file stays as it is.
pub(crate) struct Draft {
    file: File,
    path: TempPath,
    /// The file that it is to become.
    pub(crate) target: PathBuf,
    _guard: Guard,
}

impl Draft {
    /// An empty draft with the permissions of the old file, if there is one.
    pub(crate) fn new(path: &Path) -> io::Result<Draft> {
        let target = behind_links(path)?;
        let old = fs::metadata(&target).ok();
        if old.is_some() {
            // This fails for a folder and for a file that we may not change.
            File::options().append(true).open(&target)?;
        }
        let cleanups = interrupt::hold_off();
        let folder = target.parent().unwrap_or(&target);
        let draft =
            tempfile::Builder::new().prefix(".csx-").make_in(folder, |path| File::create_new(path));
        let (file, path) = match draft {
            Ok(draft) => draft.into_parts(),
            // The error itself would name the draft, which the user has never heard of.
            Err(error) if error.kind() == io::ErrorKind::NotFound => {
                return Err(io::Error::other("its folder does not exist"));
            }
            Err(error) => return Err(error.kind().into()),
        };
        let to_delete = path.to_path_buf();
        let _guard = cleanups.add(move || _ = fs::remove_file(to_delete));
        if let Some(old) = old {
            file.set_permissions(old.permissions())?;
        }
        Ok(Draft { file, path, target, _guard })
    }

    pub(crate) fn is_empty(&self) -> io::Result<bool> {
        Ok(self.file.metadata()?.len() == 0)
    }

    /// Puts the draft in the file's place.
    pub(crate) fn finish(self) -> io::Result<()> {
        // The draft is closed first, for Windows' sake.
        drop(self.file);
        self.path.persist(self.target).map_err(|failure| failure.error)
    }
}

impl Write for Draft {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        self.file.write(bytes)
    }

    fn flush(&mut self) -> io::Result<()> {
        self.file.flush()
    }
}

/// A link is kept, and the file that it leads to is written, even if that does not exist yet.
fn behind_links(path: &Path) -> io::Result<PathBuf> {
    let mut path = path.to_owned();
    for _ in 0..MAX_LINKS {
        let Ok(next) = fs::read_link(&path) else { return Ok(path) };
        path = path.parent().unwrap_or(&path).join(next);
    }
    Err(io::Error::other("its links go round in a circle"))
}
