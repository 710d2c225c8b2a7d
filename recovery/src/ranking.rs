//! The one key by which the repairs of the first two layers are ranked.
//!
//! Each repair gets a *trial parse*, and its *reach* is the token at which that stops. In
//! `a = b c = d;` the error shows at `c`. With a `+` before it, the parse stops again at the second
//! `=`. With a `;` it gets to the end, so that is the repair.

use std::cmp::Reverse;

use csx_diagnostics::Applicability;
use csx_lexer::TokenKind::*;

use crate::context::Context;
use crate::repair::{Evidence, Repair};
use crate::token::is_word;

/// How many tokens past the error a trial parse goes.
const HORIZON: usize = 200;
/// An error that is farther away than this many tokens is probably a mistake of its own.
const NEAR: usize = 15;
/// How many tokens must parse after the edit of one token before we believe in it.
const CONFIRMATION: usize = 3;

/// The least key wins. A later field decides only where the earlier ones are equal.
#[derive(PartialEq, Eq, PartialOrd, Ord)]
struct Key {
    /// What a foreign or misspelt word gives away needs no further proof.
    certainty: Evidence,
    /// The reach, as far as it is near the error.
    near_reach: Reverse<usize>,
    /// A brace too many or too few may not show before the horizon, so the whole text's are counted.
    lone_braces: usize,
    reach: Reverse<usize>,
    evidence: Evidence,
    applicability: Applicability,
    /// Of two constructs, the outer one begins first.
    start: usize,
    /// `else if` says more than `else`.
    sign_length: Reverse<usize>,
}

impl Key {
    fn new(cx: &Context<'_>, repair: &Repair, reach: usize) -> Key {
        Key {
            certainty: repair.evidence.min(Evidence::Plausible),
            near_reach: Reverse(reach.min(cx.at + NEAR)),
            lone_braces: lone_braces(cx, repair, reach),
            reach: Reverse(reach),
            evidence: repair.evidence,
            applicability: repair.applicability,
            start: repair.extent().start,
            sign_length: Reverse(repair.sign.len()),
        }
    }
}

/// The best of the repairs, if any can be believed.
pub(crate) fn best(cx: &Context<'_>, repairs: impl Iterator<Item = Repair>) -> Option<Repair> {
    let tried = repairs.filter_map(|repair| Some((trial_parse(cx, &repair)?, repair)));
    let believed = tried.filter(|(reach, repair)| is_believed(cx, repair, *reach));
    let (_, best) = believed.min_by_key(|(reach, repair)| Key::new(cx, repair, *reach))?;
    Some(best)
}

/// A trial parse that stops at a brace may have found the very one that is too many.
fn lone_braces(cx: &Context<'_>, repair: &Repair, reach: usize) -> usize {
    let is_at_brace = cx.kind(reach) == RightBrace && reach < cx.at + HORIZON;
    if is_at_brace { 0 } else { cx.open_braces_after(repair).unsigned_abs() }
}

/// The reach of a repair. It has none if one of its own words does not parse before the error.
fn trial_parse(cx: &Context<'_>, repair: &Repair) -> Option<usize> {
    let mut index = repair.edits.first()?.tokens.start;
    let mut recognizer = cx.before.get(index)?.recognizer.clone();
    let mut edits = repair.edits.iter().peekable();
    let horizon = cx.at + HORIZON;
    while index < horizon {
        if let Some(edit) = edits.next_if(|edit| edit.tokens.start == index) {
            if !edit.words.iter().all(|word| recognizer.advance(word.kind)) {
                return (index > cx.at).then_some(index);
            }
            index = edit.tokens.end;
        } else if recognizer.advance(cx.kind(index)) {
            index += 1;
        } else {
            break;
        }
    }
    Some(index.min(horizon))
}

fn is_believed(cx: &Context<'_>, repair: &Repair, reach: usize) -> bool {
    // The fix of one mistake may not undo that of another.
    if repair.removed().any(|index| cx.token(index).made_up.is_some()) {
        return false;
    }
    match repair.evidence {
        Evidence::Misspelling => reach > cx.at.max(repair.sign.end),
        // In `elif (a < b < c)`, the error that the parser has met is a second one.
        Evidence::Rewritable if reach >= cx.at && cx.kind(repair.sign.start) == Id => true,
        Evidence::Slip(_) => is_confirmed(cx, repair, reach),
        // After a missing `;` or `{`, the very next token may be another mistake.
        _ if repair.sign.is_empty() => true,
        _ => reach > cx.at || reach == cx.at && repair.extent().end >= cx.at,
    }
}

/// Some edit of one token always parses a little way, so it must get on far enough.
fn is_confirmed(cx: &Context<'_>, repair: &Repair, reach: usize) -> bool {
    let edited = repair.extent();
    let parsed = reach.saturating_sub(edited.end.max(cx.at));
    // A text that is cut short needs finishing, and none of its words should go for that.
    if cx.kind(cx.at) == Eof {
        let keeps_words = edited.start == cx.at || parsed > 0 && !is_word(cx.kind(edited.start));
        return keeps_words && repair.words().map(|word| word.kind).eq([RightBrace]);
    }

    // Nearly anything parses for a while inside a bracket that should not have been opened.
    let writes = |bracket| repair.words().any(|word| word.kind == bracket);
    if cx.open_braces_after(repair).abs() > cx.survey.open_braces.abs() {
        let stops_at_end = cx.kind(reach) == Eof && reach < cx.stream.tokens.len();
        if stops_at_end || writes(LeftBrace) && parsed < 2 * NEAR {
            return false;
        }
    }
    let takes_closer = repair.removed().any(|index| index < cx.at && cx.kind(index) == RightParen);
    let opens_parenthesis = takes_closer || writes(LeftParen) && !repair.sign.is_empty();

    // After the end of a statement, or at text that is no token, a new error is a new mistake.
    let is_boundary = |index| matches!(cx.kind(index), Semicolon | LeftBrace | RightBrace | Eof);
    let is_next_mistake = (cx.at..reach).any(is_boundary) || cx.kind(reach) == Invalid;
    if is_next_mistake { parsed > 0 } else { parsed >= CONFIRMATION && !opens_parenthesis }
}
