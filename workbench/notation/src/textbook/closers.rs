//! A *closer* is a sign that ends every rule and is no part of it, as `;` is in yacc.

use super::context::{Context, alternatives};
use super::empty_spellings::is_plainly_empty;
use super::several::SEPARATORS;
use crate::guess::Guess;
use crate::right_side::FlatRule;
use crate::token::Token;

const CLOSERS: [char; 8] = ['.', ';', ',', '#', '$', '!', '；', '，'];

/// Removes the closers, and returns the sign. `shared` says which rules share a line.
pub(super) fn strip<'t>(
    context: &mut Context<'_, 't>,
    rules: &mut [FlatRule<'t>],
    shared: &[bool],
) -> Option<char> {
    let mut own_lines = Vec::new();
    for (rule, &is_shared) in rules.iter_mut().zip(shared) {
        if is_shared {
            remove(rule, &SEPARATORS);
        } else {
            own_lines.push(rule);
        }
    }
    if own_lines.len() > 2 && own_lines.iter().all(|rule| is_wrapped(&rule.body)) {
        for rule in own_lines {
            context.guess(rule.body.remove(0).text, Guess::Wrapped);
            rule.body.pop();
        }
        return None;
    }
    let voters: Vec<&FlatRule<'t>> = own_lines.iter().map(|rule| &**rule).collect();
    let is_closed = |sign| voters.iter().filter(|rule| ends_with(&rule.body, sign)).count();
    let sign = CLOSERS.into_iter().find(|&sign| 2 * is_closed(sign) >= voters.len().max(1))?;
    let has_quotes = voters.iter().flat_map(|rule| &rule.body).any(Token::is_terminal);
    if !is_closer(context, &voters, sign, has_quotes) {
        return None;
    }
    let last = own_lines.len() - 1;
    for (index, rule) in own_lines.into_iter().enumerate() {
        // A list of rules may end in a full stop.
        match remove(rule, &[sign, if index == last { '.' } else { sign }]) {
            Some(mark) => context.guess(mark, Guess::Closer(sign)),
            None if index == last => {}
            None => context.guess(rule.lhs.text, Guess::MissingCloser(sign)),
        }
    }
    Some(sign)
}

fn is_wrapped(body: &[Token<'_>]) -> bool {
    matches!(body, [first, _, .., last] if first.is("[") && last.is("]"))
}

fn ends_with(tokens: &[Token<'_>], sign: char) -> bool {
    tokens.last().is_some_and(|last| {
        last.is_bare() && last.text.ends_with(sign) && !last.text.ends_with("..")
    })
}

/// Whether a sign that ends at least half of the rules is their closer, and not a terminal.
fn is_closer(
    context: &mut Context<'_, '_>,
    rules: &[&FlatRule<'_>],
    sign: char,
    has_quotes: bool,
) -> bool {
    let open: Vec<_> = rules.iter().filter(|rule| !ends_with(&rule.body, sign)).collect();
    let closed = rules.len() - open.len();
    let last_is_open = open.len() == 1 && !ends_with(&rules[rules.len() - 1].body, sign);
    // Wirth and yacc have made these two usual.
    if sign == '.' || (sign == ';' && (has_quotes || rules.iter().all(|rule| rule.arrow == ":"))) {
        let is_closer =
            open.is_empty() || (has_quotes && closed > open.len()) || closed > 4 * open.len();
        if !is_closer && closed > open.len() {
            context.guess(open[0].lhs.text, Guess::MayBeCloser(sign));
        }
        return is_closer;
    }
    let closes_all = closed > 9 * open.len() || (last_is_open && sign == ',');
    if !closes_all {
        return false;
    }
    // `A → a | #` has a sign for the empty string, and `S → a ; | b ;` a terminal.
    let (mut has_inner, mut ends_inner) = (false, false);
    let (mut follows_symbol, mut is_doubled) = (false, false);
    for rule in rules {
        let all: Vec<_> = alternatives(rule).collect();
        let (last, inner) = all.split_last().expect("a rule has an alternative");
        has_inner |= !inner.is_empty();
        ends_inner |= inner.iter().any(|alternative| ends_with(alternative, sign));
        let mut names = last.iter().rev().map(|token| token.name().trim_end_matches(sign));
        let last_name = names.find(|name| !name.is_empty());
        follows_symbol |= last_name.is_some() && ends_with(last, sign);
        is_doubled |= last_name.is_none_or(|name| context.has_rule(name) || is_plainly_empty(name));
    }
    if !follows_symbol || (ends_inner && closed < 10) {
        return false;
    }
    // As a terminal, the sign would come twice after `S → a A ;` and `A → b ;`.
    let has_several = context.nonterminals.len() > 1;
    let is_closer = has_several
        && if ";,".contains(sign) { has_inner || is_doubled || sign == ',' } else { closed > 2 };
    if !is_closer && (has_several || has_inner) && sign == ';' {
        context.guess(rules[0].lhs.text, Guess::MayBeCloser(sign));
    }
    is_closer
}

/// Takes one of the signs off the end of a rule.
fn remove<'t>(rule: &mut FlatRule<'t>, signs: &[char]) -> Option<&'t str> {
    let last = rule.body.last().filter(|last| last.is_bare())?.text;
    let symbol = last.strip_suffix(signs)?;
    rule.body.pop();
    if !symbol.is_empty() {
        rule.body.push(Token::bare(symbol));
    }
    Some(&last[symbol.len()..])
}
