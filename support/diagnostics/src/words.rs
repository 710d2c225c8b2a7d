//! Lines and unprintable characters, and helpers for messages that quote the user's text.

use std::borrow::Cow;

/// The characters that end a line. CR followed by LF ends just one.
pub const LINE_ENDS: [char; 2] = ['\n', '\r'];

/// The longest piece of the user's text that a message quotes, in characters.
const MAX_QUOTED: usize = 60;

/// Whether a character could steer a terminal, break a line, reorder the text or hide in it.
pub fn is_unprintable(character: char) -> bool {
    character.is_control()
        || matches!(character, '\u{AD}' | '\u{61C}' | '\u{FEFF}' | '\u{FFFE}' | '\u{FFFF}')
        || matches!(character, '\u{200B}'..='\u{200F}' | '\u{2028}'..='\u{202E}')
        || matches!(character, '\u{2060}'..='\u{2069}')
}

/// The character that is safe to show in place of this one.
pub fn stand_in(character: char) -> char {
    match character {
        '\t' | '\n' | '\r' | '\u{B}' | '\u{C}' => ' ',
        _ if is_unprintable(character) => char::REPLACEMENT_CHARACTER,
        _ => character,
    }
}

/// The text as one line that is safe to write to a terminal.
pub fn printable(text: &str) -> Cow<'_, str> {
    if text.contains(is_unprintable) { text.chars().map(stand_in).collect() } else { text.into() }
}

/// The text, cut with `…` if it has more than `limit` characters.
pub fn clip(text: &str, limit: usize) -> Cow<'_, str> {
    match text.char_indices().nth(limit) {
        Some((end, _)) => format!("{}…", &text[..end]).into(),
        None => text.into(),
    }
}

/// The user's text in backquotes, short and safe to print.
pub fn quote(text: &str) -> String {
    format!("`{}`", printable(&clip(text, MAX_QUOTED)))
}

/// Joins items as a sentence does: `a, b or c`. A long list ends by counting the rest.
pub fn list(items: impl IntoIterator<Item = String>, conjunction: &str) -> String {
    list_up_to(12, items, conjunction)
}

/// As [`list`], with `or` and with room for all the tokens that a parser of ours can expect.
pub fn expected_list(tokens: impl IntoIterator<Item = String>) -> String {
    list_up_to(20, tokens, "or")
}

fn list_up_to(most: usize, items: impl IntoIterator<Item = String>, conjunction: &str) -> String {
    let mut items = items.into_iter();
    let mut shown: Vec<String> = items.by_ref().take(most).collect();
    match items.count() {
        0 => {}
        more => shown.push(format!("{more} more")),
    }
    match shown.as_slice() {
        [] => "nothing".into(),
        [only] => only.clone(),
        [others @ .., last] => format!("{} {conjunction} {last}", others.join(", ")),
    }
}

/// A number with its thousands separated: `100,000`.
pub fn thousands(number: usize) -> String {
    match number / 1000 {
        0 => number.to_string(),
        high => format!("{},{:03}", thousands(high), number % 1000),
    }
}

/// A number with its noun: `1 program`, `1,000 programs`.
pub fn counted(number: usize, noun: &str) -> String {
    format!("{} {noun}{}", thousands(number), if number == 1 { "" } else { "s" })
}

/// The first of the candidates that `word` is most likely a misspelling of, letter case aside.
///
/// One slip is allowed for every three letters, and two at most; two letters may only be swapped.
pub fn nearest<'c>(word: &str, candidates: impl IntoIterator<Item = &'c str>) -> Option<&'c str> {
    if word.len() > MAX_QUOTED {
        return None;
    }
    let word = word.to_lowercase();
    let slips = |candidate: &'c str| {
        let allowed = (word.len().max(candidate.len()) / 3).min(2);
        if word.len().abs_diff(candidate.len()) > allowed {
            return None;
        }
        let lowercase = candidate.to_lowercase();
        let slips = strsim::osa_distance(&word, &lowercase);
        let is_swap = word.len() == 2 && word.chars().rev().eq(lowercase.chars());
        (slips <= allowed || is_swap).then_some((slips, candidate))
    };
    let best = candidates.into_iter().filter_map(slips).min_by_key(|&(slips, _)| slips);
    best.map(|(_, candidate)| candidate)
}
