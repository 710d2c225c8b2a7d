//! Counted work, so that every search ends within seconds, and the same way on every machine.

use csx_diagnostics::{Diagnostic, words::thousands};

use crate::Refusal;

pub(crate) struct Budget {
    job: &'static str,
    limit: usize,
    spent: usize,
}

impl Budget {
    /// A budget of `limit` steps for a job, named as the subject of a sentence.
    pub(crate) fn new(job: &'static str, limit: usize) -> Budget {
        Budget { job, limit, spent: 0 }
    }

    pub(crate) fn spend(&mut self, steps: usize) -> Result<(), Refusal> {
        self.spent = self.spent.saturating_add(steps);
        if self.spent <= self.limit {
            return Ok(());
        }
        let message =
            format!("{} ran out of its budget of {} steps", self.job, thousands(self.limit));
        Err(Diagnostic::error("budget", message).into())
    }
}
