//! What recovery knows of a dialect. All of it is computed from the grammar file.

use std::sync::LazyLock;

use csx_lexer::{Lexicon, Scanner, TERMINALS, TokenKind};
use csx_ll1::{Nonterminal, PerNonterminal, PerProduction, Symbol};
use csx_parser::{Action, Dialect, StackSymbol, Table};

use crate::place::Place;

pub(crate) struct Language {
    pub(crate) dialect: Dialect,
    pub(crate) table: &'static Table,
    /// The right sides of the table, without the actions that build the tree.
    pub(crate) bodies: PerProduction<Vec<StackSymbol>>,
    /// The places of each nonterminal, and of those with which it can begin.
    pub(crate) places: PerNonterminal<Vec<Place>>,
}

impl Language {
    pub(crate) fn of(dialect: Dialect) -> &'static Language {
        static CORE: LazyLock<Language> = LazyLock::new(|| Language::new(Dialect::Core));
        static EXTENDED: LazyLock<Language> = LazyLock::new(|| Language::new(Dialect::Extended));
        static FULL: LazyLock<Language> = LazyLock::new(|| Language::new(Dialect::Full));
        match dialect {
            Dialect::Core => &CORE,
            Dialect::Extended => &EXTENDED,
            _ => &FULL,
        }
    }

    fn new(dialect: Dialect) -> Language {
        let table = Table::of(dialect);
        let without_actions = |body: &Vec<StackSymbol>| {
            let builds = |symbol: &_| matches!(symbol, StackSymbol::Action(Action::Build(_)));
            body.iter().copied().filter(|symbol| !builds(symbol)).collect()
        };
        let nonterminals = table.analysis.grammar().nonterminals();
        Language {
            dialect,
            table,
            bodies: table.bodies.iter().map(without_actions).collect(),
            places: nonterminals.map(|nonterminal| places(table, nonterminal)).collect(),
        }
    }

    /// What messages call the language.
    pub(crate) fn name(&self) -> &'static str {
        if self.is_full() { "full CSX" } else { "CSX-Lite" }
    }

    pub(crate) fn is_full(&self) -> bool {
        self.dialect == Dialect::Full
    }

    pub(crate) fn lexicon(&self) -> Lexicon {
        self.dialect.lexicon()
    }

    pub(crate) fn has_terminal(&self, kind: TokenKind) -> bool {
        self.table.terminal(kind).is_some()
    }

    /// Whether a word or a sign is a terminal of the grammar, and not just a name.
    pub(crate) fn has(&self, word: &str) -> bool {
        let token = Scanner::new(word, self.lexicon()).next_token();
        let is_whole = token.span.range().len() == word.len();
        is_whole && token.kind != TokenKind::Id && self.has_terminal(token.kind)
    }

    /// Whether the token is in First of a nonterminal of this place.
    pub(crate) fn begins(&self, place: Place, token: TokenKind) -> bool {
        let grammar = self.table.analysis.grammar();
        grammar.nonterminals().any(|nonterminal| {
            self.table.rows[nonterminal].first[token as usize]
                && Place::of(grammar.name(nonterminal)).contains(&place)
        })
    }

    /// The first token of the shortest string of a nonterminal. There is none if that is λ.
    pub(crate) fn shortest_start(&self, nonterminal: Nonterminal) -> Option<TokenKind> {
        let analysis = &self.table.analysis;
        let production = analysis.shortest().production(nonterminal)?;
        analysis.grammar().productions()[production].rhs.iter().find_map(|&symbol| match symbol {
            Symbol::Nonterminal(inner) => self.shortest_start(inner),
            Symbol::Terminal(terminal) => {
                TERMINALS.iter().copied().find(|&kind| self.table.terminal(kind) == Some(terminal))
            }
        })
    }
}

/// The recursion ends because an LL(1) grammar has no left recursion.
fn places(table: &Table, nonterminal: Nonterminal) -> Vec<Place> {
    let grammar = table.analysis.grammar();
    let mut all = Place::of(grammar.name(nonterminal)).to_vec();
    for &production in grammar.alternatives(nonterminal) {
        for symbol in &grammar.productions()[production].rhs {
            let Symbol::Nonterminal(corner) = *symbol else { break };
            all.extend(places(table, corner));
            if !table.rows[corner].is_nullable {
                break;
            }
        }
    }
    all
}

#[cfg(test)]
mod tests {
    use super::*;
    use Place::*;

    #[test]
    fn the_nonterminals_of_each_place_are_in_the_grammar_files() {
        let core = vec![Program, Statement, Operand, Operator];
        let extended = [&core[..], &[Declaration, Type]].concat();
        let full = [&extended[..], &[Member, Field, Parameter]].concat();
        let all = [(Dialect::Core, &core), (Dialect::Extended, &extended), (Dialect::Full, &full)];
        for (dialect, wanted) in all {
            let found: Vec<_> = Language::of(dialect).places.iter().flatten().collect();
            for place in &full {
                assert_eq!(found.contains(&place), wanted.contains(place), "{dialect:?} {place:?}");
            }
        }
    }
}
