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
use crate::spelling::{is_all_capitals, is_usual_terminal, is_word_part};

/// The signs that may begin a comment, each with how many words of prose it takes to show that.
/// A sign stands before those that it begins with.
const SIGNS: [(&str, usize); 8] =
    [("//", 1), ("# ", 1), ("#\t", 1), ("#", 3), ("--", 2), ("%", 2), ("←", 2), (";", 2)];
/// A shorter word is more likely a terminal than prose.
const SHORTEST_WORD: usize = 3;
/// How many signs of a line are tried, and how many words after each are looked at.
const SAMPLE: usize = 12;

/// A place where a comment may begin.
struct Place<'t> {
    sign: &'static str,
    least_words: usize,
    before: &'t str,
    /// The line from the sign on.
    rest: &'t str,
}

/// A place, with a count of what follows its sign.
struct Evidence<'t> {
    place: Place<'t>,
    /// How many different words no rule uses.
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
    let weigh = |places: Vec<Place<'t>>| -> Vec<Evidence<'t>> {
        places.into_iter().map(|place| Evidence::at(place, &symbols)).collect()
    };
    let evidence: Vec<Vec<Evidence<'t>>> = places.into_iter().map(weigh).collect();
    // A sign that begins a comment once needs less evidence in the other lines.
    let evident = evidence.iter().flatten().filter(|each| each.has_prose());
    let signs: HashSet<&str> = evident.map(|each| each.place.sign.trim_end()).collect();

    let mut findings = Vec::new();
    for (line, evidence) in lines.iter_mut().zip(&evidence) {
        let whole = line.text;
        let mut find = |place, guess, is_decided| {
            findings.push(Finding { line: whole, place, guess, is_decided });
        };
        for each in evidence {
            let Place { sign, rest, .. } = each.place;
            if each.is_comment(&signs) {
                // `//` is the usual sign, so the user need not hear of it where it stands apart.
                let is_attached = each.place.before.ends_with(is_word_part);
                if sign != "//" || is_attached {
                    find(rest, Guess::Comment, each.is_decided());
                }
                line.cut_off(rest);
                break;
            }
            if each.may_be_comment() {
                let sign = &rest[..sign.trim_end().len()];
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
            // `://` and `//=` are terminals.
            "//" => !before.ends_with(['/', ':']) && !rest.starts_with("//= "),
            // Where terminals have no quotes, `;` is far more often one of them.
            ";" => is_apart && before.trim_end().ends_with(['"', '\'']),
            _ => is_apart && !rest.starts_with("%empty"),
        };
        is_possible.then_some(Place { sign, least_words, before, rest })
    };
    let mut all = unquoted_offsets(body).filter_map(place);
    let mut places: Vec<Place<'t>> = all.by_ref().take(SAMPLE).collect();
    places.extend(all.find(|later| later.sign == "//"));
    places
}

impl<'t> Evidence<'t> {
    /// `symbols` are the words that the rules use.
    fn at(place: Place<'t>, symbols: &HashSet<&str>) -> Evidence<'t> {
        let after = &place.rest[place.sign.len()..];
        let mut prose = HashSet::new();
        let mut known = 0;
        for run in after.split_whitespace().take(SAMPLE) {
            let is_marked = run.starts_with(['"', '\'', '<', '#']);
            for word in words(run).take(SAMPLE) {
                if is_marked
                    || symbols.contains(word)
                    || is_all_capitals(word)
                    || is_usual_terminal(word)
                {
                    known += 1;
                } else {
                    prose.insert(word);
                }
            }
        }
        Evidence {
            prose: prose.len(),
            symbols: known,
            has_long_word: prose.iter().any(|word| word.len() >= SHORTEST_WORD),
            has_bar: after.contains(BARS),
            place,
        }
    }

    fn begins_alternative(&self) -> bool {
        let before = self.place.before.trim_end();
        before.is_empty() || before.ends_with(BARS)
    }

    /// Whether the words after the sign show by themselves that it begins a comment.
    fn has_prose(&self) -> bool {
        let has_enough = self.prose >= self.place.least_words;
        match self.place.sign {
            "//" => has_enough,
            "(" if self.symbols > 0 || self.place.rest.contains(',') => false,
            _ if self.begins_alternative() || self.has_bar => false,
            _ => has_enough && self.has_long_word && self.prose > self.symbols,
        }
    }

    /// `signs` are those that begin a comment somewhere in the text.
    fn is_comment(&self, signs: &HashSet<&str>) -> bool {
        if self.has_prose() || self.explains_empty() {
            return true;
        }
        let is_known = signs.contains(self.place.sign.trim_end());
        match self.place.sign {
            "//" if self.prose + self.symbols == 0 => !self.begins_alternative(),
            "//" => is_known || self.place.before.trim_end().ends_with([';', '.']),
            "(" | ";" => false,
            _ => is_known && self.has_long_word && !self.has_bar,
        }
    }

    /// Whether words follow λ, as in `ε (empty)`, or stand in its place, as in `| # epsilon`.
    fn explains_empty(&self) -> bool {
        let Place { sign, before, rest, .. } = self.place;
        let Some(word) = words(&rest[sign.len()..]).next() else { return false };
        let last_symbol = before.split_whitespace().next_back().unwrap_or_default();
        let names_empty = matches!(likeness(word), Some(Likeness::LookAlike | Likeness::Word));
        let is_in_its_place =
            names_empty && self.begins_alternative() && sign != "(" && self.symbols == 0;
        (is_plainly_empty(last_symbol) || is_in_its_place) && !self.has_bar
    }

    fn may_be_comment(&self) -> bool {
        match self.place.sign {
            "//" => self.symbols > 0,
            "(" | ";" => false,
            _ if self.begins_alternative() => false,
            "#" => self.prose > 1 && self.symbols == 0,
            _ => self.has_long_word && !self.has_bar,
        }
    }

    /// Whether the text itself says that this is a comment, so that a note is enough.
    fn is_decided(&self) -> bool {
        let is_usual = matches!(self.place.sign.trim_end(), "//" | "#" | "--");
        let follows_empty = self.explains_empty() && !self.begins_alternative();
        follows_empty || (is_usual && self.prose > 1)
    }
}
