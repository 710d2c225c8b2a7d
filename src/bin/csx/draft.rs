//! Writing a file whole or not at all: a *draft* beside the file is written first, and then takes
//! the file's place in one step.

use std::ffi::c_int;
use std::fs::{self, File};
use std::io::{self, Write};
use std::path::{Path, PathBuf};
use std::sync::atomic::{AtomicUsize, Ordering};
use std::sync::{Arc, Mutex, MutexGuard, Once, PoisonError};
use std::thread;
use std::time::Duration;

use signal_hook::consts::{SIGINT, SIGTERM};
use signal_hook::low_level::emulate_default_handler;
use tempfile::TempPath;

/// How many links in a row are followed. Linux has the same limit.
const MAX_LINKS: usize = 40;

/// The path of the latest draft, which Ctrl-C must delete. There is only one at a time.
static LATEST: Mutex<Option<PathBuf>> = Mutex::new(None);
static WATCHER: Once = Once::new();

/// Dropping a draft deletes it, and an old file stays as it is.
pub(crate) struct Draft {
    file: File,
    path: TempPath,
    /// The file that it is to become.
    pub(crate) target: PathBuf,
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
        WATCHER.call_once(delete_on_signal);
        let mut latest = latest();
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
        *latest = Some(path.to_path_buf());
        if let Some(old) = old {
            file.set_permissions(old.permissions())?;
        }
        Ok(Draft { file, path, target })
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

fn latest() -> MutexGuard<'static, Option<PathBuf>> {
    LATEST.lock().unwrap_or_else(PoisonError::into_inner)
}

/// Ctrl-C and `kill` end a process without dropping anything. So they only set a flag, and a thread
/// that watches the flag deletes the draft before it lets the signal take its course.
fn delete_on_signal() {
    let received = Arc::new(AtomicUsize::new(0));
    let flag = Arc::clone(&received);
    let watcher = thread::Builder::new().spawn(move || {
        while flag.load(Ordering::SeqCst) == 0 {
            thread::sleep(Duration::from_millis(20));
        }
        // The lock is held to the end, so that no new draft is begun.
        let latest = latest();
        if let Some(path) = &*latest {
            _ = fs::remove_file(path);
        }
        _ = emulate_default_handler(flag.load(Ordering::SeqCst) as c_int);
    });
    // If this fails, the file is still written whole or not at all.
    if watcher.is_ok() {
        for signal in [SIGINT, SIGTERM] {
            _ = signal_hook::flag::register_usize(signal, Arc::clone(&received), signal as usize);
        }
    }
}
