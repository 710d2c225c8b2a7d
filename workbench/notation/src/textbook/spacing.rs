//! Where one symbol ends and the next begins, in a *run* of characters that are written together.
//!
//! In an [`unspaced`] grammar the run `aSb` is three symbols. In a spaced one it is one terminal,
//! but `(Expr)` and `id;` are still taken apart.

use std::collections::HashSet;

use csx_ll1::is_prime;

use super::context::{Context, length_while, pieces, tokens};
use super::unspaced;
use crate::error::Error;
use crate::guess::Guess;
use crate::options::Spacing;
use crate::right_side::FlatRule;
use crate::spelling::is_word_part;

const PUNCTUATION: [char; 8] = ['(', ')', '[', ']', '{', '}', ';', ','];

/// Splits the bare tokens of the rules until each is one symbol.
pub(super) fn separate<'t>(
    context: &mut Context<'_, 't>,
    rules: &mut [FlatRule<'t>],
) -> Result<(), Error> {
    match context.options.spacing {
        Some(Spacing::Spaced) => return Ok(()),
        Some(Spacing::Compact) => return unspaced::split(context, rules),
        None => {}
    }
    if let Some(run) = unspaced::evidence(context, rules) {
        context.guess(run, Guess::Unspaced(unspaced::symbols(context, run).join(" ")));
        return unspaced::split(context, rules);
    }
    let runs: HashSet<&str> = tokens(rules).filter(|it| it.is_bare()).map(|it| it.text).collect();
    let has_letters = context.has_letters_for_names();
    context.split_runs(rules, |context, run, is_alone| {
        if context.is_reserved(run, is_alone) {
            return Vec::new();
        }
        if has_letters && may_be_letters(run, &runs) && !unspaced::is_word(context, run) {
            context.guess(run, Guess::MayBeLetters(run.to_owned()));
        }
        split_at_marks(context, run, &runs)
    })
}

/// Whether a terminal such as `ab` may be two, given all the runs of the grammar.
fn may_be_letters(run: &str, runs: &HashSet<&str>) -> bool {
    let is_symbol = |letter: &str| runs.contains(letter) || "abcd".contains(letter);
    run.len() > 1
        && run.bytes().all(|next| next.is_ascii_lowercase() || next.is_ascii_digit())
        && (unspaced::is_of_exercise(run) || run.matches(char::is_alphanumeric).all(is_symbol))
}

/// Takes apart `(Expr)`, `id;` and `id=id`: nobody means those as terminals.
fn split_at_marks<'t>(
    context: &mut Context<'_, 't>,
    run: &'t str,
    runs: &HashSet<&str>,
) -> Vec<&'t str> {
    let mut parts = Vec::new();
    for part in pieces(run, word_or_marks) {
        // `term-factor` is a difference, but `if-stmt` is a name.
        let is_operand = |word: &str| word.is_empty() || context.has_rule(word);
        if part.contains(is_word_part) && !context.has_rule(part) && part.split('-').all(is_operand)
        {
            parts.extend(pieces(part, |rest| rest.find('-').unwrap_or(rest.len()).max(1)));
        } else {
            parts.push(part);
        }
    }
    if parts.len() == 1 {
        return Vec::new();
    }
    let mut words = parts.iter().filter(|part| part.starts_with(is_word_part));
    let is_known =
        |word: &&str| word.len() == 1 || runs.contains(word) || unspaced::is_word(context, word);
    // `#include`, `<id>` and `System.out` are tokens.
    let is_token = run.starts_with(['<', '#', '$', '%', '@', '\\']) && parts.len() <= 3
        || run.contains('.') && parts.len() > 2;
    let is_split = if words.clone().any(|word| context.has_rule(word)) {
        true
    } else if run.contains(PUNCTUATION) {
        run != "[]" || runs.contains("[")
    } else if is_token {
        return Vec::new();
    } else {
        words.all(is_known)
    };
    if !is_split {
        context.guess(run, Guess::OneTerminal(run.to_owned()));
        return Vec::new();
    }
    context.guess(run, Guess::Split(parts.join(" ")));
    parts
}

/// A word with its hyphens and primes, one bracket or separator, or a run of other marks.
fn word_or_marks(run: &str) -> usize {
    if run.starts_with(is_word_part) {
        length_while(run, |next| is_word_part(next) || is_prime(next) || next == '-')
    } else if run.starts_with(PUNCTUATION) {
        1
    } else {
        length_while(run, |next| !is_word_part(next) && !PUNCTUATION.contains(&next))
    }
}
