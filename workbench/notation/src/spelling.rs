//! The spellings that have a meaning of their own, and the characters that make up a word.

use csx_ll1::Spelling;

/// The ways to write the empty string, besides `""`, `''` and nothing at all.
pub const EMPTY_SPELLINGS: [&str; 11] =
    ["λ", "ε", "ϵ", "ɛ", "𝜆", "𝜀", "𝜖", "lambda", "epsilon", "eps", "%empty"];
/// The ways to write the end marker.
pub(crate) const END_SPELLINGS: [&str; 3] = ["$", "Eof", "EOF"];

/// The end marker of a grammar that writes none: the first spelling that no symbol has.
pub(crate) fn unused_end_marker(is_taken: impl Fn(&str) -> bool) -> Spelling {
    let usual = END_SPELLINGS.into_iter().map(String::from);
    let mut names = usual.chain((2..).map(|count| "$".repeat(count)));
    Spelling::bare(&names.find(|name| !is_taken(name)).unwrap_or_default())
}

/// Whether the word is in a list whose members are separated by white space.
pub fn is_among(word: &str, list: &str) -> bool {
    list.split_whitespace().any(|each| each == word)
}

/// A letter, a digit, `_` or an accent.
pub fn is_word_part(character: char) -> bool {
    character.is_alphanumeric() || character == '_' || is_accent(character)
}

/// A combining mark, such as the bar of `ā` or the hat of `x̂`. It belongs to the sign before it.
pub(crate) fn is_accent(character: char) -> bool {
    matches!(character, '\u{300}'..='\u{36F}' | '\u{20D0}'..='\u{20FF}')
}

/// `NUM`, but not `N` or `Num`.
pub(crate) fn is_all_capitals(name: &str) -> bool {
    name.matches(char::is_uppercase).count() > 1 && !name.contains(char::is_lowercase)
}

/// The name as a terminal that reads back as just that.
pub(crate) fn in_quotes(name: &str) -> String {
    let name = name.replace('\\', r"\\");
    if name.contains('\'') {
        format!("\"{}\"", name.replace('"', "\\\""))
    } else {
        format!("'{name}'")
    }
}
