//! The report for a person.

use std::io::{self, Write};

use csx_diagnostics::words::{clip, counted, printable};
use csx_suite::{Fault, Finding};

use super::run::Run;
use super::wording;

const MAX_FINDINGS: usize = 10;
/// How many lines of a program are shown, and how many of what the subject has printed.
const MAX_PROGRAM_LINES: usize = 30;
const MAX_OUTPUT_LINES: usize = 6;
/// How many characters of a line are shown.
const MAX_WIDTH: usize = 160;
const LABEL_WIDTH: usize = 12;

pub(super) fn write(out: &mut impl Write, run: &Run) -> io::Result<()> {
    let findings = &run.report.findings;
    for (index, finding) in findings.iter().take(MAX_FINDINGS).enumerate() {
        writeln!(out, "Failure {}: {}\n", index + 1, wording::title(run, finding))?;
        writeln!(out, "{}", details(run, finding))?;
    }
    if findings.len() > MAX_FINDINGS {
        let more = counted(findings.len() - MAX_FINDINGS, "more failure");
        writeln!(out, "Not shown: {more}. Mend those above first, or pass `--format json`.\n")?;
    }
    writeln!(out, "{}", wording::summary(run))
}

/// The program of a finding, and a row for each thing that we know of it. No line can steer a terminal.
pub(super) fn details(run: &Run, finding: &Finding) -> String {
    let case = &finding.failing.case;
    let failure = &finding.failing.failure;
    let explanation = &finding.explanation;
    let mut text = String::new();
    if case.text.trim().is_empty() {
        text += "    (an empty file)\n";
    }
    for line in excerpt(&case.text.replace('\t', "⇥"), MAX_PROGRAM_LINES) {
        text += format!("    {line}").trim_end();
        text += "\n";
    }
    text += "\n";

    let mut row = |label: &str, value: &str| {
        text += format!("  {label:LABEL_WIDTH$}{}", printable(value)).trim_end();
        text += "\n";
    };
    match case.expected.tree().filter(|_| failure.fault == Fault::WrongTree) {
        Some(tree) => {
            let offset = explanation.difference.as_ref().map_or(0, |difference| difference.offset);
            let (ours, column) = around(tree, offset);
            let (theirs, _) = around(&failure.answer.output, offset);
            row("Expected:", &ours);
            row("Yours:", if theirs.is_empty() { "(nothing)" } else { &theirs });
            if let Some(difference) = explanation.difference.as_ref().filter(|_| offset > 0) {
                row("", &format!("{:column$}^", ""));
                row("Difference:", &wording::difference(difference));
            }
        }
        None => {
            row("Expected:", &clip(&wording::expectation(&case.expected), 2 * MAX_WIDTH));
            row("Yours:", &wording::behaviour(run, finding));
            for (label, printed) in
                [("Output:", &failure.answer.output), ("Errors:", &failure.answer.errors)]
            {
                let lines = printed.lines().filter(|line| !line.trim().is_empty());
                let lines = excerpt(&Vec::from_iter(lines).join("\n"), MAX_OUTPUT_LINES);
                for (index, line) in lines.iter().enumerate() {
                    row(if index == 0 { label } else { "" }, line);
                }
            }
        }
    }
    if let Some(production) = &explanation.production {
        row("Production:", production);
    }
    if let Some(help) = wording::help(run, finding) {
        row("Help:", &help);
    }
    row("Programs:", &wording::extent(finding));
    text
}

/// The lines of a text, or its first and last lines if it has too many.
fn excerpt(text: &str, most: usize) -> Vec<String> {
    let mut lines: Vec<&str> = text.lines().collect();
    if lines.len() > most + 1 {
        lines.splice(most / 2..lines.len() - most / 2, ["…"]);
    }
    lines.into_iter().map(|line| printable(&clip(line, MAX_WIDTH)).into_owned()).collect()
}

/// The part of a tree around a byte, and the column of that byte in the part.
fn around(tree: &str, offset: usize) -> (String, usize) {
    // Up to the offset, both trees are in ASCII.
    let skipped = offset.saturating_sub(MAX_WIDTH / 2);
    match tree.get(skipped..).filter(|_| skipped > 0) {
        Some(rest) => (format!("…{}", clip(rest, MAX_WIDTH)), offset - skipped + 1),
        None => (clip(tree, MAX_WIDTH).into_owned(), offset),
    }
}
