//! Lowering: from the tree of rules to numbered symbols and plain productions.

mod alphabet;
mod end_marker;
mod helpers;
mod lint;
mod start;
mod symbols;

use std::collections::{HashMap, HashSet};

use csx_diagnostics::words::nearest;
use csx_ll1::{Grammar, Nonterminal, PerProduction, Production, Spelling, Style};

use self::alphabet::Alphabet;
use self::helpers::Lowering;
use self::start::Root;
use self::symbols::SymbolTable;
use crate::error::{Error, within};
use crate::guess::Guess;
use crate::limits::Limit;
use crate::token::without_angles;
use crate::tree::{Rule, RuleTree};
use crate::warning::{WarningKind, Warnings};

/// The grammar of a tree. A start symbol that is asked for overrides the declared one.
pub(crate) fn grammar(
    tree: &RuleTree,
    start: Option<&str>,
    warnings: &mut Warnings,
) -> Result<Grammar, Error> {
    if tree.rules.is_empty() {
        return Err(Error::NoRules);
    }
    let declared = start.or(tree.start.as_deref());
    let before = warnings.clone();
    let (mut grammar, certain) = with_start(tree, declared, warnings)?;
    let root = if declared.is_none() { start::find(&grammar) } else { None };
    if let Some(Root { nonterminal, is_start: true }) = root {
        // Where the end marker may stand depends on the start symbol.
        *warnings = before;
        let Spelling { name, span, .. } = grammar.spelling(nonterminal).clone();
        (grammar, _) = with_start(tree, Some(&name), warnings)?;
        warnings.guess(span, Guess::Root(name));
    }
    lint::missing_rules(&grammar, &certain, tree.declares_tokens, warnings);
    lint::useless_rules(&grammar, root.map(|root| root.nonterminal), warnings);
    Ok(grammar)
}

/// The grammar, and the terminals that were quoted or declared.
fn with_start(
    tree: &RuleTree,
    start: Option<&str>,
    warnings: &mut Warnings,
) -> Result<(Grammar, HashSet<String>), Error> {
    let symbols = SymbolTable::new(&tree.rules, warnings);
    let start = match start {
        Some(name) => find_start(name, &symbols)?,
        None => Nonterminal::from(0),
    };
    let alphabet = Alphabet::new(&tree.rules, |name| symbols.find(name).is_some())?;
    let mut lowering = Lowering::new(symbols, alphabet);
    let mut productions = Vec::new();
    for Rule { lhs, alternatives } in &tree.rules {
        let lhs = lowering.symbols.find(&lhs.name).expect("every left side is in the table");
        for (rhs, span) in lowering.choice(alternatives)? {
            productions.push(Production { lhs, rhs, span });
            within(Limit::Symbols, productions.len(), span)?;
        }
    }
    lowering.name_helpers(&productions);
    let Lowering { mut symbols, helpers, .. } = lowering;
    productions.extend(helpers);
    end_marker::find(&mut symbols, &mut productions, start);

    let lambda = if symbols.find("λ").is_some() { "''" } else { "λ" };
    let empty = tree.empty.as_deref().unwrap_or(lambda).to_owned();
    let style = Style { arrow: tree.arrow.clone(), empty };
    let SymbolTable { terminals, nonterminals, certain, .. } = symbols;
    let productions = without_repeats(productions, warnings)?;
    let terminals = terminals.into_values().collect();
    Ok((Grammar::new(terminals, nonterminals, productions, start, style), certain))
}

fn find_start(name: &str, symbols: &SymbolTable<'_>) -> Result<Nonterminal, Error> {
    symbols.find(name).or_else(|| symbols.find(without_angles(name))).ok_or_else(|| {
        let names = symbols.nonterminals.iter().map(|each| each.name.as_str());
        Error::UnknownStart { name: name.to_owned(), near: nearest(name, names).map(String::from) }
    })
}

fn without_repeats(
    all: Vec<Production>,
    warnings: &mut Warnings,
) -> Result<PerProduction<Production>, Error> {
    let mut first_places = HashMap::new();
    let mut productions = PerProduction::new();
    let mut symbols = 0;
    for production in all {
        let key = (production.lhs, production.rhs.clone());
        if let Some(&first) = first_places.get(&key) {
            warnings.add(production.span, WarningKind::RepeatedProduction(first));
            continue;
        }
        symbols += production.rhs.len();
        within(Limit::Productions, productions.len() + 1, production.span)?;
        within(Limit::Symbols, symbols, production.span)?;
        first_places.insert(key, production.span);
        productions.push(production);
    }
    Ok(productions)
}
