//! A whole test: run the suite, shrink each failure, and gather those that shrink alike.

use std::collections::HashMap;
use std::io;

use csx_parser::Dialect;

use crate::case::{Case, Expected, Stage};
use crate::explain::{Explanation, Usage, explain};
use crate::harness::Harness;
use crate::judge::{Compare, Failing, Failure, Fault};
use crate::shrink::Shrinker;
use crate::subject::{Progress, Subject};
use crate::word::scan;

/// How to test.
#[derive(Clone, Debug)]
pub struct Settings {
    /// How much of the front end is tested. The cases must have been made for this stage.
    pub stage: Stage,
    /// What must be right.
    pub compare: Compare,
    /// An answer that holds one of these texts is a rejection, whatever its exit code is.
    pub rejections: Vec<String>,
    /// How many programs run at a time.
    pub jobs: usize,
}

/// The result of a test.
#[derive(Debug)]
pub struct Report {
    /// The name and the outcome of each case, in the order of the suite.
    pub outcomes: Vec<(String, Outcome)>,
    /// The different failures, the simplest first.
    pub findings: Vec<Finding>,
    /// Whether every program was accepted, the wrong ones too.
    pub accepts_all: bool,
}

/// What became of one case.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Outcome {
    /// The answer was right.
    Passed,
    /// The answer was wrong, and the finding with this index shows how.
    Failed(usize),
    /// Too many programs before it had timed out.
    NotRun,
}

/// One program that fails, which stands for all the cases that shrink to it.
#[derive(Debug)]
pub struct Finding {
    /// The program and the answer.
    pub failing: Failing,
    /// Whether no simpler program fails so. It is false if the budget ran out, and if the suite
    /// expects something else of the program than the reference does.
    pub is_smallest: bool,
    /// What the reference can tell about it.
    pub explanation: Explanation,
    /// The names of the cases, the simplest first.
    pub cases: Vec<String>,
}

impl Finding {
    fn unexplained(failing: Failing) -> Finding {
        let cases = vec![failing.case.name.clone()];
        Finding { failing, is_smallest: false, explanation: Explanation::default(), cases }
    }
}

impl Report {
    /// How many cases have passed.
    pub fn passed(&self) -> usize {
        self.outcomes.iter().filter(|(_, outcome)| *outcome == Outcome::Passed).count()
    }

    /// How many cases have failed.
    pub fn failed(&self) -> usize {
        self.findings.iter().map(|finding| finding.cases.len()).sum()
    }

    /// How many cases were not run.
    pub fn not_run(&self) -> usize {
        self.outcomes.len() - self.passed() - self.failed()
    }
}

/// Tests the subject on the cases.
///
/// # Errors
/// If the subject cannot be started.
pub fn test(cases: &[Case], subject: &dyn Subject, settings: &Settings) -> io::Result<Report> {
    let Settings { stage, compare, ref rejections, jobs } = *settings;
    let harness = Harness { subject, compare, rejections, jobs };
    let results = harness.run(&Vec::from_iter(cases))?;

    let mut findings = Vec::new();
    // One text can have two meanings in two dialects, so each dialect is shrunk by itself.
    for dialect in [Dialect::Core, Dialect::Extended, Dialect::Full] {
        let tried = cases.iter().zip(&results).filter(|(case, _)| case.dialect == dialect);
        findings.extend(shrink_all(&harness, stage, tried)?);
    }
    findings.sort_by_cached_key(|finding| (!finding.is_smallest, simplicity(&finding.failing)));

    let mut failed = HashMap::new();
    for (index, finding) in findings.iter().enumerate() {
        failed.extend(finding.cases.iter().map(|name| (name, Outcome::Failed(index))));
    }
    let outcome = |(index, case): (usize, &Case)| {
        let otherwise = if index < results.len() { Outcome::Passed } else { Outcome::NotRun };
        (case.name.clone(), failed.get(&case.name).copied().unwrap_or(otherwise))
    };
    let outcomes = cases.iter().enumerate().map(outcome).collect();
    let accepts_all = cases.iter().zip(&results).all(|(case, result)| match result {
        Some(failure) => matches!(failure.fault, Fault::Accepts | Fault::WrongTree),
        None => case.expected.tree().is_some(),
    });
    Ok(Report { outcomes, findings, accepts_all })
}

/// The findings for the cases of one dialect, which come with their results.
fn shrink_all<'c>(
    harness: &Harness<'_>,
    stage: Stage,
    tried: impl Iterator<Item = (&'c Case, &'c Option<Failure>)>,
) -> io::Result<Vec<Finding>> {
    let mut known = HashMap::new();
    let mut usage = Usage::default();
    let mut failures = Vec::new();
    let mut findings = Vec::new();
    for (case, result) in tried {
        let failing = result.clone().map(|failure| Failing { case: case.clone(), failure });
        // A course may expect something else of a program than we do. We then cannot judge its parts.
        if !is_of_reference(case, stage) {
            findings.extend(failing.map(Finding::unexplained));
            continue;
        }
        known.insert(case.text.clone(), result.clone());
        usage.add(case, failing.is_none());
        failures.extend(failing);
    }
    // The small ones go first, so that the larger ones shrink to them without a run.
    failures.sort_by_cached_key(simplicity);

    let mut shrinker = Shrinker::new(harness, stage, known);
    let mut by_text: HashMap<String, Finding> = HashMap::new();
    let total = failures.len();
    for (done, mut failing) in failures.into_iter().enumerate() {
        harness.subject.observe(Progress::Shrinking { done, total });
        let name = failing.case.name.clone();
        let is_smallest = shrinker.shrink(&mut failing)?;
        let finding = by_text.entry(failing.case.text.clone()).or_insert_with(|| {
            let is_about_syntax = stage == Stage::Parse || !failing.case.dialect.has_declarations();
            let explanation = explain(&failing, (is_smallest && is_about_syntax).then_some(&usage));
            Finding { failing, is_smallest, explanation, cases: Vec::new() }
        });
        finding.cases.push(name);
    }
    findings.extend(by_text.into_values());
    Ok(findings)
}

fn is_of_reference(case: &Case, stage: Stage) -> bool {
    Expected::of(&case.text, case.dialect, stage).is_ok_and(|ours| ours.agrees_with(&case.expected))
}

fn simplicity(failing: &Failing) -> (usize, Fault, String) {
    let Case { text, dialect, .. } = &failing.case;
    (scan(text, *dialect).len(), failing.failure.fault, text.clone())
}
