//! The arrays of Java and C, in a dialect that has arrays of its own.

use csx_lexer::TokenKind::*;

use super::reader::{Reader, require};
use crate::error::Error;
use crate::place::Place;
use crate::repair::{Repair, Tokens};

/// ```text
/// int[] a = new int[5];    void sort(int[] a)
/// int a[5];                void sort(int a[])
/// ```
pub(super) fn brackets_before_name(mut r: Reader<'_>) -> Option<Repair> {
    let cx = r.cx;
    let mut whole = r;
    require(r.has("[") && (r.is_at(Place::Type) || r.before().is_at_line()))?;
    r.type_keyword()?;
    let brackets = r.group("[")?;
    let name = r.name()?;
    require(r.peek() != LeftParen)?;
    let repair = r.repair(Error::BracketsBeforeName, &brackets);
    if r.is_at(Place::Parameter) {
        return Some(repair.delete(brackets).insert(name.end, "[]").safe());
    }
    let size = new_array(&mut r).unwrap_or(brackets.clone());
    if is_one_number(r, &size) && r.is_at_end() && r.before().may_declare() {
        return Some(repair.delete(brackets).replace(name.end..r.next, &cx.copy(&size)).safe());
    }
    Some(r.drop_statement(repair, whole.statement()?))
}

/// Reads `= new int[5]` with the type that the declaration begins with, and gives its brackets.
fn new_array(r: &mut Reader<'_>) -> Option<Tokens> {
    r.attempt(|r| {
        r.token(Assign)?;
        r.word(&["new"])?;
        r.token(r.cx.kind(r.start))?;
        require(r.sees(|r| r.group("[")))
    })?;
    r.group("[")
}

fn is_one_number(r: Reader<'_>, brackets: &Tokens) -> bool {
    brackets.len() == 3 && r.cx.kind(brackets.start + 1) == IntLit
}

/// `int[] squares(int n) { … }`
pub(super) fn array_result(mut r: Reader<'_>) -> Option<Repair> {
    require(r.is_at(Place::Member))?;
    r.type_keyword()?;
    let brackets = r.group("[")?;
    r.name()?;
    require(r.peek() == LeftParen)?;
    Some(r.repair(Error::ArrayResult, &brackets).delete(brackets))
}

/// Only `new` can be rewritten. The values in `{1, 2}` or `"Bob"` need statements.
///
/// ```text
/// int a[] = new int[5];
/// int a[5];
/// ```
pub(super) fn array_with_value(mut r: Reader<'_>) -> Option<Repair> {
    let cx = r.cx;
    let mut whole = r;
    require(r.has("[") && r.before().is_at_line())?;
    r.type_keyword()?;
    let name = r.name()?;
    r.group("[")?;
    require(r.peek() == Assign)?;
    let repair = r.repair(Error::ArrayInitializer, &(r.next..r.next + 1)).evident();
    if let Some(size) = new_array(&mut r)
        && is_one_number(r, &size)
        && r.before().may_declare()
    {
        return Some(repair.replace(name.end..r.next, &cx.copy(&size)).guess());
    }
    Some(r.drop_statement(repair, whole.statement()?))
}

/// `int a[n];` and `int a[];`
pub(super) fn array_size(mut r: Reader<'_>) -> Option<Repair> {
    require(r.cx.before.get(r.start + 1)?.recognizer.expected().eq([IntLit]))?;
    let brackets = r.group("[")?;
    let size = brackets.start + 1..brackets.end - 1;
    require(!is_one_number(r, &brackets))?;
    Some(r.plausible(Error::ArraySize, &brackets).replace(size, "1").evident())
}

/// ```text
/// void sort(int a[5])
/// void sort(int a[])
/// ```
pub(super) fn parameter_size(mut r: Reader<'_>) -> Option<Repair> {
    require(r.is_at(Place::Parameter))?;
    r.type_keyword()?;
    r.name()?;
    let brackets = r.group("[")?;
    let size = brackets.start + 1..brackets.end - 1;
    require(!size.is_empty())?;
    Some(r.plausible(Error::ParameterSize, &size).delete(size).guess())
}

/// ```text
/// int a(5); a(1) = 2;
/// int a[5]; a[1] = 2;
/// ```
pub(super) fn subscript_in_parentheses(mut r: Reader<'_>) -> Option<Repair> {
    require(r.has("[") && r.before().is_at_line())?;
    let is_declaration = r.type_keyword().is_some();
    r.name()?;
    let group = r.group("(")?;
    require(r.peek() == if is_declaration { Semicolon } else { Assign } && group.len() > 2)?;
    let repair = r.plausible(Error::SubscriptInParentheses, &group).guess();
    Some(repair.replace(group.start..group.start + 1, "[").replace(group.end - 1..group.end, "]"))
}
