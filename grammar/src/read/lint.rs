//! Warnings about a grammar that can be read, but is probably not what was meant.

use csx_diagnostics::Diagnostic;
use csx_diagnostics::words::{nearest, quote};

use super::Remarks;
use super::head::bracketed;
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
    let has_brackets = rules.iter().any(|rule| rule.written != rule.name);
    let has_capitals = rules.iter().all(|rule| rule.written.starts_with(char::is_uppercase));
    // Beside `Expr`, a symbol like `NUM` is a token; beside `EXPR` it could be either.
    let is_shouted = |name: &str| {
        name.chars().filter(|next| next.is_alphabetic()).nth(1).is_some()
            && !name.contains(char::is_lowercase)
    };
    let has_shouts = rules.iter().any(|rule| is_shouted(&rule.name));
    let has_letters = has_capitals
        && rules
            .iter()
            .all(|rule| rule.name.chars().filter(|next| next.is_alphanumeric()).count() == 1);

    for Spelling { name, written, span, .. } in &grammar.terminals[1..] {
        let is_bare = name == written;
        let is_marked = (has_brackets && !is_bare && bracketed(written).is_some())
            || (has_capitals
                && is_bare
                && name.starts_with(char::is_uppercase)
                && (has_shouts || !is_shouted(name)));
        let holds_nonterminal = || {
            name.contains(char::is_uppercase)
                && rules.iter().take(100).any(|rule| name.contains(&rule.name))
        };
        let looks_unspaced = has_letters
            && is_bare
            && name.chars().nth(1).is_some()
            && (holds_nonterminal()
                || name.chars().skip(1).any(char::is_uppercase) && !is_shouted(name));
        if !is_marked && !looks_unspaced {
            continue;
        }
        remarks.add(|| {
            let message = format!("{} has no rule, so it is read as a terminal", quote(written));
            let help = match nearest(name, rules.iter().map(|rule| rule.name.as_str())) {
                _ if looks_unspaced => {
                    "if each character is a symbol, say `--symbols compact`".to_owned()
                }
                Some(near) => format!("did you mean {}?", quote(near)),
                None => "give it a rule, or ignore this if it is a token".to_owned(),
            };
            Diagnostic::warning("no-rule", message)
                .with_label(*span, "written like a nonterminal")
                .with_help(help)
        });
    }
}
