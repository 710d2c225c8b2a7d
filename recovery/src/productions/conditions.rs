//! The heading of an `if` or a loop in another language's form, and `else`.

use csx_lexer::TokenKind::*;

use super::reader::{Reader, require};
use crate::error::Error;
use crate::place::Place;
use crate::recognizer::is_in_language;
use crate::repair::{Repair, Tokens};
use crate::token::is_word;

/// It serves every keyword that the grammar follows by `(`.
///
/// ```text
/// if a == b:      if (a) && (b)      print a;
/// if (a == b)     if ((a) && (b))    print(a);
/// ```
pub(super) fn heading(mut r: Reader<'_>) -> Option<Repair> {
    let cx = r.cx;
    require(r.is_at(Place::Statement) || r.before().previous.kind == Colon)?;
    let keyword = r.peek();
    r.token_if(|kind| kind.is_keyword())?;
    require(cx.before.get(r.next)?.recognizer.expected().eq([LeftParen]))?;
    let group = r.at(r.next).group("(");
    let condition = r.values()?;
    let has_parentheses = group.as_ref() == Some(&condition);
    let has_body = is_in_language(&format!("{} (a) b = c;", keyword.spelling()), cx.language);
    let separator = if has_body { r.word(&[":", "then", "do"]) } else { None };
    require(!has_parentheses || separator.is_some())?;

    let mut repair = match &separator {
        Some(colon) if cx.text(colon.start) == ":" => r.repair(Error::Colon, colon),
        Some(word) => r.repair(Error::Then, word),
        None => r.plausible(Error::MissingParentheses(keyword), &condition),
    };
    // In `print(a) + b;` and in `if a + ;`, it is not clear where the parentheses belong.
    let is_before_body = has_body && (is_word(r.peek()) || r.peek() == LeftBrace);
    let is_whole = group.is_none() && r.is_at_end();
    repair = repair.safe_if(separator.is_some() || is_before_body || is_whole);
    if !has_parentheses {
        repair = repair.parenthesize(condition);
    }
    let Some(separator) = separator else {
        return Some(with_indented_body(r, repair, r.next..r.next));
    };
    Some(with_indented_body(r, repair, separator))
}

/// `else if { … }`
pub(super) fn no_condition(mut r: Reader<'_>) -> Option<Repair> {
    require(r.is_at(Place::Statement))?;
    let keyword = r.token_if(|kind| matches!(kind, If | While))?;
    require(r.peek() == LeftBrace)?;
    Some(r.repair(Error::NoCondition, &keyword).insert(r.next, "(name)"))
}

/// ```text
/// else:
/// else
/// ```
pub(super) fn else_with_colon(mut r: Reader<'_>) -> Option<Repair> {
    require(r.before().previous.kind == Else)?;
    let colon = r.token(Colon)?;
    Some(with_indented_body(r, r.repair(Error::Colon, &colon).safe(), colon))
}

/// Removes the separator, and puts braces around a body that only its indentation holds together.
fn with_indented_body(mut r: Reader<'_>, repair: Repair, separator: Tokens) -> Repair {
    let cx = r.cx;
    // If the text has a `}` too many, the separator may rather be a slip for `{`.
    let ends_line = !separator.is_empty() && cx.starts_line(separator.end);
    let repair = repair.evident_if(ends_line && cx.survey.open_braces >= 0);
    let has_block = r.sees(|r| r.word(&["{", "begin", ";"]));
    let is_python = repair.error == Error::Colon;
    let body =
        r.indented_body().filter(|body| !has_block && (is_python || cx.starts_line(body.start)));
    let Some(body) = body.filter(|body| needs_braces(r, body)) else {
        return repair.delete(separator);
    };
    if !is_in_language("{ }", cx.language) {
        return repair.delete(separator).beyond_core();
    }
    // Only in Python does the indentation say for sure what the body is.
    let repair = if is_python { repair } else { repair.guess() };
    repair.replace(separator, "{").insert(body.end, "}")
}

/// A body needs braces if it has several statements, or if an `if` in it would take the next `else`.
fn needs_braces(after_body: Reader<'_>, body: &Tokens) -> bool {
    let cx = after_body.cx;
    let begins_statement = |index| {
        if cx.starts_line(body.start) {
            cx.starts_line(index) && cx.indentation(index) == cx.indentation(body.start)
        } else {
            cx.kind(index - 1) == Semicolon
        }
    };
    let has_else = after_body.has("else") && after_body.sees(|r| r.word(&["else", "elif"]));
    (body.start + 1..body.end).any(begins_statement)
        || has_else && body.clone().any(|index| cx.kind(index) == If)
}

/// ```text
/// elif (a)
/// else if (a)
/// ```
pub(super) fn else_if(mut r: Reader<'_>) -> Option<Repair> {
    require(r.before().recognizer.accepts(Else))?;
    let sign = r.word(&["elif", "elsif", "elseif"])?;
    Some(r.repair(Error::ElseIf, &sign).replace(sign, "else if").safe())
}

/// `if (a) b++; c++; else d++;`
pub(super) fn else_without_if(mut r: Reader<'_>) -> Option<Repair> {
    require(r.start == r.cx.at && r.follows_statement() && r.is_at(Place::Statement))?;
    let sign = r.token(Else)?;
    let repair = r.repair(Error::ElseWithoutIf, &sign).delete(sign);
    Some(repair.evident_if(r.bare_body_above(r.start).is_some()))
}
