//! Assignments in another language's form, and statements that should have been assignments.

use csx_lexer::TokenKind::*;

use super::reader::{Reader, require};
use crate::error::Error;
use crate::place::Place;
use crate::repair::{Repair, Tokens};

const COMPOUND_SIGNS: &[&str] =
    &["+ =", "- =", "* =", "/ =", "%=", "^=", "&=", "|=", "**=", "<<=", ">>="];

/// ```text
/// a -= b + c;
/// a = a - (b + c);
/// ```
pub(super) fn compound(mut r: Reader<'_>) -> Option<Repair> {
    let cx = r.cx;
    require(r.is_at(Place::Statement))?;
    let target = r.variable()?;
    let sign = r.word(COMPOUND_SIGNS)?;
    let operator = cx.source(&sign).trim_end_matches('=').trim_end();
    // With a space in it, the sign may be a slip.
    let is_spaced = !cx.touches(sign.end - 1);
    let repair = if is_spaced {
        r.plausible(Error::Compound, &sign)
    } else {
        r.repair(Error::Compound, &sign)
    };
    let Some(value) = r.expression().filter(|_| r.has(operator) && r.is_at_end()) else {
        return Some(repair.replace(sign, "="));
    };
    let repair = repair.replace(sign, &format!("= {} {operator}", cx.copy(&target)));
    // In `a[next()] += 1`, the copy of the target would call the method a second time.
    let has_call = target.clone().any(|index| cx.kind(index) == LeftParen);
    let repair = repair.safe_if(!has_call && !is_spaced);
    Some(as_one_operand(r, repair, operator, value))
}

/// Keeps the value together when it comes to stand after the operator.
fn as_one_operand(r: Reader<'_>, mut repair: Repair, operator: &str, value: Tokens) -> Repair {
    let cx = r.cx;
    let mut parts = r.at(value.start);
    let mut signs = Vec::new();
    while parts.operand().is_some() && parts.next < value.end {
        signs.extend(parts.token_if(|_| true));
    }
    let is_product = signs.iter().all(|sign| matches!(cx.kind(sign.start), Star | Slash));
    if signs.is_empty() || is_product && ["+", "-"].contains(&operator) {
        return repair;
    }
    if cx.language.begins(Place::Operand, LeftParen) {
        return repair.parenthesize(value);
    }
    // The core dialect has no parentheses, so `a -= b + c` becomes `a = a - b - c`.
    for sign in signs.into_iter().filter(|_| operator == "-") {
        repair = match cx.kind(sign.start) {
            Plus => repair.replace(sign, "-"),
            Minus => repair.replace(sign, "+"),
            _ => repair.guess(),
        };
    }
    repair
}

/// ```text
/// a++;          ++a;
/// a = a + 1;    a++;
/// ```
pub(super) fn increment(mut r: Reader<'_>) -> Option<Repair> {
    let cx = r.cx;
    require(r.is_at(Place::Statement))?;
    let prefix = r.word(&["++", "--"]);
    let target = r.variable()?;
    let sign = prefix.or_else(|| r.word(&["++", "--"]).filter(|_| !r.has("++")))?;
    require(r.is_at_end())?;
    let written = cx.source(&sign);
    let after_target = if r.has(written) {
        written.to_owned()
    } else {
        format!("= {} {} 1", cx.copy(&target), &written[..1])
    };
    // In Ada and SQL, `-- word` is a comment.
    let is_sure = cx.touches(target.start) || sign.start > target.start || r.peek() == Semicolon;
    let repair = r.repair(Error::Increment, &sign).evident().safe_if(is_sure);
    Some(repair.delete(r.start..target.start).replace(target.end..r.next, &after_target))
}

/// ```text
/// a == b;
/// a = b;
/// ```
pub(super) fn equal_for_assign(mut r: Reader<'_>) -> Option<Repair> {
    require(r.before().recognizer.accepts(Assign) && !r.is_at(Place::Operator))?;
    let sign = r.token(Equal)?;
    r.expression()?;
    Some(r.repair(Error::EqualForAssign, &sign).replace(sign, "=").guess())
}

