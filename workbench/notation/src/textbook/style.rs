//! Two facts about a whole text, which say how much evidence a guess needs.

use std::collections::HashSet;

use csx_ll1::is_prime;

use super::context::{Context, tokens};
use super::head::{self, BARS};
use super::spacing::word_or_marks;
use crate::conventions::Conventions;
use crate::empty_spellings::is_plainly_empty;
use crate::right_side::FlatRule;
use crate::spelling::{END_SPELLINGS, is_all_capitals, is_among, is_word_part};
use crate::token::Token;

#[derive(Clone, Copy)]
pub(super) struct Style {
    /// Whether the text looks like the plain notation: it has a plain arrow, and its symbols stand
    /// apart. Such a text is read as written, unless that makes no sense.
    pub(super) is_plain: bool,
    pub(super) quoting: Quoting,
}

/// How many terminals are in quotes. Those that need quotes, such as `'|'`, do not count.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Quoting {
    None,
    Some,
    /// More than there are words without quotes. Tokens such as `NUM` never have quotes.
    Most,
}

impl Style {
    pub(super) fn of(
        context: &Context<'_, '_>,
        rules: &[FlatRule<'_>],
        conventions: &Conventions,
    ) -> Style {
        let is_one_symbol = |token: &Token<'_>| {
            !token.is_bare()
                || context.has_rule(token.text)
                || word_or_marks(token.text) == token.text.len()
        };
        let stand_apart = |pair: &[Token<'_>]| {
            pair.iter().any(Token::is_bar) || !context.touch(&pair[0], &pair[1])
        };
        let is_plain = conventions.has_plain_arrow()
            && tokens(rules).all(is_one_symbol)
            && rules.iter().all(|rule| rule.body.windows(2).all(stand_apart));
        Style { is_plain, quoting: quoting(context, rules) }
    }

    /// Whether a sign without quotes is more likely notation than a terminal.
    pub(super) fn quotes_terminals(self) -> bool {
        self.quoting == Quoting::Most || (self.quoting == Quoting::Some && !self.is_plain)
    }
}

pub(super) fn quoting(context: &Context<'_, '_>, rules: &[FlatRule<'_>]) -> Quoting {
    let mut quoted = HashSet::new();
    let mut bare = HashSet::new();
    for token in tokens(rules) {
        if token.is_quoted() && !needs_quotes(context, token.name()) {
            quoted.insert(token.name());
        } else if token.is_bare() {
            let words =
                token.text.split(|next| !is_word_part(next) && !is_prime(next) && next != '-');
            bare.extend(words.filter(|word| {
                word.contains(is_word_part)
                    && !context.has_rule(word)
                    && !is_all_capitals(word)
                    && !needs_quotes(context, word)
            }));
        }
    }
    // One sign in quotes, such as `';'`, shows no habit.
    let is_habit = quoted.len() > 1 || quoted.iter().any(|name| name.contains(is_word_part));
    match quoted.len() {
        0 => Quoting::None,
        count if count > bare.len() && is_habit => Quoting::Most,
        _ => Quoting::Some,
    }
}

/// Whether a terminal of this name would mean something else without its quotes.
fn needs_quotes(context: &Context<'_, '_>, name: &str) -> bool {
    const NOTATION: &str = "// /* */ (* *) # ... \\";
    let is_one_symbol = word_or_marks(name) == name.len() && !name.contains(['"', '\'', ' ']);
    !is_one_symbol
        || name.contains(BARS)
        || is_among(name, NOTATION)
        || head::find_arrow(name).is_some()
        || END_SPELLINGS.contains(&name)
        || is_plainly_empty(name)
        || context.has_rule(name)
}
