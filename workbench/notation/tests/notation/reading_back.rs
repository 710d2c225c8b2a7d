//! Reading a grammar in a test. The tests of the theory use this file too.

use csx_ll1::Grammar;
use csx_notation::{Printed, ReadOptions, read};

pub(crate) fn grammar(text: &str) -> Grammar {
    read(text, &ReadOptions::default()).unwrap_or_else(|error| panic!("{error}\n{text}")).grammar
}

/// Reads a printed grammar. That must give the numbering and the places that the printer gave.
pub(crate) fn assert_reads_back(Printed { text, grammar: printed }: &Printed) -> Grammar {
    let read = grammar(text);
    let parts = |grammar: &Grammar| {
        let terminals = grammar.terminals_and_end().map(|each| grammar.notation(each));
        let productions = grammar.productions();
        format!(
            "{productions:?} {:?} {:?}",
            Vec::from_iter(terminals),
            grammar.names(grammar.nonterminals())
        )
    };
    assert_eq!(parts(&read), parts(printed), "{text}");
    read
}
