//! Two grammars as one, in which terminals with the same name are the same terminal.

use csx_ll1::{END, Grammar, Nonterminal, Production, Symbol, Terminal, UNKNOWN};
use foldhash::HashMap;
use typed_index_collections::TiVec;

/// For each terminal of one grammar, the one with its name in the other, or [`UNKNOWN`].
pub(super) fn translation(from: &Grammar, to: &Grammar) -> TiVec<Terminal, Terminal> {
    let known: HashMap<&str, Terminal> = to.terminals().map(|it| (to.name(it), it)).collect();
    let same = |terminal| known.get(from.name(terminal)).copied().unwrap_or(UNKNOWN);
    [END].into_iter().chain(from.terminals().map(same)).collect()
}

pub(super) fn translate(
    translation: &TiVec<Terminal, Terminal>,
    string: &[Terminal],
) -> Vec<Terminal> {
    string.iter().map(|&token| translation[token]).collect()
}

/// The rules of both grammars side by side, and the two start symbols among them.
pub(super) fn join(first: &Grammar, second: &Grammar) -> (Grammar, [Nonterminal; 2]) {
    let mut terminals = first.terminal_spellings().clone();
    let mut nonterminals = first.nonterminal_spellings().clone();
    let mut productions = first.productions().to_vec();
    let mut translation = translation(second, first);
    for (terminal, translated) in translation.iter_mut_enumerated() {
        if *translated == UNKNOWN {
            *translated = terminals.push_and_get_key(second.terminal_spellings()[terminal].clone());
        }
    }
    let moved =
        |it: Nonterminal| Nonterminal::from(first.nonterminal_spellings().len() + usize::from(it));
    let joined = |&symbol: &Symbol| match symbol {
        Symbol::Terminal(terminal) => Symbol::Terminal(translation[terminal]),
        Symbol::Nonterminal(nonterminal) => Symbol::Nonterminal(moved(nonterminal)),
    };
    nonterminals.extend_from_slice(second.nonterminal_spellings());
    for Production { lhs, rhs, span } in second.productions() {
        let rhs = rhs.iter().map(joined).collect();
        productions.push(Production { lhs: moved(*lhs), rhs, span: *span });
    }
    let joint =
        Grammar::new(terminals, nonterminals, productions, first.start(), first.style().clone());
    (joint, [first.start(), moved(second.start())])
}
