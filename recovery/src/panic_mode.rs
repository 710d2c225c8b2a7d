//! The third layer, panic mode: finish the statement in the shortest way, and drop tokens up to a
//! synchronizing token, at which a statement can begin or a block end.

use csx_diagnostics::Applicability::Recovery;
use csx_lexer::TokenKind::*;

use crate::context::Context;
use crate::error::{Error, Repair, TokenEdit, spelling};
use crate::stream::brace_balance;

pub(crate) fn repair<'t>(cx: &Context<'t>) -> Repair<'t> {
    let (mut recognizer, mut words) = (cx.here().recognizer.clone(), Vec::new());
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
        depth = (depth + brace_balance(cx.kind(end))).max(0);
        end += 1;
    }

    if cx.tokens.get(end).is_some_and(|token| token.kind == Eof) {
        // The `}` for a made-up `{` is part of the fix that made that up.
        let made_up = cx.here().open.iter().take_while(|open| open.token.made_up_by.is_some());
        let closers = std::iter::from_fn(|| recognizer.advance(RightBrace).then_some("}")).count();
        words.extend(vec!["}"; closers.saturating_sub(made_up.count().min(1))]);
    }
    let edits = vec![TokenEdit { tokens: cx.at..end, words }];
    match cx.kind(cx.at) {
        Eof => cx.repair(Error::CutShort, cx.at..cx.at, edits, Recovery),
        _ => cx.repair(Error::Unexpected, cx.at..cx.at + 1, edits, Recovery),
    }
}
