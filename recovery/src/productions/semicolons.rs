//! A `;` that is missing, is one too many, or has another sign in its place.

use csx_lexer::TokenKind::*;

use super::reader::{Reader, require};
use crate::error::Error;
use crate::lines::rest_of_line;
use crate::place::Place;
use crate::repair::Repair;

/// ```text
/// a = b
/// a = b;
/// ```
pub(super) fn missing(r: Reader<'_>) -> Option<Repair> {
    let cx = r.cx;
    require(could_end_statement(r))?;
    // In `a = b` with `--c;` on the next line, the small dialects go wrong only at the second `-`.
    require(r.start == cx.at || r.is_at_increment())?;
    let is_next_line = r.is_at_next_line();
    let is_declaration = r.sees(|r| r.pair(Reader::type_keyword, Reader::name));
    let is_pascal = r.peek() == Id && r.sees(|r| r.word(&["else", "end", "until"]));
    let has_own_brace = r.before().open.first()?.token.made_up.is_none();
    let is_at_end = match r.peek() {
        RightBrace | Else => true,
        // A text that is cut short in a line is one mistake, and not two.
        Eof => cx.starts_line(r.start) || !has_own_brace,
        _ => is_declaration || is_pascal,
    };
    require(is_next_line || is_at_end)?;

    let gap = r.so_far();
    if precedes_divisor(r) {
        return Some(r.repair(Error::FloorDivision, &gap).insert(r.start, ";").evident());
    }
    let repair = r.repair(Error::Missing(Semicolon), &gap).insert(r.start, ";").safe();
    // Before a block, the line may be a misspelt `if` or `while`.
    let is_evident = is_pascal || is_next_line && r.peek() != LeftBrace;
    Some(repair.evident_if(is_evident))
}

fn could_end_statement(r: Reader<'_>) -> bool {
    r.before().recognizer.accepts(Semicolon) && !r.before().is_at_line()
}

/// In `half = n // 2`, the scanner takes Python's division for a comment.
fn precedes_divisor(r: Reader<'_>) -> bool {
    let cx = r.cx;
    let line = rest_of_line(cx.stream.text, r.before().previous.span.end).unwrap_or_default();
    let comment = line.trim_start().strip_prefix("//").unwrap_or_default();
    let mut words =
        comment.split([' ', '(', ')', '+', '-', '*', ';']).filter(|word| !word.is_empty());
    let is_in_program =
        |word: &str| (0..cx.stream.tokens.len()).any(|index| cx.text(index) == word);
    let is_value = |word: &str| word.parse::<u32>().is_ok() || is_in_program(word);
    r.is_at(Place::Operator) && words.next().is_some_and(is_value) && words.take(2).all(is_value)
}

/// ```text
/// a = b;;
/// a = b;
/// ```
pub(super) fn stray(mut r: Reader<'_>) -> Option<Repair> {
    require(r.start == r.cx.at && r.follows_statement() && r.before().is_at_line())?;
    let sign = r.token(Semicolon)?;
    Some(r.repair(Error::Extraneous, &sign).delete(sign).safe())
}

/// ```text
/// while (a); { … }
/// while (a) { … }
/// ```
pub(super) fn as_body(mut r: Reader<'_>) -> Option<Repair> {
    let recognizer = &r.before().recognizer;
    let needs_block =
        recognizer.required() == Some(LeftBrace) && r.before().previous.kind == RightParen;
    require(recognizer.is_at_body() || needs_block && r.cx.kind(r.start + 1) == LeftBrace)?;
    let sign = r.token(Semicolon)?;
    let repair = r.repair(Error::SemicolonAsBody, &sign);
    Some(match r.peek() {
        LeftBrace => repair.delete(sign).guess().evident(),
        RightBrace | Else => r.drop_statement(repair, sign),
        _ => repair.delete(sign).guess(),
    })
}

/// ```text
/// print(a;)
/// print(a);
/// ```
pub(super) fn inside_parentheses(mut r: Reader<'_>) -> Option<Repair> {
    require(r.start == r.cx.at)?;
    let sign = r.token(Semicolon)?;
    r.token(RightParen)?;
    require(r.peek() != Semicolon)?;
    Some(r.repair(Error::SemicolonInParentheses, &sign).replace(r.so_far(), ");").guess())
}

/// ```text
/// a = b, c = d.
/// a = b; c = d;
/// ```
pub(super) fn other_separator(mut r: Reader<'_>) -> Option<Repair> {
    require(could_end_statement(r))?;
    let sign = r.word(&[",", ".", ":"])?;
    let ends_line = r.peek() == RightBrace || r.cx.starts_line(r.next) && r.is_at_statement();
    let is_assignment = r.sees(|r| r.pair(Reader::variable, Reader::assignment_sign));
    let is_comma = r.cx.text(sign.start) == ",";
    require(ends_line || is_assignment && is_comma)?;
    // In C, both parts of `if (a) b = 1, c = 2;` belong to the `if`.
    let is_body = r.cx.before[r.cx.statement_around(r.start)?].recognizer.is_at_body();
    let is_sure = ends_line && !(is_body && is_comma && r.peek() != RightBrace);
    Some(r.repair(Error::Separator, &sign).replace(sign, ";").safe_if(is_sure))
}
