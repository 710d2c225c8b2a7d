//! Checks of a grammar that has been read, whatever its notation. They look for what a misreading
//! or a slip leaves behind, so that no reader needs to know every way of writing a grammar.

mod names;
mod restart;
mod terminals;
mod useless;

use crate::lower::Lowered;
use crate::options::ReadOptions;
use crate::tree::RuleTree;
use crate::warning::Warnings;

pub(crate) fn all(
    tree: &RuleTree,
    lowered: &Lowered,
    options: &ReadOptions,
    warnings: &mut Warnings,
) {
    restart::check(tree, warnings);
    terminals::check(tree, lowered, options, warnings);
    useless::check(&lowered.grammar, lowered.likely_start, warnings);
}
