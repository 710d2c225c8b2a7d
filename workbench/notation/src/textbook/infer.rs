//! Deciding the conventions of a text, once and for all its rules.
//!
//! Most are read off the text. The bar and EBNF depend on each other and on the spacing, so their
//! few *candidates* are tried. The one whose grammar has the fewest flaws wins, and of two equal
//! ones the first.

use super::context::Context;
use super::layout::Layout;
use super::style::{Quoting, Style};
use super::{bar, ebnf, empty, iso, parser, rules, spacing, terminator};
use crate::conventions::{Conventions, Ebnf};
use crate::error::Error;
use crate::guess::Guess;
use crate::warning::{Suspicion, WarningKind};
use crate::{check, lower};

pub(super) fn conventions<'t>(
    context: &mut Context<'_, 't>,
    layout: &Layout<'t>,
) -> Result<Conventions, Error> {
    let lines = &layout.lines;
    let first_head = lines[0].head.as_ref().expect("the first line has a head");
    let mut known = Conventions {
        arrow: first_head.arrow.to_owned(),
        start: layout.header.start.clone(),
        // So that a description such as `? any letter ?` does not count as symbols.
        ebnf: Ebnf::Everywhere,
        ..Conventions::default()
    };
    let (mut sample, _) = context.quietly(|context| rules::join(context, lines, &known))?;
    let style = Style::of(context, &sample, &known);
    known.terminator = terminator::infer(context, &sample, lines, style);
    context.quietly(|context| terminator::remove(context, &mut sample, lines, &known));

    let mut candidates = Vec::new();
    for ebnf in ebnf::candidates(context, &sample, style)? {
        for bar in bar::candidates(context, &sample, lines, &known, style) {
            candidates.push(Conventions { bar, ebnf, ..known.clone() });
        }
    }
    if candidates.len() > 1 {
        candidates.sort_by_cached_key(|candidate| {
            let flaws = context.quietly(|context| flaws(context, layout, candidate, style));
            flaws.unwrap_or(usize::MAX)
        });
    }
    let best = &candidates[0];
    bar::report(context, &sample, lines, best, style);
    ebnf::report(context, &sample, best.ebnf, style)?;
    complete(context, layout, best, style)
}

/// The candidate with the conventions that can be read off the text once its operators are known.
fn complete<'t>(
    context: &mut Context<'_, 't>,
    layout: &Layout<'t>,
    candidate: &Conventions,
    style: Style,
) -> Result<Conventions, Error> {
    let mut conventions = candidate.clone();
    let mut rules = context.quietly(|context| parser::runs(context, &layout.lines, candidate))?;
    conventions.spacing = spacing::infer(context, &rules);
    context.quietly(|context| parser::separate(context, &mut rules, &conventions))?;
    conventions.has_commas = iso::has_commas(context, &rules, &conventions, style);
    conventions.empty = empty::infer(context, &rules, layout.header.first_line);
    Ok(conventions)
}

/// How many symbols are undefined, unreachable, unproductive or cyclic if the text is read so.
///
/// A group that changes nothing counts too, if its parentheses may be terminals.
fn flaws<'t>(
    context: &mut Context<'_, 't>,
    layout: &Layout<'t>,
    candidate: &Conventions,
    style: Style,
) -> Result<usize, Error> {
    let conventions = complete(context, layout, candidate, style)?;
    let tree = parser::tree(context, layout, conventions)?;
    let lowered = lower::grammar(&tree, context.warnings)?;
    check::all(&tree, &lowered, context.options, context.warnings);
    let may_be_terminals = style.quoting != Quoting::Most && !lowered.certain.contains("(");
    let is_flaw = |kind: &&WarningKind| match kind {
        WarningKind::Doubt(Guess::NeedlessGroup) => may_be_terminals,
        WarningKind::Terminal(_, Suspicion::Unspaced | Suspicion::Forgotten)
        | WarningKind::Unreachable(_)
        | WarningKind::Unproductive(_) => true,
        // A loop around something that may be empty is cyclic too, but is a usual slip in EBNF.
        WarningKind::Cyclic(name) => lowered.grammar.find_nonterminal(name).is_some(),
        _ => false,
    };
    Ok(context.warnings.kinds().filter(is_flaw).count())
}
