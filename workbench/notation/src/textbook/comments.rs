//! Comments at the end of a rule's line.
//!
//! A sign such as `#` is a terminal in `S → a # S`, and begins a comment in `S → a S # the loop`.
//! What tells them apart is not the white space, but *prose*: words that no rule uses as symbols.

use std::collections::HashSet;

use super::context::{Context, words};
use super::head::BARS;
use super::lines::Line;
use super::several::unquoted_offsets;
use crate::empty_spellings::{Likeness, is_plainly_empty, likeness};
use crate::guess::Guess;
use crate::spelling::{is_all_capitals, is_usual_terminal};

/// The signs that may begin a comment, each with how many words of prose it takes to show that.
/// A sign stands before those that it begins with.
const SIGNS: [(&str, usize); 8] =
    [("//", 1), ("# ", 1), ("#\t", 1), ("#", 3), ("--", 2), ("%", 2), ("←", 2), (";", 2)];
/// A shorter word is more likely a terminal than prose.
const SHORTEST_WORD: usize = 3;
/// How many signs of a line are tried, and how many words after each are looked at.
const SAMPLE: usize = 50;

/// A place where a comment may begin.
struct Place<'t> {
    sign: &'static str,
    least_words: usize,
    before: &'t str,
    /// The line from the sign on.
    rest: &'t str,
}

/// What follows a sign.
struct Words {
    prose: usize,
    symbols: usize,
    has_long_word: bool,
    has_bar: bool,
}

/// What the user is to hear of a line, if that turns out to belong to a rule.
pub(super) struct Finding<'t> {
    line: &'t str,
    place: &'t str,
    guess: Guess,
    is_decided: bool,
}

/// Tells the findings on these lines. Any others were on lines of prose.
pub(super) fn report<'t>(
    context: &mut Context<'_, 't>,
    findings: Vec<Finding<'t>>,
    lines: &[Line<'t>],
) {
    let starts: HashSet<usize> = lines.iter().map(|line| context.text.offset(line.text)).collect();
    for Finding { line, place, guess, is_decided } in findings {
        if starts.contains(&context.text.offset(line)) {
            context.tell(place, guess, is_decided);
        }
    }
}

/// Cuts the comments off the lines.
pub(super) fn cut<'t>(lines: &mut [Line<'t>]) -> Vec<Finding<'t>> {
    let first_rule = lines.iter().position(|line| line.head.is_some()).unwrap_or(lines.len());
    let lines = &mut lines[first_rule..];
    let places: Vec<Vec<Place<'t>>> = lines.iter().map(|line| places(line.body)).collect();
    let mut symbols = HashSet::new();
    for (line, places) in lines.iter().zip(&places) {
        symbols.extend(line.head.iter().flat_map(|head| words(head.lhs.text)));
        symbols.extend(words(places.first().map_or(line.body, |place| place.before)));
    }
    // A sign that begins a comment once needs less evidence in the other lines.
    let evident = places.iter().flatten().filter(|place| place.has_prose(&symbols));
    let signs: HashSet<&str> = evident.map(|place| place.sign.trim_end()).collect();
    let mut findings = Vec::new();
    for (line, places) in lines.iter_mut().zip(&places) {
        let whole = line.text;
        let mut find = |place, guess, is_decided| {
            findings.push(Finding { line: whole, place, guess, is_decided });
        };
        for place in places {
            if place.is_comment(&symbols, &signs) {
                // `//` is the usual sign, and needs no word.
                if place.sign != "//" {
                    find(place.rest, Guess::Comment, place.is_decided(&symbols));
                }
                line.cut_off(place.rest);
                break;
            }
            if place.may_be_comment(&symbols) {
                let sign = &place.rest[..place.sign.trim_end().len()];
                find(sign, Guess::MayBeComment(sign.to_owned()), false);
            }
        }
    }
    findings
}

