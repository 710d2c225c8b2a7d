//! Where a place in the text stands on its line.

use csx_diagnostics::LINE_ENDS;

/// How many bytes we look along a line. The bound keeps recovery linear on any text.
const REACH: usize = 200;

/// The line up to this offset, unless that is out of reach.
fn line_before(text: &str, offset: u32) -> Option<&str> {
    let before = &text[..offset as usize];
    match before.bytes().rev().take(REACH).position(|byte| LINE_ENDS.contains(&byte.into())) {
        Some(length) => Some(&before[before.len() - length..]),
        None => (before.len() < REACH).then_some(before),
    }
}

/// The line from this offset on, unless its end is out of reach.
pub(crate) fn rest_of_line(text: &str, offset: u32) -> Option<&str> {
    let after = &text[offset as usize..];
    let length =
        after.bytes().take(REACH).take_while(|&it| !LINE_ENDS.contains(&it.into())).count();
    (length < REACH).then(|| &after[..length])
}

pub(crate) fn starts_line(text: &str, offset: u32) -> bool {
    line_before(text, offset).is_some_and(|line| line.trim().is_empty())
}

/// The white space with which the line of this offset begins.
pub(crate) fn margin(text: &str, offset: u32) -> &str {
    let line = line_before(text, offset).unwrap_or_default();
    &line[..line.len() - line.trim_start_matches([' ', '\t', '\u{A0}']).len()]
}

/// The width of that white space.
pub(crate) fn indentation(text: &str, offset: u32) -> usize {
    margin(text, offset).chars().map(|blank| if blank == '\t' { 4 } else { 1 }).sum()
}

/// How the first line of the text ends. The lines that a fix adds end alike.
pub(crate) fn line_end(text: &str) -> &'static str {
    match text.find(LINE_ENDS).map(|index| &text[index..]) {
        Some(rest) if rest.starts_with("\r\n") => "\r\n",
        Some(rest) if rest.starts_with('\r') => "\r",
        _ => "\n",
    }
}
