//! The spellings that have a meaning of their own, and the characters that make up a word.

use csx_ll1::Spelling;

/// The ways to write the empty string, besides `""`, `''` and nothing at all.
pub const EMPTY_SPELLINGS: [&str; 11] =
    ["λ", "ε", "ϵ", "ɛ", "𝜆", "𝜀", "𝜖", "lambda", "epsilon", "eps", "%empty"];
/// The ways to write the end marker.
pub(crate) const END_SPELLINGS: [&str; 3] = ["$", "Eof", "EOF"];

/// The keywords that many grammars have.
const KEYWORDS: &str = "and begin bool char const digit do else end false float for if int integer \
    not number or print read real return then true var void while write";
/// The names that many grammars give to their tokens.
const TOKEN_NAMES: &str = "id ident identifier num intlit letter literal name string";

/// Whether the word is a keyword in many grammars.
pub(crate) fn is_keyword(word: &str) -> bool {
    is_among(word, KEYWORDS)
}

/// Whether the word is a terminal in many grammars, in any letter case.
pub(crate) fn is_usual_terminal(word: &str) -> bool {
    let word = word.to_lowercase();
    is_keyword(&word) || is_among(&word, TOKEN_NAMES)
}

/// Whether a word has only the letters or digits that exercises use for terminals.
pub(crate) fn is_of_exercise(word: &str) -> bool {
    ["abc", "xyz", "01"].iter().any(|alphabet| word.chars().all(|next| alphabet.contains(next)))
}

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
