//! Classes of characters, such as `[a-z_]`, `[^"]`, `#x20` and `'0' .. '9'`.

use std::ops::Range;

/// One past the last code point.
const END_OF_UNICODE: u32 = char::MAX as u32 + 1;
/// The characters that go by an escape, in a class and as terminals.
const ESCAPES: [(&str, char); 3] = [(r"\n", '\n'), (r"\r", '\r'), (r"\t", '\t')];

/// A set of code points, as ranges that may overlap.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub(crate) struct Class(pub(crate) Vec<Range<u32>>);

impl Class {
    /// From one character up to another, both included.
    pub(crate) fn range(first: char, last: char) -> Option<Class> {
        let range = u32::from(first)..u32::from(last) + 1;
        (first <= last).then(|| Class(vec![range]))
    }

    /// Reads what stands between the square brackets of a class.
    pub(crate) fn parse(inside: &str) -> Option<Class> {
        let mut rest = inside.strip_prefix('^').unwrap_or(inside);
        let mut ranges = Vec::new();
        while let Some((first, after)) = member(rest) {
            let (last, after) = after.strip_prefix('-').and_then(member).unwrap_or((first, after));
            ranges.extend(Class::range(first, last)?.0);
            rest = after;
        }
        if ranges.is_empty() {
            return None;
        }
        if inside.starts_with('^') { Class(ranges).complement() } else { Some(Class(ranges)) }
    }

    fn complement(mut self) -> Option<Class> {
        self.0.sort_by_key(|range| range.start);
        self.0.push(END_OF_UNICODE..END_OF_UNICODE);
        let (mut gaps, mut reached) = (Vec::new(), 0);
        for range in self.0 {
            if reached < range.start {
                gaps.push(reached..range.start);
            }
            reached = reached.max(range.end);
        }
        (!gaps.is_empty()).then_some(Class(gaps))
    }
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
