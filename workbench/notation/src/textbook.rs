//! BNF and EBNF as textbooks print them and people type them.
//!
//! No standard says what such a text means, so it is read in three steps.
//!
//! 1. [`layout`] finds the lines that are rules, and cuts off what stands around and beside them.
//! 2. [`infer`] decides the [`Conventions`](crate::Conventions) once, for the whole text.
//! 3. [`parser`] reads the rules by those conventions.
//!
//! Each convention has a module with the rule that infers it and the step that applies it.

mod actions;
mod arrow;
mod bar;
mod bare_signs;
mod block_comments;
mod column;
mod comments;
mod context;
mod ebnf;
mod empty;
pub(crate) mod head;
mod header;
mod infer;
mod iso;
mod layout;
mod lines;
mod operators;
mod parser;
mod prose;
mod ranges;
mod rules;
mod scanner;
mod several;
mod spacing;
mod style;
mod terminator;
mod unquoted;
mod unspaced;

use std::collections::HashSet;

use self::context::Context;
use self::layout::Layout;
use crate::error::Error;
use crate::lower;
use crate::options::ReadOptions;
use crate::text::Text;
use crate::tree::RuleTree;
use crate::warning::Warnings;

/// Reads a text in which each of the `words` is known to be one symbol.
pub(crate) fn read(
    text: &Text<'_>,
    words: HashSet<String>,
    options: &ReadOptions,
    warnings: &mut Warnings,
) -> Result<RuleTree, Error> {
    let text = block_comments::strip(text, warnings)?;
    let context = &mut Context::new(&text, words, options, warnings);
    let mut layout = layout::find(context)?;

    // Whether a column holds the predict sets shows only in the grammar that is left without it.
    if let Some(column) = column::propose(context, &layout.lines) {
        let trial = Layout { lines: column.cut_from(&layout.lines), ..layout.clone() };
        let lowered = context.quietly(|context| {
            lower::grammar(&read_rules(context, &trial)?, &mut Warnings::default())
        });
        if lowered.is_ok_and(|lowered| column.confirm(context, lowered.grammar)) {
            layout = trial;
        }
    }
    column::warn_of_remarks(context, &layout.lines);
    read_rules(context, &layout)
}

fn read_rules<'t>(context: &mut Context<'_, 't>, layout: &Layout<'t>) -> Result<RuleTree, Error> {
    let conventions = infer::conventions(context, layout)?;
    parser::tree(context, layout, conventions)
}
