//! How the steps of a descent parser are seen from outside, so that it needs no code for tracing.
//!
//! A procedure never says which production it has chosen. It shows that by what it does next,
//! since no two productions of an LL(1) nonterminal begin with the same symbol. If Etail looks at
//! the token and then `+` is matched, it chose `Etail → + Expr`. If `;` is matched next, no
//! production of Etail begins so, and it chose `Etail → λ`.
//!
//! No predict set is consulted for this, so the cross-check compares two independent decisions.

use csx_lexer::TokenKind;
use csx_ll1::{Nonterminal, Symbol};

use crate::step::Step;
use crate::table::parse_table::Table;

/// What the cursor tells of a descent parser.
pub(crate) trait Observer {
    /// The procedure for this nonterminal has been called, and looks at the token.
    fn on_lookahead(&mut self, nonterminal: &str);

    /// Match has been called. It succeeds if the two tokens are equal.
    fn on_match(&mut self, expected: TokenKind, found: TokenKind);
}

/// `()` is the observer of a parse whose steps are of no interest.
impl Observer for () {
    fn on_lookahead(&mut self, _: &str) {}

    fn on_match(&mut self, _: TokenKind, _: TokenKind) {}
}

/// Works out each [`Step`], and passes it on.
pub(crate) struct Tracer<F> {
    table: &'static Table,
    /// The procedure that has looked at the token, and has not yet shown what it chose.
    choosing: Option<Nonterminal>,
    on_step: F,
}

impl<F: FnMut(Step)> Tracer<F> {
    pub(crate) fn new(table: &'static Table, on_step: F) -> Tracer<F> {
        Tracer { table, choosing: None, on_step }
    }

    /// The parser has come to this symbol, or to one that the grammar file does not have.
    fn report_choice(&mut self, next: Option<Symbol>) {
        let Some(nonterminal) = self.choosing.take() else { return };
        let grammar = self.table.analysis.grammar();
        let beginning_with = |first: Option<Symbol>| {
            let mut alternatives = grammar.alternatives(nonterminal).iter();
            alternatives.find(|&&id| grammar.productions()[id].rhs.first().copied() == first)
        };
        if let Some(&production) = beginning_with(next).or_else(|| beginning_with(None)) {
            (self.on_step)(Step::Predict(production));
        }
    }
}

impl<F: FnMut(Step)> Observer for Tracer<F> {
    fn on_lookahead(&mut self, nonterminal: &str) {
        let called = self.table.nonterminal(nonterminal);
        self.report_choice(called.map(Symbol::from));
        self.choosing = called;
    }

    fn on_match(&mut self, expected: TokenKind, found: TokenKind) {
        self.report_choice(self.table.terminal(expected).map(Symbol::from));
        if found == expected {
            (self.on_step)(Step::Match(found));
        }
    }
}
