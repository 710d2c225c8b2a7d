//! What the theory has found, in words. Only here does advice name a command or a flag.

mod ambiguity;
mod conflict;
mod explanation;
mod membership;
mod mention;
mod outcome;
mod rewrite;

pub(crate) use ambiguity::{ambiguity, ways_out};
pub(crate) use conflict::{cause, conflict, example, left_recursion};
pub(crate) use explanation::{reason, set_name};
pub use membership::Explainer;
pub(crate) use mention::{production, sentence};
pub(crate) use outcome::{outcome, reading};
pub use rewrite::{greedy, regrouped};

use csx_diagnostics::Diagnostic;
use csx_diagnostics::words::printable;
use csx_grammar::{Error, Grammar, Guess, Suspicion, Warning, WarningKind};

/// A warning of the reader, with the flag that settles it.
pub fn warning(warning: &Warning) -> Diagnostic {
    let help = match &warning.kind {
        WarningKind::Guess(guess) => flag_for(guess),
        WarningKind::NoRule(_, Suspicion::Unspaced) => Some(IF_COMPACT.to_owned()),
        WarningKind::LikelyStart(name) => Some(format!("or say `--start {}`", argument(name))),
        _ => None,
    };
    let mut diagnostic = warning.diagnostic();
    diagnostic.help = help.or(diagnostic.help);
    diagnostic
}

const IF_COMPACT: &str = "if each character is a symbol, say `--symbols compact`";

fn flag_for(guess: &Guess) -> Option<String> {
    let help = match guess {
        Guess::MayBeEmpty(symbol) | Guess::Spoilt(symbol) => {
            let symbol = argument(symbol);
            return Some(format!(
                "say `--empty {symbol}` if it is the empty string, or `--empty λ` if not"
            ));
        }
        Guess::Root(_) => "`--start SYMBOL` names another",
        Guess::Empty(_) => "with `--empty λ` it is a terminal",
        Guess::Unspaced(_) | Guess::Split(_) | Guess::MayBeWord(_) => {
            "`--symbols spaced` separates symbols by spaces only"
        }
        Guess::MayBeLetters(_) => {
            "say `--symbols compact` if each letter is a symbol, or `--symbols spaced` if not"
        }
        Guess::MayBeEbnf
        | Guess::Brackets { .. }
        | Guess::EvidentEbnf
        | Guess::MayBeInfix
        | Guess::NoOperand(_) => {
            "`( ) [ ] { } * + ?` are all operators with `--notation ebnf`, and all terminals with `--notation bnf`"
        }
        _ => return None,
    };
    Some(help.to_owned())
}

/// A symbol as it is typed in a shell.
fn argument(symbol: &str) -> String {
    let symbol = printable(symbol);
    if symbol.chars().all(char::is_alphanumeric) {
        symbol.into_owned()
    } else if symbol.contains('\'') {
        format!("\"{symbol}\"")
    } else {
        format!("'{symbol}'")
    }
}

/// The warning before a parse with one token of lookahead and a grammar that is not LL(1).
pub fn may_meet_conflict() -> Diagnostic {
    let message = "the grammar is not LL(1), so the parser stops if it meets a conflict";
    Diagnostic::warning("not-ll1", message)
}

/// The error for a parse that has run out of its budget.
pub fn no_verdict(error: &Error) -> Diagnostic {
    error.diagnostic().with_help("there is no verdict on this sentence; try a shorter one")
}

/// The note on a grammar that has no near misses.
pub fn no_near_misses() -> Diagnostic {
    Diagnostic::note("no-near-misses", "every string that was tried is a sentence")
}

/// The note on a list of strings that has the empty one.
pub fn empty_sentence(grammar: &Grammar) -> Diagnostic {
    let message = format!("the empty line is the empty string, {}", grammar.empty());
    Diagnostic::note("empty-sentence", message)
}
