//! Cleaning up after Ctrl-C or `kill`, which end a process without dropping anything.
//!
//! A signal only sets a flag. A thread that watches the flag runs the cleanups, and then lets the
//! signal take its course.

use std::collections::BTreeMap;
use std::ffi::c_int;
use std::sync::atomic::{AtomicUsize, Ordering};
use std::sync::{Arc, Mutex, MutexGuard, Once, PoisonError};
use std::thread;
use std::time::Duration;

use signal_hook::consts::{SIGINT, SIGTERM};
use signal_hook::low_level::emulate_default_handler;

type Pending = BTreeMap<usize, Box<dyn FnOnce() + Send>>;

static PENDING: Mutex<Pending> = Mutex::new(BTreeMap::new());
static WATCHER: Once = Once::new();

/// While this exists, a signal waits. So nothing is made that a signal would leave behind.
pub(crate) struct Cleanups(MutexGuard<'static, Pending>);

/// Dropping it forgets its cleanup.
pub(crate) struct Guard(usize);

pub(crate) fn hold_off() -> Cleanups {
    WATCHER.call_once(watch);
    Cleanups(pending())
}

impl Cleanups {
    /// The cleanup runs if a signal comes before the guard is dropped. The latest runs first.
    pub(crate) fn add(mut self, cleanup: impl FnOnce() + Send + 'static) -> Guard {
        let key = self.0.last_key_value().map_or(0, |(last, _)| last + 1);
        self.0.insert(key, Box::new(cleanup));
        Guard(key)
    }
}

impl Drop for Guard {
    fn drop(&mut self) {
        pending().remove(&self.0);
    }
}

fn pending() -> MutexGuard<'static, Pending> {
    PENDING.lock().unwrap_or_else(PoisonError::into_inner)
}

fn watch() {
    let received = Arc::new(AtomicUsize::new(0));
    let flag = Arc::clone(&received);
    let watcher = thread::Builder::new().spawn(move || {
        while flag.load(Ordering::SeqCst) == 0 {
            thread::sleep(Duration::from_millis(20));
        }
        // The lock is held to the end, so that nothing new is begun.
        let mut pending = pending();
        while let Some((_, cleanup)) = pending.pop_last() {
            cleanup();
        }
        _ = emulate_default_handler(flag.load(Ordering::SeqCst) as c_int);
    });
    // If this fails, the work is still done, and only a signal leaves something behind.
    if watcher.is_ok() {
        for signal in [SIGINT, SIGTERM] {
            _ = signal_hook::flag::register_usize(signal, Arc::clone(&received), signal as usize);
        }
    }
}
