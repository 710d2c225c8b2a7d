//! The LL(1) table of a dialect, computed from its grammar file on first use.
//!
//! Each production goes into the *row* of its left side, in the *cell* of each token of its predict
//! set. So the row of Etail has `Etail → + Expr` under `+`, and `Etail → λ` under `)` and `;`.

use std::sync::LazyLock;

use csx_lexer::{TERMINALS, TokenKind};
use csx_ll1::{
    Analysis, Grammar, PerNonterminal, PerProduction, Production, ProductionId, Symbol, Terminal,
};

use super::scheme::{StackSymbol, insert_actions};
use crate::dialect::Dialect;

/// A value for each kind of token.
type PerToken<T> = [T; TokenKind::Invalid as usize + 1];

/// The LL(1) table of a dialect.
pub struct Table {
    /// The grammar file with its sets.
    pub analysis: Analysis,
    /// The rows of the table.
    pub rows: PerNonterminal<Row>,
    /// For each production, what replaces its left side on the stack: the top symbol last.
    pub bodies: PerProduction<Vec<StackSymbol>>,
}

/// What the table knows of one nonterminal.
#[derive(Default)]
pub struct Row {
    /// The production that each token predicts.
    pub cells: PerToken<Option<ProductionId>>,
    /// Whether each token is in First of the nonterminal.
    pub first: PerToken<bool>,
    /// Whether it derives λ.
    pub is_nullable: bool,
}

impl Table {
    /// The table of a dialect.
    pub fn of(dialect: Dialect) -> &'static Table {
        static CORE: LazyLock<Table> = LazyLock::new(|| Table::new(Dialect::Core.bnf()));
        static EXTENDED: LazyLock<Table> = LazyLock::new(|| Table::new(Dialect::Extended.bnf()));
        match dialect {
            Dialect::Core => &CORE,
            Dialect::Extended => &EXTENDED,
        }
    }

    /// Panics if the text is not an LL(1) grammar over the scanner's tokens.
    pub(crate) fn new(bnf: &str) -> Table {
        let analysis = Analysis::new(csx_ll1::read_bnf(bnf).expect("the grammar file reads"));
        assert!(analysis.is_ll1(), "the grammar file is not LL(1): see `csx grammar analyze`");
        let grammar = analysis.grammar();

        let mut rows = PerNonterminal::new();
        for nonterminal in grammar.nonterminals() {
            let mut row = Row { is_nullable: analysis.is_nullable(nonterminal), ..Row::default() };
            for token in analysis.first(nonterminal).iter() {
                row.first[token_kind(grammar, token) as usize] = true;
            }
            for &production in grammar.alternatives(nonterminal) {
                for token in analysis.predict(production).iter() {
                    row.cells[token_kind(grammar, token) as usize] = Some(production);
                }
            }
            rows.push(row);
        }
        let bodies = grammar.productions().iter().map(|each| body(grammar, each)).collect();
        Table { analysis, rows, bodies }
    }

    /// The stack with which parsing starts.
    pub fn start(&self) -> Vec<StackSymbol> {
        vec![StackSymbol::Nonterminal(self.analysis.grammar().start())]
    }

    /// The terminal that a token is in this dialect's grammar, if the grammar has it.
    pub fn terminal(&self, token: TokenKind) -> Option<Terminal> {
        let grammar = self.analysis.grammar();
        grammar.terminals_and_end().find(|&terminal| grammar.name(terminal) == token.spelling())
    }

    /// The production of `nonterminal` that begins with `symbol`, or else its λ-production.
    pub(crate) fn production_starting(
        &self,
        nonterminal: &str,
        symbol: &str,
    ) -> Option<ProductionId> {
        let grammar = self.analysis.grammar();
        let mut empty = None;
        for &id in grammar.alternatives(grammar.find_nonterminal(nonterminal)?) {
            match grammar.productions()[id].rhs.first() {
                Some(&first) if grammar.name(first) == symbol => return Some(id),
                Some(_) => {}
                None => empty = Some(id),
            }
        }
        empty
    }
}

fn token_kind(grammar: &Grammar, terminal: Terminal) -> TokenKind {
    let name = grammar.name(terminal);
    let kind = TERMINALS.into_iter().find(|kind| kind.spelling() == name);
    kind.unwrap_or_else(|| panic!("the scanner has no token `{name}`"))
}

fn body(grammar: &Grammar, Production { lhs, rhs, .. }: &Production) -> Vec<StackSymbol> {
    let stack_symbol = |&symbol: &Symbol| match symbol {
        Symbol::Terminal(terminal) => StackSymbol::Terminal(token_kind(grammar, terminal), *lhs),
        Symbol::Nonterminal(nonterminal) => StackSymbol::Nonterminal(nonterminal),
    };
    let mut body = rhs.iter().map(stack_symbol).collect();
    insert_actions(grammar.name(*lhs), &grammar.names(rhs.iter().copied()), &mut body);
    body.reverse();
    body
}
