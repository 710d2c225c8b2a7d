//! The second layer, least-cost token repair, after Burke and Fisher: try every small edit near
//! the error, and keep the one after which the parse gets farthest.

use std::cmp::Reverse;

use csx_diagnostics::Applicability;
use csx_lexer::TokenKind::{self, *};

use crate::context::Context;
use crate::error::{Error, Repair, TokenEdit, edit, kind_of, spelling};
use crate::recognizer::Recognizer;

/// How many tokens before or after the error an edit may lie. `fi (a)` goes wrong one token late.
const RADIUS: usize = 3;
/// How many tokens must parse after a repair before we believe in it.
const CONFIRMATION: usize = 3;
/// The most edits in one repair.
const MAX_EDITS: usize = 3;
/// The tokens that a repair makes up. Each other one parses only where one of these does.
const INSERTABLE: [TokenKind; 11] =
    [Semicolon, RightParen, Assign, Id, Plus, LeftParen, RightBrace, LeftBrace, If, Int, Print];

/// Less is better, and an earlier field decides before a later one.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
struct Rank {
    reach: Reverse<usize>,
    /// How many braces of the whole text are left without a partner.
    lone_braces: usize,
    cost: usize,
}

pub(crate) struct Candidate<'t> {
    pub(crate) edits: Vec<TokenEdit<'t>>,
    rank: Rank,
}

impl Candidate<'_> {
    /// The index of the token at which the parse stops next.
    pub(crate) fn reach(&self) -> usize {
        self.rank.reach.0
    }
}

/// The best repair of up to three edits, given the best single edit.
pub(crate) fn repair<'t>(cx: &Context<'t>, single: Option<Candidate<'t>>) -> Option<Repair<'t>> {
    let (at, here) = (cx.at, cx.here());
    let has_ended = here.recognizer.accepts(Eof);
    let several = || (2..=MAX_EDITS).find_map(|edits| best(cx, edits));
    let edits = match single {
        _ if cx.kind(at) == Eof && here.recognizer.is_between_statements() => {
            (here.open.len() <= MAX_EDITS).then(|| vec![edit(at..at, "}")])?
        }
        // Text that is cut short needs finishing, and none of it should go for that.
        _ if cx.kind(at) == Eof => return None,
        None if has_ended && cx.open_braces < 0 && here.previous.made_up_by.is_none() => {
            vec![edit(at.checked_sub(1)?..at, "")]
        }
        // No later `}` could end the program instead, so all the rest is too much.
        _ if has_ended && cx.tokens[at + 1..].iter().all(|token| token.kind != RightBrace) => {
            (cx.kind(at + 1) == Eof).then(|| vec![edit(at..at + 1, "")])?
        }
        // An edit that leaves a brace without its partner only puts the error off.
        Some(single) if cx.open_braces == 0 && single.rank.lone_braces > 0 => {
            several().filter(|other| other.rank < single.rank).unwrap_or(single).edits
        }
        _ => single.or_else(several)?.edits,
    };
    Some(classify(cx, edits))
}

/// Says what error the edits repair, and how far they can be trusted.
fn classify<'t>(cx: &Context<'t>, edits: Vec<TokenEdit<'t>>) -> Repair<'t> {
    let [only] = &edits[..] else {
        return cx.repair(Error::Unexpected, cx.at..cx.at + 1, edits, Applicability::Recovery);
    };
    let (index, end) = (only.tokens.start, only.tokens.end);
    let error = match only.words.first() {
        None => Error::Surplus,
        Some(word) if index == end => Error::Missing(kind_of(word)),
        Some(word) => Error::Wrong(kind_of(word)),
    };
    let applicability = match (error, cx.kind(index)) {
        (Error::Missing(Semicolon), RightBrace | Eof) => Applicability::Safe,
        (Error::Missing(Semicolon), _) if cx.starts_line(index) => Applicability::Safe,
        (Error::Missing(RightBrace), _) if !cx.text.contains('}') && cx.open_braces == 1 => {
            Applicability::Safe
        }
        (Error::Surplus, Semicolon)
            if index <= cx.at
                && matches!(cx.before[index].previous.kind, Semicolon | RightBrace) =>
        {
            Applicability::Safe
        }
        // A word that goes takes its meaning with it.
        (Error::Surplus | Error::Wrong(_), Id | IntLit | If | Int | Bool | Print)
            if !is_doubled(cx, index) =>
        {
            Applicability::Recovery
        }
        _ => Applicability::Guess,
    };
    let (span, sign) = (cx.place(only), cx.token(index).text);
    Repair { span, sign, ..cx.repair(error, index..end, edits, applicability) }
}

