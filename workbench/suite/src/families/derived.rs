//! Right programs, derived from the grammar file of a dialect.

use csx_lexer::{TERMINALS, TokenKind};
use csx_ll1::Terminal;
use csx_parser::{Dialect, Table};
use csx_theory::{Places, ShortestUse, random_sentences};

use crate::layout;
use crate::word::spell;

/// How often a list or a nesting goes round. Three is the fewest that has a middle.
const ROUNDS: usize = 3;
/// How many random programs there are. They are the longest of ten times as many.
const RANDOM_PROGRAMS: usize = 20;

const IS_SMALL: &str = "the grammar of a dialect has short sentences";

/// The sentences of one dialect's grammar.
pub(super) struct Sentences {
    dialect: Dialect,
    table: &'static Table,
}

impl Sentences {
    pub(super) fn of(dialect: Dialect) -> Sentences {
        Sentences { dialect, table: Table::of(dialect) }
    }

    /// The shortest program for each production.
    pub(super) fn productions(&self) -> Vec<String> {
        let whole = |each: ShortestUse| [each.before, each.parts.concat(), each.after].concat();
        self.programs(self.shortest_uses().into_iter().map(whole).collect())
    }

    /// Longer lists and deeper nesting.
    pub(super) fn recursions(&self) -> Vec<String> {
        self.programs(self.generator().every_recursion(ROUNDS).expect(IS_SMALL))
    }

    /// Each production in each place. A program has many, so that the suite stays small.
    pub(super) fn places(&self) -> Vec<String> {
        let count = if self.dialect == Dialect::Full { 70 } else { 30 };
        self.programs(self.generator().every_production(count).expect(IS_SMALL))
    }

    pub(super) fn random(&self, seed: u64) -> Vec<String> {
        let grammar = self.table.analysis.grammar();
        let drawn = random_sentences(grammar, 10 * RANDOM_PROGRAMS, seed).expect(IS_SMALL);
        let mut sentences: Vec<_> = drawn.map(|sentence| sentence.expect(IS_SMALL)).collect();
        sentences.sort_by_key(Vec::len);
        self.programs(sentences.split_off(sentences.len().saturating_sub(RANDOM_PROGRAMS)))
    }

    pub(super) fn shortest_uses(&self) -> Vec<ShortestUse> {
        self.generator().shortest_uses().expect(IS_SMALL)
    }

    pub(super) fn terminals(&self) -> Vec<Terminal> {
        self.table.analysis.grammar().terminals().collect()
    }

    /// The sentences as texts, the shortest first.
    pub(super) fn programs(&self, mut sentences: Vec<Vec<Terminal>>) -> Vec<String> {
        sentences.sort_by_key(Vec::len);
        let program = |sentence: Vec<Terminal>| {
            let tokens: Vec<_> =
                sentence.into_iter().map(|terminal| self.token(terminal)).collect();
            layout::tidy(&spell(&tokens))
        };
        sentences.into_iter().map(program).collect()
    }

    fn token(&self, terminal: Terminal) -> TokenKind {
        let mut kinds = TERMINALS.iter().copied();
        let kind = kinds.find(|&kind| self.table.terminal(kind) == Some(terminal));
        kind.expect("each terminal of a dialect is a token")
    }

    fn generator(&self) -> Places<'static> {
        Places::new(&self.table.analysis).expect(IS_SMALL)
    }
}
