//! Several rules on one line: `S → aA, A → b`.

use std::collections::HashSet;

use csx_ll1::is_prime;

use super::context::Context;
use super::head::head;
use super::lines::Line;
use crate::error::Error;
use crate::guess::Guess;
use crate::spelling::is_word_part;
use crate::token::{CLOSING_ANGLES, OPENING_ANGLES, closing_quote, quoted};

/// What may stand between two rules on a line.
pub(super) const SEPARATORS: [char; 5] = [',', ';', '.', '，', '；'];

/// Gives each rule a line of its own.
pub(super) fn split<'t>(
    context: &mut Context<'_, 't>,
    lines: Vec<Line<'t>>,
) -> Result<Vec<Line<'t>>, Error> {
    let names: HashSet<String> =
        lines.iter().flat_map(|line| &line.head).map(|head| head.lhs.name().to_owned()).collect();
    let mut single = Vec::new();
    for mut line in lines {
        while let Some(next) = next_rule(&line, &names) {
            let before = |text: &'t str| text[..text.len() - next.len()].trim_end();
            let (text, body) = (before(line.text), before(line.body));
            single.push(Line { text, body, is_shared: true, ..line.clone() });
            line = Line { is_shared: true, follows_blank: false, ..line.with(next, head(next)) };
            context.guess(&next[..next.len() - line.body.len()], Guess::SeveralRules);
            context.text.check_count(single.len(), next)?;
        }
        single.push(line);
    }
    Ok(single)
}

/// The rest of a line from where another rule begins on it.
///
/// That is after a separator or a gap. In `S → a A A → b` it is also at the second `A`, unless
/// one of the lines begins with that name: `Type → Type → Type` is one rule.
fn next_rule<'t>(line: &Line<'t>, names: &HashSet<String>) -> Option<&'t str> {
    let (first, body) = (line.head.as_ref().filter(|head| !head.arrow.is_empty())?, line.body);
    let mut reached = 0;
    while let Some(index) = find_unquoted(body, reached, first.arrow) {
        let between = body[reached..index].trim_end();
        let start = match between.strip_suffix(CLOSING_ANGLES) {
            Some(open) => open.rfind(OPENING_ANGLES).unwrap_or(between.len()),
            None => between
                .trim_end_matches(|next| is_word_part(next) || is_prime(next) || next == '-')
                .len(),
        };
        let (left, name) = between.split_at(start);
        let rule = &body[reached + start..];
        let is_first = reached == 0;
        reached = index + first.arrow.len();
        if head(rule).is_none_or(|(next, _)| next.lhs.text != name || closing_quote(name).is_some())
        {
            continue;
        }
        let is_closed = left.trim_end().ends_with(SEPARATORS);
        let is_new = name.starts_with(|next: char| next.is_uppercase() || next == '<')
            && (line.is_shared || !names.contains(name.trim_matches(['<', '>'])));
        let is_apart =
            left.ends_with("  ") || left.ends_with('\t') || (is_new && left.ends_with(' '));
        let begins_rule = if first.is_sure() {
            is_closed || (is_apart && !(is_first && left.trim().is_empty()))
        } else {
            left.trim_end().ends_with([';', '.']) && body.ends_with([';', '.'])
        };
        if begins_rule {
            return Some(rule);
        }
    }
    None
}

/// Where the arrow next stands outside quotes.
fn find_unquoted(body: &str, mut index: usize, arrow: &str) -> Option<usize> {
    while !body[index..].starts_with(arrow) {
        let rest = &body[index..];
        let closer = closing_quote(rest)
            .filter(|_| !body[..index].ends_with(|it| is_word_part(it) || is_prime(it)));
        index += match closer.map(|closer| quoted(rest, closer)) {
            Some(terminal) => terminal?.text.len(),
            None => rest.chars().next()?.len_utf8(),
        };
    }
    Some(index)
}
