//! Classes of characters, such as `[a-z_]`, `[^"]`, `#x20` and `'0' .. '9'`.

use std::ops::Range;

use csx_diagnostics::Span;
use csx_ll1::Spelling;

use crate::spelling::in_quotes;

/// One past the last code point.
const END_OF_UNICODE: u32 = char::MAX as u32 + 1;
/// The characters that go by an escape, in a class and as terminals.
const ESCAPES: [(&str, char); 3] = [(r"\n", '\n'), (r"\r", '\r'), (r"\t", '\t')];

/// The classes that regular expressions have a name for.
const SHORTHANDS: [(&str, &str); 3] = [(r"\d", "0-9"), (r"\w", "a-zA-Z0-9_"), (r"\s", r" \t\r\n")];
/// The most characters of a class that is spelt out: enough for letters, digits and a few signs.
const SMALL_CLASS: usize = 70;

/// A set of code points.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub(crate) struct Class {
    /// They may overlap.
    pub(crate) ranges: Vec<Range<u32>>,
    /// Whether each of its characters is a terminal. Otherwise each range is one.
    pub(crate) is_spelt_out: bool,
}

impl Class {
    fn new(ranges: Vec<Range<u32>>) -> Class {
        let size: usize = ranges.iter().map(|range| range.len()).sum();
        Class { ranges, is_spelt_out: size <= SMALL_CLASS }
    }

    /// From one character up to another, both included.
    pub(crate) fn range(first: char, last: char) -> Option<Class> {
        let range = u32::from(first)..u32::from(last) + 1;
        (first <= last).then(|| Class::new(vec![range]))
    }

    /// Reads what stands between the square brackets of a class.
    pub(crate) fn parse(inside: &str) -> Option<Class> {
        if let Some(range) = printed_range(inside) {
            return Some(Class { ranges: vec![range], is_spelt_out: false });
        }
        let mut rest = inside.strip_prefix('^').unwrap_or(inside);
        let mut ranges = Vec::new();
        while let Some((first, after)) = member(rest) {
            if let Some((_, members)) = SHORTHANDS.iter().find(|(name, _)| rest.starts_with(name)) {
                ranges.extend(Class::parse(members)?.ranges);
                rest = after;
                continue;
            }
            let (last, after) = after.strip_prefix('-').and_then(member).unwrap_or((first, after));
            ranges.extend(Class::range(first, last)?.ranges);
            rest = after;
        }
        if inside.starts_with('^') && !ranges.is_empty() {
            ranges = complement(ranges);
        }
        (!ranges.is_empty()).then(|| Class::new(ranges))
    }
}

/// `#x0..#x21`, which is how a terminal for a range is printed.
fn printed_range(inside: &str) -> Option<Range<u32>> {
    let code = |text: &str| u32::from_str_radix(text.strip_prefix("#x")?, 16).ok();
    let (first, last) = inside.split_once("..")?;
    let first = code(first)?;
    let last = code(last).filter(|&last| first <= last && last < END_OF_UNICODE)?;
    Some(first..last + 1)
}

fn complement(mut ranges: Vec<Range<u32>>) -> Vec<Range<u32>> {
    ranges.sort_by_key(|range| range.start);
    ranges.push(END_OF_UNICODE..END_OF_UNICODE);
    let mut gaps = Vec::new();
    let mut reached = 0;
    for range in ranges {
        if reached < range.start {
            gaps.push(reached..range.start);
        }
        reached = reached.max(range.end);
    }
    gaps
}

/// Splits off the first character of a class, which may be `#x2F`, `\n` or `\]`.
fn member(text: &str) -> Option<(char, &str)> {
    for (prefix, most_digits) in [("#x", 6), (r"\x", 2), (r"\u", 4)] {
        let Some(digits) = text.strip_prefix(prefix) else { continue };
        let length = digits.bytes().take(most_digits).take_while(u8::is_ascii_hexdigit).count();
        let code = u32::from_str_radix(&digits[..length], 16).ok();
        if let Some(character) = code.and_then(char::from_u32) {
            return Some((character, &digits[length..]));
        }
    }
    if let Some((escape, character)) = ESCAPES.iter().find(|(escape, _)| text.starts_with(escape)) {
        return Some((*character, &text[escape.len()..]));
    }
    let mut characters =
        text.strip_prefix('\\').filter(|rest| !rest.is_empty()).unwrap_or(text).chars();
    Some((characters.next()?, characters.as_str()))
}

/// The character that a terminal of this name stands for, if it is just one.
pub(crate) fn character_of(name: &str) -> Option<char> {
    let (character, rest) = member(name)?;
    rest.is_empty().then_some(character)
}

/// The terminal for an interval of code points. A grammar may have its own name for a single one.
///
/// A range is written as a class, so that a printed grammar has the same language.
pub(crate) fn terminal_for(codes: Range<u32>, own_name: Option<&str>, span: Span) -> Spelling {
    let (name, written);
    if codes.len() == 1 {
        name = own_name.map_or_else(|| name_of(codes.start), String::from);
        written = in_quotes(&name);
    } else {
        let last = codes.end - 1;
        name = format!("[{}-{}]", name_of(codes.start), name_of(last));
        written = format!("[#x{:X}..#x{last:X}]", codes.start);
    }
    Spelling { name, written, construct: None, codes, span }
}

/// The name of the terminal for a code point: `a`, `\n` or `#x7F`.
pub(crate) fn name_of(code: u32) -> String {
    let is_visible = |character: &char| {
        !csx_diagnostics::words::is_unprintable(*character)
            && (character.is_ascii() || character.is_alphanumeric())
    };
    match ESCAPES.iter().find(|(_, character)| u32::from(*character) == code) {
        Some((escape, _)) => (*escape).to_owned(),
        None => char::from_u32(code).filter(is_visible).map_or(format!("#x{code:X}"), String::from),
    }
}
