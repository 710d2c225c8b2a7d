//! The words for a text that is past a limit.

use csx_diagnostics::words::thousands;
use csx_diagnostics::{Diagnostic, Span};
use csx_parser::MAX_NESTING;

use crate::language::Language;

pub(crate) fn too_many(span: Span) -> Diagnostic {
    Diagnostic::note("too-many", "there are too many errors to go on")
        .with_label(span, "the next is here")
}

pub(crate) fn too_deep(span: Span, language: &Language) -> Diagnostic {
    let levels = if language.is_full() {
        "`if`, `while`, block, `!`, cast, subscript and pair of parentheses"
    } else {
        "`if`, block and pair of parentheses"
    };
    let limit = thousands(MAX_NESTING);
    let message = format!("the program is nested deeper than the limit of {limit} levels");
    Diagnostic::error("too-deep", message)
        .with_label(span, "this is one level too deep")
        .with_help(format!("each {levels} around it counts as a level"))
}
