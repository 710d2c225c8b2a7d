//! Runs the subject on many programs at once, and judges its answers.

use std::io;
use std::sync::Mutex;
use std::sync::atomic::{AtomicBool, AtomicUsize, Ordering};
use std::thread;

use crate::case::Case;
use crate::judge::{Compare, Failure, Fault, judge};
use crate::subject::{Progress, Subject};

/// After so many programs have timed out, the rest of a suite is not run.
pub const MAX_TIMEOUTS: usize = 20;

/// The subject, and how it is run and judged.
pub(crate) struct Harness<'a> {
    pub(crate) subject: &'a dyn Subject,
    pub(crate) compare: Compare,
    pub(crate) rejections: &'a [String],
    pub(crate) jobs: usize,
}

impl Harness<'_> {
    /// The failure of each case, if it has one. The list ends with the last timeout that is allowed,
    /// so it is the same for any number of jobs.
    pub(crate) fn run(&self, cases: &[&Case]) -> io::Result<Vec<Option<Failure>>> {
        let next = AtomicUsize::new(0);
        let timeouts = AtomicUsize::new(0);
        let is_stopped = AtomicBool::new(false);
        let finished = Mutex::new(Vec::new());
        let work = || {
            while !is_stopped.load(Ordering::SeqCst) {
                let index = next.fetch_add(1, Ordering::SeqCst);
                let Some(case) = cases.get(index) else { break };
                let result = self.run_one(case);
                if result.as_ref().is_ok_and(is_timeout) {
                    timeouts.fetch_add(1, Ordering::SeqCst);
                }
                if result.is_err() || timeouts.load(Ordering::SeqCst) >= MAX_TIMEOUTS {
                    is_stopped.store(true, Ordering::SeqCst);
                }
                finished.lock().expect("no job panics").push((index, result));
            }
        };
        thread::scope(|scope| {
            for _ in 1..self.jobs.min(cases.len()) {
                // Where no more threads may be started, the others do the work.
                _ = thread::Builder::new().spawn_scoped(scope, work);
            }
            work();
        });

        let mut finished = finished.into_inner().expect("no job panics");
        finished.sort_by_key(|&(index, _)| index);
        let mut results = Vec::new();
        let mut timeouts = 0;
        for (_, result) in finished {
            let failure = result?;
            timeouts += usize::from(is_timeout(&failure));
            results.push(failure);
            if timeouts == MAX_TIMEOUTS {
                break;
            }
        }
        Ok(results)
    }

    fn run_one(&self, case: &Case) -> io::Result<Option<Failure>> {
        let answer = self.subject.run(case)?;
        let failure = judge(&case.expected, answer, self.compare, self.rejections);
        if case.is_in_suite() {
            let progress = if failure.is_some() { Progress::Failed } else { Progress::Passed };
            self.subject.observe(progress);
        }
        Ok(failure)
    }
}

fn is_timeout(failure: &Option<Failure>) -> bool {
    failure.as_ref().is_some_and(|failure| failure.fault == Fault::Timeout)
}
