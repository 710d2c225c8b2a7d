//! The third layer, panic mode, for an error that no other layer can repair: drop tokens up to a
//! *synchronizing token*, and finish what was begun in the shortest way that the grammar has.
//!
//! In `if (a b c d) { x = y; }` the error shows at `b`. The shortest way on is `) { }`, and after
//! its first token a block can begin. So `b c d)` goes, `)` is written, and the block is parsed.

use csx_lexer::TokenKind::{self, Eof, LeftBrace, RightBrace, Semicolon};

use crate::context::Context;
use crate::error::Error;
use crate::place::Place;
use crate::recognizer::Recognizer;
use crate::repair::{Evidence, Repair};
use crate::token::{brace_balance, spelling};

/// How many tokens must parse from the middle of a line, before we believe that a statement begins.
const CONFIRMATION: usize = 3;

/// A point on the shortest way, at which parsing could go on.
struct Stop {
    /// How many tokens of the way lie before it.
    length: usize,
    recognizer: Recognizer,
}

pub(crate) fn repair(cx: &Context<'_>) -> Repair {
    let (mut way, stops) = shortest_way(cx);
    let mut end = cx.at;
    let mut depth = 0;
    while cx.kind(end) != Eof {
        if depth == 0
            && let Some(stop) = stops.iter().find(|stop| is_synchronizing(cx, end, stop))
        {
            way.truncate(stop.length);
            break;
        }
        // A block that is dropped takes its `}` with it.
        depth = (depth + brace_balance([cx.kind(end)])).max(0);
        end += 1;
    }
    if cx.kind(end) == Eof && end < cx.stream.tokens.len() {
        let mut recognizer = stops[stops.len() - 1].recognizer.clone();
        while recognizer.advance(RightBrace) {
            way.push(RightBrace);
        }
    }

    let here = &cx.before[cx.at];
    let (error, sign) = match cx.kind(cx.at) {
        Eof if here.previous.kind == Eof => (Error::Empty, cx.at..cx.at),
        Eof => (Error::CutShort, cx.at..cx.at),
        _ => (Error::Unexpected, cx.at..cx.at + 1),
    };
    let words = Vec::from_iter(way.into_iter().map(spelling)).join(" ");
    Repair::new(error, sign, Evidence::Plausible, cx.language.lexicon()).replace(cx.at..end, &words)
}

/// The fewest tokens that finish the statement, and the points among them at which a statement or a
/// block can begin. The last point is their end.
fn shortest_way(cx: &Context<'_>) -> (Vec<TokenKind>, Vec<Stop>) {
    let here = &cx.before[cx.at];
    let mut recognizer = here.recognizer.clone();
    let mut way = Vec::new();
    let mut stops = Vec::new();
    loop {
        // Only the program's own `{` may stay open, since its `}` is still to come.
        let is_closed = brace_balance(way.iter().copied()) == 0 || here.open.is_empty();
        let is_finished = is_closed && recognizer.is_between_statements();
        let next = recognizer.required().filter(|&next| !is_finished && next != Eof);
        if next.is_none() || is_closed && recognizer.accepts(LeftBrace) {
            stops.push(Stop { length: way.len(), recognizer: recognizer.clone() });
        }
        match next {
            Some(next) if recognizer.advance(next) => way.push(next),
            // It is past the limit of nesting, which the pass reports.
            Some(_) => {
                stops.push(Stop { length: way.len(), recognizer });
                return (way, stops);
            }
            None => return (way, stops),
        }
    }
}

/// Whether parsing can go on from this stop with the token at this index.
fn is_synchronizing(cx: &Context<'_>, index: usize, stop: &Stop) -> bool {
    let kind = cx.kind(index);
    if kind == Semicolon || !stop.recognizer.accepts(kind) {
        return false;
    }
    if matches!(kind, LeftBrace | RightBrace) {
        return true;
    }
    let has_dropped = index > cx.at;
    if has_dropped && cx.kind(index - 1) == Semicolon {
        return stop.recognizer.is_between_statements();
    }
    // In a class, `int a` may also be a parameter, and the method's block would then be left over.
    let is_line = has_dropped && cx.starts_line(index);
    let mut trial = stop.recognizer.clone();
    let parses = (index..index + CONFIRMATION).all(|next| trial.advance(cx.kind(next)));
    is_line || parses && (stop.recognizer.is_at(Place::Statement) || !has_dropped)
}
