//! How symbols are spelled, and which spellings have a meaning of their own.

use std::ops::Range;

use csx_diagnostics::Span;

/// The ways to write the empty string, besides `""`, `''` and nothing at all.
pub(crate) const EMPTY_SPELLINGS: [&str; 11] =
    ["λ", "ε", "ϵ", "ɛ", "𝜆", "𝜀", "𝜖", "lambda", "epsilon", "eps", "%empty"];
/// The ways to write the end marker.
pub(crate) const END_SPELLINGS: [&str; 3] = ["$", "Eof", "EOF"];

/// The ways to refer to a symbol.
#[derive(Clone, Debug, Default)]
pub(crate) struct Spelling {
    /// Without quotes or angle brackets.
    pub(crate) name: String,
    /// With them, as first written.
    pub(crate) written: String,
    /// For a nonterminal that stands for an EBNF choice or loop, that construct as written.
    pub(crate) construct: Option<String>,
    /// For a terminal that comes from a class of characters, the code points that it stands for.
    pub(crate) codes: Range<u32>,
    /// Where a terminal first appears, or a nonterminal's first rule begins.
    pub(crate) span: Span,
}

impl Spelling {
    /// The end marker of a grammar that writes none: the first spelling that no symbol has.
    pub(crate) fn end_marker(is_taken: impl Fn(&str) -> bool) -> Spelling {
        let usual = END_SPELLINGS.into_iter().map(String::from);
        let mut names = usual.chain((2..).map(|count| "$".repeat(count)));
        let name = names.find(|name| !is_taken(name)).unwrap_or_default();
        Spelling { written: name.clone(), name, ..Spelling::default() }
    }

    /// Whether it is written without quotes and brackets.
    pub(crate) fn is_bare(&self) -> bool {
        self.written == self.name
    }

    /// The spelling of a new nonterminal that is called after this one.
    pub(crate) fn with_suffix(&self, suffix: &str) -> Spelling {
        let name = format!("{}{suffix}", self.name);
        let written = self.written.replacen(&self.name, &name, 1);
        Spelling { name, written, ..Spelling::default() }
    }
}

/// Whether the word is in a list whose members are separated by white space.
pub(crate) fn is_among(word: &str, list: &str) -> bool {
    list.split_whitespace().any(|each| each == word)
}

pub(crate) fn is_word_part(character: char) -> bool {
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

/// A prime as a keyboard, a word processor or a typesetter makes it.
pub(crate) fn is_prime(character: char) -> bool {
    matches!(character, '\'' | '’' | '`' | '´' | '′' | '″')
}

/// The name with one spelling for primes and for spaces, so that `E′` is `E'`.
pub(crate) fn canonical(name: &str) -> String {
    let spaced = name.split_whitespace().collect::<Vec<_>>().join(" ");
    spaced.replace('″', "''").replace(is_prime, "'")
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
