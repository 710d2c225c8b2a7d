//! The first layer, error productions: rules for what people write instead of CSX-Lite.
//!
//! `table.rs` lists them. This file tries each where it may begin, and takes the first that fits.

mod declaration;
mod pattern;
mod procedures;
mod rule;
mod table;

use csx_diagnostics::Applicability::Recovery;
use csx_lexer::TokenKind::*;
use csx_parser::Dialect;

use crate::context::Context;
use crate::error::{Construct, Error, Repair, kind_of};
use crate::token_repair::Candidate;
use pattern::Matcher;
use rule::Place;

/// The repair of the first production that covers the error, unless `single` explains it better.
pub(crate) fn repair<'t>(cx: &Context<'t>, single: Option<&Candidate<'t>>) -> Option<Repair<'t>> {
    let matcher = Matcher::new(cx);
    // One token earlier, because a `{` may open a comment of Pascal's.
    let starts = cx.statement_start().saturating_sub(1)..=cx.at;
    table::PRODUCTIONS.iter().find_map(|rule| {
        starts.clone().filter(|&start| rule.place.is_at(&cx.before[start])).find_map(|start| {
            let repair = for_dialect(cx, rule.place, start, rule.apply(&matcher, start)?)?;
            fits(cx, &repair, single).then_some(repair)
        })
    })
}

/// Takes out of a repair what the core dialect lacks.
fn for_dialect<'t>(
    cx: &Context<'t>,
    place: Place,
    start: usize,
    mut repair: Repair<'t>,
) -> Option<Repair<'t>> {
    if cx.dialect != Dialect::Core {
        return (!matches!(repair.error, Error::Common(Construct::BeyondCore(_))))
            .then_some(repair);
    }
    let mut words = repair.edits.iter().flat_map(|edit| &edit.words).map(|word| kind_of(word));
    if words.clone().any(|kind| matches!(kind, IntLit | Equal | NotEqual | Int | Bool | Print)) {
        repair.edits = vec![place.filler(cx, start..repair.end)];
    } else if place != Place::Program && words.any(|kind| kind == LeftBrace) {
        repair
            .edits
            .iter_mut()
            .for_each(|edit| edit.words.retain(|word| !["{", "}"].contains(word)));
    } else {
        return Some(repair);
    }
    Some(Repair { applicability: Recovery, needs_extended: true, ..repair })
}

fn fits(cx: &Context<'_>, repair: &Repair<'_>, single: Option<&Candidate<'_>>) -> bool {
    let Some(reach) = cx.trial(&repair.edits).filter(|&reach| reach.min(repair.end) >= cx.at)
    else {
        return false;
    };
    let mut removed = repair.edits.iter().flat_map(|edit| edit.tokens.clone());
    let is_enclosure = repair.error == Error::Common(Construct::MissingBraces);
    let lone_braces =
        if is_enclosure { cx.lone_braces(&[]) } else { cx.lone_braces(&repair.edits) };
    // A slip of one token can look like a construct, but then one edit mends the whole statement.
    let is_slip = |single: &Candidate<'_>| {
        let ends_statement =
            (cx.at..single.reach()).any(|index| matches!(cx.kind(index), Semicolon | RightBrace));
        let is_new_mistake = matches!(cx.kind(reach), Invalid | Minus);
        let is_farther = single.reach() > reach && ends_statement && !is_new_mistake;
        is_farther
            || (single.reach() >= reach
                && cx.lone_braces(&single.edits) < lone_braces
                && !matches!(kind_of(repair.sign), Id | Invalid | Eof))
    };
    removed.all(|index| cx.token(index).made_up_by.is_none())
        && lone_braces <= cx.lone_braces(&[])
        && (cx.kind(cx.at) == Invalid || !single.is_some_and(is_slip))
}
