//! Warnings about a grammar that can be read, but is probably not what was meant.

use std::collections::HashSet;

use csx_diagnostics::Diagnostic;
use csx_diagnostics::words::{nearest, quote};

use super::Remarks;
use super::head::bracketed;
use super::names::is_prime;
use crate::analysis::{Graph, Shortest};
use crate::grammar::Spelling;
use crate::{Grammar, Nonterminal, Symbol};

pub(super) fn check(grammar: &Grammar, remarks: &mut Remarks) {
    missing_rules(grammar, remarks);

    let mut warn = |nonterminal: Nonterminal, code, what: &str, why: &str| {
        let span = grammar.nonterminals[nonterminal].span;
        let name = || quote(grammar.notation(Symbol::Nonterminal(nonterminal)));
        remarks.add(|| {
            Diagnostic::warning(code, format!("{} is {what}", name())).with_label(span, why)
        });
    };
    let is_written =
        |&nonterminal: &Nonterminal| grammar.nonterminals[nonterminal].construct.is_none();
    let reachable = grammar.reachable([grammar.start()]);
    for lost in grammar.nonterminals().filter(is_written).filter(|&lost| !reachable[lost]) {
        warn(lost, "unreachable", "unreachable", "no derivation from the start symbol uses it");
    }
    let shortest = Shortest::new(grammar);
    for barren in shortest.unproductive().filter(is_written) {
        warn(barren, "unproductive", "unproductive", "it derives no string of terminals");
    }
    let units = Graph::new(grammar, |rhs| alone(&shortest, rhs));
    for cyclic in grammar.nonterminals().filter(|&cyclic| units.is_on_cycle(cyclic)) {
        warn(cyclic, "cyclic", "cyclic", "it can derive just itself");
    }
}

/// The symbols of a right side that can be all that is left of it.
fn alone<'s>(shortest: &Shortest, rhs: &'s [Symbol]) -> &'s [Symbol] {
    let mut solid = (0..rhs.len()).filter(|&index| !shortest.is_nullable(rhs[index]));
    match (solid.next(), solid.next()) {
        (None, _) => rhs,
        (Some(only), None) => &rhs[only..=only],
        (Some(_), Some(_)) => &[],
    }
}

/// Warns of each terminal that is written the way this grammar writes its nonterminals.
fn missing_rules(grammar: &Grammar, remarks: &mut Remarks) {
    let rules: Vec<&Spelling> =
        grammar.nonterminals.iter().filter(|rule| rule.construct.is_none()).collect();
    let convention = Convention::of(&rules);
    for terminal in &grammar.terminals[1..] {
        let looks_unspaced = convention.suggests_unspaced(terminal);
        if !looks_unspaced && !convention.marks(terminal) {
            continue;
        }
        remarks.add(|| {
            let help = match nearest(&terminal.name, rules.iter().map(|rule| rule.name.as_str())) {
                _ if looks_unspaced => {
                    "if each character is a symbol, say `--symbols compact`".into()
                }
                Some(near) => format!("did you mean {}?", quote(near)),
                None => "give it a rule, or ignore this if it is a token".into(),
            };
            let name = quote(&terminal.written);
            Diagnostic::warning(
                "no-rule",
                format!("{name} has no rule, so it is read as a terminal"),
            )
            .with_label(terminal.span, "written like a nonterminal")
            .with_help(help)
        });
    }
}

/// How a grammar writes its nonterminals.
struct Convention {
    has_brackets: bool,
    is_capitalized: bool,
    has_all_capitals: bool,
    /// If each is one capital, perhaps with primes: those capitals.
    letters: Option<HashSet<char>>,
}

impl Convention {
    fn of(rules: &[&Spelling]) -> Convention {
        let letter = |rule: &&Spelling| {
            let mut characters = rule.written.chars();
            characters.next().filter(|first| first.is_uppercase() && characters.all(is_prime))
        };
        Convention {
            has_brackets: rules.iter().any(|rule| rule.written != rule.name),
            is_capitalized: rules.iter().all(|rule| rule.written.starts_with(char::is_uppercase)),
            has_all_capitals: rules.iter().any(|rule| is_all_capitals(&rule.name)),
            letters: rules.iter().map(letter).collect(),
        }
    }

    /// Beside `Expr`, a symbol like `NUM` is a token; beside `EXPR` it could be either.
    fn marks(&self, Spelling { written, .. }: &Spelling) -> bool {
        let has_the_case = written.starts_with(char::is_uppercase)
            && (self.has_all_capitals || !is_all_capitals(written));
        (self.is_capitalized && has_the_case) || (self.has_brackets && bracketed(written).is_some())
    }

    /// Whether a terminal such as `aB` or `AB` may be several symbols, one of which lacks its rule.
    fn suggests_unspaced(&self, Spelling { name, written, .. }: &Spelling) -> bool {
        let Some(letters) = self.letters.as_ref().filter(|_| name == written) else { return false };
        let has_inner_capital = name.chars().skip(1).any(char::is_uppercase);
        let has_nonterminal = name.contains(|next| letters.contains(&next));
        (has_inner_capital && !is_all_capitals(name))
            || (has_nonterminal && name.chars().count() > 1)
    }
}

/// `NUM`, but not `N` or `Num`.
fn is_all_capitals(name: &str) -> bool {
    name.matches(char::is_uppercase).count() > 1 && !name.contains(char::is_lowercase)
}
