//! Brackets and braces that are of the wrong kind, or that the layout shows to be missing.

use csx_lexer::TokenKind::*;

use super::reader::{Reader, require};
use crate::error::Error;
use crate::lines::indentation;
use crate::place::Place;
use crate::repair::Repair;

/// ```text
/// if {a == b} (b++;)
/// if (a == b) { b++; }
/// ```
pub(super) fn of_wrong_kind(mut r: Reader<'_>) -> Option<Repair> {
    let cx = r.cx;
    require(r.start == cx.at)?;
    let (wanted, closer) = match r.peek() {
        LeftBrace | LeftBracket => (LeftParen, RightParen),
        LeftParen => (LeftBrace, RightBrace),
        _ => return None,
    };
    // Where a block was meant, the parentheses hold statements, and so are not a group.
    let group = r.group(cx.text(r.start)).or_else(|| {
        r.attempt(|r| {
            r.token(LeftParen)?;
            while r.token(RightParen).is_none() {
                r.piece()?;
            }
            Some(())
        })
    })?;
    let opener = group.start..group.start + 1;
    let is_laid_out_as_block =
        wanted == LeftBrace && cx.starts_line(opener.end) && cx.starts_line(group.end - 1);
    let repair = r.plausible(Error::WrongBrackets(wanted), &opener).guess();
    let repair = repair.evident_if(is_laid_out_as_block);
    Some(
        repair
            .replace(opener, wanted.spelling())
            .replace(group.end - 1..group.end, closer.spelling()),
    )
}

/// A `]` or a `)` that has a line to itself, where a block lacks its `}`.
pub(super) fn wrong_closer(mut r: Reader<'_>) -> Option<Repair> {
    let cx = r.cx;
    require(r.start == cx.at && cx.survey.open_braces > 0 && cx.starts_line(r.start))?;
    let sign = r.word(&["]", ")"])?;
    require(cx.starts_line(r.next) || r.peek() == Eof)?;
    Some(r.repair(Error::Wrong(RightBrace), &sign).replace(sign, "}").guess().evident())
}

/// ```text
/// print(f(a)          print(f(a))
/// b = 1;              b = 1;
/// ```
pub(super) fn open_at_line_end(r: Reader<'_>) -> Option<Repair> {
    require(r.start == r.cx.at && r.before().recognizer.accepts(RightParen))?;
    require(r.is_at_next_line() || r.peek() == LeftBrace && r.cx.starts_line(r.start))?;
    Some(r.repair(Error::Missing(RightParen), &r.so_far()).insert(r.start, ")").guess().evident())
}

/// The `}` shows that the body was meant as a block, since it stands under the `if`.
///
/// ```text
/// if (a)          if (a) {
///     b++;            b++;
/// } else          } else
/// ```
pub(super) fn body_without_opening(mut r: Reader<'_>) -> Option<Repair> {
    let cx = r.cx;
    let closer = r.token(RightBrace)?.start;
    require(r.next == cx.at)?;
    let body = r.bare_body_above(closer)?;
    Some(r.plausible(Error::Missing(LeftBrace), &(body..body)).insert(body, "{").guess().evident())
}

/// A method begins while the one before it is still open, and is not indented as a part of it.
pub(super) fn open_at_next_method(mut r: Reader<'_>) -> Option<Repair> {
    let cx = r.cx;
    require(r.is_at(Place::Statement))?;
    r.method_heading()?;
    require(r.peek() == LeftBrace)?;
    let open_method = indentation(cx.stream.text, r.before().open.get(1)?.token.span.start);
    let is_beside =
        cx.starts_line(r.start) && open_method > 0 && cx.indentation(r.start) <= open_method;
    require(is_beside || cx.survey.open_braces > 0)?;
    let gap = r.start..r.start;
    Some(r.repair(Error::Missing(RightBrace), &gap).insert(r.start, "}").guess().evident())
}
