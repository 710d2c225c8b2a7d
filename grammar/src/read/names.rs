//! Which spellings mean what, and which symbols are nonterminals.

use indexmap::IndexMap;

use super::head::Head;
use super::rules::Rule;
use crate::Nonterminal;

/// The ways to write the empty string, besides `""`, `''` and nothing at all.
pub(crate) const EMPTY_SPELLINGS: [&str; 11] =
    ["λ", "ε", "ϵ", "ɛ", "𝜆", "𝜀", "𝜖", "lambda", "epsilon", "eps", "%empty"];
/// The ways to write the end marker.
pub(crate) const END_SPELLINGS: [&str; 3] = ["$", "Eof", "EOF"];

pub(crate) fn is_word_part(character: char) -> bool {
    character.is_alphanumeric() || character == '_'
}

/// A prime as a keyboard, a word processor or a typesetter makes it.
pub(super) fn is_prime(character: char) -> bool {
    matches!(character, '\'' | '’' | '′' | '″')
}

/// The name with one spelling for primes and for spaces, so that `E′` is `E'`.
pub(crate) fn canonical(name: &str) -> String {
    let spaced = name.split_whitespace().collect::<Vec<_>>().join(" ");
    spaced.replace('″', "''").replace(is_prime, "'")
}

/// The nonterminals, each with the head of its first rule.
pub(super) struct Names<'t>(IndexMap<String, Head<'t>>);

impl<'t> Names<'t> {
    pub(super) fn new(rules: &[Rule<'t>]) -> Names<'t> {
        let mut heads = IndexMap::new();
        for rule in rules {
            heads.entry(canonical(rule.head.name)).or_insert(rule.head);
        }
        Names(heads)
    }

    pub(super) fn find(&self, name: &str) -> Option<Nonterminal> {
        self.0.get_index_of(&canonical(name))
    }

    pub(super) fn contains(&self, name: &str) -> bool {
        self.find(name).is_some()
    }

    pub(super) fn head(&self, nonterminal: Nonterminal) -> Head<'t> {
        self.0[nonterminal]
    }

    pub(super) fn heads(&self) -> impl Iterator<Item = Head<'t>> {
        self.0.values().copied()
    }
}
