//! The loops of Java and C, in a dialect that has `while`. Their bodies are still checked.

use csx_diagnostics::LINE_ENDS;
use csx_lexer::TokenKind::*;

use super::reader::{Reader, require};
use crate::error::Error;
use crate::place::Place;
use crate::recognizer::is_in_language;
use crate::repair::{Repair, Tokens};

/// The longest heading, in bytes, that a help repeats.
const MAX_HEADING: usize = 80;

/// ```text
/// for (i = 0; i < n; i++) …
/// i = 0; while (i < n) { … i++; }
/// ```
pub(super) fn for_loop(mut r: Reader<'_>) -> Option<Repair> {
    require(r.has("while") && !r.has("for"))?;
    let sign = r.word(&["for"])?;
    let heading = r.group("(")?;
    let error = Error::ForLoop(as_while_loop(r, heading));
    Some(r.repair(error, &sign).replace(r.so_far(), "while (name)"))
}

/// The loop with `while`, if the three parts of the heading are right as they are.
fn as_while_loop(r: Reader<'_>, heading: Tokens) -> Option<String> {
    let mut inside = r.at(heading.start + 1);
    inside.type_keyword();
    let parts = r.cx.source(&(inside.next..heading.end - 1));
    require(parts.len() <= MAX_HEADING && !parts.contains(LINE_ENDS))?;
    let [start, condition, step] = Vec::from_iter(parts.split(';').map(str::trim))[..] else {
        return None;
    };
    let with_body = |body| format!("{start}; while ({condition}) {{ {body}{step}; }}");
    is_in_language(&with_body(""), r.cx.language).then(|| with_body("… "))
}

/// `do { … } while (a);`
pub(super) fn do_loop(mut r: Reader<'_>) -> Option<Repair> {
    require(r.is_at(Place::Statement) && r.has("while") && !r.has("do"))?;
    let sign = r.word(&["do"])?;
    r.group("{").or_else(|| r.statement())?;
    let condition = r.do_condition()?;
    Some(r.repair(Error::DoLoop, &sign).delete(sign).delete(condition))
}

/// ```text
/// while (a) break;
/// outer: while (a) break outer;
/// ```
pub(super) fn no_label(mut r: Reader<'_>) -> Option<Repair> {
    let cx = r.cx;
    require(r.is_at(Place::Statement))?;
    let keyword = r.token_if(|kind| matches!(kind, Break | Continue))?;
    require(cx.at == r.next && r.is_at_end())?;
    let repair = r.repair(Error::NoLabel, &keyword).insert(r.next, "name");
    Some(repair.evident_if(r.peek() == Semicolon))
}
