//! Terminals that may be something else: an arrow, the empty string, or a nonterminal.
//!
//! A terminal that is quoted, listed or declared is never suspected.

use std::collections::{HashMap, HashSet};

use csx_diagnostics::words::nearest;
use csx_ll1::{Grammar, Nonterminal, Production, Spelling, Symbol, Terminal, is_prime};

use super::names::Naming;
use crate::conventions::Spacing;
use crate::guess::Guess;
use crate::lower::Lowered;
use crate::options::ReadOptions;
use crate::spelling::{is_of_exercise, is_usual_terminal, is_word_part};
use crate::tree::{Rule, RuleTree, Term};
use crate::warning::{Suspicion, WarningKind, Warnings};

pub(super) fn check(
    tree: &RuleTree,
    Lowered { grammar, certain, .. }: &Lowered,
    options: &ReadOptions,
    warnings: &mut Warnings,
) {
    let naming = Naming::of(grammar, tree.declares_tokens);
    let arrow = leading_terminal(tree).filter(|_| options.arrow.is_none());
    let is_empty_settled = options.empty.is_some() || !tree.conventions.empty.is_empty();
    let lone = if is_empty_settled { HashSet::new() } else { lone_terminals(grammar) };
    let remarks = trailing_words(grammar);
    let finds_signs = options.spacing != Some(Spacing::Spaced);
    for terminal in grammar.terminals() {
        // A search for a near name looks at every rule, so none is made in vain.
        if warnings.is_full() {
            break;
        }
        let spelling = grammar.spelling(terminal);
        let is_listed = tree.listed_terminals.contains(&spelling.name);
        if certain.contains(&spelling.name) || is_listed || is_in_doubt(spelling, warnings) {
            continue;
        }
        let suspicion = if arrow == Some(&spelling.name) {
            Some(Suspicion::Arrow)
        } else if lone.contains(&terminal)
            || (options.empty.is_none() && is_misspelt_empty(spelling))
        {
            Some(Suspicion::Empty)
        } else if remarks.contains(&terminal) {
            Some(Suspicion::Remark)
        } else {
            let sign = stray_sign(spelling).filter(|_| finds_signs);
            naming.suspicion(terminal).or(sign.map(Suspicion::StraySign))
        };
        if let Some(suspicion) = suspicion {
            warnings.add(spelling.span, WarningKind::Terminal(spelling.written.clone(), suspicion));
        }
    }
}

/// Whether the reader has already warned of this terminal.
fn is_in_doubt(terminal: &Spelling, warnings: &Warnings) -> bool {
    warnings.kinds().any(|kind| match kind {
        WarningKind::Doubt(
            Guess::MayBeEmpty(name) | Guess::Garbled(name) | Guess::UnknownMacro(name),
        ) => *name == terminal.written,
        _ => false,
    })
}

/// The name with which each of several rules begins, such as the `>` of `S ->> a`.
///
/// After a real arrow, many a small grammar begins all its rules with `a` or with a bracket.
fn leading_terminal(tree: &RuleTree) -> Option<&String> {
    fn first_name(rule: &Rule) -> Option<&String> {
        match rule.alternatives.first()?.terms.first()? {
            Term::Name(symbol) => Some(&symbol.name),
            _ => None,
        }
    }
    let name = first_name(tree.rules.first()?)?;
    let begins_all = tree.rules.iter().all(|rule| first_name(rule) == Some(name));
    let is_ordinary =
        name.starts_with(|first: char| first.is_ascii_alphanumeric() || "([{".contains(first));
    let lacks_arrows = tree.conventions.arrow.is_empty();
    (tree.rules.len() > 1 && begins_all && (lacks_arrows || !is_ordinary)).then_some(name)
}

/// The terminals that stand only alone, and do so in several rules. In a grammar that has no empty
/// alternative, that is how an unknown spelling of λ looks.
///
/// In some rule it must be the only terminal that stands alone, unlike the `-` of `Op → + | -`.
fn lone_terminals(grammar: &Grammar) -> HashSet<Terminal> {
    // For each terminal, in how many rules it is one of several alternatives.
    let mut counts: HashMap<Terminal, usize> = HashMap::new();
    let mut unlisted = HashSet::new();
    let mut in_sequences: HashSet<Symbol> = HashSet::new();
    for rule in grammar.nonterminals() {
        let mut alone = Vec::new();
        for &id in grammar.alternatives(rule) {
            match grammar.productions()[id].rhs[..] {
                [] if grammar.construct(rule).is_none() => return HashSet::new(),
                [Symbol::Terminal(only)] => alone.push(only),
                ref several => in_sequences.extend(several),
            }
        }
        if grammar.alternatives(rule).len() > 1 {
            for &terminal in &alone {
                *counts.entry(terminal).or_default() += 1;
            }
        }
        if alone.len() == 1 {
            unlisted.extend(alone);
        }
    }
    unlisted.retain(|&terminal| {
        let name = grammar.name(terminal);
        let choices = counts.get(&terminal).copied().unwrap_or(0);
        let is_ordinary = is_usual_terminal(name) || is_of_exercise(name);
        // A sign or a foreign letter is suspect even in one rule.
        let is_sign = !name.contains(char::is_alphanumeric) && choices > 0;
        let is_unusual = is_sign || (name.chars().count() == 1 && !name.is_ascii());
        let is_frequent = choices > 1 && !is_ordinary;
        (is_frequent || is_unusual) && !in_sequences.contains(&terminal.into())
    });
    unlisted
}

/// The words that stand only at the end of a right side, and do so in most of several rules, as a
/// remark in the margin would.
fn trailing_words(grammar: &Grammar) -> HashSet<Terminal> {
    let mut rules: HashMap<Terminal, HashSet<Nonterminal>> = HashMap::new();
    let mut elsewhere: HashSet<Symbol> = HashSet::new();
    for Production { lhs, rhs, .. } in grammar.productions() {
        let Some((&last, others)) = rhs.split_last() else { continue };
        elsewhere.extend(others);
        if let Symbol::Terminal(terminal) = last {
            rules.entry(terminal).or_default().insert(*lhs);
        }
    }
    rules.retain(|&terminal, rules| {
        let name = grammar.name(terminal);
        let is_word = name.len() > 1 && name.starts_with(char::is_alphabetic);
        let ends_most = rules.len() > 2 && 2 * rules.len() > grammar.nonterminals().len();
        is_word && ends_most && !is_usual_terminal(name) && !elsewhere.contains(&terminal.into())
    });
    rules.into_keys().collect()
}

/// `epsilom` or `lamdba`.
fn is_misspelt_empty(terminal: &Spelling) -> bool {
    nearest(&terminal.name, ["epsilon", "lambda"]).is_some()
}

/// A sign among the letters of a terminal, as in `x=y`, `<expr` and `end.`.
///
/// `if-stmt`, `a'`, `<id>`, `#include` and `System.out` have none.
fn stray_sign(terminal: &Spelling) -> Option<char> {
    let name = terminal.name.as_str();
    let is_enclosed = name.starts_with('<') && name.ends_with('>');
    if !terminal.is_bare() || is_enclosed || !name.contains(char::is_alphanumeric) {
        return None;
    }
    let word = name.strip_prefix(['#', '$', '%', '@', '\\']).unwrap_or(name);
    let has_inner_dots = word.split('.').all(|part| !part.is_empty());
    let belongs = |next: char| {
        is_word_part(next) || is_prime(next) || next == '-' || (next == '.' && has_inner_dots)
    };
    word.chars().find(|&next| !belongs(next))
}
