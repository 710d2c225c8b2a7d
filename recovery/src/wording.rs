//! Putting an error into words: what is wrong, where, what to do, and the theory behind it.

pub(crate) mod full;
mod table;
mod theory;

use csx_diagnostics::Applicability::{self, *};
use csx_diagnostics::words::{quote, thousands};
use csx_diagnostics::{Diagnostic, LINE_ENDS, Span};
use csx_lexer::Lexicon;
use csx_lexer::TokenKind::{
    self, Bool, Eof, If, Int, LeftBrace, LeftParen, Print, RightBrace, RightParen,
};
use csx_parser::{Dialect, MAX_NESTING, ParseError, Reason};

use crate::configuration::{Configuration, Opener};
use crate::context::Context;
use crate::error::Error::{self, *};
use crate::error::Repair;
use crate::lexical::classify;
use crate::recognizer::Recognizer;
use crate::stream::Token;
use theory::{as_written, character_in_words, complaint, in_words, with_theory};

pub(crate) fn diagnostic(cx: &Context<'_>, repair: &Repair<'_>) -> Diagnostic {
    let (span, start) = (repair.sign, repair.edits[0].tokens.start);
    let (before, recognizer) = (&cx.before[start], &cx.before[cx.at].recognizer);
    let blank = |name: &str| match name {
        "next" => as_written(cx.token(start)),
        "statement" => statement(before).to_owned(),
        _ => place(before),
    };
    let mut it = worded(repair.error, &cx.text[span.range()], repair.applicability, blank);
    if repair.needs_extended
        && let Some(help) = &mut it.help
    {
        *help += ". This needs `--dialect extended`, the default for a `.lite` file";
    }

    // What an earlier repair has inserted is not what the writer sees.
    let is_written = |token: &&Token<'_>| token.made_up_by.is_none() || !token.span.is_empty();
    let found = *cx.tokens[cx.at..].iter().find(is_written).unwrap_or(&cx.tokens[cx.at]);
    let between = cx.text.get(Span { start: span.end, end: found.span.start }.range());
    let is_beside =
        |gap: &str| span.is_empty() && gap.trim().is_empty() && !gap.contains(LINE_ENDS);
    let is_at_found = found.span.end > span.start && between.is_none_or(is_beside);
    let complaint = complaint(recognizer, found);
    it = match repair.error {
        _ if is_at_found || span.is_empty() && found.kind == Eof => it.with_label(span, complaint),
        Missing(_) => it.with_label(span, "it belongs here").with_label(found.span, complaint),
        Extraneous | Wrong(_) | EarlyEnd | Misspelt(_) => {
            it.with_label(span, "the mistake is here").with_label(found.span, complaint)
        }
        _ => it.with_label(span, "this is not CSX-Lite"),
    };
    let is_unclosed = matches!(repair.error, Missing(RightBrace | RightParen) | CutShort);
    if let Some(Opener { token, .. }) = before.open.last()
        && is_unclosed
        && token.made_up_by.is_none()
    {
        it = it.with_label(token.span, format!("this `{}` is opened here", token.text));
    }
    with_theory(it, recognizer, found)
}

/// The words of the table, with their blanks filled in. Split at `<` and `>`, every second piece of
/// a text is the name of a blank.
fn worded(
    error: Error,
    sign: &str,
    applicability: Applicability,
    blank: impl Fn(&str) -> String,
) -> Diagnostic {
    let foreign = sign.chars().find(|character| !character.is_ascii_graphic());
    let piece = |(index, piece): (usize, &str)| match (piece, error, foreign) {
        _ if index % 2 == 0 => piece.to_owned(),
        ("character", _, Some(odd)) => character_in_words(odd),
        ("sign" | "character", ..) => quote(sign),
        ("token", Missing(kind) | Wrong(kind) | LookAlike(kind) | Misspelt(kind), _) => {
            in_words(kind)
        }
        ("largest", ..) => thousands(csx_lexer::MAX_LITERAL as usize),
        _ => blank(piece),
    };
    let fill = |text: &str| text.split(['<', '>']).enumerate().map(piece).collect::<String>();
    let (code, message, help) = table::words(error, &sign.to_ascii_lowercase(), applicability);
    Diagnostic::error(code, fill(message)).with_help(fill(help))
}

