//! The error production for a declaration in another language's form, or in the wrong place.

use std::mem::take;

use csx_diagnostics::Applicability::*;
use csx_lexer::Lexicon;
use csx_lexer::TokenKind::{self, Bool, Int, Semicolon};
use csx_parser::Dialect;

use crate::context::Context;
use crate::error::Error::*;
use crate::error::{Repair, TokenEdit, edit};
use crate::stream::WINDOW;

/// `int a = 1, b;`, `var a, b: integer;`, `let a = 1;`
///
/// Each name gets a declaration at the top of the block, and each value an assignment in its place.
pub(super) fn declaration<'t>(cx: &Context<'t>, start: usize) -> Option<Repair<'t>> {
    let [modifier, var, mut keyword, first] = cx.find(start, "Modifier* Var? Type? &Name")?;
    let (mut names, mut edits, mut colon, mut value_sign) = (Vec::new(), Vec::new(), None, None);
    // The ends of the last name with all that belongs to it, and of the last value.
    let (mut end, mut kept) = (first.start, start);
    let mut pattern = ",? Name Typed? Given?";
    while let Some([_, name, typed, value]) = cx.find(end, pattern) {
        if !typed.is_empty() {
            (colon, keyword) = (Some(typed.start), typed.start + 1..typed.end);
        }
        if !value.is_empty() {
            edits.push(edit(kept..name.start, if kept == start { "" } else { ";" }));
            edits.push(edit(typed, ""));
            (kept, value_sign) = (value.end, value_sign.or(Some(value.start)));
        }
        names.push(name.start);
        (end, pattern) = (value.end, ", Name Typed? Given?");
    }
    if (colon.is_none() && first.start == start) || cx.before[start].is_at_body() {
        return None;
    }
    let is_core = cx.dialect == Dialect::Core;
    let is_in_place = cx.before[start].recognizer.accepts(Int);
    let (error, sign) = match (colon, value_sign) {
        _ if is_core && (!keyword.is_empty() || value_sign.is_none()) => (BeyondCore(Int), start),
        (Some(_), None) if var.is_empty() && cx.previous(start).made_up_by.is_some() => {
            (FurtherDeclaration, start)
        }
        (Some(colon), _) => (TypeAfterName, colon),
        _ if !matches!(cx.kind(start), Int | Bool) => (DeclarationWord, start),
        (_, Some(sign)) => (Initializer, sign),
        _ if names.len() > 1 => (SeveralNames, first.start + 1),
        _ if is_in_place => return None,
        _ => (LateDeclaration, start),
    };

    let is_known = declared_type(cx, first.start).is_some();
    if is_core || (keyword.is_empty() && is_known) {
        names.clear();
    }
    // A declaration that moves up may hide an outer one, and a constant becomes a variable.
    let is_sure = names.is_empty() || (!keyword.is_empty() && !is_known && modifier.is_empty());
    let applicability = if error == BeyondCore(Int) {
        Recovery
    } else if is_sure {
        Safe
    } else {
        Guess
    };
    let declare = |name| [type_of(cx, start, name), cx.token(name).text, ";"];
    let mut declarations: Vec<_> = names.into_iter().flat_map(declare).collect();

    let after = end + usize::from(cx.kind(end) == Semicolon);
    let has_values = kept != start;
    let words = if is_in_place && !has_values { take(&mut declarations) } else { Vec::new() };
    edits.push(TokenEdit { tokens: kept..if has_values { end } else { after }, words });
    edits.retain(|edit| !edit.tokens.is_empty());
    let repair = cx.repair(error, sign..sign + 1, edits);
    Some(Repair { end: after, declarations, applicability, ..repair })
}

/// The type before all the names, or else the next one after this name, or else that of its value.
fn type_of(cx: &Context<'_>, start: usize, name: usize) -> &'static str {
    let leading = cx.find(start, "Modifier* Var? Type").map(|[_, _, keyword]| keyword);
    let is_bool =
        match leading.or_else(|| cx.find(name, "Name … : Type").map(|[.., it]: [_; 4]| it)) {
            Some(keyword) => cx.end(keyword.start, "BoolType").is_some(),
            None => cx.find(name, "Name Given").is_some_and(|[_, mut value]| {
                value.any(|index| cx.end(index, "true|false|==|!=").is_some())
            }),
        };
    if is_bool { "bool" } else { "int" }
}

/// The type in an earlier declaration of the name at this index, near the start of the text.
pub(super) fn declared_type(cx: &Context<'_>, index: usize) -> Option<TokenKind> {
    let (name, text) = (cx.token(index).text, &cx.text[..cx.token(index).span.range().start]);
    let earlier: Vec<_> = csx_lexer::tokens(text, Lexicon::Lite).take(WINDOW).collect();
    let named = earlier.windows(2).filter(|it| text[it[1].span.range()].eq_ignore_ascii_case(name));
    named.map(|pair| pair[0].kind).rfind(|kind| matches!(kind, Int | Bool))
}
