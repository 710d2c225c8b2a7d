//! `csx test` and `csx suite`.

mod parser;

use std::path::Path;
use std::thread::available_parallelism;

use csx_diagnostics::words::{counted, printable};
use csx_lite::Dialect;
use csx_suite::{Compare, Settings, Stage};
use csx_views::test_report;

use crate::cli::testing::{SuiteChoice, Testing};
use crate::console::Console;
use crate::failure::Failure;
use crate::suite_folder::{self, Recipe};
use parser::StudentParser;

/// Without `--jobs`, no more run at a time. Each may be a Java machine with a heap of its own.
const MAX_DEFAULT_JOBS: usize = 16;

pub(super) fn run(console: &mut Console, testing: &Testing) -> Result<(), Failure> {
    let (cases, stage, origin) = match &testing.folder {
        Some(folder) => {
            let SuiteChoice { dialect, stage, .. } = testing.choice;
            let Some((cases, stage)) = suite_folder::read(console, folder, dialect, stage) else {
                return Ok(());
            };
            (cases, stage, test_report::Origin::Folder(folder.to_string_lossy().into_owned()))
        }
        None => {
            let Recipe { dialect, stage, seed } = recipe(testing.choice);
            let cases = csx_suite::built_in(dialect, stage, seed).map_err(Failure::Bug)?;
            (cases, stage, test_report::Origin::BuiltIn { dialect, seed })
        }
    };
    // A type checker prints no tree.
    let usual_comparison = if stage == Stage::Check { Compare::Verdict } else { Compare::Tree };
    let processors = available_parallelism().map_or(1, usize::from).min(MAX_DEFAULT_JOBS);
    let settings = Settings {
        stage,
        compare: testing.compare.unwrap_or(usual_comparison),
        rejections: testing.rejects.clone(),
        jobs: testing.jobs.map_or(processors, usize::from),
    };

    let name = testing.command[0].to_string_lossy().into_owned();
    let report = StudentParser::new(testing, cases.len())
        .and_then(|parser| csx_suite::test(&cases, &parser, &settings))
        .map_err(|error| Failure::CannotRun(name, error))?;
    let run = test_report::Run { origin, settings, timeout: testing.timeout, report };
    test_report::write(&mut console.out, &run, testing.format)?;
    if run.report.failed() > 0 {
        console.fail_quietly();
    }
    Ok(())
}

pub(super) fn write_suite(
    console: &mut Console,
    folder: &Path,
    choice: SuiteChoice,
) -> Result<(), Failure> {
    let recipe = recipe(choice);
    let cases =
        csx_suite::built_in(recipe.dialect, recipe.stage, recipe.seed).map_err(Failure::Bug)?;
    match suite_folder::write(folder, recipe, &cases) {
        Ok(()) => {
            let name = folder.to_string_lossy();
            let programs = counted(cases.len(), "program");
            console.remark(&format!("{}: wrote {programs}", printable(&name)));
        }
        Err((path, failure)) => console.fail_on(&path, &failure),
    }
    Ok(())
}

fn recipe(choice: SuiteChoice) -> Recipe {
    Recipe {
        dialect: choice.dialect.unwrap_or(Dialect::Core),
        stage: choice.stage.unwrap_or(Stage::Parse),
        seed: choice.seed.unwrap_or(0),
    }
}
