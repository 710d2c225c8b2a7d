//! The error production for a declaration in another language's form, or in the wrong place.

use std::ops::Range;

use csx_diagnostics::Applicability::*;
use csx_lexer::TokenKind::*;
use csx_parser::Dialect;

use super::pattern::Matcher;
use super::rule::Place;
use crate::error::Construct::*;
use crate::error::{Repair, TokenEdit, edit};

/// `int a = 1, b;`, `var a, b: integer;`, `let a = 1;`
///
/// Each name gets a declaration at the top of the block, and each value an assignment in its place.
pub(super) fn declaration<'t>(matcher: &Matcher<'_, 't>, start: usize) -> Option<Repair<'t>> {
    let (cx, before) = (matcher.cx, &matcher.cx.before[start]);
    let [modifier, _, var, mut keyword, first] =
        matcher.find(start, "Modifier? Modifier? Var? IntType|BoolType? Name")?;
    // Each name, with its `= value` if it has one.
    let (mut items, mut colon, mut end) = (Vec::<Range<usize>>::new(), None, first.start);
    while items.is_empty() || cx.token(end).text == "," {
        let name = end + usize::from(!items.is_empty());
        end = matcher.end(name, "Name")?;
        if let Some([sign, after]) = matcher.find(end, ": IntType|BoolType") {
            (colon, end, keyword) = (Some(sign), after.end, after);
        }
        let value =
            matcher.find(end, "=|Becomes Expr").map_or(end..end, |[_, value]| end..value.end);
        end = value.end;
        items.extend([name..name + 1, value]);
    }
    let has_semicolon = cx.kind(end) == Semicolon;
    let valued: Vec<_> = items.chunks(2).filter(|item| !item[1].is_empty()).collect();
    let is_in_place = before.recognizer.accepts(Int);
    let is_further =
        cx.declaration_end == Some(before.previous.span.end) && valued.is_empty() && var.is_empty();
    let (construct, sign) = match (colon, valued.first()) {
        (None, _) if first.start == start => return None,
        _ if cx.dialect == Dialect::Core && (!keyword.is_empty() || valued.is_empty()) => {
            (BeyondCore(Int), start..start + 1)
        }
        (Some(_), _) if is_further => (FurtherDeclaration, first.clone()),
        (Some(colon), _) => (TypeAfterName, colon),
        _ if !matches!(cx.kind(start), Int | Bool) => (DeclarationWord, start..start + 1),
        (_, Some(item)) => (Initializer, item[1].start..item[1].start + 1),
        _ if items.len() > 2 => (SeveralNames, first.end..first.end + 1),
        _ if is_in_place => return None,
        _ => (if is_further { FurtherDeclaration } else { LateDeclaration }, start..first.end),
    };
    if before.is_at_body() {
        let edits = vec![Place::Stmt.filler(cx, start..matcher.end(end, "Rest")?)];
        return Some(cx.construct(
            if cx.dialect == Dialect::Core { construct } else { LateDeclaration },
            sign,
            edits,
            Recovery,
        ));
    }

    let value_words = || valued.iter().flat_map(|item| item[1].clone());
    let is_bool = match keyword.is_empty() {
        true => value_words().any(|index| matcher.end(index, "true|false|==|!=").is_some()),
        false => matcher.end(keyword.start, "BoolType").is_some(),
    };
    let is_known = matcher.declared_type(first.start).is_some();
    let declares = cx.dialect != Dialect::Core && !(keyword.is_empty() && is_known);
    let declare = |item: &[Range<usize>]| {
        [if is_bool { "bool" } else { "int" }, cx.token(item[0].start).text, ";"]
    };
    let mut declarations: Vec<_> = items.chunks(2).filter(|_| declares).flat_map(declare).collect();

    let (mut edits, mut next) = (Vec::new(), start);
    for item in &valued {
        edits.push(edit(next..item[0].start, if next == start { "" } else { ";" }));
        edits.push(edit(item[0].end..item[1].start, ""));
        next = item[1].end;
    }
    if valued.is_empty() {
        let words = if is_in_place { std::mem::take(&mut declarations) } else { Vec::new() };
        edits.push(TokenEdit { tokens: start..end + usize::from(has_semicolon), words });
    } else {
        edits.push(edit(next..end, ""));
    }
    edits.retain(|edit| !edit.tokens.is_empty());

    // A declaration that moves up may hide an outer one, and a constant becomes a variable.
    let is_sure = !declares || (!keyword.is_empty() && modifier.is_empty() && !is_known);
    let applicability = if construct == BeyondCore(Int) {
        Recovery
    } else if is_sure {
        Safe
    } else {
        Guess
    };
    let end = end + usize::from(has_semicolon);
    Some(Repair { end, declarations, ..cx.construct(construct, sign, edits, applicability) })
}