/// The best repair that inserts, deletes or substitutes exactly `edits` tokens.
pub(crate) fn best<'t>(cx: &Context<'t>, edits: usize) -> Option<Candidate<'t>> {
    let mut search = Search { cx, edits: Vec::new(), best: None };
    // Several edits far before the error would rewrite what was right.
    let from = cx.at.saturating_sub(if edits == 1 { RADIUS } else { 1 });
    search.explore(cx.before[from].recognizer.clone(), from, edits, 0);
    search.best
}

struct Search<'c, 't> {
    cx: &'c Context<'t>,
    edits: Vec<TokenEdit<'t>>,
    best: Option<Candidate<'t>>,
}

impl Search<'_, '_> {
    fn explore(&mut self, mut recognizer: Recognizer, from: usize, edits_left: usize, cost: usize) {
        if edits_left == 0 {
            // Most candidates fail at once, and need no trial parse.
            if recognizer.accepts(self.cx.kind(from)) {
                self.judge(cost);
            }
            return;
        }
        let cx = self.cx;
        let mut attempt = |recognizer: Recognizer, edit: TokenEdit<'static>, price: usize| {
            let (next, distance) = (edit.tokens.end, edit.tokens.start.abs_diff(cx.at));
            self.edits.push(edit);
            self.explore(recognizer, next, edits_left - 1, cost + price + distance);
            self.edits.pop();
        };
        for index in from..cx.tokens.len().min(cx.at + RADIUS + 1) {
            let token = cx.tokens[index];
            let may_go = token.kind != Eof && token.made_up_by.is_none();
            for kind in INSERTABLE.into_iter().filter(|&kind| recognizer.accepts(kind)) {
                let mut after = recognizer.clone();
                after.consume(kind);
                attempt(after.clone(), edit(index..index, spelling(kind)), insertion_cost(kind));
                if may_go && kind != token.kind {
                    let cost = if kind == Semicolon && cx.starts_line(index + 1) { 4 } else { 7 };
                    attempt(after, edit(index..index + 1, spelling(kind)), cost);
                }
            }
            if may_go {
                attempt(recognizer.clone(), edit(index..index + 1, ""), deletion_cost(cx, index));
            }
            if !recognizer.advance(token.kind) {
                break;
            }
        }
    }

    /// Keeps the edits if enough parses after them, and they are the best so far.
    fn judge(&mut self, cost: usize) {
        let (cx, last) = (self.cx, &self.edits[self.edits.len() - 1]);
        let Some(reach) = cx.trial(&self.edits).filter(|&reach| reach > cx.at) else { return };
        let parsed = &cx.tokens[last.tokens.end.max(cx.at)..reach];
        // After the end of a statement, or at text that is no token, a new error is a new mistake.
        let is_confirmed = parsed.len() >= CONFIRMATION
            || parsed.iter().any(|token| matches!(token.kind, Semicolon | RightBrace | Eof))
            || last.words == [";"] && cx.starts_line(last.tokens.end)
            || !parsed.is_empty() && cx.kind(reach) == Invalid;

        // A brace too many or too few may not show before the horizon.
        let rank = Rank { reach: Reverse(reach), lone_braces: cx.lone_braces(&self.edits), cost };
        if is_confirmed && self.best.as_ref().is_none_or(|best| rank < best.rank) {
            self.best = Some(Candidate { edits: self.edits.clone(), rank });
        }
    }
}

/// How unusual it is to leave out this token.
fn insertion_cost(kind: TokenKind) -> usize {
    match kind {
        Semicolon | RightParen | Assign | RightBrace => 3,
        Id | LeftParen | LeftBrace => 4,
        _ => 5,
    }
}

/// How unusual it is to write the token with this index by mistake.
fn deletion_cost(cx: &Context<'_>, index: usize) -> usize {
    match cx.kind(index) {
        _ if is_doubled(cx, index) => 2,
        Id | IntLit | If | Int | Bool | Print => 6,
        _ => 4,
    }
}

fn is_doubled(cx: &Context<'_>, index: usize) -> bool {
    index > 0 && cx.token(index - 1).text == cx.token(index).text
}
