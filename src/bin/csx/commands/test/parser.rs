//! The parser under test, as a command that is started for each program.

use std::ffi::OsString;
use std::fs::{self, File};
use std::io;
use std::path::Path;
use std::process::{Command, Stdio};
use std::sync::atomic::{AtomicUsize, Ordering};

use csx_suite::{Answer, Case, Progress, Subject, extension};
use indicatif::{ProgressBar, ProgressFinish, ProgressStyle};
use tempfile::TempDir;

use crate::cli::testing::Testing;
use crate::interrupt::{self, Guard};
use crate::process;

/// Stands in an argument for the path of the program.
const PLACEHOLDER: &str = "{}";

pub(super) struct StudentParser<'a> {
    testing: &'a Testing,
    /// Holds the programs that are in no folder of the user's.
    scratch: TempDir,
    _guard: Guard,
    runs: AtomicUsize,
    failures: AtomicUsize,
    /// It draws itself only on a terminal.
    bar: ProgressBar,
}

impl StudentParser<'_> {
    pub(super) fn new(testing: &Testing, programs: usize) -> io::Result<StudentParser<'_>> {
        let cleanups = interrupt::hold_off();
        let scratch = tempfile::Builder::new().prefix("csx-test-").tempdir()?;
        let to_delete = scratch.path().to_owned();
        let _guard = cleanups.add(move || _ = fs::remove_dir_all(to_delete));

        let style = ProgressStyle::with_template("{prefix:9} [{bar:30}] {pos}/{len} {msg}");
        let style = style.expect("the template is right").progress_chars("=> ");
        let bar = ProgressBar::new(programs as u64).with_style(style).with_prefix("Testing");
        let bar = bar.with_finish(ProgressFinish::AndClear);
        bar.tick();
        Ok(StudentParser { testing, scratch, _guard, runs: 0.into(), failures: 0.into(), bar })
    }

    fn run_on(&self, path: &Path) -> io::Result<Answer> {
        let (program, arguments) = self.testing.command.split_first().expect("clap requires one");
        let mut command = Command::new(program);
        let mut has_placeholder = false;
        for argument in arguments {
            match argument.to_str().filter(|text| text.contains(PLACEHOLDER)) {
                Some(text) => {
                    let parts: Vec<OsString> =
                        text.split(PLACEHOLDER).map(OsString::from).collect();
                    command.arg(parts.join(path.as_os_str()));
                    has_placeholder = true;
                }
                None => _ = command.arg(argument),
            }
        }
        if !has_placeholder && !self.testing.stdin {
            command.arg(path);
        }
        command.stdin(if self.testing.stdin { File::open(path)?.into() } else { Stdio::null() });
        process::run(command, self.testing.timeout)
    }
}

impl Subject for StudentParser<'_> {
    fn run(&self, case: &Case) -> io::Result<Answer> {
        if let Some(folder) = &self.testing.folder
            && case.is_in_suite()
        {
            return self.run_on(&folder.join(&case.name));
        }
        // The name says nothing of the expected result.
        let number = self.runs.fetch_add(1, Ordering::Relaxed) + 1;
        let path = self.scratch.path().join(format!("program{number}.{}", extension(case.dialect)));
        fs::write(&path, &case.text)?;
        let mut answer = self.run_on(&path)?;
        // The report is then the same in every run.
        let plain_name = format!("program.{}", extension(case.dialect));
        for text in [&mut answer.output, &mut answer.errors] {
            *text = text.replace(&*path.to_string_lossy(), &plain_name);
        }
        Ok(answer)
    }

    fn observe(&self, progress: Progress) {
        match progress {
            Progress::Passed => self.bar.inc(1),
            Progress::Failed => {
                let failures = self.failures.fetch_add(1, Ordering::Relaxed) + 1;
                self.bar.set_message(format!("{failures} failed"));
                self.bar.inc(1);
            }
            Progress::Shrinking { done, total } => {
                self.bar.set_prefix("Shrinking");
                self.bar.set_message("");
                self.bar.set_length(total as u64);
                self.bar.set_position(done as u64);
            }
        }
    }
}
