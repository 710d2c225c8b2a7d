//! Lowering: from the tree of rules to numbered symbols and plain productions.

mod alphabet;
mod end_marker;
mod helpers;
mod start;
mod symbols;

use std::collections::{HashMap, HashSet};

use csx_diagnostics::words::nearest;
use csx_ll1::{Grammar, Nonterminal, PerProduction, Production, Spelling, Style};

use self::alphabet::Alphabet;
use self::helpers::Lowering;
use self::symbols::SymbolTable;
use crate::error::{Error, within};
use crate::guess::Guess;
use crate::limits::Limit;
use crate::spelling::EMPTY_SPELLINGS;
use crate::token::without_angles;
use crate::tree::{Rule, RuleTree};
use crate::warning::{WarningKind, Warnings};

/// A grammar, with what the checks need to know of its text.
pub(crate) struct Lowered {
    pub(crate) grammar: Grammar,
    /// The terminals that are quoted or declared, and so are meant as terminals.
    pub(crate) certain: HashSet<String>,
    /// An unreachable nonterminal that may have been meant as the start symbol.
    pub(crate) likely_start: Option<Nonterminal>,
}

/// The grammar of a tree.
pub(crate) fn grammar(tree: &RuleTree, warnings: &mut Warnings) -> Result<Lowered, Error> {
    if tree.rules.is_empty() {
        return Err(Error::NoRules);
    }
    let declared = tree.conventions.start.as_deref();
    let before = warnings.clone();
    let lowered = with_start(tree, declared, warnings)?;
    let root = if declared.is_none() { start::find(&lowered.grammar) } else { None };
    let Some(root) = root else { return Ok(lowered) };
    let is_start = if tree.starts_anywhere { root.leads_to_most } else { root.is_start };
    if !is_start {
        return Ok(Lowered { likely_start: Some(root.nonterminal), ..lowered });
    }
    // Where the end marker may stand depends on the start symbol, so the work is done again.
    *warnings = before;
    let Spelling { name, span, .. } = lowered.grammar.spelling(root.nonterminal);
    if !tree.starts_anywhere {
        warnings.doubt(*span, Guess::Root(name.clone()));
    }
    with_start(tree, Some(name), warnings)
}

fn with_start(
    tree: &RuleTree,
    start: Option<&str>,
    warnings: &mut Warnings,
) -> Result<Lowered, Error> {
    let symbols = SymbolTable::new(&tree.rules, warnings);
    let start = match start {
        Some(name) => find_start(name, &symbols)?,
        None => Nonterminal::from(0),
    };
    let alphabet = Alphabet::new(&tree.rules, |name| symbols.find(name).is_some())?;
    let mut lowering = Lowering::new(symbols, alphabet);
    let mut productions = Vec::new();
    for Rule { lhs, alternatives, .. } in &tree.rules {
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

    let empty = printed_empty(tree, &symbols).to_owned();
    let style = Style { arrow: tree.printed_arrow.clone(), empty };
    let SymbolTable { terminals, nonterminals, certain, .. } = symbols;
    let productions = without_repeats(productions, warnings)?;
    let terminals = terminals.into_values().collect();
    let grammar = Grammar::new(terminals, nonterminals, productions, start, style);
    Ok(Lowered { grammar, certain, likely_start: None })
}

/// The author's spelling of the empty string if it is a usual one, or else one that is free.
fn printed_empty<'t>(tree: &'t RuleTree, symbols: &SymbolTable<'_>) -> &'t str {
    let is_usual = |name: &&str| EMPTY_SPELLINGS.contains(name) || matches!(*name, "''" | "\"\"");
    let own = tree.conventions.empty.iter().map(String::as_str).find(is_usual);
    let is_taken = symbols.find("λ").is_some() || symbols.terminals.contains_key("λ");
    own.unwrap_or(if is_taken { "''" } else { "λ" })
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
