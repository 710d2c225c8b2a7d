//! Shrinks a program on which the subject fails, as delta debugging does (Zeller and Hildebrandt,
//! 2002): try the simpler programs that one edit gives, go on from the first that fails in the same
//! way, and stop when none does.
//!
//! ```text
//! { if (a) b = c - d + e; f = g; }      fails, since the subject groups to the right
//! { a = b - c + d; }                    a part of the program is enough
//! { a = b + c + d; }                    `+` does as well as `-`
//! ```
//!
//! A run of the subject is slow, so three things keep the runs few. The reference first looks at
//! each simpler program, which must have the same kind of error as before, or again none. Names are
//! made the same in all programs, so that many failures meet the same programs. And every answer is
//! remembered.

mod edits;
mod likeness;

use std::collections::{HashMap, HashSet};
use std::io;

use crate::case::{Case, Stage};
use crate::harness::Harness;
use crate::judge::{Failing, Failure, Fault};
use crate::layout;
use crate::word::{Word, rename, scan};
use edits::{Edit, Program};
use likeness::Likeness;

/// How many runs of the subject all shrinking may take, and the shrinking of one failure.
const MAX_RUNS: usize = 1500;
const MAX_RUNS_FOR_ONE: usize = 300;
/// A run that times out counts as so many runs.
const RUNS_FOR_A_TIMEOUT: usize = 100;
/// How many words all the programs may have that the shrinker lays out.
const MAX_WORDS: usize = 30_000_000;
/// A program of up to so many words is small. A larger one is cut in half first.
const SMALL: usize = 40;
/// How many programs are made ready to be run at a time.
const BATCH: usize = 8;

pub(crate) struct Shrinker<'a> {
    harness: &'a Harness<'a>,
    stage: Stage,
    /// The result of each program that the budget has paid for.
    known: HashMap<String, Option<Failure>>,
    /// The results of programs that idle jobs have run ahead. They are paid for when they are
    /// needed, so that the number of jobs changes no finding.
    ahead: HashMap<String, Option<Failure>>,
    /// The programs that shrink no further.
    smallest: HashSet<String>,
    runs_left: usize,
    runs_left_for_one: usize,
    words_left: usize,
}

/// One step of shrinking.
struct Step<'a> {
    failing: &'a Failing,
    program: Program,
    likeness: Likeness,
    layout: fn(&[Word]) -> String,
}

