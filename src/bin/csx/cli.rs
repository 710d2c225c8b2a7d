//! The command line, as clap reads it. The doc comments are the help.

pub(crate) mod formats;
pub(crate) mod grammar;
pub(crate) mod options;
pub(crate) mod testing;

use std::path::{Path, PathBuf};

use clap::{ColorChoice, Parser, Subcommand};
use csx_lite::MessageFormat;
use csx_views::tokens;

use formats::{AstFormat, Presentation, TOKEN_FORMATS};
use grammar::GrammarCommand;
use options::{Checking, Destination, DialectChoice, MESSAGE_FORMATS, Parsing, one_of};
use testing::{SuiteChoice, Testing};

/// Parse CSX and CSX-Lite programs, and study predictive (LL(1)) parsing
#[derive(Parser)]
#[command(
    name = "csx",
    version,
    after_help = "\
Examples:
  csx playground                       Try everything in a browser
  csx parse sum.csx                    Print the AST
  csx check scopes.lite                Report every error
  csx trace sum.csx                    Watch the parser work
  csx test -- python3 parser.py        Test your own parser
  csx grammar analyze homework.bnf     Is this grammar LL(1)?

Exit codes:
  0  All is well
  1  The input has errors or is past a limit, a grammar is not LL(1), or a test fails
  2  Wrong usage, or a file or grammar cannot be read
  3  The two parsers disagree, which is a bug in csx"
)]
pub(crate) struct Cli {
    #[command(subcommand)]
    pub(crate) command: Command,

    /// How to write diagnostics
    #[arg(
        long,
        global = true,
        value_name = "FORMAT",
        default_value = "human",
        value_parser = one_of(MESSAGE_FORMATS),
        help_heading = "Diagnostics"
    )]
    pub(crate) message_format: MessageFormat,

    /// When to colour diagnostics; `auto` honours NO_COLOR
    #[arg(
        long,
        global = true,
        value_name = "WHEN",
        default_value = "auto",
        help_heading = "Diagnostics"
    )]
    pub(crate) color: ColorChoice,

    /// Treat standard input as a file of this name, in diagnostics and in choosing its dialect
    #[arg(long, global = true, value_name = "NAME", help_heading = "Diagnostics")]
    pub(crate) stdin_filename: Option<String>,
}

#[derive(Subcommand)]
pub(crate) enum Command {
    /// Print the abstract syntax tree of a program
    #[command(after_help = "\
Examples:
  csx parse sum.csx
  csx parse sieve.csx --types
  csx parse sum.csx --format svg --output sum.svg
  echo '{ a = b - c; }' | csx parse - --format sexpr --parser both")]
    Parse {
        /// The program, or - for standard input
        file: PathBuf,
        #[command(flatten)]
        format: AstFormat,
        #[command(flatten)]
        destination: Destination,
        #[command(flatten)]
        parsing: Parsing,
    },

    /// Report every error of syntax and, where there is none, of names and types
    #[command(after_help = "\
Examples:
  csx check scopes.lite
  csx check sieve.csx --keep-going
  csx check sieve.csx --fix
  csx check submissions --message-format short")]
    Check {
        /// The programs, folders with .csx and .lite files in them, or - for standard input
        #[arg(required = true, value_name = "FILE")]
        files: Vec<PathBuf>,
        #[command(flatten)]
        checking: Checking,
    },

    /// Print the tokens of a program with their places
    #[command(after_help = "\
Examples:
  csx tokens sum.csx
  csx tokens sum.csx --format json")]
    Tokens {
        /// The program, or - for standard input
        file: PathBuf,
        /// How to print the tokens
        #[arg(long, default_value = "text", value_parser = one_of(TOKEN_FORMATS))]
        format: tokens::Format,
        #[command(flatten)]
        dialect: DialectChoice,
        #[command(flatten)]
        destination: Destination,
    },

    /// Show the parse of a program step by step
    #[command(after_help = "\
Examples:
  csx trace sum.csx
  csx trace sum.csx --view stack --format markdown
  csx trace sum.csx --format html --output sum.html")]
    Trace {
        /// The program, or - for standard input
        file: PathBuf,
        #[command(flatten)]
        presentation: Presentation,
        #[command(flatten)]
        dialect: DialectChoice,
        #[command(flatten)]
        destination: Destination,
    },

    /// Run your own parser on a suite of programs, and compare it with the reference
    #[command(after_help = "\
Examples:
  csx test -- python3 parser.py
  csx test --dialect full --compare verdict --rejects 'syntax error' -- java P3
  csx test programs --format junit --output results.xml -- ./parser --input {}

Your parser gets the path of a program as its last argument, or in the place of {}. To accept the
program, it prints the tree as `csx parse --format sexpr` does and exits with 0. To reject the
program, it exits with another code.")]
    Test {
        #[command(flatten)]
        testing: Testing,
        #[command(flatten)]
        destination: Destination,
    },

    /// Write the suite of `csx test` as files, each program beside its expected tree or error
    #[command(after_help = "\
Examples:
  csx suite tests
  csx suite tests --dialect full --seed 2027

It never changes a file that it has not written itself, or that you have changed since.")]
    Suite {
        /// The folder to write into, which is made if it does not exist
        folder: PathBuf,
        #[command(flatten)]
        choice: SuiteChoice,
    },

    /// Analyze, transform and try out any grammar
    Grammar {
        #[command(subcommand)]
        command: GrammarCommand,
        #[command(flatten)]
        destination: Destination,
    },

    /// Open a page on which to type a grammar or a program, and see everything at once
    #[command(after_help = "\
Examples:
  csx playground
  csx playground homework.bnf
  csx playground --port 0 --no-open

It serves this machine only, until you press Ctrl-C. It never changes the file.")]
    Playground {
        /// A grammar or a program to begin with, or - for standard input
        file: Option<PathBuf>,
        /// The port to listen on, where 0 is any free one [default: 4711 if it is free]
        #[arg(long, value_name = "N")]
        port: Option<u16>,
        /// Only print the address, and open no browser
        #[arg(long)]
        no_open: bool,
    },

    /// Print a completion script for a shell
    #[command(after_help = "\
Example:
  source <(csx completions bash)")]
    Completions {
        /// The shell
        shell: clap_complete::Shell,
        #[command(flatten)]
        destination: Destination,
    },
}

impl Command {
    /// The file of `--output`.
    pub(crate) fn output(&self) -> Option<&Path> {
        match self {
            Command::Parse { destination, .. }
            | Command::Tokens { destination, .. }
            | Command::Trace { destination, .. }
            | Command::Test { destination, .. }
            | Command::Grammar { destination, .. }
            | Command::Completions { destination, .. } => destination.output.as_deref(),
            Command::Check { .. } | Command::Suite { .. } | Command::Playground { .. } => None,
        }
    }
}
