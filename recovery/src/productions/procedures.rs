//! The error productions that are more than a pattern and a template.

use csx_diagnostics::Applicability::*;
use csx_lexer::TokenKind::{Bool, Eof, Id, Int, Invalid, RightBrace, Semicolon};

use super::declaration::declared_type;
use super::template::rewrite;
use crate::context::Context;
use crate::error::Error::*;
use crate::error::{Repair, TokenEdit, edit};
use crate::lexical;
use crate::lines::rest_of_line;

/// A line that ends without its `;`.
pub(super) fn semicolon<'t>(cx: &Context<'t>, start: usize) -> Option<Repair<'t>> {
    let is_next_line =
        cx.starts_line(start) && cx.indentation(start) <= cx.indentation(cx.statement());
    let is_ended = match cx.kind(start) {
        RightBrace => true,
        Int | Bool if cx.kind(start + 1) == Id => true,
        // A text that is cut short in a line is one mistake, not two.
        Eof => cx.starts_line(start) || cx.before[start].open[0].token.made_up_by.is_some(),
        _ => is_next_line && cx.end(start, "Word|if|print|{|String").is_some(),
    };
    let (error, applicability) = if precedes_divisor(cx, start) {
        (FloorDivision, Recovery)
    } else {
        (Missing(Semicolon), Safe)
    };
    let repair = cx.repair(error, start..start, vec![edit(start..start, ";")]);
    (start == cx.at && is_ended).then_some(Repair { applicability, ..repair })
}

/// In `half = n // 2`, the scanner takes Python's division for a comment.
fn precedes_divisor(cx: &Context<'_>, index: usize) -> bool {
    let line = rest_of_line(cx.text, cx.previous(index).span.end).unwrap_or_default();
    let comment = line.trim_start().strip_prefix("//").unwrap_or_default();
    let mut words = comment.split([' ', '(', ')', '+', '-', '*', ';']).filter(|it| !it.is_empty());
    let is_value =
        |word: &str| word.parse::<u32>().is_ok() || cx.tokens.iter().any(|it| it.text == word);
    words.next().is_some_and(is_value) && words.take(2).all(is_value)
}

/// `a = b = c;` is `b = c; a = b;`.
pub(super) fn chain<'t>(cx: &Context<'t>, start: usize) -> Option<Repair<'t>> {
    let is_target = |&index: &usize| cx.parts(index, "Name =").is_some();
    let targets: Vec<usize> = (start..).step_by(2).take_while(is_target).collect();
    let [_, .., last] = targets[..] else { return None };
    let [value, _] = cx.find(last + 2, "Expr End").filter(|_| !cx.starts_line(start + 2))?;
    let sign = start + 3..start + 4;
    if (declared_type(cx, start), declared_type(cx, last)) == (Some(Bool), Some(Int)) {
        let edits = rewrite(cx, &[sign.clone(), sign.end..value.end], "== #2");
        return Some(Repair { applicability: Guess, ..cx.repair(AssignForEqual, sign, edits) });
    }
    let copy = |pair: &[usize]| [";", cx.token(pair[0]).text, "=", cx.token(pair[1]).text];
    let words = targets.windows(2).rev().flat_map(copy).collect();
    let mut edits = vec![edit(start..last, ""), TokenEdit { tokens: value.end..value.end, words }];
    if cx.before[start].is_at_body() {
        edits[0].words.push("{");
        edits[1].words.extend([";", "}"]);
        edits[1].tokens.end += usize::from(cx.kind(value.end) == Semicolon);
    }
    Some(Repair { applicability: Safe, ..cx.repair(Chain, sign, edits) })
}

/// Text that is no token, but plainly stands for one.
pub(super) fn error_token<'t>(cx: &Context<'t>, start: usize) -> Option<Repair<'t>> {
    if cx.kind(start) != Invalid {
        return None;
    }
    let error = lexical::classify(cx.token(start).text);
    let (word, applicability) = match error {
        LookAlike(meant) => (meant.spelling(), Safe),
        NonAsciiName | LiteralTooLarge => ("name", Recovery),
        _ => return None,
    };
    let repair = cx.repair(error, start..start + 1, vec![edit(start..start + 1, word)]);
    Some(Repair { applicability, ..repair })
}
