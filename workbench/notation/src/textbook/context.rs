//! What every step of the reader may ask about the grammar, and ways to walk over its rules.

use std::collections::{HashMap, HashSet};

use csx_ll1::{canonical, is_prime};

use super::head::BARS;
use crate::empty_spellings::is_long_empty_spelling;
use crate::error::Error;
use crate::guess::Guess;
use crate::limits::Limit;
use crate::options::ReadOptions;
use crate::right_side::FlatRule;
use crate::spelling::{END_SPELLINGS, is_accent, is_word_part};
use crate::text::Text;
use crate::token::{Kind, Token};
use crate::warning::Warnings;

pub(super) struct Context<'a, 't> {
    pub(super) text: &'t Text<'t>,
    pub(super) options: &'a ReadOptions,
    pub(super) warnings: &'a mut Warnings,
    /// The left sides by their canonical names, each as it is first written.
    pub(super) nonterminals: HashMap<String, &'t str>,
    /// The words that a list above the rules, or their markup, shows to be one symbol each.
    pub(super) words: HashSet<String>,
}

impl<'a, 't> Context<'a, 't> {
    pub(super) fn new(
        text: &'t Text<'t>,
        words: HashSet<String>,
        options: &'a ReadOptions,
        warnings: &'a mut Warnings,
    ) -> Self {
        Context { text, options, warnings, nonterminals: HashMap::new(), words }
    }

    /// Tells the user of a guess that the text decides.
    pub(super) fn note(&mut self, at: &str, guess: Guess) {
        self.warnings.note(self.text.span(at), guess);
    }

    /// Warns the user of a guess that may be wrong.
    pub(super) fn doubt(&mut self, at: &str, guess: Guess) {
        self.warnings.doubt(self.text.span(at), guess);
    }

    /// A note if the text decides, and otherwise a warning.
    pub(super) fn tell(&mut self, at: &str, guess: Guess, is_decided: bool) {
        if is_decided { self.note(at, guess) } else { self.doubt(at, guess) }
    }

    /// Does work that is only a trial, so that the user hears nothing of it.
    pub(super) fn quietly<T>(&mut self, work: impl FnOnce(&mut Self) -> T) -> T {
        let told = std::mem::take(self.warnings);
        let result = work(self);
        *self.warnings = told;
        result
    }

    /// Whether the text begins with `|`, or with the bar that the user has named.
    pub(super) fn starts_with_bar(&self, text: &str) -> bool {
        let is_named = |bar: &str| text.split_whitespace().next() == Some(bar);
        text.starts_with(BARS) || self.options.bar.as_deref().is_some_and(is_named)
    }

    pub(super) fn has_rule(&self, name: &str) -> bool {
        let is_canonical = name.bytes().all(|next| next.is_ascii_graphic() && next != b'`');
        self.nonterminals.contains_key(name)
            || !is_canonical && self.nonterminals.contains_key(&canonical(name))
    }

    pub(super) fn is_nonterminal(&self, token: &Token<'_>) -> bool {
        matches!(token.kind, Kind::Bare | Kind::Name(_)) && self.has_rule(token.name())
    }

    /// Whether the token has neither quotes nor a rule, so that it may yet be anything.
    pub(super) fn is_free(&self, token: &Token<'_>) -> bool {
        matches!(token.kind, Kind::Bare | Kind::Name(_)) && !self.has_rule(token.name())
    }

    /// Whether the run may be the end marker or the empty string, and so must stay whole.
    pub(super) fn is_reserved(&self, run: &str, is_alone: bool) -> bool {
        END_SPELLINGS.contains(&run)
            || self.options.empty.as_deref() == Some(run)
            || (is_long_empty_spelling(run) && (is_alone || run.chars().all(is_word_part)))
    }

    /// Whether nothing stands between two tokens.
    pub(super) fn touch(&self, first: &Token<'_>, second: &Token<'_>) -> bool {
        self.text.between(first.text, second.text).is_empty()
    }

    /// Whether each nonterminal is one capital, perhaps with an index or primes, as in `A1'`.
    pub(super) fn has_letters_for_names(&self) -> bool {
        let is_index =
            |next: char| next.is_numeric() || next == '_' || is_prime(next) || is_accent(next);
        self.nonterminals.values().all(|name| {
            name.strip_prefix(char::is_uppercase).is_some_and(|rest| rest.chars().all(is_index))
        })
    }

    /// Splits bare tokens into the pieces that `split` gives. It is told whether the token is a
    /// whole alternative, and leaves it as it is by giving nothing.
    pub(super) fn split_runs(
        &mut self,
        rules: &mut [FlatRule<'t>],
        mut split: impl FnMut(&mut Self, &'t str, bool) -> Vec<&'t str>,
    ) -> Result<(), Error> {
        let mut count = 0;
        for rule in rules {
            let old = std::mem::take(&mut rule.body);
            for (index, token) in old.iter().enumerate() {
                let is_run = token.is_bare() && !self.has_rule(token.text);
                let is_alone = stands_alone(&old, index);
                let pieces = if is_run { split(self, token.text, is_alone) } else { Vec::new() };
                if pieces.is_empty() {
                    rule.body.push(token.clone());
                }
                rule.body.extend(pieces.into_iter().map(Token::bare));
                self.text.check_count(count + rule.body.len(), token.text)?;
            }
            count += rule.body.len();
        }
        Ok(())
    }
}

pub(super) fn tokens<'r, 't>(rules: &'r [FlatRule<'t>]) -> impl Iterator<Item = &'r Token<'t>> {
    rules.iter().flat_map(|rule| &rule.body)
}

pub(super) fn alternatives<'r, 't>(
    rule: &'r FlatRule<'t>,
) -> impl Iterator<Item = &'r [Token<'t>]> {
    rule.body.split(Token::is_bar)
}

/// Whether the token at this index is a whole alternative.
pub(super) fn stands_alone(body: &[Token<'_>], index: usize) -> bool {
    let is_edge = |index: usize| body.get(index).is_none_or(Token::is_bar);
    is_edge(index.wrapping_sub(1)) && is_edge(index + 1)
}

/// Cuts a run into pieces, given the length of the first piece of any text.
///
/// It stops once there are more pieces than any grammar may have.
pub(super) fn pieces(mut run: &str, first_length: impl Fn(&str) -> usize) -> Vec<&str> {
    let mut pieces = Vec::new();
    while !run.is_empty() && pieces.len() <= 2 * Limit::Symbols.maximum() {
        let piece;
        (piece, run) = run.split_at(first_length(run));
        pieces.push(piece);
    }
    pieces
}

/// The names in a line, with their hyphens and primes.
pub(super) fn words(line: &str) -> impl Iterator<Item = &str> {
    let runs = line.split(|next| !is_word_part(next) && !is_prime(next) && next != '-');
    runs.map(|run| run.trim_start_matches(|first| !is_word_part(first)))
        .filter(|word| !word.is_empty())
}

pub(super) fn length_while(text: &str, test: impl Fn(char) -> bool) -> usize {
    text.find(|next| !test(next)).unwrap_or(text.len())
}
