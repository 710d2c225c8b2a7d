//! Runs someone else's program, with a limit on its time and on its output.

use std::io::{self, Read};
use std::process::{Command, ExitStatus, Stdio};
use std::sync::{Arc, Mutex, MutexGuard, PoisonError};
use std::thread::{self, JoinHandle};
use std::time::{Duration, Instant};

use csx_suite::{Answer, Ending, MAX_OUTPUT_BYTES};
use process_wrap::std::{ChildWrapper, CommandWrap};

use crate::interrupt;

/// How long we sleep between two looks at a process: a tenth of its age, within these limits.
const SHORTEST_NAP: Duration = Duration::from_micros(200);
const LONGEST_NAP: Duration = Duration::from_millis(10);
/// How long we wait for the rest of the output, if a child has left the group and holds the pipe.
const GRACE: Duration = Duration::from_millis(500);

/// Runs the command to its end or to a limit. Then it and all its children are gone.
pub(crate) fn run(mut command: Command, timeout: Duration) -> io::Result<Answer> {
    command.stdout(Stdio::piped()).stderr(Stdio::piped());
    // Ctrl-C does not reach a process group of its own, so we must end the group then.
    let cleanups = interrupt::hold_off();
    let child = Arc::new(Mutex::new(spawn_as_group(command)?));
    let interrupted = Arc::clone(&child);
    let _guard = cleanups.add(move || _ = lock(&interrupted).start_kill());

    let watched = watch(&child, timeout);
    // There may be nothing left to end.
    _ = lock(&child).start_kill();
    _ = lock(&child).wait();
    let (ending, output, errors) = watched?;

    let killed = Instant::now();
    while !(output.reader.is_finished() && errors.reader.is_finished()) && killed.elapsed() < GRACE
    {
        thread::sleep(SHORTEST_NAP);
    }
    let ending = if output.is_full() || errors.is_full() { Ending::Flood } else { ending };
    Ok(Answer { ending, output: output.text(), errors: errors.text() })
}

fn spawn_as_group(command: Command) -> io::Result<Box<dyn ChildWrapper>> {
    let mut command = CommandWrap::from(command);
    #[cfg(unix)]
    command.wrap(process_wrap::std::ProcessGroup::leader());
    #[cfg(windows)]
    command.wrap(process_wrap::std::JobObject);
    command.spawn()
}

/// Waits until the process ends or is past a limit.
fn watch(
    child: &Mutex<Box<dyn ChildWrapper>>,
    timeout: Duration,
) -> io::Result<(Ending, Capture, Capture)> {
    let started = Instant::now();
    let output = Capture::start(lock(child).stdout().take().expect("the output is piped"))?;
    let errors = Capture::start(lock(child).stderr().take().expect("the errors are piped"))?;
    let ending = loop {
        // This asks the process itself. Its group may live on, if it has left a child behind.
        if let Some(status) = lock(child).inner_mut().try_wait()? {
            break ending(status);
        }
        if output.is_full() || errors.is_full() {
            break Ending::Flood;
        }
        if started.elapsed() > timeout {
            break Ending::Timeout;
        }
        thread::sleep((started.elapsed() / 10).clamp(SHORTEST_NAP, LONGEST_NAP));
    };
    Ok((ending, output, errors))
}

#[cfg(unix)]
fn ending(status: ExitStatus) -> Ending {
    use signal_hook::consts::{SIGABRT, SIGBUS, SIGFPE, SIGILL, SIGKILL, SIGSEGV};
    use std::os::unix::process::ExitStatusExt;
    // A script that starts the parser passes on its death as 128 plus the signal.
    let crashes = [SIGABRT, SIGBUS, SIGFPE, SIGILL, SIGKILL, SIGSEGV];
    match status.code() {
        Some(code) if crashes.contains(&(code - 128)) => Ending::Signal(code - 128),
        Some(code) => Ending::Exit(code),
        None => Ending::Signal(status.signal().unwrap_or_default()),
    }
}

#[cfg(not(unix))]
fn ending(status: ExitStatus) -> Ending {
    // Windows has no signals, and gives a crashed process a code such as 0xC0000005.
    match status.code().unwrap_or_default() {
        code if code as u32 >> 28 == 0xC => Ending::Signal(code),
        code => Ending::Exit(code),
    }
}

/// What a process has written to one pipe so far.
struct Capture {
    bytes: Arc<Mutex<Vec<u8>>>,
    reader: JoinHandle<()>,
}

impl Capture {
    fn start(pipe: impl Read + Send + 'static) -> io::Result<Capture> {
        let bytes = Arc::new(Mutex::new(Vec::new()));
        let shared = Arc::clone(&bytes);
        let reader = thread::Builder::new().stack_size(128 << 10).spawn(move || {
            let mut pipe = pipe.take(MAX_OUTPUT_BYTES as u64 + 1);
            let mut chunk = [0; 8192];
            while let Ok(length @ 1..) = pipe.read(&mut chunk) {
                lock(&shared).extend(&chunk[..length]);
            }
        })?;
        Ok(Capture { bytes, reader })
    }

    fn is_full(&self) -> bool {
        lock(&self.bytes).len() > MAX_OUTPUT_BYTES
    }

    fn text(&self) -> String {
        String::from_utf8_lossy(&lock(&self.bytes)).into_owned()
    }
}

fn lock<T>(mutex: &Mutex<T>) -> MutexGuard<'_, T> {
    mutex.lock().unwrap_or_else(PoisonError::into_inner)
}