fn places<'t>(body: &'t str) -> Vec<Place<'t>> {
    let place = |offset: usize| {
        let (before, rest) = body.split_at(offset);
        let is_apart = before.ends_with(char::is_whitespace);
        // A remark in parentheses, such as `(the base case)`.
        let is_remark = rest.starts_with('(') && !rest[1..].starts_with(char::is_whitespace);
        if is_apart && is_remark && rest.ends_with(')') {
            return Some(Place { sign: "(", least_words: 2, before, rest });
        }
        let &(sign, least_words) = SIGNS.iter().find(|(sign, _)| rest.starts_with(sign))?;
        let is_possible = match sign {
            "//" => !before.ends_with('/'),
            // Where terminals have no quotes, `;` is far more often one of them.
            ";" => is_apart && before.trim_end().ends_with(['"', '\'', '>']),
            _ => is_apart && !rest.starts_with("%empty"),
        };
        is_possible.then_some(Place { sign, least_words, before, rest })
    };
    unquoted_offsets(body).filter_map(place).take(SAMPLE).collect()
}

impl Place<'_> {
    fn words(&self, symbols: &HashSet<&str>) -> Words {
        let mut count = Words { prose: 0, symbols: 0, has_long_word: false, has_bar: false };
        let mut seen = HashSet::new();
        for run in self.rest[self.sign.len()..].split_whitespace().take(SAMPLE) {
            count.has_bar |= run.contains(BARS);
            let is_marked = run.starts_with(['"', '\'', '<', '#']);
            for word in words(run).take(SAMPLE) {
                let is_token = is_usual_terminal(word) || is_all_capitals(word);
                if is_marked || is_token || symbols.contains(word) {
                    count.symbols += 1;
                } else if seen.insert(word) {
                    count.prose += 1;
                    count.has_long_word |= word.len() >= SHORTEST_WORD;
                }
            }
        }
        count
    }

    fn begins_alternative(&self) -> bool {
        let before = self.before.trim_end();
        before.is_empty() || before.ends_with(BARS)
    }

    /// Whether the words after the sign show by themselves that it begins a comment.
    fn has_prose(&self, symbols: &HashSet<&str>) -> bool {
        let words = self.words(symbols);
        let has_enough = words.prose >= self.least_words;
        match self.sign {
            "//" => has_enough,
            "(" if words.symbols > 0 || self.rest.contains(',') => false,
            _ if self.begins_alternative() => false,
            _ => has_enough && words.has_long_word && words.prose > words.symbols && !words.has_bar,
        }
    }

    /// `signs` are those that begin a comment somewhere in the text.
    fn is_comment(&self, symbols: &HashSet<&str>, signs: &HashSet<&str>) -> bool {
        if self.has_prose(symbols) || self.explains_empty(symbols) {
            return true;
        }
        let words = self.words(symbols);
        let has_words = words.prose + words.symbols > 0;
        let is_known = signs.contains(self.sign.trim_end());
        match self.sign {
            "//" if !has_words => !self.begins_alternative(),
            "//" => is_known || self.before.trim_end().ends_with([';', '.']),
            "(" | ";" => false,
            _ => is_known && words.has_long_word && !words.has_bar,
        }
    }

    /// Whether words follow λ, as in `ε (empty)`, or stand in its place, as in `| # epsilon`.
    fn explains_empty(&self, symbols: &HashSet<&str>) -> bool {
        let Some(word) = words(&self.rest[self.sign.len()..]).next() else { return false };
        let last_symbol = self.before.split_whitespace().next_back().unwrap_or_default();
        let names_empty = matches!(likeness(word), Some(Likeness::LookAlike | Likeness::Word));
        let is_in_its_place = names_empty
            && self.begins_alternative()
            && self.sign != "("
            && self.words(symbols).symbols == 0;
        (is_plainly_empty(last_symbol) || is_in_its_place) && !self.rest.contains(BARS)
    }

    fn may_be_comment(&self, symbols: &HashSet<&str>) -> bool {
        let words = self.words(symbols);
        match self.sign {
            "//" => words.symbols > 0,
            "(" | ";" => false,
            "#" => words.prose > 1 && words.symbols == 0 && !self.begins_alternative(),
            _ => words.has_long_word && !words.has_bar,
        }
    }

    /// Whether the text itself says that this is a comment, so that a note is enough.
    fn is_decided(&self, symbols: &HashSet<&str>) -> bool {
        let is_usual = self.sign.starts_with('#') || self.sign == "--";
        let follows_empty = self.explains_empty(symbols) && !self.begins_alternative();
        follows_empty || (is_usual && self.words(symbols).prose > 1)
    }
}