/// ```text
/// a = b = c;
/// b = c; a = b;
/// ```
pub(super) fn chain(mut r: Reader<'_>) -> Option<Repair> {
    let cx = r.cx;
    require(r.is_at(Place::Statement))?;
    let mut targets = Vec::new();
    while let Some(target) = r.pair(Reader::variable, |r| r.token(Assign)) {
        targets.push(target.start..target.end - 1);
    }
    let [first, second, ..] = &targets[..] else { return None };
    let last = targets.last()?;
    let value = r.expression()?;
    require(r.is_at_end() && !cx.starts_line(second.start))?;
    // In `ok = a = 1`, a comparison was meant.
    let type_of = |target: &Tokens| cx.survey.declaration_of(cx.text(target.start));
    require(type_of(first) != Some(Bool) || matches!(type_of(last), Some(Bool) | None))?;

    let copy = |pair: &[Tokens]| format!("; {} = {}", cx.copy(&pair[0]), cx.copy(&pair[1]));
    let copies: String = targets.windows(2).rev().map(copy).collect();
    let repair = r.repair(Error::Chain, &(second.end..second.end + 1));
    // A subscript may depend on a target that is now assigned before it.
    let has_only_names = targets.iter().all(|target| target.len() == 1);
    // After a `,` that a repair has turned into `;`, this may still be part of a declaration.
    let previous = r.before().previous;
    let repair =
        repair.safe_if(has_only_names && (previous.made_up.is_none() || previous.span.is_empty()));
    if !r.before().recognizer.is_at_body() {
        return Some(repair.delete(r.start..last.start).insert(value.end, &copies));
    }
    r.token(Semicolon);
    Some(repair.replace(r.start..last.start, "{").replace(value.end..r.next, &(copies + "; }")))
}

/// A chain that cannot be rewritten, as in `int a = b = c;`.
pub(super) fn second_assignment(mut r: Reader<'_>) -> Option<Repair> {
    let cx = r.cx;
    require(r.is_at(Place::Operator) && r.start >= 2)?;
    require(cx.kind(r.start - 2) == Assign && !cx.starts_line(r.start - 1))?;
    let sign = r.token(Assign)?;
    r.expression()?;
    require(r.is_at_end())?;
    Some(r.repair(Error::Chain, &sign).delete(r.so_far()))
}

/// `a, b = b, a;`
pub(super) fn several_targets(mut r: Reader<'_>) -> Option<Repair> {
    let mut whole = r;
    require(r.is_at(Place::Statement))?;
    r.variable()?;
    let sign = r.comma()?;
    r.variable()?;
    while r.pair(Reader::comma, Reader::variable).is_some() {}
    r.assignment_sign()?;
    Some(r.drop_statement(r.repair(Error::SeveralTargets, &sign).evident(), whole.statement()?))
}

/// `a + b = c;` and `5 = a;`
pub(super) fn no_target(mut r: Reader<'_>) -> Option<Repair> {
    let mut whole = r;
    require(r.is_at(Place::Statement) && !matches!(r.peek(), Plus | Minus | Star | Invalid))?;
    let left = r.sum()?;
    require(!whole.sees(|whole| require(whole.operand()? == left && r.cx.kind(left.start) == Id)))?;
    r.assignment_sign()?;
    Some(r.drop_statement(r.plausible(Error::NoTarget, &left), whole.statement()?))
}

/// ```text
/// greet;
/// greet();
/// ```
pub(super) fn call_without_parentheses(mut r: Reader<'_>) -> Option<Repair> {
    require(r.is_at(Place::Statement))?;
    let name = r.name()?;
    require(r.is_at_end() && r.cx.survey.declaration_of(r.cx.text(name.start)) == Some(Void))?;
    Some(r.repair(Error::CallWithoutParentheses, &name).insert(name.end, "()").guess())
}

/// `a + b;`
pub(super) fn lone_value(mut r: Reader<'_>) -> Option<Repair> {
    require(r.is_at(Place::Statement) && r.peek() == Id)?;
    let call = r.at(r.start).pair(Reader::name, |r| r.group("("));
    let value = r.sum()?;
    require(call.as_ref() != Some(&value))?;
    require(r.is_at_end() && !matches!(r.peek(), RightBrace | Eof))?;
    r.token(Semicolon);
    Some(r.drop_statement(r.plausible(Error::NotAStatement, &value), r.so_far()))
}

/// `my-total = a;`, `final price = a;` and `int my total;`
pub(super) fn name_in_pieces(mut r: Reader<'_>) -> Option<Repair> {
    let cx = r.cx;
    let is_declared = matches!(r.before().previous.kind, Int | Bool | Char | Void);
    require(r.is_at(Place::Statement) || is_declared)?;
    let first = r.token(Id)?;
    let hyphen = r.token(Minus).filter(|minus| cx.touches(minus.start) && cx.touches(minus.end));
    require(!cx.starts_line(r.next))?;
    let second = r.token(Id)?;
    require(r.peek() == Assign || is_declared && matches!(r.peek(), Semicolon | LeftParen))?;
    let name = r.so_far();
    if hyphen.is_some() {
        return Some(r.repair(Error::NameWithHyphen, &name).replace(name, "name"));
    }
    // A word that is written twice is a slip of one token.
    require(cx.text(first.start) != cx.text(second.start))?;
    require(cx.survey.declaration_of(cx.text(second.start)).is_none())?;
    Some(r.plausible(Error::NameWithSpace, &name).replace(name, "name"))
}