fn statement(before: &Configuration<'_>) -> &'static str {
    match before.statement {
        Print => "`print` statement",
        Int | Bool => "declaration",
        If => "`if` statement",
        _ => "assignment",
    }
}

/// Where in the program the parser is.
fn place(before: &Configuration<'_>) -> String {
    String::from(match before.open.last().map(|opener| (opener.token.kind, opener.after)) {
        None if before.previous.kind == Eof => "at the start of the program",
        None => "after the end of the program",
        Some((LeftParen, If)) => "in the condition of this `if`",
        Some((LeftParen, Print)) => "in the value of this `print`",
        Some((LeftParen, _)) => "in this expression in parentheses",
        _ if before.is_at_body() => "where the body of an `if` should be",
        _ if before.recognizer.accepts(If) => "where a statement or `}` should be",
        _ => return format!("in this {}", statement(before)),
    })
}

/// Words a guess as a possibility. This comes last, as later repairs may lower the applicability.
pub(crate) fn hedge(mut diagnostic: Diagnostic) -> Diagnostic {
    if let (Some(Guess), Some(help)) = (diagnostic.applicability, &mut diagnostic.help) {
        help.insert_str(0, "perhaps ");
    }
    diagnostic
}

/// Says of a brace that it belongs at `place`, and not where the parser missed it.
pub(crate) fn by_indentation(it: &mut Diagnostic, brace: TokenKind, place: Span, partner: Span) {
    let (code, side, remark) = match brace {
        LeftBrace => ("missing-token", "start", "this `}` has no `{`"),
        _ => ("unclosed-delimiter", "end", "this `{` is opened here"),
    };
    (it.code, it.applicability, it.labels) = (code, Some(Guess), Vec::new());
    it.message = format!("{} is missing at the {side} of this block", in_words(brace));
    it.help = Some(format!("insert {}", in_words(brace)));
    let reason = format!("by the indentation, the block {side}s here");
    *it = it.clone().with_label(place, reason).with_label(partner, remark);
}

/// Says why the scanner found no token in a piece of text.
pub fn lexical_error(piece: &str, span: Span, lexicon: Lexicon) -> Diagnostic {
    match lexicon {
        Lexicon::Lite => worded(classify(piece), piece, Recovery, str::to_owned)
            .with_label(span, "this is no token"),
        Lexicon::Full => full::error_token(piece, span),
    }
}

pub(crate) fn comment(comment: Token<'_>, recognizer: &Recognizer) -> Diagnostic {
    let mut diagnostic = lexical_error(comment.text, comment.span, Lexicon::Lite);
    diagnostic.applicability =
        Some(if classify(comment.text) == Comment { Safe } else { Recovery });
    with_theory(diagnostic, recognizer, comment)
}

/// For a valid extended program that is read as core, given the first error in it.
pub(crate) fn extended_program(found: csx_lexer::Token, first: &Diagnostic) -> Diagnostic {
    let lack = table::words(BeyondCore(found.kind), "", Recovery).1;
    Diagnostic::error("extended-program", format!("{lack} (`--dialect extended` has)"))
        .with_label(found.span, "this needs the extended dialect")
        .with_help("pass `--dialect extended`, or give the file a name that ends in `.lite`")
        .with_found(found.kind.spelling().to_owned(), found.span, first.expected.clone())
}

pub(crate) fn full_csx(class: Span) -> Diagnostic {
    Diagnostic::error("full-csx", "this is a program in full CSX, not in CSX-Lite")
        .with_label(class, "only full CSX has classes")
        .with_help("pass `--dialect full`; in the two smaller dialects a program is `{ … }`")
}

pub(crate) fn too_many(span: Span) -> Diagnostic {
    Diagnostic::note("too-many", "there are too many errors to go on")
        .with_label(span, "the next is here")
}

/// What the parser itself has to say where it stops. Recovery may lay the mistake elsewhere.
pub fn parser_error(text: &str, dialect: Dialect, stop: ParseError) -> Diagnostic {
    if stop.reason == Reason::TooDeep {
        return too_deep(stop.token.span, dialect);
    }
    let recognizer = Recognizer::before(stop.token, text, dialect);
    let found = Token::written(stop.token, text);
    let error = Diagnostic::error("unexpected-token", complaint(&recognizer, found));
    with_theory(error, &recognizer, found)
}

pub(crate) fn too_deep(span: Span, dialect: Dialect) -> Diagnostic {
    let levels = match dialect {
        Dialect::Full => "`if`, `while`, block, `!`, cast, subscript and pair of parentheses",
        _ => "`if`, block and pair of parentheses",
    };
    let limit = thousands(MAX_NESTING);
    Diagnostic::error(
        "too-deep",
        format!("the program is nested deeper than the limit of {limit} levels"),
    )
    .with_label(span, "this is one level too deep")
    .with_help(format!("each {levels} around it counts as a level"))
}
