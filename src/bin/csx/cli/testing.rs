//! The options of `csx test` and `csx suite`.

use std::ffi::OsString;
use std::path::PathBuf;
use std::time::Duration;

use clap::builder::NonEmptyStringValueParser;
use clap::{Args, value_parser};
use csx_lite::Dialect;
use csx_suite::{Compare, Stage};
use csx_views::names::{COMPARISONS, DIALECTS, STAGES, Values};
use csx_views::test_report::Format;

use super::options::one_of;

const MAX_SECONDS: f64 = 3600.0;

const FORMATS: Values<Format> =
    &[("text", Format::Text), ("json", Format::Json), ("junit", Format::Junit)];

#[derive(Args, Clone, Copy)]
pub(crate) struct SuiteChoice {
    /// The dialect [default: core, or for a folder the dialect of its programs]
    #[arg(long, value_parser = one_of(DIALECTS))]
    pub(crate) dialect: Option<Dialect>,
    /// What is tested: the syntax, or with `check` also names and types [default: parse]
    #[arg(long, value_parser = one_of(STAGES))]
    pub(crate) stage: Option<Stage>,
    /// Chooses the random parts of the built-in suite, alike on every machine [default: 0]
    #[arg(long)]
    pub(crate) seed: Option<u64>,
}

#[derive(Args)]
pub(crate) struct Testing {
    /// A folder of .csx and .lite programs to use instead of the built-in suite
    #[arg(conflicts_with = "seed")]
    pub(crate) folder: Option<PathBuf>,
    /// Your parser, with its arguments. No shell is involved
    #[arg(last = true, required = true, value_name = "COMMAND")]
    pub(crate) command: Vec<OsString>,
    #[command(flatten)]
    pub(crate) choice: SuiteChoice,
    /// Give each program on standard input, instead of its path as the last argument
    #[arg(long)]
    pub(crate) stdin: bool,
    /// What must be right: the tree too, or only the verdict [default: tree, or verdict for check]
    #[arg(long, value_parser = one_of(COMPARISONS))]
    pub(crate) compare: Option<Compare>,
    /// Take any output with this text for a rejection, whatever the exit code; may be repeated
    #[arg(long, value_name = "TEXT", value_parser = NonEmptyStringValueParser::new())]
    pub(crate) rejects: Vec<String>,
    /// How long one program may take
    #[arg(long, value_name = "SECONDS", default_value = "10", value_parser = seconds)]
    pub(crate) timeout: Duration,
    /// How many programs run at a time [default: one for each processor]
    #[arg(long, short, value_name = "N", value_parser = value_parser!(u8).range(1..=64))]
    pub(crate) jobs: Option<u8>,
    /// How to print the report
    #[arg(long, default_value = "text", value_parser = one_of(FORMATS))]
    pub(crate) format: Format,
}

fn seconds(text: &str) -> Result<Duration, String> {
    match text.parse() {
        Ok(seconds) if 0.0 < seconds && seconds <= MAX_SECONDS => {
            Ok(Duration::from_secs_f64(seconds))
        }
        _ => Err(format!("it must be a number above 0 and at most {MAX_SECONDS}")),
    }
}
