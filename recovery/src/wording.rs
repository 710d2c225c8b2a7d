//! Putting an error into words: what is wrong, where, what to do, and the theory behind it.

mod errors;
mod lacks;
mod limits;
mod theory;
mod whereabouts;
mod whole_text;

use csx_diagnostics::words::{quote, thousands};
use csx_diagnostics::{Applicability, Diagnostic, LINE_ENDS, Span};
use csx_lexer::Token;
use csx_lexer::TokenKind::{Eof, Invalid, RightBrace, RightBracket, RightParen};
use csx_parser::{Dialect, ParseError, Reason};

use crate::context::Context;
use crate::error::BraceError;
use crate::error::Error::{self, *};
use crate::language::Language;
use crate::recognizer::Recognizer;
use crate::repair::Repair;
use crate::rescanner::Rescanner;
use errors::{Subject, words};
pub(crate) use limits::{too_deep, too_many};
pub(crate) use theory::with_found;
use theory::{complaint, with_theory};
use whereabouts::Whereabouts;
pub(crate) use whole_text::{extended_program, full_csx, lite_program, other_language};

pub(crate) fn diagnostic(cx: &Context<'_>, repair: &Repair) -> Diagnostic {
    let text = cx.stream.text;
    let span = cx.sign_span(repair);
    let subject = Subject {
        language: cx.language,
        sign: &text[span.range()],
        is_advice: repair.applicability != Applicability::Recovery,
        whereabouts: Whereabouts::of(cx, repair.sign.start.min(cx.at)),
    };
    let mut error = words(&repair.error, &subject);
    if repair.needs_extended
        && repair.error != Increment
        && let Some(help) = &mut error.help
    {
        *help += ". To write that, you need `--dialect extended`, the default for a `.lite` file";
    }

    let recognizer = &cx.before[cx.at].recognizer;
    let found = found_in_text(cx);
    let complaint = complaint(recognizer, text, found);
    let between = text.get(Span { start: span.end, end: found.span.start }.range());
    let is_beside =
        |gap: &str| span.is_empty() && gap.trim().is_empty() && !gap.contains(LINE_ENDS);
    let is_at_found = found.span.end > span.start && between.is_none_or(is_beside);
    error = match repair.error {
        _ if is_at_found || span.is_empty() && found.kind == Eof => {
            error.with_label(span, complaint)
        }
        Missing(_) => error.with_label(span, "it belongs here").with_label(found.span, complaint),
        Extraneous | Wrong(_) | EarlyEnd | Misspelt(_) => {
            error.with_label(span, "the mistake is here").with_label(found.span, complaint)
        }
        _ => error.with_label(span, "the mistake is here"),
    };
    let is_unclosed =
        matches!(repair.error, Missing(RightBrace | RightParen | RightBracket) | CutShort);
    if let Some(opener) = cx.before[repair.sign.start.min(cx.at)].open.last()
        && is_unclosed
        && opener.token.made_up.is_none()
    {
        let label = format!("this `{}` is opened here", opener.token.kind.spelling());
        error = error.with_label(opener.token.span, label);
    }
    with_theory(error, recognizer, text, found)
}

/// The token at the error, as the writer sees it. If an earlier repair has made it up, that is the
/// token which it replaces, or else the next one in the text.
fn found_in_text(cx: &Context<'_>) -> Token {
    let token = cx.token(cx.at);
    if token.made_up.is_none() {
        return Token { kind: token.kind, span: token.span };
    }
    let start = token.span.start;
    let found =
        Rescanner::new(&cx.stream.text[start as usize..], cx.language.lexicon()).next_token();
    Token {
        kind: found.kind,
        span: Span { start: start + found.span.start, end: start + found.span.end },
    }
}

/// Words a guess as a possibility. This comes last, as later repairs may lower the applicability.
pub(crate) fn hedge(mut diagnostic: Diagnostic) -> Diagnostic {
    if diagnostic.applicability == Some(Applicability::Guess)
        && let Some(help) = &mut diagnostic.help
    {
        help.insert_str(0, "perhaps ");
    }
    diagnostic
}

/// Lays the mistake where the indentation shows it, and not where the parser met it.
pub(crate) fn by_indentation(error: &mut Diagnostic, brace: BraceError) {
    let reworded = match brace {
        BraceError::NoOpener { place, closer } => {
            Diagnostic::error("missing-token", "`{` is missing at the start of this block")
                .with_label(place, "by the indentation, the block starts here")
                .with_label(closer, "this `}` has no `{`")
                .with_help("insert `{`")
        }
        BraceError::NoCloser { place, opener } => {
            Diagnostic::error("unclosed-delimiter", "`}` is missing at the end of this block")
                .with_label(place, "by the indentation, the block ends here")
                .with_label(opener, "this `{` is opened here")
                .with_help("insert `}`")
        }
        BraceError::ExtraCloser(closer) => {
            Diagnostic::error("unexpected-token", "this `}` is one too many")
                .with_label(closer, "by the indentation, no block ends here")
                .with_help("remove it")
        }
    };
    error.code = reworded.code;
    error.message = reworded.message;
    error.labels = reworded.labels;
    error.help = reworded.help;
    error.applicability = Some(Applicability::Guess);
}

/// Says why the scanner found no token in a piece of text.
pub(crate) fn error_token(
    error: &Error,
    piece: &str,
    span: Span,
    language: &'static Language,
) -> Diagnostic {
    let is_advice = false;
    let subject = Subject { language, sign: piece, is_advice, whereabouts: Whereabouts::default() };
    // A comment may run to the end of the file, so only its opening is pointed at.
    let is_long_comment = matches!(error, Comment | UnclosedComment) && piece.contains(LINE_ENDS);
    let span = if is_long_comment { Span { end: span.start + 2, ..span } } else { span };
    words(error, &subject).with_label(span, "this is not a token")
}

pub(crate) fn comment(
    error: &Error,
    text: &str,
    span: Span,
    recognizer: &Recognizer,
) -> Diagnostic {
    let diagnostic = error_token(error, &text[span.range()], span, recognizer.language);
    let found = Token { kind: Invalid, span: diagnostic.span() };
    with_theory(diagnostic, recognizer, text, found)
}

/// What the parser itself has to say where it stops. Recovery may lay the mistake elsewhere.
pub fn parser_error(text: &str, dialect: Dialect, stop: ParseError) -> Diagnostic {
    let language = Language::of(dialect);
    if stop.reason == Reason::TooDeep {
        return too_deep(stop.token.span, language);
    }
    let recognizer = Recognizer::before(stop.token, text, language);
    let error = Diagnostic::error("unexpected-token", complaint(&recognizer, text, stop.token));
    with_theory(error, &recognizer, text, stop.token)
}

/// The warning for a number that needs more than 32 bits, and so is read as the nearest limit.
pub fn literal_too_large(literal: &str, span: Span, nearest: i32) -> Diagnostic {
    let sign = if nearest < 0 { "-" } else { "" };
    let limit = thousands(nearest.unsigned_abs() as usize);
    Diagnostic::warning("literal-too-large", format!("{} does not fit in an `int`", quote(literal)))
        .with_label(span, format!("this is read as {sign}{limit}"))
        .with_help("an `int` has 32 bits, so it lies between `~2147483648` and `2147483647`")
}
