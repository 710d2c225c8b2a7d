//! The output statements of other languages.

use csx_lexer::TokenKind::*;

use super::reader::{Reader, require};
use crate::error::Error;
use crate::lexical::is_quotation;
use crate::place::Place;
use crate::repair::{Repair, Tokens};
use crate::vocabulary::{COUT, PRINT, PRINT_FORMAT, PRINT_LINE};

const NEW_LINE: &str = r#""\n""#;
const END_LINE: &[&str] = &["endl", "std::endl", NEW_LINE, r"'\n'"];

/// In the extended dialect, `print` takes one int and ends the line by itself.
///
/// ```text
/// System.out.println("sum: " + a);
/// print("sum: ", a, "\n");
/// ```
pub(super) fn other_print(mut r: Reader<'_>) -> Option<Repair> {
    require(r.is_at(Place::Statement))?;
    let line_sign = r.word(PRINT_LINE);
    let ends_line = line_sign.is_some();
    let sign = line_sign.or_else(|| r.word(PRINT))?;
    let arguments = r.group("(")?;
    let values = arguments.start + 1..arguments.end - 1;
    let mut repair = r.repair(Error::Output, &sign).replace(sign, "print").safe();
    if !r.has(",") {
        return is_one_number(r, &values).then_some(repair);
    }
    for plus in concatenations(r, &values) {
        repair = repair.replace(plus, ",").guess();
    }
    Some(match (ends_line, values.is_empty()) {
        (true, true) => repair.insert(values.end, NEW_LINE),
        (true, false) => repair.insert(values.end, &format!(", {NEW_LINE}")),
        (false, _) => repair,
    })
}

fn is_one_number(r: Reader<'_>, values: &Tokens) -> bool {
    let has_string = values.clone().any(|index| is_quotation(r.cx.text(index)));
    !has_string && r.at(values.start).expression().is_some_and(|value| value.end >= values.end)
}

/// In Java, each `+` from the first string on joins two strings.
fn concatenations(r: Reader<'_>, values: &Tokens) -> Vec<Tokens> {
    let mut parts = r.at(values.start);
    let mut signs = Vec::new();
    let mut has_string = false;
    while parts.next < values.end
        && let Some(piece) = parts.piece()
    {
        has_string |= r.cx.kind(piece.start) == StrLit;
        if r.cx.kind(piece.start) == Plus && (has_string || parts.peek() == StrLit) {
            signs.push(piece);
        }
    }
    signs
}

/// ```text
/// printf("%d\n", a);
/// print(a);
/// ```
pub(super) fn print_with_format(mut r: Reader<'_>) -> Option<Repair> {
    require(r.is_at(Place::Statement) && !r.has(","))?;
    let sign = r.word(PRINT_FORMAT)?;
    r.token(LeftParen)?;
    r.word(&[r#""%d""#, r#""%d\n""#, r#""%d%n""#, r#""%i""#, r#""%i\n""#])?;
    r.comma()?;
    let opening = r.so_far();
    let value = r.expression()?;
    r.token(RightParen)?;
    require(is_one_number(r, &value))?;
    Some(r.repair(Error::Output, &sign).replace(opening, "print(").safe())
}

/// ```text
/// cout << a << endl;
/// print(a, "\n");
/// ```
pub(super) fn cout(mut r: Reader<'_>) -> Option<Repair> {
    require(r.is_at(Place::Statement))?;
    let sign = r.word(COUT)?;
    r.word(&["<<"])?;
    let mut repair = r.repair(Error::Output, &sign).replace(r.so_far(), "print(").safe();
    let first = value_of_cout(&mut r)?;
    if !r.has(",") {
        r.pair(|r| r.word(&["<<"]), |r| r.word(END_LINE));
        require(r.is_at_end() && is_one_number(r, &first))?;
        return Some(repair.replace(first.end..r.next, ")"));
    }
    let mut value = first;
    loop {
        if END_LINE.contains(&r.cx.source(&value)) {
            repair = repair.replace(value, NEW_LINE);
        }
        let Some(shift) = r.word(&["<<"]) else { return Some(repair.insert(r.next, ")")) };
        repair = repair.replace(shift, ",");
        value = value_of_cout(&mut r)?;
    }
}

/// Reads up to the next `<<`, or to the end of the statement.
fn value_of_cout(r: &mut Reader<'_>) -> Option<Tokens> {
    r.attempt(|r| {
        r.piece()?;
        while !r.is_at_end() && !r.sees(|r| r.word(&["<<"])) {
            r.piece()?;
        }
        Some(())
    })
}
