//! Several rules on one line: `S → aA, A → b`.

use csx_ll1::is_prime;

use super::context::Context;
use super::head::{BARS, head};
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
    let mut single = Vec::new();
    for mut line in lines {
        while let Some(next) = next_rule(&line) {
            let before = |text: &'t str| text[..text.len() - next.len()].trim_end();
            let (text, body) = (before(line.text), before(line.body));
            single.push(Line { text, body, is_shared: true, ..line.clone() });
            line = Line { is_shared: true, follows_blank: false, ..line.with(next, head(next)) };
            let is_decided = text.ends_with(SEPARATORS);
            context.tell(&next[..next.len() - line.body.len()], Guess::SeveralRules, is_decided);
            context.text.check_count(single.len(), next)?;
        }
        single.push(line);
    }
    Ok(single)
}

/// The rest of a line from where another rule begins on it.
///
/// That is after a separator. In `S → a A A → b` it is also at the second `A`, since that is
/// written like a nonterminal and follows a symbol. `Type → Type → Type` is one rule.
fn next_rule<'t>(line: &Line<'t>) -> Option<&'t str> {
    let first = line.head.as_ref().filter(|head| !head.arrow.is_empty())?;
    let body = line.body;
    let mut reached = 0;
    for index in unquoted_offsets(body).filter(|&index| body[index..].starts_with(first.arrow)) {
        let Some(between) = body.get(reached..index) else { continue };
        let (left, name) = split_last_name(between.trim_end());
        let rule = &body[reached + left.len()..];
        reached = index + first.arrow.len();
        if head(rule).is_none_or(|(next, _)| next.lhs.text != name) {
            continue;
        }
        let begins_rule = if first.is_unambiguous() {
            let is_like_nonterminal =
                name.starts_with(|next: char| next.is_uppercase() || next == '<');
            let follows_symbol = left.ends_with(char::is_whitespace)
                && left.trim_end().ends_with(|last| !BARS.contains(&last) && last != '(');
            left.trim_end().ends_with(SEPARATORS) || (is_like_nonterminal && follows_symbol)
        } else {
            left.trim_end().ends_with([';', '.']) && body.ends_with([';', '.'])
        };
        if begins_rule {
            return Some(rule);
        }
    }
    None
}

/// Splits `a S'` before `S'`, and `a <if stmt>` before `<if stmt>`.
fn split_last_name(text: &str) -> (&str, &str) {
    let is_name_part = |next| is_word_part(next) || is_prime(next) || next == '-';
    let start = match text.strip_suffix(CLOSING_ANGLES) {
        Some(open) => open.rfind(OPENING_ANGLES).unwrap_or(text.len()),
        None => text.trim_end_matches(is_name_part).len(),
    };
    text.split_at(start)
}

/// The offset of each character of a line that stands outside quotes.
pub(super) fn unquoted_offsets(line: &str) -> impl Iterator<Item = usize> {
    let mut offset = 0;
    // After a quote that is never closed, no other is searched for.
    let mut has_quotes = true;
    std::iter::from_fn(move || {
        loop {
            let (before, rest) = line.split_at(offset);
            let follows_word = before.ends_with(|last| is_word_part(last) || is_prime(last));
            let may_be_prime = rest.starts_with(is_prime) && follows_word;
            let closer = closing_quote(rest).filter(|_| has_quotes && !may_be_prime);
            match closer.map(|closer| quoted(rest, closer)) {
                Some(Some(terminal)) => offset += terminal.text.len(),
                Some(None) => has_quotes = false,
                None => {
                    offset += rest.chars().next()?.len_utf8();
                    return Some(before.len());
                }
            }
        }
    })
}
