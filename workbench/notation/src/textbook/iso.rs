//! What ISO EBNF adds: commas between the symbols of a sequence, and names of several words.

use csx_ll1::canonical;

use super::context::{Context, tokens};
use crate::guess::Guess;
use crate::right_side::FlatRule;
use crate::spelling::is_word_part;
use crate::token::{Kind, OPENING_ANGLES, Token};

/// Makes one token of each name, and removes the commas if they only join symbols.
pub(super) fn join_sequences<'t>(context: &mut Context<'_, 't>, rules: &mut [FlatRule<'t>]) {
    let is_phrase = |name: &str| {
        context.nonterminals.get(name).is_some_and(|it| !it.starts_with(OPENING_ANGLES))
    };
    if context.nonterminals.keys().any(|name| name.contains(' ') && is_phrase(name)) {
        join_words(context, rules, is_phrase);
    }
    let has_quotes = tokens(rules).any(Token::is_terminal);
    let (mut with_comma, mut without) = (0, 0);
    for pair in rules.iter().flat_map(|rule| rule.body.windows(2)).filter(|it| it[0].ends_item()) {
        with_comma += usize::from(pair[1].is(","));
        // Two words may be one name.
        without += usize::from(
            pair[1].begins_item()
                && !(pair[0].is_bare() && context.is_free(&pair[1]) && has_quotes),
        );
    }
    let is_iso = has_quotes && (rules[0].arrow == "=" || with_comma > 2) && with_comma > without;
    if is_iso {
        // A token has no rule to show that its words belong together, but the commas do.
        join_words(context, rules, |name| name.split(' ').all(|word| !context.has_rule(word)));
    }
    if is_iso || (without == 0 && with_comma > 3) {
        for rule in rules {
            for comma in rule.body.extract_if(.., |token| token.is(",")) {
                context.guess(comma.text, Guess::Commas);
            }
        }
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
            for (index, last) in
                rest.iter().take(MOST_WORDS).take_while(is_word).enumerate().skip(1)
            {
                let text = context.text.join(first.text, last.text);
                let name = canonical(text);
                if !text.contains(['\n', '\r']) && is_name(&name) {
                    (token, length) = (Token { kind: Kind::Name(name), text }, index + 1);
                }
            }
            body.push(token);
            rest = &rest[length..];
        }
    }
}
