//! The grammar that a command is given: a file, or the name of a dialect.

use std::path::Path;

use csx_lite::Source;
use csx_notation::{Error, ReadOptions, Reading};
use csx_parser::{Dialect, Table};
use csx_views::names::{self, DIALECTS};

use crate::console::Console;
use crate::failure::Failure;

pub(super) fn on_source(
    console: &mut Console,
    path: &Path,
    work: impl FnOnce(&mut Console, &Source) -> Result<(), Failure>,
) {
    match built_in(path) {
        Some(dialect) => {
            console.on_source(&Source::new(path.to_string_lossy(), dialect.bnf()), work)
        }
        None => console.on_file(path, work),
    }
}

pub(super) fn read(source: &Source, path: &Path, options: ReadOptions) -> Result<Reading, Error> {
    match built_in(path) {
        // Unless an option asks for another reading, it is the very grammar of our parsers.
        Some(dialect) if options == ReadOptions::default() => {
            Ok(Reading::of(Table::of(dialect).analysis.grammar().clone()))
        }
        _ => {
            let options = ReadOptions { file_name: source.name().to_owned(), ..options };
            csx_notation::read(source.text(), &options)
        }
    }
}

fn built_in(path: &Path) -> Option<Dialect> {
    names::find(DIALECTS, &path.to_string_lossy())
}
