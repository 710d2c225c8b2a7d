//! `csx trace` and `csx grammar parse`: a real parser's steps, shown in one of the views.

use csx_lite::{Dialect, Source};
use csx_ll1::Analysis;
use csx_theory::Strategy;
use csx_views::trace::{self, Format, Recording, View};

use crate::console::Console;
use crate::failure::Failure;

pub(super) fn program(
    console: &mut Console,
    source: &Source,
    dialect: Dialect,
    (view, format): (View, Format),
) -> Result<(), Failure> {
    let (recording, stop) = Recording::of_program(source, dialect, view)?;
    trace::write(&mut console.out, &recording, view, format)?;
    // A trace up to an error is a result too, so the error does not fail the job.
    if let Some(error) = stop {
        let error = csx_pipeline::diagnose(source.text(), dialect, error);
        console.report_failure(source, &error.into());
    }
    Ok(())
}

pub(super) fn sentence(
    console: &mut Console,
    source: &Source,
    analysis: &Analysis,
    strategy: Strategy,
    (view, format): (View, Format),
) -> Result<(), Failure> {
    let recording =
        Recording::of_sentence(analysis, source, strategy).map_err(Failure::NoVerdict)?;
    trace::write(&mut console.out, &recording, view, format)?;
    console.report(source, &recording.diagnostic());
    Ok(())
}
