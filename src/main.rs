//! The `csx` command.

mod cli;
mod commands;
mod console;
mod views;

use std::process::ExitCode;

use clap::Parser;

fn main() -> ExitCode {
    let cli = cli::Cli::parse();
    let mut console = console::Console::new(cli.message_format, cli.color);
    let done = commands::run(cli.command, &mut console);
    ExitCode::from(console.finish(done) as u8)
}
