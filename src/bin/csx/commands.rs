//! The commands. Each reads its input, calls a library and prints a view.

mod check;
mod grammar;
mod playground;
mod program;
mod test;
mod trace;

use std::io::Write;

use clap::CommandFactory;

use crate::cli::{Cli, Command};
use crate::console::Console;
use crate::failure::Failure;

pub(crate) fn run(command: Command, console: &mut Console) {
    if command.output().is_none_or(|path| console.redirect(path)) {
        console.on_command_line(|console| dispatch(command, console));
    }
}

/// An error is about the command line. What is wrong with an input is reported with that input.
fn dispatch(command: Command, console: &mut Console) -> Result<(), Failure> {
    match command {
        Command::Parse { file, format, parsing, .. } => {
            let job = if format.types { program::parse_with_types } else { program::parse };
            let format = format.get()?;
            console.on_file(&file, |console, source| job(console, source, parsing, format));
        }
        Command::Check { files, checking } => check::run(console, &files, checking),
        Command::Tokens { file, format, dialect, .. } => {
            console.on_file(&file, |console, source| {
                program::tokens(console, source, dialect.of(source), format)
            });
        }
        Command::Trace { file, presentation, dialect, .. } => {
            let shown = presentation.get()?;
            console.on_file(&file, |console, source| {
                trace::program(console, source, dialect.of(source), shown)
            });
        }
        Command::Test { testing, .. } => test::run(console, &testing)?,
        Command::Suite { folder, choice } => test::write_suite(console, &folder, choice)?,
        Command::Grammar { command, .. } => grammar::run(console, command)?,
        Command::Playground { file: None, port, no_open } => {
            playground::serve(console, None, port, !no_open)?;
        }
        Command::Playground { file: Some(file), port, no_open } => {
            console.on_file(&file, |console, source| {
                playground::serve(console, Some(source), port, !no_open)
            });
        }
        Command::Completions { shell, .. } => {
            // clap_complete panics if it cannot write, so it writes to memory.
            let mut script = Vec::new();
            clap_complete::generate(shell, &mut Cli::command(), "csx", &mut script);
            console.out.write_all(&script)?;
        }
    }
    Ok(())
}
