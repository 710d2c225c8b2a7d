//! Where one symbol ends and the next begins, in a *run* of characters that are written together.
//!
//! In an [`unspaced`] grammar the run `aSb` is three symbols. In a spaced one it is one terminal,
//! but `(Expr)` and `id;` are still taken apart.

use std::collections::HashSet;

use csx_ll1::is_prime;

use super::context::{Context, length_while, pieces, stands_alone, tokens};
use super::unspaced;
use crate::conventions::Spacing;
use crate::error::Error;
use crate::guess::Guess;
use crate::right_side::FlatRule;
use crate::spelling::{is_all_capitals, is_of_exercise, is_word_part};

const PUNCTUATION: [char; 8] = ['(', ')', '[', ']', '{', '}', ';', ','];

/// How the text separates its symbols.
pub(super) fn infer<'t>(context: &mut Context<'_, 't>, rules: &[FlatRule<'t>]) -> Spacing {
    if let Some(spacing) = context.options.spacing {
        return spacing;
    }
    if let Some(run) = unspaced::evidence(context, rules) {
        let symbols = unspaced::symbols(context, run);
        // Among symbols that stand apart, `SET` may be a token though `S`, `E` and `T` have rules.
        let is_decided = !unspaced::has_spaces(rules) || !is_all_capitals(run) || run.len() == 2;
        context.tell(run, Guess::Unspaced(symbols.join(" ")), is_decided);
        return Spacing::Compact;
    }
    let runs = runs(rules);
    let has_letters = context.has_letters_for_names();
    let mut spacing = Spacing::Spaced;
    for FlatRule { body, .. } in rules {
        for (index, token) in body.iter().enumerate() {
            let run = token.text;
            let is_reserved = context.is_reserved(run, stands_alone(body, index));
            if !token.is_bare() || context.has_rule(run) || is_reserved {
                continue;
            }
            if has_letters && may_be_letters(run, &runs) && !unspaced::is_word(context, run) {
                context.doubt(run, Guess::MayBeLetters(run.to_owned()));
            }
            let parts = split_at_marks(context, run, &runs);
            if parts.len() > 1 {
                context.note(run, Guess::Split(parts.join(" ")));
                spacing = Spacing::Punctuated;
            }
        }
    }
    spacing
}

/// Splits the bare tokens of the rules until each is one symbol.
pub(super) fn separate<'t>(
    context: &mut Context<'_, 't>,
    rules: &mut [FlatRule<'t>],
    spacing: Spacing,
) -> Result<(), Error> {
    match spacing {
        Spacing::Spaced => Ok(()),
        Spacing::Compact => unspaced::split(context, rules),
        Spacing::Punctuated => {
            let runs = runs(rules);
            context.split_runs(rules, |context, run, is_alone| {
                match context.is_reserved(run, is_alone) {
                    true => Vec::new(),
                    false => split_at_marks(context, run, &runs),
                }
            })
        }
    }
}

fn runs<'t>(rules: &[FlatRule<'t>]) -> HashSet<&'t str> {
    tokens(rules).filter(|token| token.is_bare()).map(|token| token.text).collect()
}

/// Whether a terminal such as `ab` may be two, given all the runs of the grammar.
fn may_be_letters(run: &str, runs: &HashSet<&str>) -> bool {
    let is_symbol = |letter: &str| runs.contains(letter) || "abcd".contains(letter);
    run.len() > 1
        && run.bytes().all(|next| next.is_ascii_lowercase() || next.is_ascii_digit())
        && (is_of_exercise(run) || run.matches(char::is_alphanumeric).all(is_symbol))
}

/// Takes apart `(Expr)`, `id;` and `id=id`: nobody means those as terminals.
fn split_at_marks<'t>(
    context: &Context<'_, 't>,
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
        return parts;
    }
    let mut words = parts.iter().filter(|part| part.starts_with(is_word_part));
    let is_asked = context.options.spacing.is_some();
    let is_known = |word: &&str| {
        is_asked || word.len() == 1 || runs.contains(word) || unspaced::is_word(context, word)
    };
    // `#include`, `<id>` and `System.out` are tokens.
    let is_token = run.starts_with(['<', '#', '$', '%', '@', '\\']) && parts.len() <= 3
        || run.contains('.') && parts.len() > 2;
    let is_split = if words.clone().any(|word| context.has_rule(word)) {
        true
    } else if run.contains(PUNCTUATION) {
        run != "[]" || runs.contains("[")
    } else {
        !is_token && words.all(is_known)
    };
    if is_split { parts } else { vec![run] }
}

/// A word with its hyphens and primes, one bracket or separator, or a run of other marks.
pub(super) fn word_or_marks(run: &str) -> usize {
    if run.starts_with(is_word_part) {
        length_while(run, |next| is_word_part(next) || is_prime(next) || next == '-')
    } else if run.starts_with(PUNCTUATION) {
        1
    } else {
        length_while(run, |next| !is_word_part(next) && !PUNCTUATION.contains(&next))
    }
}
