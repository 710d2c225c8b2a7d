//! The `csx` command: [`arguments`] reads the command line that [`cli`] describes, and each of the
//! [`commands`] reads its [`input`], calls the library and prints a view to the [`console`].

mod arguments;
mod cli;
mod commands;
mod console;
mod examples;
mod failure;
mod input;
mod output;
mod server;
mod wildcards;

use std::process::ExitCode;

/// Ample for the deepest nesting in a debug build. The main thread of Windows has only 1 MiB.
const STACK_BYTES: usize = 16 << 20;

fn main() -> ExitCode {
    match std::thread::Builder::new().stack_size(STACK_BYTES).spawn(run) {
        Ok(thread) => thread.join().unwrap_or_else(|panic| std::panic::resume_unwind(panic)),
        // Where no thread may be started, this one still does for all but deep nesting.
        Err(_) => run(),
    }
}

fn run() -> ExitCode {
    let cli = arguments::read(std::env::args_os().collect()).unwrap_or_else(|error| error.exit());
    let mut console = console::Console::new(cli.message_format, cli.color);
    commands::run(cli.command, &mut console);
    ExitCode::from(console.finish() as u8)
}
