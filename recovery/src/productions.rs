//! The first layer, error productions: rules for what people write instead of CSX-Lite.
//!
//! `table.rs` lists them. This file tries each where it may begin, and takes the first that fits.

mod declaration;
mod pattern;
mod procedures;
mod table;
mod template;

use csx_diagnostics::Applicability::Recovery;
use csx_lexer::TokenKind::*;
use csx_parser::Dialect;

use crate::context::Context;
use crate::error::Error::{Else, Loop, Missing, MissingBraces};
use crate::error::{Repair, kind_of};
use crate::token_repair::TokenRepair;
use table::PRODUCTIONS;
use table::Production::{self, *};
use template::{Place, rewrite};

/// The repair of the first production that covers the error, and that `slip` does not beat.
pub(crate) fn repair<'t>(cx: &Context<'t>, slip: Option<&TokenRepair<'t>>) -> Option<Repair<'t>> {
    // One token before the statement, because a `{` may open a comment of Pascal's.
    let statement = cx.before.iter().rposition(|it| it.recognizer.is_between_statements());
    let starts = statement.unwrap_or(0).saturating_sub(1)..=cx.at;
    for production in PRODUCTIONS {
        for start in starts.clone() {
            if let Some(repair) = apply(cx, production, start)
                && fits(cx, &repair, slip)
            {
                return Some(repair);
            }
        }
    }
    None
}

fn apply<'t>(cx: &Context<'t>, production: &Production, start: usize) -> Option<Repair<'t>> {
    let (Lacks(place, ..) | Row(place, ..) | Procedure(place, _)) = *production;
    if !place.is_at(&cx.before[start]) {
        return None;
    }
    let (pattern, template, error, applicability) = match *production {
        Procedure(_, procedure) => {
            return Some(for_dialect(cx, place, start, procedure(cx, start)?));
        }
        Lacks(_, pattern, error) => (pattern, None, error, Recovery),
        Row(_, pattern, template, error, applicability) => {
            (pattern, Some(template), error, applicability)
        }
    };
    let parts = cx.parts(start, pattern)?;
    let end = parts[parts.len() - 1].end;
    let edits = template.map_or(vec![place.filler(cx, start..end)], |it| rewrite(cx, &parts, it));
    let sign = pattern.split(' ').position(|symbol| symbol.starts_with('^')).unwrap_or(0);
    let repair = Repair { end, applicability, ..cx.repair(error, parts[sign].clone(), edits) };
    Some(for_dialect(cx, place, start, repair))
}

/// Takes out of a repair what the core dialect lacks.
fn for_dialect<'t>(cx: &Context<'t>, place: Place, start: usize, mut it: Repair<'t>) -> Repair<'t> {
    let words = it.edits.iter().flat_map(|edit| &edit.words).map(|word| kind_of(word));
    let writes =
        |kinds: &[_]| cx.dialect == Dialect::Core && words.clone().any(|it| kinds.contains(&it));
    if writes(&[IntLit, Equal, NotEqual, Int, Bool, Print]) {
        it.edits = vec![place.filler(cx, start..it.end)];
    } else if writes(&[LeftBrace]) && place != Place::Program {
        it.edits.iter_mut().for_each(|edit| edit.words.retain(|word| !["{", "}"].contains(word)));
    } else {
        return it;
    }
    Repair { applicability: Recovery, needs_extended: true, ..it }
}

/// Whether the repair covers the error, parses, and leaves the braces no worse than they were.
fn fits(cx: &Context<'_>, repair: &Repair<'_>, slip: Option<&TokenRepair<'_>>) -> bool {
    let Some(reach) = cx.trial(&repair.edits) else { return false };
    let mut removed = repair.edits.iter().flat_map(|edit| edit.tokens.clone());
    // The `}` for the program's missing `{` is only added at the end.
    let lone_braces = match repair.error {
        MissingBraces if cx.open_braces < 0 => return false,
        MissingBraces => cx.open_braces,
        _ => cx.open_braces_after(&repair.edits).abs(),
    };
    let is_certain =
        matches!(repair.error, MissingBraces | Else | Loop) || cx.kind(cx.at) == Invalid;
    reach.min(repair.end) >= cx.at
        && removed.all(|index| cx.token(index).made_up_by.is_none())
        && lone_braces <= cx.open_braces.abs()
        && (is_certain || !slip.is_some_and(|slip| is_slip(cx, repair, reach, slip)))
}

/// A slip of one token can look like a construct, but then the token repair does better than the
/// production's `repair`, after which the parse stops at `reach`.
fn is_slip(cx: &Context<'_>, repair: &Repair<'_>, reach: usize, slip: &TokenRepair<'_>) -> bool {
    let is_farther = slip.reach > reach && cx.ends_statement(slip.reach);
    let is_new_mistake = match cx.kind(reach) {
        Int | Bool => !repair.declarations.is_empty(),
        kind => kind == Invalid || cx.parts(reach, "- ~ Unit").is_some(),
    };
    // After a line without its `;`, the word in `return a;` is no slip for `+`.
    let is_costlier = repair.error == Missing(Semicolon)
        && cx.parts(cx.at, "Name Word").is_some()
        && slip.repair.applicability == Recovery;
    let is_foreign = matches!(kind_of(&cx.text[repair.sign.range()]), Id | Invalid);
    let lone_braces = |it: &Repair<'_>| cx.open_braces_after(&it.edits).abs();
    let pairs_brace = lone_braces(&slip.repair) < lone_braces(repair) && !is_foreign;
    (is_farther && !is_new_mistake && !is_costlier) || (slip.reach >= reach && pairs_brace)
}
