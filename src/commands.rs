//! The commands. Each reads its input, calls a library and prints a view.

mod grammar;
mod program;
mod trace;

use std::io::Write;

use clap::CommandFactory;

use crate::cli::{Cli, Command};
use crate::console::{Console, Halt};

pub(crate) fn run(command: Command, console: &mut Console) -> Result<(), Halt> {
    match command {
        Command::Parse { file, format, parsing } => program::parse(console, &file, format, parsing),
        Command::Check { files, parsing } => {
            // A file that is refused has been reported, and the others are still checked.
            files.iter().for_each(|file| _ = program::check(console, file, parsing));
            Ok(())
        }
        Command::Tokens { file, format, .. } => program::tokens(console, &file, format),
        Command::Trace { file, presentation, dialect } => {
            trace::program(console, &file, dialect.of(&file), presentation)
        }
        Command::Grammar(command) => grammar::run(console, command),
        Command::Completions { shell } => {
            // clap_complete panics on a closed pipe, so it writes to memory.
            let mut script = Vec::new();
            clap_complete::generate(shell, &mut Cli::command(), "csx", &mut script);
            Ok(console.out.write_all(&script)?)
        }
    }
}
