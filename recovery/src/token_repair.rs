//! The second layer, least-cost token repair, after Burke and Fisher: try every edit of one token
//! near the error, and keep the one after which the parse gets farthest.
//!
//! In `a = b c = d;` the error shows at `c`. With a `+` before it, the parse stops again at the
//! second `=`. With a `;` it gets to the end, so that is the repair.

use std::cmp::Reverse;
use std::slice::from_ref;

use csx_diagnostics::Applicability::*;
use csx_lexer::TokenKind::{
    self, Assign, Eof, Id, If, Int, IntLit, Invalid, LeftBrace, LeftParen, Plus, Print, RightBrace,
    RightParen, Semicolon,
};

use crate::context::{Context, HORIZON};
use crate::error::Error::*;
use crate::error::{Repair, TokenEdit, edit, kind_of, spelling};

/// How many tokens before the error an edit may lie. `fi (a)` goes wrong one token late.
const RADIUS: usize = 3;
/// How many tokens must parse after a repair before we believe in it.
const CONFIRMATION: usize = 3;
/// The tokens that a repair makes up. Each other one parses only where one of these does.
const INSERTABLE: [TokenKind; 11] =
    [Semicolon, RightParen, Assign, Id, Plus, LeftParen, RightBrace, LeftBrace, If, Int, Print];

/// The best repair of one token.
pub(crate) struct TokenRepair<'t> {
    pub(crate) repair: Repair<'t>,
    /// The index of the token at which the trial parse stops after it.
    pub(crate) reach: usize,
}

pub(crate) fn repair<'t>(cx: &Context<'t>) -> Option<TokenRepair<'t>> {
    let mut edits = Vec::new();
    for index in cx.at.saturating_sub(RADIUS)..=cx.at {
        let words = INSERTABLE.into_iter().map(spelling);
        edits.extend(words.clone().map(|word| edit(index..index, word)));
        if cx.kind(index) != Eof && cx.token(index).made_up_by.is_none() {
            edits.extend(words.chain([""]).map(|word| edit(index..index + 1, word)));
        }
    }
    let tried = edits.into_iter().filter_map(|edit| Some((cx.trial(from_ref(&edit))?, edit)));
    let believed = tried.filter(|(reach, edit)| is_confirmed(cx, edit, *reach));
    let (reach, best) = believed.min_by_key(|(reach, edit)| {
        // A brace too many or too few may not show before the horizon, or be the next error itself.
        let is_at_brace =
            matches!(cx.kind(*reach), LeftBrace | RightBrace) && *reach < cx.at + HORIZON;
        let lone_braces = if is_at_brace { 0 } else { cx.open_braces_after(from_ref(edit)).abs() };
        (Reverse(*reach), lone_braces, cost(cx, edit))
    })?;
    Some(TokenRepair { repair: classify(cx, best), reach })
}

fn is_confirmed(cx: &Context<'_>, edit: &TokenEdit<'_>, reach: usize) -> bool {
    let parsed = reach.saturating_sub(edit.tokens.end.max(cx.at));
    let adds_lone_brace = cx.open_braces_after(from_ref(edit)).abs() > cx.open_braces.abs();
    match (cx.kind(cx.at), cx.kind(reach)) {
        // Text that is cut short needs finishing, and none of its words should go for that.
        (Eof, _) => {
            edit.words == ["}"]
                && (edit.tokens.start == cx.at
                    || parsed > 0 && !is_word(cx.kind(edit.tokens.start)))
        }
        (_, Eof) if adds_lone_brace && reach < cx.tokens.len() => false,
        // After the end of a statement, or at text that is no token, a new error is a new mistake.
        (_, next) => {
            parsed >= CONFIRMATION || parsed > 0 && (cx.ends_statement(reach) || next == Invalid)
        }
    }
}

/// The cost of an insertion, a substitution or a deletion: the more usual the slip, the lower.
fn cost(cx: &Context<'_>, TokenEdit { tokens, words }: &TokenEdit<'_>) -> usize {
    let base = match (words.first().map(|word| kind_of(word)), tokens.is_empty()) {
        (Some(Semicolon | RightParen | Assign | RightBrace), true) => 3,
        (Some(Id | LeftParen | LeftBrace), true) => 4,
        (Some(_), true) => 5,
        (Some(Semicolon), false) if cx.starts_line(tokens.end) => 4,
        (Some(_), false) => 7,
        (None, _) if cx.previous(tokens.start).text == cx.token(tokens.start).text => 2,
        (None, _) => 4 + 2 * usize::from(is_word(cx.kind(tokens.start))),
    };
    base + cx.at - tokens.start
}

fn is_word(kind: TokenKind) -> bool {
    matches!(kind, Id | IntLit) || kind.is_keyword()
}

/// Says what error the edit repairs, and how far it can be trusted.
fn classify<'t>(cx: &Context<'t>, edit: TokenEdit<'t>) -> Repair<'t> {
    let (token, previous) = (cx.token(edit.tokens.start), cx.previous(edit.tokens.start));
    let error = match edit.words.first().map(|word| kind_of(word)) {
        None if token.kind == RightBrace
            && cx.before[cx.at].open.is_empty()
            && cx.kind(cx.at) != RightBrace =>
        {
            EarlyEnd
        }
        None => Extraneous,
        Some(kind) if edit.tokens.is_empty() => Missing(kind),
        Some(kind) => Wrong(kind),
    };
    let applicability = match (error, token.kind, previous.kind) {
        (Missing(RightBrace), Eof, _) if !cx.text.contains('}') => Safe,
        (Extraneous, Semicolon, Semicolon | RightBrace) => Safe,
        // Nothing says that a sum was meant.
        (Wrong(Plus), ..) => Recovery,
        // A word that goes takes its meaning with it.
        (Extraneous | Wrong(_), kind, _) if is_word(kind) && token.text != previous.text => {
            Recovery
        }
        _ => Guess,
    };
    Repair { sign: cx.place(&edit), applicability, ..cx.repair(error, 0..0, vec![edit]) }
}
