//! The third layer, panic mode: finish the statement in the shortest way, and drop tokens up to a
//! synchronizing token, at which a statement can begin or a block end.

use csx_lexer::TokenKind::{
    Assign, Eof, Id, LeftBrace, LeftParen, RightBrace, RightParen, Semicolon,
};

use crate::context::Context;
use crate::error::Error::*;
use crate::error::{Repair, TokenEdit, spelling};
use crate::stream::brace_balance;

pub(crate) fn repair<'t>(cx: &Context<'t>) -> Repair<'t> {
    let (here, mut words) = (&cx.before[cx.at], Vec::new());
    let mut recognizer = here.recognizer.clone();
    let shortest_first = [Semicolon, RightParen, Assign, Id, LeftParen, LeftBrace];
    while !recognizer.is_between_statements()
        && let Some(kind) = shortest_first.into_iter().find(|&kind| recognizer.advance(kind))
    {
        words.push(spelling(kind));
    }

    let (mut end, mut depth) = (cx.at, 0);
    while cx.kind(end) != Eof {
        let follows_statement =
            end > cx.at && (cx.kind(end - 1) == Semicolon || cx.starts_line(end));
        let mut trial = recognizer.clone();
        let parsed = (end..end + 3).take_while(|&index| trial.advance(cx.kind(index))).count();
        let is_sure = follows_statement || cx.kind(end) == RightBrace || parsed == 3;
        if depth == 0 && parsed > 0 && is_sure && cx.kind(end) != Semicolon {
            break;
        }
        // A block that is dropped takes its `}` with it.
        depth = (depth + brace_balance([cx.kind(end)])).max(0);
        end += 1;
    }
    while cx.kind(end) == Eof && end < cx.tokens.len() && recognizer.advance(RightBrace) {
        words.push("}");
    }

    let (error, found) = match (cx.kind(cx.at), here.previous.kind) {
        (Eof, Eof) => (Empty, 0),
        (Eof, _) => (CutShort, 0),
        _ if here.recognizer.accepts(Eof) => (AfterEnd, 1),
        _ => (Unexpected, 1),
    };
    cx.repair(error, cx.at..cx.at + found, vec![TokenEdit { tokens: cx.at..end, words }])
}
