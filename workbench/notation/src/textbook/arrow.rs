//! Grammars with an arrow of their own, as in `S - a` and `S#a`, or with none at all.

use std::collections::{HashMap, HashSet};

use csx_ll1::is_prime;

use super::context::{Context, length_while};
use super::head::{self, BARS, Head};
use super::lines::Line;
use crate::guess::Guess;
use crate::spelling::is_word_part;
use crate::token::Token;

/// Gives the lines their heads by the arrow that the user names, if they have it.
pub(super) fn find<'t>(context: &mut Context<'_, 't>, lines: &mut [Line<'t>]) {
    let Some(arrow) = context.options.arrow.as_deref() else { return infer(context, lines) };
    let head = |line: &'t str| match arrow {
        "none" => arrowless_head(line),
        _ => head_with(arrow, line),
    };
    if lines.iter().all(|line| head(line.text).is_none()) {
        context.warnings.unmatched("--arrow", Some(arrow));
        return infer(context, lines);
    }
    for line in lines {
        *line = line.with(line.text, head(line.text));
    }
}

/// Splits a line at the first place where it has this arrow, if just one symbol stands before it.
fn head_with<'t>(arrow: &str, line: &'t str) -> Option<(Head<'t>, &'t str)> {
    let name_length = head::bracketed(line).map_or(0, |name| name.text.len());
    let index = name_length + line[name_length..].find(arrow)?;
    let left = line[..index].trim_end();
    let lhs = head::left_side(left).filter(|lhs| lhs.text == left)?;
    let (arrow, rest) = line[index..].split_at(arrow.len());
    Some((Head { lhs, arrow }, rest))
}

/// Takes for the arrow a sign that follows the first word of most lines. If there is none, and no
/// usual arrow either, the first word of each line may be a left side.
fn infer<'t>(context: &mut Context<'_, 't>, lines: &mut [Line<'t>]) {
    if lines.iter().any(Line::is_unambiguous) {
        return;
    }
    let mut counts: HashMap<&str, usize> = HashMap::new();
    for (head, _) in lines.iter().filter_map(|line| signed_head(line.text)) {
        *counts.entry(head.arrow).or_default() += 1;
    }
    let (sign, signed) =
        counts.into_iter().max_by_key(|&(sign, count)| (count, sign)).unwrap_or_default();
    let usual = lines.iter().filter(|line| line.head.is_some()).count();
    let all = lines.iter().filter(|line| !line.text.starts_with(BARS)).count();
    // `S :- a` has a usual arrow too, at the start of its own.
    let is_longer = signed == usual && head::arrow(sign).is_some();
    if 2 * signed >= all && (signed > usual || is_longer) {
        for line in lines {
            *line =
                line.with(line.text, signed_head(line.text).filter(|(head, _)| head.arrow == sign));
            if let Some(Head { arrow, .. }) = line.head {
                context.note(arrow, Guess::Arrow(arrow.to_owned()));
            }
        }
    } else if 4 * usual < all && lacks_arrows(lines) {
        for line in lines {
            *line = line.with(line.text, arrowless_head(line.text));
            if let Some(Head { lhs, .. }) = &line.head {
                context.note(lhs.text, Guess::NoArrows);
            }
        }
    }
}

/// Splits a line after its first word and an unusual sign.
fn signed_head(line: &str) -> Option<(Head<'_>, &str)> {
    // A font for symbols shows an arrow where the text has a letter such as `à` or `Æ`.
    let is_sign =
        |next: char| "-_=:<>~#?!@àÆ".contains(next) || !(next.is_ascii() || next.is_alphanumeric());
    let (Head { lhs, .. }, rest) = arrowless_head(line)?;
    let second = rest.split_whitespace().next().filter(|word| word.chars().all(is_sign));
    let (lhs, length) = match second {
        Some(sign) if head::is_name(lhs.name()) => (lhs, sign.len()),
        _ => {
            let word = &line[..length_while(line, |next| is_word_part(next) || is_prime(next))];
            let first = line[word.len()..].trim_start().chars().next();
            (Token::bare(word), first.filter(|first| "-–—>#~".contains(*first))?.len_utf8())
        }
    };
    let (arrow, rest) = line[lhs.text.len()..].trim_start().split_at(length);
    (!lhs.text.is_empty() && !head::is_arrow(arrow) && !arrow.starts_with(BARS))
        .then_some((Head { lhs, arrow }, rest))
}

fn arrowless_head(line: &str) -> Option<(Head<'_>, &str)> {
    let lhs = head::bracketed(line).or_else(|| line.split_whitespace().next().map(Token::bare))?;
    let rest = &line[lhs.text.len()..];
    (lhs.name().starts_with(char::is_alphabetic) && !lhs.text.ends_with(':'))
        .then(|| (Head { lhs, arrow: &rest[..0] }, rest))
}

/// Whether the lines look like rules without arrows: nearly all their first words are used again.
fn lacks_arrows(lines: &[Line<'_>]) -> bool {
    let rules: Vec<_> = lines.iter().filter_map(|line| arrowless_head(line.text)).collect();
    let mut used = HashSet::new();
    for (_, body) in &rules {
        used.extend(body.split_whitespace().chain(body.matches(char::is_uppercase)));
    }
    let names: HashSet<&str> = rules.iter().map(|(head, _)| head.lhs.text).collect();
    let unused = names.difference(&used).count();
    let with_body = rules.iter().filter(|(_, body)| !body.is_empty()).count();
    rules.len() > 1
        && !rules[0].1.is_empty()
        && 2 * with_body > lines.len()
        && unused < names.len()
        && unused <= 1 + names.len() / 5
}
