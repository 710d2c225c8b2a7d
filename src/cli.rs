//! The command line, as clap reads it. The doc comments are the help.

mod grammar;

use std::path::{Path, PathBuf};

use clap::{Args, ColorChoice, Parser, Subcommand, ValueEnum};
use csx_lite::Dialect;

pub(crate) use grammar::{GrammarCommand, GrammarFile, LanguageName, ReportFormat, SpacingName};

/// Parse CSX-Lite programs, and study predictive (LL(1)) parsing
#[derive(Parser)]
#[command(
    name = "csx",
    version,
    after_help = "\
Examples:
  csx parse sum.csx                    Print the AST
  csx check scopes.lite                Report every error
  csx trace sum.csx                    Watch the parser work
  csx grammar analyze homework.bnf     Is this grammar LL(1)?

Exit codes:
  0  All is well
  1  The input has errors or is past a limit, or a grammar is not LL(1)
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
        help_heading = "Diagnostics"
    )]
    pub(crate) message_format: MessageStyle,

    /// When to colour diagnostics; `auto` honours NO_COLOR
    #[arg(
        long,
        global = true,
        value_name = "WHEN",
        default_value = "auto",
        help_heading = "Diagnostics"
    )]
    pub(crate) color: ColorChoice,
}

#[derive(Subcommand)]
pub(crate) enum Command {
    /// Print the abstract syntax tree of a program
    #[command(after_help = "\
Examples:
  csx parse sum.csx
  csx parse sum.csx --format svg > sum.svg
  echo '{ a = b - c; }' | csx parse - --format sexpr --parser both")]
    Parse {
        /// The program, or - for standard input
        file: PathBuf,
        /// How to print the tree
        #[arg(long, default_value = "tree")]
        format: AstFormat,
        #[command(flatten)]
        parsing: Parsing,
    },

    /// Report every error of syntax and, where there is none, of names and types
    #[command(after_help = "\
Examples:
  csx check scopes.lite
  csx check *.csx --message-format short")]
    Check {
        /// The programs, or - for standard input
        #[arg(required = true, value_name = "FILE")]
        files: Vec<PathBuf>,
        #[command(flatten)]
        parsing: Parsing,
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
        #[arg(long, default_value = "text")]
        format: TokenFormat,
        /// Makes no difference, since both dialects have the same tokens
        #[arg(long)]
        dialect: Option<DialectName>,
    },

    /// Show the parse of a program step by step
    #[command(after_help = "\
Examples:
  csx trace sum.csx
  csx trace sum.csx --view stack --format markdown
  csx trace sum.csx --format html > sum.html")]
    Trace {
        /// The program, or - for standard input
        file: PathBuf,
        #[command(flatten)]
        presentation: Presentation,
        #[command(flatten)]
        dialect: DialectChoice,
    },

    /// Analyze, transform and try out any grammar
    #[command(subcommand)]
    Grammar(GrammarCommand),

    /// Print a completion script for a shell
    #[command(after_help = "\
Example:
  source <(csx completions bash)")]
    Completions {
        /// The shell
        shell: clap_complete::Shell,
    },
}

#[derive(Args, Clone, Copy)]
pub(crate) struct Parsing {
    /// Which parser to run; `both` checks that they agree at every step
    #[arg(long, default_value = "descent")]
    pub(crate) parser: ParserName,
    #[command(flatten)]
    pub(crate) dialect: DialectChoice,
}

#[derive(Args, Clone, Copy)]
pub(crate) struct DialectChoice {
    /// The dialect [default: extended for .lite files, else core]
    #[arg(long)]
    dialect: Option<DialectName>,
}

impl DialectChoice {
    pub(crate) fn of(self, file: &Path) -> Dialect {
        self.dialect.map_or_else(|| Dialect::of_path(file), Dialect::from)
    }
}

#[derive(Args, Clone, Copy)]
pub(crate) struct Presentation {
    /// What to show: calls pending, the parser's stack, the leftmost derivation or the parse tree
    #[arg(long, default_value = "calls")]
    pub(crate) view: View,
    /// How to show it; `html` is a page to step through, and `dot` and `svg` need `--view tree`
    #[arg(long, default_value = "text")]
    pub(crate) format: TraceFormat,
}

#[derive(ValueEnum, Clone, Copy)]
pub(crate) enum DialectName {
    Core,
    Extended,
}

impl From<DialectName> for Dialect {
    fn from(name: DialectName) -> Dialect {
        match name {
            DialectName::Core => Dialect::Core,
            DialectName::Extended => Dialect::Extended,
        }
    }
}

#[derive(ValueEnum, Clone, Copy)]
pub(crate) enum ParserName {
    Descent,
    Table,
    Both,
}

#[derive(ValueEnum, Clone, Copy)]
pub(crate) enum MessageStyle {
    Human,
    Short,
    Json,
}

#[derive(ValueEnum, Clone, Copy)]
pub(crate) enum AstFormat {
    Tree,
    Sexpr,
    Json,
    Source,
    Dot,
    Svg,
}

#[derive(ValueEnum, Clone, Copy)]
pub(crate) enum TokenFormat {
    Text,
    Json,
}

#[derive(ValueEnum, Clone, Copy, PartialEq, Eq)]
pub(crate) enum View {
    Calls,
    Stack,
    Derivation,
    Tree,
}

#[derive(ValueEnum, Clone, Copy, PartialEq, Eq)]
pub(crate) enum TraceFormat {
    Text,
    Markdown,
    Latex,
    Json,
    Html,
    Dot,
    Svg,
}
