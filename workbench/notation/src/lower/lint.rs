//! Warnings about a grammar that can be read, but is probably not what was meant.

use std::collections::HashSet;

use csx_diagnostics::words::nearest;
use csx_ll1::{Grammar, Graph, Nonterminal, Shortest, Spelling, is_prime};

use crate::spelling::is_all_capitals;
use crate::warning::{Suspicion, WarningKind, Warnings};

/// Warns of unreachable, unproductive and cyclic nonterminals. The unreachable `root` may have been
/// meant as the start symbol.
pub(super) fn useless_rules(grammar: &Grammar, root: Option<Nonterminal>, warnings: &mut Warnings) {
    let mut warn = |nonterminal: Nonterminal, kind: fn(String) -> WarningKind| {
        let name = grammar.notation(nonterminal).to_owned();
        warnings.add(grammar.spelling(nonterminal).span, kind(name));
    };
    let written = || grammar.nonterminals().filter(|&each| grammar.construct(each).is_none());
    let reachable = grammar.reachable([grammar.start()]);
    for unreachable in written().filter(|&each| !reachable[each]) {
        if root == Some(unreachable) {
            warn(unreachable, WarningKind::LikelyStart);
        } else {
            warn(unreachable, WarningKind::Unreachable);
        }
    }
    let shortest = Shortest::new(grammar);
    for unproductive in written().filter(|&each| shortest.length(each).is_none()) {
        warn(unproductive, WarningKind::Unproductive);
    }
    let nullable = grammar.nonterminals().map(|each| shortest.length(each) == Some(0)).collect();
    let unit_derivations = Graph::unit_derivations(grammar, &nullable);
    for cyclic in grammar.nonterminals().filter(|&each| unit_derivations.is_on_cycle(each)) {
        warn(cyclic, WarningKind::Cyclic);
    }
}

/// Warns of each terminal that is written the way this grammar writes its nonterminals, or is
/// left out where the tokens are declared. The `certain` ones were quoted or declared.
pub(super) fn missing_rules(
    grammar: &Grammar,
    certain: &HashSet<String>,
    declares_tokens: bool,
    warnings: &mut Warnings,
) {
    let rules: Vec<&Spelling> =
        grammar.nonterminal_spellings().iter().filter(|rule| rule.construct.is_none()).collect();
    let convention = Convention::of(&rules);
    let terminals = grammar.terminals().map(|terminal| grammar.spelling(terminal));
    for terminal in terminals.filter(|terminal| !certain.contains(&terminal.name)) {
        // Each search for a near name looks at every rule, so none is made in vain.
        if warnings.is_full() {
            break;
        }
        let suspicion = if convention.suggests_unspaced(terminal) {
            Suspicion::Unspaced
        } else if declares_tokens || convention.marks(terminal) {
            match nearest(&terminal.name, rules.iter().map(|rule| rule.name.as_str())) {
                Some(near) => Suspicion::Misspelt(near.to_owned()),
                None => Suspicion::Forgotten,
            }
        } else {
            continue;
        };
        warnings.add(terminal.span, WarningKind::NoRule(terminal.written.clone(), suspicion));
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
    fn marks(&self, Spelling { name, written, .. }: &Spelling) -> bool {
        let has_the_case = written.starts_with(char::is_uppercase)
            && (self.has_all_capitals || !is_all_capitals(written));
        (self.is_capitalized && has_the_case) || (self.has_brackets && name != written)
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
