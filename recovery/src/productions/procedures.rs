//! The error productions that are more than a pattern and a template.

use csx_diagnostics::Applicability::*;
use csx_diagnostics::words::nearest;
use csx_lexer::TokenKind::*;
use csx_parser::Dialect;

use super::pattern::Matcher;
use super::rule::{opposite, rewrite};
use crate::error::Construct::*;
use crate::error::{Error, Repair, TokenEdit, edit};
use crate::lexical;

/// A line that ends without its `;`, and `a = b, c = d.`
pub(super) fn separator<'t>(matcher: &Matcher<'_, 't>, start: usize) -> Option<Repair<'t>> {
    let cx = matcher.cx;
    let first = cx.before[..start].iter().rposition(|it| it.recognizer.accepts(If))?;
    let is_assignment = !matches!(cx.kind(first), Int | Bool);
    if matcher.parts(start, ",|.|: End").is_some_and(|_| {
        cx.kind(start + 1) != Semicolon && (is_assignment || cx.token(start).text != ",")
    }) || (is_assignment && matcher.parts(start, ", Name =|Becomes").is_some())
    {
        // In C, what follows the comma is still in the body of the `if`.
        let applicability = if cx.before[first].is_at_body() { Guess } else { Safe };
        return Some(cx.construct(
            Separator,
            start..start + 1,
            vec![edit(start..start + 1, ";")],
            applicability,
        ));
    }
    let is_next_line = cx.starts_line(start) && cx.indentation(start) <= cx.indentation(first);
    let is_ended = match cx.kind(start) {
        RightBrace => true,
        // A text that is cut short in a line is one mistake, not two.
        Eof => cx.starts_line(start) || cx.here().open[0].token.made_up_by.is_some(),
        _ => is_next_line && matcher.end(start, "Word|if|print|{|String").is_some(),
    };
    let edits = vec![edit(start..start, ";")];
    (start == cx.at && is_ended)
        .then(|| cx.repair(Error::Missing(Semicolon), start..start, edits, Safe))
}

/// Statements without the program's braces, and Pascal's `var … begin … end.`
pub(super) fn enclosure<'t>(matcher: &Matcher<'_, 't>, start: usize) -> Option<Repair<'t>> {
    let cx = matcher.cx;
    let body = |index| matcher.find(index, "begin Inside end .|;? Eof");
    if let Some([begin, _, end, stop, _]) = (start..cx.tokens.len()).find_map(body) {
        let mut edits =
            vec![edit(start..start, "{"), edit(begin.clone(), ""), edit(end.start..stop.end, "}")];
        if begin.start == start {
            edits.splice(..2, [edit(begin.clone(), "{")]);
        }
        return Some(cx.construct(Begin, begin, edits, Safe));
    }
    let is_statement =
        matcher.end(start, "Word|if|print").is_some() && cx.kind(start + 1) != LeftBrace;
    let edits = vec![edit(start..start, "{")];
    (is_statement && cx.open_braces >= 0)
        .then(|| cx.construct(MissingBraces, start..start + 1, edits, Safe))
}

/// `if a == b then …`, and `if a == b:` with a body that is indented.
pub(super) fn condition<'t>(matcher: &Matcher<'_, 't>, start: usize) -> Option<Repair<'t>> {
    let cx = matcher.cx;
    let [_, test, word, body] = matcher.find(start, "if Expr then|do|:? Body")?;
    let has_parentheses = matcher.end(test.start, "(…)") == Some(test.end);
    let has_colon = cx.token(word.start).text == ":";
    let is_next = |index| match cx.starts_line(index) {
        true => cx.starts_line(body.start) && cx.indentation(index) == cx.indentation(body.start),
        false => has_colon && !cx.starts_line(body.start) && cx.kind(index - 1) == Semicolon,
    };
    let is_block = matcher.end(body.start, "{|begin").is_some();
    let needs_braces = !is_block && body.clone().skip(1).any(is_next);
    let (construct, sign) = match (has_parentheses, word.is_empty()) {
        (true, true) => return None,
        (false, true) => (MissingParentheses, test.clone()),
        _ => (if has_colon { Colon } else { Then }, word.clone()),
    };
    let template = match (has_parentheses, needs_braces) {
        (true, true) => "$1 { $3 }",
        (true, false) => "$1 $3",
        (false, true) => "( $1 ) { $3 }",
        (false, false) => "( $1 ) $3",
    };
    let (end, edits) = (word.end, rewrite(matcher, &[test, word, body], template));
    // Only in Python does the indentation say what the body is.
    let applicability = if needs_braces && !has_colon { Guess } else { Safe };
    Some(Repair { end, ..cx.construct(construct, sign, edits, applicability) })
}

