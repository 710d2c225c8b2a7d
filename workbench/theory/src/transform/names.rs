//! Names for new nonterminals: `E'`, `E''`, `E'''`, `E_4` and so on, as far as they are free.

use std::collections::HashSet;

use csx_ll1::{Grammar, Nonterminal, PerNonterminal, Spelling, canonical};

#[derive(Clone)]
pub(super) struct Names<'g> {
    grammar: &'g Grammar,
    taken: HashSet<String>,
    /// How many names have been tried after each nonterminal.
    tried: PerNonterminal<usize>,
}

impl<'g> Names<'g> {
    pub(super) fn new(grammar: &'g Grammar) -> Names<'g> {
        let spellings = grammar.terminal_spellings().iter().chain(grammar.nonterminal_spellings());
        let taken = spellings.map(|spelling| canonical(&spelling.name)).collect();
        Names { grammar, taken, tried: grammar.per_nonterminal(0) }
    }

    /// The next name after a nonterminal of the grammar.
    pub(super) fn fresh(&mut self, origin: Nonterminal) -> Spelling {
        let base = &self.grammar.nonterminal_spellings()[origin];
        let takes_primes =
            base.name.trim_end_matches(['\'', '′', '’']).ends_with(char::is_alphanumeric);
        loop {
            self.tried[origin] += 1;
            let spelling = base.with_suffix(&match self.tried[origin] {
                primes @ ..=3 if takes_primes => "'".repeat(primes),
                number => format!("_{number}"),
            });
            if self.taken.insert(canonical(&spelling.name)) {
                return spelling;
            }
        }
    }
}
