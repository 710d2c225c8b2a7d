//! How far an *error token* reaches: the one `Invalid` token that stands for a lexical error.
//!
//! logos rejects a character at a time, so `@@@` or a `/* comment */` would be many errors.

use std::ops::Range;

use csx_diagnostics::LINE_ENDS;

/// How many characters we look along a line. The bound keeps scanning linear on any text.
const REACH: usize = 500;

/// The double and the single quotes. Any quote closes another of its family.
pub const QUOTES: [&str; 2] = ["\"“”„", "'‘’`"];

/// How other languages open and close a comment of several lines.
const BLOCKS: [(&str, &str); 3] = [("/*", "*/"), ("\"\"\"", "\"\"\""), ("'''", "'''")];

/// Widens what logos rejected to the whole of what the writer meant as one thing.
#[derive(Default)]
pub(crate) struct ErrorTokens {
    /// Set once a search for a comment's end has failed, so that none of its style searches again.
    never_closes: [bool; BLOCKS.len()],
}

impl ErrorTokens {
    pub(crate) fn end_of(&mut self, text: &str, rejected: Range<usize>) -> usize {
        let (before, rest) = text.split_at(rejected.start);
        let length = if let Some(style) = BLOCKS.iter().position(|pair| rest.starts_with(pair.0)) {
            self.block_comment(rest, style)
        } else if rest.starts_with(is_word_part) {
            rest.find(|character| !is_word_part(character)).unwrap_or(rest.len())
        } else {
            hash_comment(before, rest)
                .or_else(|| quotation(before, rest))
                .unwrap_or_else(|| symbols(rest))
        };
        rejected.end.max(rejected.start + length)
    }

    fn block_comment(&mut self, rest: &str, style: usize) -> usize {
        let (opener, closer) = BLOCKS[style];
        let end = if self.never_closes[style] { None } else { rest[opener.len()..].find(closer) };
        self.never_closes[style] = end.is_none();
        match end {
            Some(inside) => opener.len() + inside + closer.len(),
            None => rest.find(LINE_ENDS).unwrap_or(rest.len()),
        }
    }
}

/// The patterns of full CSX keep most errors in one piece, but not `# a comment` or `“a string”`.
pub(crate) fn end_in_full(text: &str, rejected: Range<usize>) -> usize {
    let (before, rest) = text.split_at(rejected.start);
    let length = hash_comment(before, rest).or_else(|| quotation(before, rest));
    rejected.end.max(rejected.start + length.unwrap_or(0))
}

fn is_word_part(character: char) -> bool {
    let is_accent = matches!(character, '\u{300}'..='\u{36F}');
    character.is_alphanumeric() || character == '_' || is_accent
}

/// The start of the text, up to the end of its line or of our reach.
fn line(text: &str) -> &str {
    let characters = text.chars().take(REACH).take_while(|next| !LINE_ENDS.contains(next));
    &text[..characters.map(char::len_utf8).sum()]
}

/// A `#` starts a comment, unless that would swallow the end of a statement or a block.
fn hash_comment(before: &str, rest: &str) -> Option<usize> {
    let comment = rest.starts_with('#').then(|| line(rest))?;
    let code = before.trim_end_matches([' ', '\t']);
    let between_statements = code.is_empty() || code.ends_with(['\n', '\r', ';', '{', '}']);
    let after_line = code.len() < before.len() && !comment.contains(';');
    ((between_statements || after_line) && !comment.contains('}')).then_some(comment.len())
}

/// A string. A quote right after a word, as in `a' = b; c'`, does not swallow a `;`.
fn quotation(before: &str, rest: &str) -> Option<usize> {
    let opener = rest.chars().next()?;
    let closers = QUOTES.iter().find(|family| family.contains(opener))?;
    let inside = &line(rest)[opener.len_utf8()..];
    let closes = |&(at, next): &(usize, char)| closers.contains(next) && !is_escaped(&inside[..at]);
    let (length, closer) = inside.char_indices().find(closes)?;
    let is_prime = before.ends_with(is_word_part) && inside[..length].contains(';');
    (!is_prime).then_some(opener.len_utf8() + length + closer.len_utf8())
}

fn is_escaped(before: &str) -> bool {
    before.chars().rev().take_while(|&next| next == '\\').count() % 2 == 1
}

/// A run of characters that begin no token, or an operator of another language such as `<=`.
fn symbols(rest: &str) -> usize {
    if ["<=", ">=", ":="].iter().any(|operator| rest.starts_with(operator)) {
        return 2;
    }
    if rest.starts_with(['[', ']', ',']) {
        return 1;
    }
    let is_boundary = |next: char| {
        is_word_part(next)
            || " \t\n\r\x0B\x0C\u{A0}{}()[],=;+-!/".contains(next)
            || QUOTES.iter().any(|family| family.contains(next))
    };
    let end = rest.char_indices().skip(1).find(|&(_, next)| is_boundary(next));
    end.map_or(rest.len(), |(index, _)| index)
}
