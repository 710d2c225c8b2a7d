//! Room for the deepest nesting.

use std::thread;

/// Ample for a debug build. The main thread of Windows has only 1 MiB, and other threads have 2 MiB.
const STACK_BYTES: usize = 16 << 20;

/// Does the work on a thread with a large stack, and waits for it.
pub(crate) fn on_large_stack<T: Send>(work: impl Fn() -> T + Sync) -> T {
    thread::scope(|scope| {
        match thread::Builder::new().stack_size(STACK_BYTES).spawn_scoped(scope, &work) {
            Ok(thread) => thread.join().unwrap_or_else(|panic| std::panic::resume_unwind(panic)),
            // Where no thread may be started, this one still does for all but deep nesting.
            Err(_) => work(),
        }
    })
}
