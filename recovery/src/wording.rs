//! Putting an error into words: what is wrong, where, what to do, and the theory behind it.

mod constructs;
mod theory;
mod tokens;

use csx_diagnostics::Applicability::{Guess, Recovery};
use csx_diagnostics::words::thousands;
use csx_diagnostics::{Diagnostic, LINE_ENDS, Span};
use csx_lexer::TokenKind::{self, *};
use csx_parser::MAX_NESTING;

use crate::context::Context;
use crate::error::{Construct, Error, Repair};
use crate::lexical::classify;
use crate::recognizer::Recognizer;
use crate::stream::Token;
use theory::{complaint, with_theory};

pub(crate) fn diagnostic(cx: &Context<'_>, repair: &Repair<'_>) -> Diagnostic {
    let (span, recognizer) = (repair.span, &cx.here().recognizer);
    // What an earlier repair made up is not what the writer sees.
    let found = (cx.at..)
        .map(|index| cx.token(index))
        .find(|it| it.made_up_by.is_none() || !it.span.is_empty());
    let found = found.expect("every token past the end is `Eof`");
    let complaint = complaint(recognizer, found);
    let diagnostic = match repair.error {
        Error::Common(construct) => {
            let is_at_found = (span.start..span.end).contains(&found.span.start);
            let remark = if is_at_found { complaint } else { "this is not CSX-Lite".to_owned() };
            constructs::diagnostic(construct, repair.sign, repair.needs_extended)
                .with_label(span, remark)
        }
        _ => {
            let between = cx.text.get(Span { start: span.end, end: found.span.start }.range());
            let is_at_found = between.is_none_or(|gap| {
                span.is_empty() && gap.trim().is_empty() && !gap.contains(LINE_ENDS)
            });
            let remark = if span.is_empty() { "it belongs here" } else { "the mistake is here" };
            let diagnostic = match tokens::diagnostic(cx, repair) {
                it if is_at_found || found.kind == Eof => it.with_label(span, complaint),
                it => it.with_label(span, remark).with_label(found.span, complaint),
            };
            tokens::unclosed(cx, repair)
                .fold(diagnostic, |it, opener| it.with_label(opener.span, opened_here(opener.text)))
        }
    };
    with_theory(diagnostic, recognizer, found)
}

fn opened_here(opener: &str) -> String {
    format!("this `{opener}` is opened here")
}

/// Words the help by how far the fix can be trusted, which later repairs may have lessened.
pub(crate) fn hedge(diagnostic: &mut Diagnostic, error: Error) {
    match (diagnostic.applicability, error, &mut diagnostic.help) {
        (Some(Guess), _, Some(help)) => help.insert_str(0, "perhaps "),
        (_, Error::Common(_) | Error::CutShort | Error::Unexpected, _) => {}
        (Some(Recovery), _, Some(help)) => tokens::REWRITE.clone_into(help),
        _ => {}
    }
}

/// Says of a brace that it belongs at `place`, and not where the parser missed it.
pub(crate) fn by_indentation(
    diagnostic: &mut Diagnostic,
    brace: TokenKind,
    place: Span,
    partner: Span,
) {
    let (code, side, remark) = match brace {
        LeftBrace => ("missing-token", "start", "this `}` has no `{`".to_owned()),
        _ => ("unclosed-delimiter", "end", opened_here("{")),
    };
    let brace = brace.spelling();
    (diagnostic.code, diagnostic.applicability) = (code, Some(Guess));
    diagnostic.message = format!("`{brace}` is missing at the {side} of this block");
    diagnostic.labels.clear();
    *diagnostic = (diagnostic.clone().with_help(format!("insert `{brace}`")))
        .with_label(place, format!("by the indentation, the block {side}s here"))
        .with_label(partner, remark);
}

/// Says why the scanner found no token in a piece of text.
pub fn lexical_error(piece: &str, span: Span) -> Diagnostic {
    constructs::diagnostic(classify(piece), piece, false).with_label(span, "this is no token")
}

pub(crate) fn comment(comment: Token<'_>, recognizer: &Recognizer) -> Diagnostic {
    with_theory(lexical_error(comment.text, comment.span), recognizer, comment)
}

/// For a valid extended program that is read as core, given the first error in it.
pub(crate) fn extended_program(found: csx_lexer::Token, first: &Diagnostic) -> Diagnostic {
    let message = constructs::diagnostic(Construct::BeyondCore(found.kind), "", false).message;
    Diagnostic::error("extended-program", message)
        .with_label(found.span, "this needs the extended dialect")
        .with_help("pass `--dialect extended`, or give the file a name that ends in `.lite`")
        .with_found(found.kind.spelling().to_owned(), found.span, first.expected.clone())
}

pub(crate) fn full_csx(class: Span) -> Diagnostic {
    Diagnostic::error("full-csx", "this is a program in full CSX, not in CSX-Lite")
        .with_label(class, "only full CSX has classes")
        .with_help("csx reads the much smaller CSX-Lite, where a program is `{ … }`")
}

pub(crate) fn too_many(span: Span) -> Diagnostic {
    Diagnostic::note("too-many", "there are too many errors to go on")
        .with_label(span, "the next is here")
}

pub(crate) fn too_deep(span: Span) -> Diagnostic {
    let limit = thousands(MAX_NESTING);
    Diagnostic::error(
        "too-deep",
        format!("the program is nested deeper than the limit of {limit} levels"),
    )
    .with_label(span, "this is one level too deep")
    .with_help("each `if`, block and pair of parentheses around it counts as a level")
}
