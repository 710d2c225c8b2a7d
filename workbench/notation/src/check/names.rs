//! Terminals that are named like nonterminals.

use std::collections::HashSet;
use std::ops::RangeInclusive;

use csx_diagnostics::words::nearest;
use csx_ll1::{Grammar, Nonterminal, PerNonterminal, Spelling, Symbol, Terminal, is_prime};

use crate::spelling::{is_all_capitals, is_usual_terminal};
use crate::warning::Suspicion;

/// The lengths of the names that are compared. Shorter ones are nearly all one letter apart, and
/// `A → a` is no slip. Longer ones take too long.
const LENGTHS: RangeInclusive<usize> = 3..=60;
/// How many pairs of a terminal and a nonterminal are compared.
const MOST_COMPARISONS: usize = 1_000_000;

/// How a grammar names its nonterminals.
pub(super) struct Naming<'g> {
    grammar: &'g Grammar,
    /// The nonterminals that the author wrote.
    rules: Vec<Nonterminal>,
    is_reachable: PerNonterminal<bool>,
    declares_tokens: bool,
    has_brackets: bool,
    is_capitalized: bool,
    has_all_capitals: bool,
    /// Whether any right side has two symbols.
    has_sequences: bool,
    /// If each nonterminal is one capital, perhaps with primes: those capitals.
    letters: Option<HashSet<char>>,
}

impl<'g> Naming<'g> {
    pub(super) fn of(grammar: &'g Grammar, declares_tokens: bool) -> Naming<'g> {
        let rules: Vec<Nonterminal> =
            grammar.nonterminals().filter(|&each| grammar.construct(each).is_none()).collect();
        let spellings = || rules.iter().map(|&rule| grammar.spelling(rule));
        let letter = |rule: &Spelling| {
            let mut characters = rule.written.chars();
            characters.next().filter(|first| first.is_uppercase() && characters.all(is_prime))
        };
        Naming {
            grammar,
            is_reachable: grammar.reachable([grammar.start()]),
            declares_tokens,
            has_brackets: spellings().any(|rule| !rule.is_bare()),
            is_capitalized: spellings().all(|rule| rule.written.starts_with(char::is_uppercase)),
            has_all_capitals: spellings().any(|rule| is_all_capitals(&rule.name)),
            has_sequences: grammar.productions().iter().any(|each| each.rhs.len() > 1),
            letters: spellings().map(letter).collect(),
            rules,
        }
    }

    /// Why a terminal that is neither quoted nor declared may lack its rule.
    pub(super) fn suspicion(&self, terminal: Terminal) -> Option<Suspicion> {
        let spelling = self.grammar.spelling(terminal);
        if self.suggests_unspaced(spelling) {
            return Some(Suspicion::Unspaced);
        }
        if self.declares_tokens || self.is_like_nonterminal(spelling) {
            let near =
                nearest(&spelling.name, self.rules.iter().map(|&rule| self.grammar.name(rule)));
            let misspelt = near.map(|name| Suspicion::Misspelt(name.to_owned()));
            return misspelt.or(Some(Suspicion::Forgotten));
        }
        let is_too_long = spelling.name.len() > *LENGTHS.end();
        if is_too_long || usize::from(terminal) * self.rules.len() > MOST_COMPARISONS {
            return None;
        }
        // `aRest` may be two symbols, if nothing else leads to `Rest`.
        let holds = |&rule: &Nonterminal| {
            let name = self.grammar.name(rule);
            let is_recognizable = name.starts_with(char::is_uppercase) || !self.has_sequences;
            let is_part = spelling.name != name && spelling.name.contains(name);
            !self.is_reachable[rule] && is_recognizable && is_part
        };
        if self.rules.iter().any(holds) {
            return Some(Suspicion::Unspaced);
        }
        let &near = self.rules.iter().find(|&&rule| self.is_slip_for(terminal, rule))?;
        Some(Suspicion::Misspelt(self.grammar.notation(near).to_owned()))
    }

    /// Beside `Expr`, a symbol like `NUM` is a token; beside `EXPR` it could be either.
    fn is_like_nonterminal(&self, terminal: &Spelling) -> bool {
        let has_the_case = terminal.written.starts_with(char::is_uppercase)
            && (self.has_all_capitals || !is_all_capitals(&terminal.written));
        (self.is_capitalized && has_the_case) || (self.has_brackets && !terminal.is_bare())
    }

    /// Whether a terminal such as `aB` or `AB` may be several symbols, one of which lacks its rule.
    fn suggests_unspaced(&self, terminal: &Spelling) -> bool {
        let Some(letters) = self.letters.as_ref().filter(|_| terminal.is_bare()) else {
            return false;
        };
        let name = &terminal.name;
        let known = name.matches(|next| letters.contains(&next)).count();
        if is_all_capitals(name) {
            return known > 0 && known + 1 >= name.matches(char::is_uppercase).count();
        }
        name.chars().skip(1).any(char::is_uppercase) || (known > 0 && name.chars().count() > 1)
    }

    /// Whether the terminal is one letter or a letter case away from the nonterminal, unless the
    /// rule is plainly named after the terminal.
    fn is_slip_for(&self, terminal: Terminal, rule: Nonterminal) -> bool {
        let word = self.grammar.name(terminal);
        let name = self.grammar.name(rule);
        if !LENGTHS.contains(&word.len().min(name.len())) || word.len().abs_diff(name.len()) > 1 {
            return false;
        }
        let is_token_name = is_all_capitals(word) && !self.has_all_capitals;
        if word == name || is_token_name || is_usual_terminal(word) {
            return false;
        }
        let own = self.grammar.alternatives(rule).iter();
        let mut right_sides = own.map(|&id| &self.grammar.productions()[id].rhs);
        let symbol = Symbol::Terminal(terminal);
        if word.to_lowercase() == name.to_lowercase() {
            // `Loop → loop Body`
            return !right_sides.any(|rhs| rhs.first() == Some(&symbol));
        }
        // `bits → bit bits`
        let is_plural = name.strip_suffix('s') == Some(word);
        // Among words of three letters, `set` and `let` are no slip.
        let is_other_word = word.len() == 3 && strsim::hamming(word, name) == Ok(1);
        strsim::osa_distance(word, name) == 1
            && !is_other_word
            && !(is_plural && right_sides.any(|rhs| rhs.contains(&symbol)))
    }
}
