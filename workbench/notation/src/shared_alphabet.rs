//! Two grammars with classes of characters, cut so that their terminals can be matched by name.
//!
//! `[^a]` has the terminal `[b-#x10FFFF]`. Beside a grammar with the terminal `b`, that range
//! becomes a nonterminal with the two alternatives `b` and `[c-#x10FFFF]`.

use std::collections::{BTreeSet, HashMap};

use csx_ll1::{END, Grammar, PerProduction, Production, Spelling, Symbol};
use indexmap::IndexMap;

use crate::class::{character_of, terminal_for};
use crate::error::{Error, within};
use crate::limits::Limit;

/// The same two languages, in terminals that are either the same or have no character in common.
///
/// # Errors
/// If a grammar would then be past the limits of the reader.
pub fn share_alphabet(first: &Grammar, second: &Grammar) -> Result<[Grammar; 2], Error> {
    let mut cuts = BTreeSet::new();
    let mut names = HashMap::new();
    for terminal in
        first.terminal_spellings().iter().skip(1).chain(second.terminal_spellings().iter().skip(1))
    {
        if terminal.is_range() {
            cuts.extend([terminal.codes.start, terminal.codes.end]);
        } else if let Some(code) = character_of(&terminal.name).map(u32::from) {
            cuts.extend([code, code + 1]);
            names.insert(code, terminal.name.as_str());
        }
    }
    let pieces = |range: &Spelling| {
        let bounds: Vec<u32> = cuts.range(range.codes.start..=range.codes.end).copied().collect();
        let piece =
            |pair: &[u32]| terminal_for(pair[0]..pair[1], names.get(&pair[0]).copied(), range.span);
        bounds.windows(2).map(piece).collect()
    };
    Ok([cut_ranges(first, pieces)?, cut_ranges(second, pieces)?])
}

/// The grammar with a nonterminal in place of each range, whose alternatives are its pieces.
fn cut_ranges(
    old: &Grammar,
    pieces: impl Fn(&Spelling) -> Vec<Spelling>,
) -> Result<Grammar, Error> {
    let mut terminals = IndexMap::from([(String::new(), old.spelling(END).clone())]);
    let mut add_terminal = |terminal: Spelling| {
        let (index, _) = terminals.insert_full(terminal.name.clone(), terminal);
        Symbol::Terminal(index.into())
    };
    let mut nonterminals = old.nonterminal_spellings().clone();
    let mut choices = Vec::new();
    // For each old terminal, the symbol that takes its place.
    let mut symbols = vec![Symbol::Terminal(END)];
    for terminal in old.terminals().map(|terminal| old.spelling(terminal)) {
        if !terminal.is_range() {
            symbols.push(add_terminal(terminal.clone()));
            continue;
        }
        let span = terminal.span;
        let lhs =
            nonterminals.push_and_get_key(Spelling { span, ..Spelling::bare(&terminal.name) });
        symbols.push(lhs.into());
        for piece in pieces(terminal) {
            choices.push(Production { lhs, rhs: vec![add_terminal(piece)], span });
            within(Limit::Productions, old.productions().len() + choices.len(), span)?;
        }
    }
    let mut productions: PerProduction<Production> = old.productions().to_vec();
    for symbol in productions.iter_mut().flat_map(|production| &mut production.rhs) {
        if let Symbol::Terminal(terminal) = *symbol {
            *symbol = symbols[usize::from(terminal)];
        }
    }
    productions.extend(choices);
    let terminals = terminals.into_values().collect();
    Ok(Grammar::new(terminals, nonterminals, productions, old.start(), old.style().clone()))
}
