//! Telling the end marker from a terminal that is spelled like one.

use csx_ll1::{END, Nonterminal, Production, Symbol, Terminal};

use super::symbols::SymbolTable;
use crate::guess::Guess;
use crate::spelling::{END_SPELLINGS, unused_end_marker};

/// Turns a `$`, `Eof` or `EOF` that only ever closes a rule of the start symbol into [`END`].
pub(super) fn find(
    symbols: &mut SymbolTable<'_>,
    productions: &mut [Production],
    start: Nonterminal,
) {
    let SymbolTable { nonterminals, warnings, terminals, quoted, .. } = symbols;
    let mut marker = None;
    for name in END_SPELLINGS.into_iter().filter(|&name| !quoted.contains(name)) {
        let Some((index, _, spelling)) = terminals.get_full(name) else { continue };
        if marker.is_none() && only_closes(productions, start, index.into()) {
            marker = Some(Terminal::from(index));
        } else {
            warnings.doubt(spelling.span, Guess::NotEndMarker(name));
        }
    }
    let Some(marker) = marker else {
        let has_rule = |name: &str| nonterminals.iter().any(|each| each.name == name);
        let invented = unused_end_marker(|name| terminals.contains_key(name) || has_rule(name));
        terminals[usize::from(END)] = invented;
        return;
    };
    let (_, spelling) = terminals.shift_remove_index(marker.into()).expect("it was just found");
    for symbol in productions.iter_mut().flat_map(|production| &mut production.rhs) {
        match symbol {
            Symbol::Terminal(terminal) if *terminal == marker => *terminal = END,
            Symbol::Terminal(later) if *later > marker => *later = (usize::from(*later) - 1).into(),
            _ => {}
        }
    }
    // Inside a nested start symbol the input cannot end, so the marker must be meant for the whole.
    if productions.iter().any(|production| production.rhs.contains(&start.into())) {
        for production in productions {
            production.rhs.pop_if(|last| *last == Symbol::Terminal(END));
        }
        warnings.doubt(spelling.span, Guess::NestedEndMarker);
    }
    terminals[usize::from(END)] = spelling;
}

fn only_closes(productions: &[Production], start: Nonterminal, terminal: Terminal) -> bool {
    productions.iter().all(|Production { lhs, rhs, .. }| {
        let first_use = rhs.iter().position(|&symbol| symbol == Symbol::Terminal(terminal));
        first_use.is_none_or(|index| *lhs == start && index + 1 == rhs.len())
    })
}
