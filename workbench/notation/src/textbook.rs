//! BNF and EBNF as textbooks print them and people type them.
//!
//! No standard says what such a text means, so each step settles one question from the evidence in
//! the whole grammar, and leaves a [`Guess`](super::guess::Guess) unless the answer is plain.

mod actions;
mod asides;
mod bars;
mod closers;
mod comments;
mod context;
mod ebnf;
mod empty;
pub(crate) mod empty_spellings;
pub(crate) mod head;
mod header;
mod iso;
mod lines;
mod margin;
mod operators;
mod other_arrows;
mod ranges;
mod rules;
mod scanner;
mod several;
mod spacing;
mod unquoted;
mod unspaced;

use std::collections::HashSet;

use self::context::Context;
use crate::error::Error;
use crate::options::ReadOptions;
use crate::right_side;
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
    let text = comments::strip(text, warnings)?;
    let context = &mut Context::new(&text, words, options, warnings);

    let mut lines = lines::split(context)?;
    other_arrows::find(context, &mut lines);
    let mut lines = several::split(context, lines)?;
    let header = header::take(context, &mut lines)?;
    margin::cut_columns(context, &mut lines, header.names_a_column);
    let mut rules = rules::join(context, &lines)?;

    bars::find(context, &mut rules);
    ranges::find(context, &mut rules);
    actions::drop_symbols(context, &mut rules);
    ebnf::find_operators(context, &mut rules)?;
    spacing::separate(context, &mut rules)?;
    iso::join_sequences(context, &mut rules);
    let empty = empty::find(context, &mut rules, header.first_line);
    ebnf::find_unquoted_signs(context, &rules);

    let arrow = rules.first().map(|rule| rule.arrow).filter(|arrow| head::is_arrow(arrow));
    Ok(RuleTree {
        rules: right_side::parse(&text, &rules)?,
        start: header.start,
        declares_tokens: false,
        arrow: arrow.unwrap_or("->").to_owned(),
        empty,
    })
}
