//! The warnings of the grammar reader, with advice on the flags that settle them.

use csx_diagnostics::Diagnostic;
use csx_diagnostics::words::printable;
use csx_notation::{Guess, Suspicion, Warning, WarningKind};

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
