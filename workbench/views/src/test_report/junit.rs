//! The report in the XML of JUnit, which CI servers and grading platforms read.

use std::io::{self, Write};

use csx_diagnostics::words::printable;
use csx_suite::Outcome;

use super::run::Run;
use super::{text, wording};
use crate::escape::xml;

pub(super) fn write(out: &mut impl Write, run: &Run) -> io::Result<()> {
    let report = &run.report;
    // A skipped test would count as no failure, so a program that did not run is an error.
    let counts = format!(
        r#"tests="{}" failures="{}" errors="{}""#,
        report.outcomes.len(),
        report.failed(),
        report.not_run()
    );
    writeln!(out, r#"<?xml version="1.0" encoding="UTF-8"?>"#)?;
    writeln!(out, "<testsuites {counts}>")?;
    writeln!(out, r#"  <testsuite name="csx test" {counts}>"#)?;
    for (name, outcome) in &report.outcomes {
        let family = name.rsplit_once('/').map_or("programs", |(folder, _)| folder);
        write!(
            out,
            r#"    <testcase classname="{}" name="{}""#,
            attribute(family),
            attribute(name)
        )?;
        let problem = match *outcome {
            Outcome::Passed => {
                writeln!(out, "/>")?;
                continue;
            }
            Outcome::Failed(index) => {
                let finding = &report.findings[index];
                format!(
                    "<failure type=\"{}\" message=\"{}\">{}</failure>",
                    wording::fault_code(finding.failing.failure.fault),
                    attribute(&wording::title(run, finding)),
                    xml(&text::details(run, finding))
                )
            }
            Outcome::NotRun => {
                format!(r#"<error type="not-run" message="not run, {}"/>"#, wording::why_not_run())
            }
        };
        writeln!(out, ">\n      {problem}\n    </testcase>")?;
    }
    writeln!(out, "  </testsuite>\n</testsuites>")
}

fn attribute(text: &str) -> String {
    xml(&printable(text))
}
