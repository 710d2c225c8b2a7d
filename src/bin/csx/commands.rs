//! The commands. Each reads its input, calls a library and prints a view.

mod check;
mod grammar;
mod playground;
mod program;
mod trace;

use std::io::Write;

use clap::CommandFactory;
use csx_lite::Source;

use crate::cli::{Cli, Command};
use crate::console::Console;

pub(crate) fn run(command: Command, console: &mut Console) {
    match command {
        Command::Parse { file, format, parsing } => console.on_file(&file, |console, source| {
            let ast = program::parse(source, parsing.dialect.of(&file), parsing.parser)?;
            Ok(csx_views::ast::write(&mut console.out, &ast, format)?)
        }),
        Command::Check { files, parsing } => check::run(console, &files, &parsing),
        Command::Tokens { file, format, .. } => {
            console.on_file(&file, |console, source| program::tokens(console, source, format));
        }
        Command::Trace { file, presentation, dialect } => {
            trace::program(console, &file, dialect.of(&file), presentation);
        }
        Command::Grammar(command) => grammar::run(console, command),
        Command::Playground { file, port, no_open } => {
            playground::run(console, file.as_deref(), port, !no_open);
        }
        Command::Completions { shell } => {
            console.on_source(&Source::new("csx", ""), |console, _| {
                // clap_complete panics on a closed pipe, so it writes to memory.
                let mut script = Vec::new();
                clap_complete::generate(shell, &mut Cli::command(), "csx", &mut script);
                Ok(console.out.write_all(&script)?)
            })
        }
    }
}
