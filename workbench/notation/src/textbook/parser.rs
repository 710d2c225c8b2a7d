//! The one parser of the textbook notation: it reads the lines of the rules by given conventions.
//!
//! Each stage is a function, since a convention is inferred from what the stages before it give.

use super::context::Context;
use super::layout::Layout;
use super::lines::Line;
use super::{actions, bar, bare_signs, ebnf, empty, head, iso, ranges, rules, spacing, terminator};
use crate::conventions::Conventions;
use crate::error::Error;
use crate::right_side::{self, FlatRule};
use crate::tree::{Above, RuleTree};

/// The rules with their bars and operators. Between those stand *runs*: characters that are written
/// together, and may be several symbols.
pub(super) fn runs<'t>(
    context: &mut Context<'_, 't>,
    lines: &[Line<'t>],
    conventions: &Conventions,
) -> Result<Vec<FlatRule<'t>>, Error> {
    let (mut rules, continuations) = rules::join(context, lines, conventions)?;
    rules::check_continuations(context, continuations, &rules, conventions)?;
    terminator::remove(context, &mut rules, lines, conventions);
    bar::mark(context, &mut rules, &conventions.bar)?;
    actions::drop_symbols(context, &mut rules);
    ebnf::split_off_signs(context, &mut rules, conventions.ebnf)?;
    ranges::find(context, &mut rules, conventions.ebnf);
    ebnf::mark(context, &mut rules, conventions.ebnf);
    Ok(rules)
}

/// Makes each bare token of the rules one symbol.
pub(super) fn separate<'t>(
    context: &mut Context<'_, 't>,
    rules: &mut [FlatRule<'t>],
    conventions: &Conventions,
) -> Result<(), Error> {
    spacing::separate(context, rules, conventions.spacing)?;
    iso::join_names(context, rules);
    if conventions.has_commas {
        iso::remove_commas(context, rules);
    }
    Ok(())
}

pub(super) fn tree<'t>(
    context: &mut Context<'_, 't>,
    Layout { lines, header }: &Layout<'t>,
    conventions: Conventions,
) -> Result<RuleTree, Error> {
    let mut flat_rules = runs(context, lines, &conventions)?;
    separate(context, &mut flat_rules, &conventions)?;
    empty::mark(context, &mut flat_rules, &conventions.empty);
    bare_signs::check(context, &flat_rules);

    let mut tree = RuleTree::new(right_side::parse(context.text, &flat_rules)?, conventions);
    tree.listed_terminals.clone_from(&header.terminals);
    let first_lines = lines.iter().filter(|line| line.head.is_some());
    for (rule, line) in tree.rules.iter_mut().zip(first_lines) {
        if line.follows_prose {
            rule.above = Above::Prose;
        } else if line.follows_blank {
            rule.above = Above::Blank;
        }
    }
    if head::is_arrow(&tree.conventions.arrow) {
        tree.printed_arrow.clone_from(&tree.conventions.arrow);
    }
    Ok(tree)
}
