//! A finding in words.

use csx_diagnostics::words::{counted, list, printable, quote, thousands};
use csx_suite::{
    Classic, Difference, Ending, Expected, Fault, Finding, MAX_OUTPUT_BYTES, MAX_TIMEOUTS,
    Misreading, Stage,
};

use super::run::{Origin, Run};
use crate::names::{DIALECTS, name_of};

/// The name of a fault for scripts, which never changes.
pub(super) fn fault_code(fault: Fault) -> &'static str {
    match fault {
        Fault::Rejects => "rejected",
        Fault::WrongTree => "wrong-tree",
        Fault::Accepts => "accepted",
        Fault::Crash => "crash",
        Fault::Timeout => "timeout",
        Fault::Flood => "too-much-output",
    }
}

/// The same for a classic mistake.
pub(super) fn classic_code(classic: &Classic) -> &'static str {
    match classic {
        Classic::Grouping(_) => "grouping",
        Classic::Precedence(_) => "precedence",
        Classic::DanglingElse => "dangling-else",
        Classic::TextAfterEnd => "text-after-end",
    }
}

/// What is wrong, in one line.
pub(super) fn title(run: &Run, finding: &Finding) -> String {
    let failure = &finding.failing.failure;
    let subject = subject(run);
    match (&finding.explanation.classic, failure.fault) {
        (Some(Classic::Grouping(misreading)), _) => {
            format!("wrong grouping: {}", reads(misreading))
        }
        (Some(Classic::Precedence(misreading)), _) => {
            format!("wrong precedence: {}", reads(misreading))
        }
        (Some(Classic::DanglingElse), _) => {
            "the dangling else: `else` goes to the wrong `if`".to_owned()
        }
        (Some(Classic::TextAfterEnd), _) => {
            format!("{subject} accepts text after the end of the program")
        }
        (None, Fault::Rejects) => format!("{subject} rejects a right program"),
        (None, Fault::Accepts) => format!("{subject} accepts a wrong program"),
        (None, Fault::WrongTree) if prints_no_tree(finding) => {
            format!("{subject} does not print a tree")
        }
        (None, Fault::WrongTree) => format!("{subject} prints a wrong tree"),
        (None, Fault::Crash) => format!("{subject} crashes"),
        (None, Fault::Timeout) => format!("{subject} runs out of time"),
        (None, Fault::Flood) => format!("{subject} prints too much"),
    }
}

fn subject(run: &Run) -> &'static str {
    if run.settings.stage == Stage::Check { "your compiler" } else { "your parser" }
}

fn reads(Misreading { written, read_as }: &Misreading) -> String {
    format!("your parser reads {} as {}", quote(written), quote(read_as))
}

fn prints_no_tree(finding: &Finding) -> bool {
    !finding.failing.failure.answer.output.starts_with('(')
}

/// What the subject did, such as `rejected, with exit code 1`.
pub(super) fn behaviour(run: &Run, finding: &Finding) -> String {
    let failure = &finding.failing.failure;
    match (failure.answer.ending, failure.fault) {
        (Ending::Exit(0), Fault::Rejects) => "rejected, by the text of `--rejects`".to_owned(),
        (Ending::Exit(0), _) => "accepted, with exit code 0".to_owned(),
        (Ending::Exit(code), _) => format!("rejected, with exit code {code}"),
        (Ending::Signal(number @ 0..), _) => format!("ended by signal {number}"),
        (Ending::Signal(number), _) => format!("ended by exception {number:#X}"),
        (Ending::Timeout, _) => {
            format!("stopped at the timeout of {} s", run.timeout.as_secs_f64())
        }
        (Ending::Flood, _) => format!("stopped after {} MiB of output", MAX_OUTPUT_BYTES >> 20),
    }
}

pub(super) fn expectation(expected: &Expected) -> String {
    match expected.error() {
        Some("") => "rejected".to_owned(),
        Some(error) => format!("rejected: {error}"),
        None => "accepted".to_owned(),
    }
}

pub(super) fn difference(difference: &Difference) -> String {
    let words = match (&difference.expected, &difference.actual) {
        (Some(expected), Some(actual)) => {
            format!("{} stands in the place of {}", quote(actual), quote(expected))
        }
        (Some(expected), None) => format!("{} is missing", quote(expected)),
        (None, Some(actual)) => format!("{} is too much", quote(actual)),
        (None, None) => "the parentheses do not match".to_owned(),
    };
    format!("{words}, at line {}, column {}", difference.position.line, difference.position.column)
}

/// What to look at, if we know.
pub(super) fn help(run: &Run, finding: &Finding) -> Option<String> {
    let fault = finding.failing.failure.fault;
    let spellings = &finding.explanation.spellings;
    let help = match &finding.explanation.classic {
        _ if fault == Fault::Accepts && run.report.accepts_all => {
            "no program was rejected; if you print an error and exit with 0, name that message with `--rejects TEXT`"
        }
        Some(Classic::Grouping(_)) => {
            "operators of one level group to the left, although the grammar recurses to the right; pass the left operand down, or build the tree in a loop"
        }
        Some(Classic::Precedence(_))
            if finding.failing.case.dialect != csx_parser::Dialect::Full =>
        {
            "in this dialect all operators have the same precedence, and group to the left"
        }
        Some(Classic::Precedence(_)) => {
            "the levels, from the tightest, are `!` and casts; `*` and `/`; `+` and `-`; the comparisons; and `&&` together with `||`; within a level, operators group to the left"
        }
        Some(Classic::DanglingElse) => "an `else` belongs to the nearest `if` that has none yet",
        Some(Classic::TextAfterEnd) => "after the last `}`, match the end of the file",
        None if fault == Fault::WrongTree && prints_no_tree(finding) => {
            "print only the s-expression on standard output, or pass `--compare verdict`"
        }
        None if !spellings.is_empty() => {
            let spellings = list(spellings.iter().map(|spelling| quote(spelling)), "and");
            return Some(format!("the failure needs {spellings}, so look at your scanner first"));
        }
        None => return None,
    };
    Some(help.to_owned())
}

/// Which programs have this failure.
pub(super) fn extent(finding: &Finding) -> String {
    let first = printable(&finding.cases[0]);
    let programs = match finding.cases.len() - 1 {
        0 => first.into_owned(),
        others => format!("{first} and {}", counted(others, "other program")),
    };
    if finding.is_smallest {
        format!("shrunk from {programs}")
    } else {
        format!("{programs}, not fully shrunk")
    }
}

/// The name of the suite, such as `the suite for the core dialect`.
fn suite(run: &Run) -> String {
    match &run.origin {
        Origin::BuiltIn { dialect, .. } => {
            format!("the suite for the {} dialect", name_of(DIALECTS, *dialect).unwrap_or_default())
        }
        Origin::Folder(name) => format!("the folder {}", quote(name)),
    }
}

/// The last line.
pub(super) fn summary(run: &Run) -> String {
    let report = &run.report;
    let mut line = format!(
        "Passed {} of {} in {}.",
        thousands(report.passed()),
        counted(report.outcomes.len(), "program"),
        suite(run)
    );
    if report.failed() > 0 {
        let ways = counted(report.findings.len(), "way");
        line += &format!(" {} failed, in {ways}.", thousands(report.failed()));
    }
    if report.not_run() > 0 {
        line +=
            &format!(" The last {} did not run, {}.", thousands(report.not_run()), why_not_run());
    }
    line
}

pub(super) fn why_not_run() -> String {
    format!("since {MAX_TIMEOUTS} had run out of time")
}
