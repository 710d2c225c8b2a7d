//! What ISO EBNF adds: commas between the symbols of a sequence, and names of several words.

use csx_ll1::canonical;

use super::context::Context;
use super::style::Style;
use crate::conventions::Conventions;
use crate::guess::Guess;
use crate::right_side::FlatRule;
use crate::spelling::is_word_part;
use crate::token::{Kind, OPENING_ANGLES, Token};

/// Makes one token of each nonterminal whose name is several words.
pub(super) fn join_names<'t>(context: &Context<'_, 't>, rules: &mut [FlatRule<'t>]) {
    let is_phrase = |name: &str| {
        context.nonterminals.get(name).is_some_and(|written| !written.starts_with(OPENING_ANGLES))
    };
    if context.nonterminals.keys().any(|name| name.contains(' ') && is_phrase(name)) {
        join_words(context, rules, is_phrase);
    }
}

/// Whether the commas only join symbols.
///
/// In a grammar that quotes its terminals they do if they stand between most symbols. In any other
/// they must stand between all, and the text must not be plain.
pub(super) fn has_commas<'t>(
    context: &mut Context<'_, 't>,
    rules: &[FlatRule<'t>],
    conventions: &Conventions,
    style: Style,
) -> bool {
    /// Fewer commas than this are no habit, unless the arrow is that of ISO.
    const SEVERAL: usize = 3;
    let has_quotes = style.quotes_terminals();
    let mut commas = Vec::new();
    let mut without_comma = 0;
    for pair in rules.iter().flat_map(|rule| rule.body.windows(2)) {
        // Two words may be one name.
        let may_be_name = has_quotes && pair[0].is_bare() && context.is_free(&pair[1]);
        if pair[0].ends_item() && pair[1].is(",") {
            commas.push(pair[1].text);
        } else if pair[0].ends_item() && pair[1].begins_item() && !may_be_name {
            without_comma += 1;
        }
    }
    let has_commas = if has_quotes {
        commas.len() > without_comma && (conventions.arrow == "=" || commas.len() >= SEVERAL)
    } else {
        !style.is_plain && without_comma == 0 && commas.len() > SEVERAL
    };
    if has_commas {
        context.tell(commas[0], Guess::Commas, has_quotes);
    }
    has_commas
}

pub(super) fn remove_commas<'t>(context: &Context<'_, 't>, rules: &mut [FlatRule<'t>]) {
    // A token has no rule to show that its words belong together, but the commas do.
    join_words(context, rules, |name| name.split(' ').all(|word| !context.has_rule(word)));
    for rule in rules {
        rule.body.retain(|token| !token.is(","));
    }
}

/// Makes one token of each longest row of words that is a name.
fn join_words<'t>(
    context: &Context<'_, 't>,
    rules: &mut [FlatRule<'t>],
    is_name: impl Fn(&str) -> bool,
) {
    const MOST_WORDS: usize = 10;
    let is_word = |token: &&Token<'_>| token.is_bare() && token.text.starts_with(is_word_part);
    for FlatRule { body, .. } in rules {
        let old = std::mem::take(body);
        let mut rest = old.as_slice();
        while let [first, ..] = rest {
            let (mut token, mut length) = (first.clone(), 1);
            let words = rest.iter().take(MOST_WORDS).take_while(is_word);
            for (index, last) in words.enumerate().skip(1) {
                let text = context.text.join(first.text, last.text);
                let name = canonical(text);
                if text.contains(' ') && !text.contains(['\n', '\r']) && is_name(&name) {
                    (token, length) = (Token { kind: Kind::Name(name), text }, index + 1);
                }
            }
            body.push(token);
            rest = &rest[length..];
        }
    }
}
