//! The second layer, token repair, after Burke and Fisher: try every edit of one token near the
//! error. The tokens to try come from the table, so a new statement needs no change here.

use csx_diagnostics::words::nearest;
use csx_lexer::TokenKind::{self, *};

use crate::context::Context;
use crate::error::Error;
use crate::place::Place;
use crate::repair::{Evidence, Repair, Tokens};
use crate::token::{is_value, is_word, spelling};

/// How many tokens before the error an edit may lie. `fi (a)` goes wrong one token late.
const RADIUS: usize = 3;

/// Each insertion, replacement and deletion of one token that might mend the error.
pub(crate) fn repairs(cx: &Context<'_>) -> Vec<Repair> {
    let mut all = Vec::new();
    let statement = cx.statement_around(cx.at);
    for index in 0..=cx.at {
        let recognizer = &cx.before[index].recognizer;
        // In full CSX, `whlie (a < b)` parses as a call, so the error shows long after its cause.
        if cx.at - index <= RADIUS || Some(index) == statement {
            all.extend(recognizer.expected().filter_map(|kind| insertion(cx, index, kind)));
            all.extend(recognizer.expected().filter_map(|kind| replacement(cx, index, kind)));
            all.extend(deletion(cx, index));
        } else if recognizer.is_at_body() && cx.survey.open_braces < 0 {
            // A missing `{` only shows after its `}`.
            all.extend(insertion(cx, index, LeftBrace));
        }
    }
    all
}

fn insertion(cx: &Context<'_>, index: usize, kind: TokenKind) -> Option<Repair> {
    let rarity = match kind {
        Eof => return None,
        // Nobody has meant to write an empty block.
        LeftBrace if cx.kind(index) == RightBrace => 8,
        _ if Some(kind) == cx.before[index].recognizer.required() => 3,
        _ if kind.is_keyword() => 6,
        _ if is_word(kind) && kind != Id || cx.language.begins(Place::Operator, kind) => 5,
        _ => 4,
    };
    let repair = slip(cx, Error::Missing(kind), index..index, rarity).insert(index, spelling(kind));
    // If the text has any `}`, we cannot be sure which block lacks its own.
    let is_only_brace =
        kind == RightBrace && cx.kind(index) == Eof && !cx.stream.text.contains('}');
    Some(repair.safe_if(is_only_brace))
}

fn replacement(cx: &Context<'_>, index: usize, kind: TokenKind) -> Option<Repair> {
    let old = cx.kind(index);
    if old == Eof || kind == Eof || kind == old {
        return None;
    }
    let tokens = index..index + 1;
    let replace = |error, rarity| {
        slip(cx, error, tokens.clone(), rarity).replace(tokens.clone(), spelling(kind))
    };
    Some(if is_misspelling(cx, index, kind) {
        replace(Error::Misspelt(kind), 0).guess().with_evidence(Evidence::Misspelling)
    } else if kind == Id && old.is_keyword() && !is_value(old) && cx.at - index <= 1 {
        replace(Error::KeywordAsName, 4)
    } else if is_word(old) {
        // A word that goes takes its meaning with it, so this is no advice.
        replace(Error::Wrong(kind), 9)
    } else if cx.language.begins(Place::Operator, kind) {
        // Nothing says which operator was meant.
        replace(Error::Wrong(kind), 8)
    } else {
        let ends_line = cx.starts_line(index + 1) && !cx.starts_line(index);
        replace(Error::Wrong(kind), if ends_line { 4 } else { 8 }).guess()
    })
}

fn is_misspelling(cx: &Context<'_>, index: usize, keyword: TokenKind) -> bool {
    cx.kind(index) == Id
        && keyword.is_keyword()
        && nearest(cx.text(index), [keyword.spelling()]).is_some()
        && cx.survey.declaration_of(cx.text(index)).is_none()
}

fn deletion(cx: &Context<'_>, index: usize) -> Option<Repair> {
    let tokens = index..index + 1;
    let delete = |error, rarity| slip(cx, error, tokens.clone(), rarity).delete(tokens.clone());
    let is_doubled = cx.stream.text_of(cx.previous(index)) == cx.text(index);
    let is_at_operator = cx.before[index].recognizer.is_at(Place::Operator);
    let has_ended = cx.before[cx.at].recognizer.accepts(Eof) && cx.kind(cx.at) != RightBrace;
    Some(match cx.kind(index) {
        Eof => return None,
        RightBrace if has_ended => delete(Error::EarlyEnd, 4).guess(),
        kind if is_doubled && is_value(kind) && is_at_operator => {
            delete(Error::DoubledOperand, 2).guess()
        }
        _ if is_doubled => delete(Error::Extraneous, 2).guess(),
        kind if is_word(kind) => delete(Error::Extraneous, 6),
        _ => delete(Error::Extraneous, 4).guess(),
    })
}

/// The farther a slip lies from the error, the less we believe in it.
fn slip(cx: &Context<'_>, error: Error, sign: Tokens, rarity: usize) -> Repair {
    let distance = RADIUS.min(cx.at - sign.start);
    Repair::new(error, sign, Evidence::Slip(rarity + distance), cx.language.lexicon())
}
