//! Counted work, so that every search ends within seconds, and the same way on every machine.

use crate::error::Error;
use crate::limits::Search;

pub(crate) struct Budget {
    search: Search,
    spent: usize,
}

impl Budget {
    pub(crate) fn new(search: Search) -> Budget {
        Budget { search, spent: 0 }
    }

    pub(crate) fn spend(&mut self, steps: usize) -> Result<(), Error> {
        self.spent = self.spent.saturating_add(steps);
        if self.spent > self.search.budget() {
            return Err(Error::OutOfBudget(self.search));
        }
        Ok(())
    }
}