/// `fi (a)`, `pirnt(a);`, `itn a;`
pub(super) fn misspelling<'t>(matcher: &Matcher<'_, 't>, start: usize) -> Option<Repair<'t>> {
    let (cx, name) = (matcher.cx, start..matcher.end(start, "Name")?);
    let uses = [(If, "(…) Word|if|print|{"), (Print, "(…) End"), (Int, "Name"), (Bool, "Name")];
    let (keyword, _) = uses.into_iter().find(|(keyword, rest)| {
        nearest(&cx.token(start).text.to_ascii_lowercase(), [keyword.spelling()]).is_some()
            && matcher.parts(name.end, rest).is_some()
    })?;
    let end = if keyword == If { name.end } else { matcher.end(name.end, "Rest")? };
    let edits = vec![edit(name.clone(), keyword.spelling())];
    (cx.at == name.end)
        .then(|| Repair { end, ..cx.construct(Misspelt(keyword), name, edits, Guess) })
}

/// `a = b = c;` is `b = c; a = b;`.
pub(super) fn chain<'t>(matcher: &Matcher<'_, 't>, start: usize) -> Option<Repair<'t>> {
    let cx = matcher.cx;
    let is_target = |&index: &usize| matcher.parts(index, "Name =").is_some();
    let targets: Vec<usize> = (start..).step_by(2).take_while(is_target).collect();
    let [_, .., last] = targets[..] else { return None };
    let [value, _] = matcher.find(last + 2, "Expr End").filter(|_| !cx.starts_line(start + 2))?;
    let sign = start + 3..start + 4;
    if matcher.declared_type(start) == Some(Bool) && matcher.declared_type(last) == Some(Int) {
        let edits = rewrite(matcher, &[sign.clone(), sign.end..value.end], "== ($2)");
        return Some(cx.construct(AssignForEqual, sign, edits, Guess));
    }
    let copy = |pair: &[usize]| [";", cx.token(pair[0]).text, "=", cx.token(pair[1]).text];
    let words = targets.windows(2).rev().flat_map(copy).collect();
    let mut edits = vec![edit(start..last, ""), TokenEdit { tokens: value.end..value.end, words }];
    if cx.before[start].is_at_body() {
        edits[0].words.push("{");
        edits[1].words.extend([";", "}"]);
        edits[1].tokens.end += usize::from(cx.kind(value.end) == Semicolon);
    }
    Some(cx.construct(Chain, sign, edits, Safe))
}

/// `a = -b;`
pub(super) fn unary_minus<'t>(matcher: &Matcher<'_, 't>, start: usize) -> Option<Repair<'t>> {
    let (cx, parts) = (matcher.cx, matcher.find::<2>(start, "- Unit")?);
    let previous = cx.before[start].previous;
    let is_first = matches!(previous.kind, Assign | LeftParen);
    let flipped = start
        .checked_sub(1)
        .and_then(|sign| opposite(cx, sign))
        .filter(|_| previous.made_up_by.is_none());
    let (edits, applicability) = match (flipped, cx.dialect, is_first) {
        _ if matches!(previous.kind, Int | Bool) => return None,
        (Some(sign), ..) => (vec![edit(start - 1..start + 1, sign)], Safe),
        // Core has no 0, but `b - b` is one.
        (_, Dialect::Core, true) if matcher.parts(start, "- Name End|)|+|-").is_some() => {
            (rewrite(matcher, &parts, "$2 - $2 - $2"), Safe)
        }
        (_, Dialect::Core, false) => (vec![edit(start..start + 1, "")], Recovery),
        (_, _, true) => (rewrite(matcher, &parts, "0 $1 $2"), Safe),
        (_, _, false) => (rewrite(matcher, &parts, "( 0 $1 $2 )"), Safe),
    };
    Some(Repair {
        end: parts[1].end,
        ..cx.construct(UnaryMinus, start..start + 1, edits, applicability)
    })
}

/// Text that is no token, but plainly stands for one.
pub(super) fn error_token<'t>(matcher: &Matcher<'_, 't>, start: usize) -> Option<Repair<'t>> {
    let (cx, token) = (matcher.cx, start..start + 1);
    let construct = (cx.kind(start) == Invalid).then(|| lexical::classify(cx.token(start).text))?;
    let (word, applicability) = match construct {
        LookAlike(meant) => (meant.spelling(), Safe),
        NonAsciiName | LiteralTooLarge => ("name", Recovery),
        _ => return None,
    };
    Some(cx.construct(construct, token.clone(), vec![edit(token, word)], applicability))
}
