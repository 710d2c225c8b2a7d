//! The words for an error that token repair or panic mode has found.

use csx_diagnostics::Diagnostic;
use csx_diagnostics::words::{list, quote};
use csx_lexer::TokenKind::{self, *};

use super::theory::{as_written, in_words};
use crate::configuration::Configuration;
use crate::context::Context;
use crate::error::{Error, Repair};
use crate::stream::Token;

/// The help where no edit deserves trust.
pub(super) const REWRITE: &str = "rewrite this statement, with one of the expected tokens here";

pub(super) fn diagnostic(cx: &Context<'_>, repair: &Repair<'_>) -> Diagnostic {
    let index = match repair.error {
        Error::Unexpected | Error::CutShort => cx.at,
        _ => repair.edits[0].tokens.start,
    };
    let (before, written) = (&cx.before[index.min(cx.at)], as_written(cx.token(index)));
    let (place, has_ended) = (context(before), cx.here().recognizer.accepts(Eof));
    let (code, message) = match repair.error {
        Error::Missing(kind) => missing(kind, before, &written),
        Error::Wrong(kind) => {
            ("wrong-token", format!("{written} stands where {} belongs", in_words(kind)))
        }
        Error::Surplus if has_ended && index < cx.at && repair.sign == "}" => {
            ("unexpected-token", "this `}` ends the program too early".to_owned())
        }
        Error::CutShort if before.previous.kind == Eof => {
            ("empty-program", "the file holds no program".to_owned())
        }
        Error::CutShort => ("unclosed-delimiter", format!("the file ends too early, {place}")),
        _ => ("unexpected-token", format!("unexpected {written} {place}")),
    };
    Diagnostic::error(code, message).with_help(match repair.error {
        Error::Missing(Plus) => "insert `+` or `-`".to_owned(),
        Error::Missing(kind) => format!("insert {}", in_words(kind)),
        Error::Wrong(kind) => format!("replace {written} with {}", in_words(kind)),
        Error::Surplus => format!("remove {written}"),
        Error::CutShort if before.previous.kind == Eof => {
            "the shortest program is `{ }`".to_owned()
        }
        Error::CutShort => {
            let closers = before
                .open
                .iter()
                .rev()
                .take(3)
                .map(|it| quote(if it.token.text == "(" { ")" } else { "}" }));
            format!("finish what is open, up to its {}", list(closers, "and"))
        }
        _ if has_ended => "every statement belongs before the program's last `}`".to_owned(),
        _ => REWRITE.to_owned(),
    })
}

fn missing(kind: TokenKind, before: &Configuration<'_>, next: &str) -> (&'static str, String) {
    let what = in_words(kind);
    let message = match kind {
        Semicolon => format!("`;` is missing at the end of this {}", statement(before)),
        RightBrace => "`}` is missing at the end of this block".to_owned(),
        RightParen => format!("`)` is missing after {}", parenthesized(before)),
        Plus => format!("an operator is missing before {next}"),
        Id | Assign if !before.recognizer.accepts(If) => {
            format!("{what} is missing after {} {}", as_written(before.previous), context(before))
        }
        _ => format!("{what} is missing before {next}"),
    };
    (
        if matches!(kind, RightBrace | RightParen) {
            "unclosed-delimiter"
        } else {
            "missing-token"
        },
        message,
    )
}

fn statement(before: &Configuration<'_>) -> &'static str {
    match before.statement {
        If => "`if` statement",
        Print => "`print` statement",
        Int | Bool => "declaration",
        _ => "assignment",
    }
}

fn parenthesized(before: &Configuration<'_>) -> &'static str {
    match before.open.last().map(|opener| opener.after) {
        Some(If) => "the condition of this `if`",
        Some(Print) => "the value of this `print`",
        _ => "this expression in parentheses",
    }
}

/// Where in the program the parser is.
fn context(before: &Configuration<'_>) -> String {
    let recognizer = &before.recognizer;
    match before.open.last().map(|opener| opener.token.kind) {
        None if recognizer.accepts(Eof) => "after the end of the program".to_owned(),
        None => "before the start of the program".to_owned(),
        Some(LeftParen) => format!("in {}", parenthesized(before)),
        Some(_) if recognizer.is_between_statements() => {
            "where a statement or `}` should be".to_owned()
        }
        Some(_) if recognizer.accepts(If) => "where the body of an `if` should be".to_owned(),
        Some(_) => format!("in this {}", statement(before)),
    }
}

/// The innermost openers that the repair closes.
pub(super) fn unclosed<'t>(
    cx: &Context<'t>,
    repair: &Repair<'_>,
) -> impl Iterator<Item = Token<'t>> {
    let count = match repair.error {
        Error::Missing(RightBrace | RightParen) => 1,
        Error::CutShort => 3,
        _ => 0,
    };
    let open = &cx.before[repair.edits[0].tokens.start.min(cx.at)].open;
    open.iter().rev().take(count).map(|opener| opener.token).filter(|it| it.made_up_by.is_none())
}
