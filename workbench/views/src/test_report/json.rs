//! The report for a script. docs/test-your-parser.md describes its fields.

use std::io::{self, Write};

use csx_diagnostics::JSON_FORMAT;
use csx_suite::{Difference, Ending, Finding, Outcome};
use serde_json::{Value, json};

use super::run::{Origin, Run};
use super::wording;
use crate::names::{COMPARISONS, DIALECTS, STAGES, name_of};

pub(super) fn write(out: &mut impl Write, run: &Run) -> io::Result<()> {
    let report = &run.report;
    let suite = match &run.origin {
        Origin::BuiltIn { dialect, seed } => {
            json!({ "dialect": name_of(DIALECTS, *dialect), "seed": seed })
        }
        Origin::Folder(name) => json!({ "folder": name }),
    };
    let document = json!({
        "format": JSON_FORMAT,
        "suite": suite,
        "stage": name_of(STAGES, run.settings.stage),
        "compare": name_of(COMPARISONS, run.settings.compare),
        "total": report.outcomes.len(),
        "passed": report.passed(),
        "failed": report.failed(),
        "not_run": report.not_run(),
        "failures": Value::from_iter(report.findings.iter().map(|each| finding(run, each))),
        "programs": Value::from_iter(report.outcomes.iter().map(|(name, outcome)| program(name, *outcome))),
    });
    writeln!(out, "{document}")
}

fn program(name: &str, outcome: Outcome) -> Value {
    match outcome {
        Outcome::Passed => json!({ "name": name, "result": "passed" }),
        Outcome::Failed(index) => json!({ "name": name, "result": "failed", "failure": index }),
        Outcome::NotRun => json!({ "name": name, "result": "not-run" }),
    }
}

fn finding(run: &Run, finding: &Finding) -> Value {
    let case = &finding.failing.case;
    let failure = &finding.failing.failure;
    let explanation = &finding.explanation;
    let (exit_code, signal) = match failure.answer.ending {
        Ending::Exit(code) => (Some(code), None),
        Ending::Signal(number) => (None, Some(number)),
        Ending::Timeout | Ending::Flood => (None, None),
    };
    json!({
        "kind": wording::fault_code(failure.fault),
        "classic": explanation.classic.as_ref().map(wording::classic_code),
        "message": wording::title(run, finding),
        "help": wording::help(run, finding),
        "program": case.text,
        "smallest": finding.is_smallest,
        "expected": { "tree": case.expected.tree(), "error": case.expected.error() },
        "actual": {
            "exit_code": exit_code,
            "signal": signal,
            "stdout": failure.answer.output,
            "stderr": failure.answer.errors,
        },
        "difference": explanation.difference.as_ref().map(difference),
        "production": explanation.production,
        "programs": finding.cases,
    })
}

fn difference(difference: &Difference) -> Value {
    json!({
        "expected": difference.expected,
        "actual": difference.actual,
        "line": difference.position.line,
        "column": difference.position.column,
    })
}
