//! The `csx` command: [`cli`] reads the arguments, and each of the [`commands`] reads its input,
//! calls the library and prints a view to the [`console`].

mod cli;
mod commands;
mod console;
mod failure;
mod server;

use std::process::ExitCode;

use clap::Parser;

fn main() -> ExitCode {
    let cli = cli::Cli::parse();
    let mut console = console::Console::new(cli.message_format, cli.color);
    commands::run(cli.command, &mut console);
    ExitCode::from(console.finish() as u8)
}
