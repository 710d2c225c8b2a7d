//! Reading the command line, with the slips that clap alone would not explain.

use std::ffi::OsString;
use std::path::Path;

use clap::error::{ContextKind, ContextValue, ErrorKind};
use clap::{Command, CommandFactory, Error, FromArgMatches, Parser};
use csx_diagnostics::words::printable;
use csx_views::names::is_program;

use crate::cli::Cli;

pub(crate) fn read(arguments: Vec<OsString>) -> Result<Cli, Error> {
    let error = match Cli::try_parse_from(&arguments) {
        Ok(cli) => return Ok(cli),
        Err(error) => error,
    };
    match error.kind() {
        ErrorKind::InvalidSubcommand => Err(with_command(error)),
        ErrorKind::UnknownArgument | ErrorKind::MissingRequiredArgument
            if is_test_without_command(&arguments) =>
        {
            let tip = "write `--` before your parser, as in `csx test -- python3 parser.py`";
            Err(with_tip(error, tip.to_owned()))
        }
        ErrorKind::UnknownArgument if !is_about_a_flag(&error) => {
            match arguments.iter().filter_map(|it| it.to_str()).find(|it| lacks_a_dash(it)) {
                Some(flag) => Err(with_tip(error, format!("write `-{flag}`, with two dashes"))),
                None => read_with_any_sentence(&arguments),
            }
        }
        _ => Err(error),
    }
}

fn is_test_without_command(arguments: &[OsString]) -> bool {
    arguments.get(1).is_some_and(|command| command == "test") && !arguments.contains(&"--".into())
}

/// A sentence may begin with a minus sign, as `- x` and `--id` do.
fn read_with_any_sentence(arguments: &[OsString]) -> Result<Cli, Error> {
    let lenient = Cli::command().mut_subcommand("grammar", |grammar| {
        grammar.mut_subcommand("parse", |parse| {
            parse.mut_arg("sentence", |sentence| sentence.allow_hyphen_values(true))
        })
    });
    let has_sentence = arguments.windows(2).any(|pair| pair == ["grammar", "parse"]);
    match lenient.try_get_matches_from(arguments) {
        Ok(matches) => Cli::from_arg_matches(&matches),
        Err(error) if has_sentence && is_about_a_word(&error) => {
            Err(with_tip(error, "put the whole sentence in quotes".to_owned()))
        }
        Err(error) => Err(error),
    }
}

/// Whether this is a flag with one dash, as Java and PowerShell write theirs.
fn lacks_a_dash(argument: &str) -> bool {
    fn has_flag(command: &Command, name: &str) -> bool {
        command.get_arguments().any(|flag| flag.get_long() == Some(name))
            || command.get_subcommands().any(|command| has_flag(command, name))
    }
    argument.strip_prefix('-').is_some_and(|name| has_flag(&Cli::command(), name))
}

fn context(error: &Error, kind: ContextKind) -> String {
    error.get(kind).map(ContextValue::to_string).unwrap_or_default()
}

/// Whether the unknown argument is `--` and a word: a long one, or one that is nearly a flag.
fn is_about_a_flag(error: &Error) -> bool {
    let argument = context(error, ContextKind::InvalidArg);
    let Some(word) = argument.strip_prefix("--") else { return false };
    let shortest = if error.get(ContextKind::SuggestedArg).is_some() { 3 } else { 5 };
    let is_word = |part: &str| part.len() > 1 && part.bytes().all(|it| it.is_ascii_alphabetic());
    let letters = word.trim_end_matches(|it: char| it.is_ascii_digit());
    letters.len() >= shortest && letters.split(['-', '_']).all(is_word)
}

fn is_about_a_word(error: &Error) -> bool {
    error.kind() == ErrorKind::UnknownArgument
        && !context(error, ContextKind::InvalidArg).starts_with('-')
}

/// Names the command that was probably meant, if a file or a part of `csx grammar` stands for one.
fn with_command(error: Error) -> Error {
    let given = context(&error, ContextKind::InvalidSubcommand);
    let (path, shown, cli) = (Path::new(&given), printable(&given), Cli::command());
    let grammar = cli.find_subcommand("grammar").expect("there is such a command");
    let tip = if grammar.find_subcommand(&given).is_some() {
        format!("that is `csx grammar {shown}`")
    } else if is_program(path) || path.is_dir() {
        format!("to find its errors, run `csx check {shown}`")
    } else if path.is_file() || path.extension().is_some() {
        format!(
            "for a grammar, run `csx grammar analyze {shown}`; for a program, `csx check {shown}`"
        )
    } else {
        return error;
    };
    with_tip(error, tip)
}

fn with_tip(mut error: Error, tip: String) -> Error {
    error.remove(ContextKind::SuggestedSubcommand);
    error.insert(ContextKind::Suggested, ContextValue::StyledStrs(vec![tip.into()]));
    error
}
