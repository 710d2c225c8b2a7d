//! Signs without quotes that are left over as terminals once the rules have been read.

use super::context::{Context, tokens};
use super::operators::sign;
use super::style::{self, Quoting};
use crate::guess::Guess;
use crate::right_side::FlatRule;
use crate::spelling::{END_SPELLINGS, is_word_part};
use crate::token::Kind;

/// Warns of each sign that is read as a terminal, though it may be notation: an arrow, or a sign
/// without quotes in a grammar that quotes its terminals, such as the `-` of `Name - Keyword`.
pub(super) fn check<'t>(context: &mut Context<'_, 't>, rules: &[FlatRule<'t>]) {
    let is_asked = context.options.asked_ebnf() == Some(false);
    let quoting = style::quoting(context, rules);
    let has_operators = tokens(rules).any(|token| matches!(token.kind, Kind::Operator(_)));
    for FlatRule { arrow, body, .. } in rules {
        for token in body.iter().filter(|token| token.is_bare()) {
            let text = token.text;
            // `=` and `:` are often terminals too.
            if text == *arrow && !matches!(text, "=" | ":") {
                context.doubt(text, Guess::MayBeArrow(text.to_owned()));
                continue;
            }
            let is_symbol = text.contains(is_word_part)
                || context.has_rule(text)
                || END_SPELLINGS.contains(&text);
            let should_be_quoted = match quoting {
                Quoting::Most => true,
                Quoting::Some => has_operators && sign(token).is_some(),
                Quoting::None => false,
            };
            if !is_symbol && should_be_quoted && !is_asked {
                context.doubt(text, Guess::Unquoted(text.to_owned()));
            }
        }
    }
}