impl<'a> Shrinker<'a> {
    /// A shrinker that knows these results already.
    pub(crate) fn new(
        harness: &'a Harness<'a>,
        stage: Stage,
        known: HashMap<String, Option<Failure>>,
    ) -> Shrinker<'a> {
        Shrinker {
            harness,
            stage,
            known,
            ahead: HashMap::new(),
            smallest: HashSet::new(),
            runs_left: MAX_RUNS,
            runs_left_for_one: 0,
            words_left: MAX_WORDS,
        }
    }

    /// Shrinks the program as far as the budget allows, and says whether that was to the end.
    pub(crate) fn shrink(&mut self, failing: &mut Failing) -> io::Result<bool> {
        self.runs_left_for_one = MAX_RUNS_FOR_ONE;
        let mut is_tidy = false;
        while !self.smallest.contains(&failing.case.text) {
            let Case { text, dialect, .. } = &failing.case;
            let mut step = Step {
                failing,
                program: Program::new(scan(text, *dialect), *dialect, self.stage),
                likeness: Likeness::of(&failing.case, self.stage),
                layout: layout::tidy,
            };
            // The spaces may be the cause, so they stay until the program also fails without them.
            if !is_tidy {
                if let Some(tidy) = self.first_failing(&step, &[Edit::Nothing])? {
                    *failing = tidy;
                    is_tidy = true;
                    continue;
                }
                step.layout = layout::as_written;
            }
            match self.simpler(&step)? {
                Some(simpler) => *failing = simpler,
                None if self.runs_left_for_one == 0 || self.is_spent() => return Ok(false),
                None => _ = self.smallest.insert(failing.case.text.clone()),
            }
        }
        Ok(true)
    }

    fn is_spent(&self) -> bool {
        self.runs_left == 0 || self.words_left == 0
    }

    fn simpler(&mut self, step: &Step<'_>) -> io::Result<Option<Failing>> {
        if self.words_left == 0 {
            return Ok(None);
        }
        let mut edits = step.program.edits();
        self.words_left = self.words_left.saturating_sub(edits.len());
        let size = |edit: &Edit| step.program.size_after(edit);
        edits.sort_by_key(size);
        for edit in edits.iter().take_while(|edit| size(edit) <= SMALL) {
            if let Some(text) = self.text_after(step, edit)
                && let Some(Some(failure)) = self.known.get(&text)
                && failure.fault == step.failing.failure.fault
                && let Some(case) = step.likeness.case(text, edit)
            {
                return Ok(Some(Failing { case, failure: failure.clone() }));
            }
        }
        let length = step.program.size_after(&Edit::Nothing);
        if length > SMALL {
            edits.sort_by_key(|edit| size(edit).abs_diff(length / 2));
        }
        self.first_failing(step, &edits)
    }

    /// The first of the edited programs on which the subject has the same fault.
    fn first_failing(&mut self, step: &Step<'_>, edits: &[Edit]) -> io::Result<Option<Failing>> {
        let mut edits = edits.iter();
        let mut seen = HashSet::new();
        loop {
            let mut batch = Vec::new();
            let mut unknown = 0;
            while unknown < BATCH
                && let Some(edit) = edits.next()
            {
                let Some(text) = self.text_after(step, edit) else { continue };
                let has_passed = matches!(self.known.get(&text), Some(None));
                if !has_passed
                    && seen.insert(text.clone())
                    && let Some(case) = step.likeness.case(text, edit)
                {
                    unknown += usize::from(!self.known.contains_key(&case.text));
                    batch.push(case);
                }
            }
            if batch.is_empty() {
                return Ok(None);
            }
            for (index, case) in batch.iter().enumerate() {
                if !self.known.contains_key(&case.text) {
                    if self.runs_left.min(self.runs_left_for_one) == 0 {
                        return Ok(None);
                    }
                    self.pay_for_first(&batch[index..])?;
                }
                if let Some(failure) = &self.known[&case.text]
                    && failure.fault == step.failing.failure.fault
                {
                    return Ok(Some(Failing { case: case.clone(), failure: failure.clone() }));
                }
            }
        }
    }

    /// Makes the result of the first case known. Idle jobs run the next cases meanwhile.
    fn pay_for_first(&mut self, cases: &[Case]) -> io::Result<()> {
        let first = &cases[0].text;
        if !self.ahead.contains_key(first) {
            let is_new = |case: &&Case| {
                !self.known.contains_key(&case.text) && !self.ahead.contains_key(&case.text)
            };
            let new: Vec<_> = cases.iter().filter(is_new).take(self.harness.jobs).collect();
            let texts = new.iter().map(|case| case.text.clone());
            self.ahead.extend(texts.zip(self.harness.run(&new)?));
        }
        let result = self.ahead.remove(first).expect("the first case has been run");
        let is_timeout = result.as_ref().is_some_and(|failure| failure.fault == Fault::Timeout);
        let cost = if is_timeout { RUNS_FOR_A_TIMEOUT } else { 1 };
        self.runs_left = self.runs_left.saturating_sub(cost);
        self.runs_left_for_one = self.runs_left_for_one.saturating_sub(cost);
        self.known.insert(first.clone(), result);
        Ok(())
    }

    /// The edited program, unless it is no simpler or the budget is spent.
    fn text_after(&mut self, step: &Step<'_>, edit: &Edit) -> Option<String> {
        self.words_left = self.words_left.saturating_sub(step.program.size_after(edit) + 1);
        let mut words = (self.words_left > 0).then(|| step.program.after(edit))??;
        rename(&mut words);
        Some((step.layout)(&words))
    }
}
