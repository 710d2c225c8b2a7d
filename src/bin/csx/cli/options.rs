//! The options of the commands for programs, and those that all commands share.

use std::path::PathBuf;

use clap::Args;
use clap::builder::{PossibleValuesParser, TypedValueParser};
use csx_lite::{Dialect, MessageFormat, Source};
use csx_pipeline::Parser;
use csx_views::names::{DIALECTS, Values, find};

#[derive(Args, Clone, Copy)]
pub(crate) struct Checking {
    /// After errors of syntax, go on to the names and types of the repaired program
    #[arg(long)]
    pub(crate) keep_going: bool,
    /// Make the safe fixes in the files and report what is left; for -, print the fixed program
    #[arg(long)]
    pub(crate) fix: bool,
    #[command(flatten)]
    pub(crate) parsing: Parsing,
}

#[derive(Args, Clone, Copy)]
pub(crate) struct Parsing {
    /// Which parser to run; `both` checks that they agree at every step
    #[arg(long, default_value = "descent", value_parser = one_of(PARSERS))]
    pub(crate) parser: Parser,
    #[command(flatten)]
    pub(crate) dialect: DialectChoice,
}

#[derive(Args, Clone, Copy)]
pub(crate) struct DialectChoice {
    /// The dialect [default: full for a class, else extended for .lite files, else core]
    #[arg(long, value_parser = one_of(DIALECTS))]
    dialect: Option<Dialect>,
}

impl DialectChoice {
    pub(crate) fn of(self, source: &Source) -> Dialect {
        self.dialect.unwrap_or_else(|| Dialect::of_source(source))
    }
}

#[derive(Args)]
pub(crate) struct Destination {
    /// Write what would be printed to this file, in UTF-8; with no result, an old file stays
    #[arg(long, global = true, value_name = "FILE")]
    pub(crate) output: Option<PathBuf>,
}

const PARSERS: Values<Parser> =
    &[("descent", Parser::Descent), ("table", Parser::Table), ("both", Parser::Both)];

pub(super) const MESSAGE_FORMATS: Values<MessageFormat> = &[
    ("human", MessageFormat::Human),
    ("short", MessageFormat::Short),
    ("json", MessageFormat::Json),
];

pub(super) fn one_of<T: Copy + Send + Sync>(values: Values<T>) -> impl TypedValueParser<Value = T> {
    PossibleValuesParser::new(values.iter().map(|&(name, _)| name))
        .map(|name| find(values, &name).expect("clap has checked the name"))
}
