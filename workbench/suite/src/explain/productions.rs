//! Which production a failure concerns. The steps of the reference tell.

use std::cmp::Reverse;
use std::collections::{HashMap, HashSet};

use csx_ast::print::Node;
use csx_lexer::Token;
use csx_lexer::TokenKind::{Bool, Char, Comma, Else, Int, LeftParen, RightParen};
use csx_ll1::{Grammar, ProductionId};
use csx_parser::{Dialect, Step, Table, trace_table};

use crate::case::Case;

/// The reference's parse of one program.
pub(super) struct Walk {
    grammar: &'static Grammar,
    predicted: Vec<ProductionId>,
    /// Each token that was matched, with the production on whose right side it stands.
    matched: Vec<(Token, ProductionId)>,
    /// For each symbol that is left on the stack, the production that has put it there.
    stack: Vec<ProductionId>,
}

impl Walk {
    pub(super) fn new(text: &str, dialect: Dialect) -> Walk {
        let grammar = Table::of(dialect).analysis.grammar();
        let mut walk =
            Walk { grammar, predicted: Vec::new(), matched: Vec::new(), stack: Vec::new() };
        let mut tokens = csx_lexer::tokens(text, dialect.lexicon());
        _ = trace_table(text, dialect, |step| {
            let owner = walk.stack.pop();
            match step {
                Step::Predict(id) => {
                    walk.predicted.push(id);
                    walk.stack.extend(grammar.productions()[id].rhs.iter().map(|_| id));
                }
                Step::Match(_) => walk.matched.extend(tokens.next().zip(owner)),
            }
        });
        walk
    }

    /// The production in which the parser met an error.
    pub(super) fn stopped_in(&self) -> Option<ProductionId> {
        self.stack.last().copied()
    }

    /// The production of the token that marks a node, such as the `+` of a sum or the `=` of an
    /// assignment. Types and parentheses stand in many nodes, so they are the last choice.
    pub(super) fn production_of(&self, node: Node<'_>) -> Option<ProductionId> {
        let mut children = (0..).map_while(|index| node.child(index)).map(Node::span).peekable();
        let inside = self.matched.iter().filter(|(token, _)| node.span().contains(token.span));
        let own = inside.filter(|(token, _)| {
            while children.next_if(|child| child.end <= token.span.start).is_some() {}
            !children.peek().is_some_and(|child| child.contains(token.span))
        });
        let vagueness = |(token, _): &&(Token, ProductionId)| match token.kind {
            Int | Char | Bool => 3,
            LeftParen => 2,
            RightParen => 1,
            _ => 0,
        };
        own.min_by_key(vagueness).map(|&(_, id)| id)
    }

    /// The production of the `else` or the `,` with which an optional node is added to its parent.
    pub(super) fn production_that_adds(&self, node: Node<'_>) -> Option<ProductionId> {
        let before =
            self.matched.iter().take_while(|(token, _)| token.span.start < node.span().start);
        before.last().filter(|(token, _)| matches!(token.kind, Else | Comma)).map(|&(_, id)| id)
    }

    pub(super) fn show(&self, id: ProductionId) -> String {
        self.grammar.show(id)
    }
}

/// How the subject has done on the right programs of one dialect, for each production that they use.
#[derive(Default)]
pub(crate) struct Usage(HashMap<ProductionId, Score>);

#[derive(Clone, Copy, Default)]
struct Score {
    passed: usize,
    total: usize,
}

impl Usage {
    pub(crate) fn add(&mut self, case: &Case, has_passed: bool) {
        if case.expected.tree().is_some() {
            for id in HashSet::<_>::from_iter(Walk::new(&case.text, case.dialect).predicted) {
                let score = self.0.entry(id).or_default();
                score.passed += usize::from(has_passed);
                score.total += 1;
            }
        }
    }

    /// The production of a program with which the subject passes the smallest share of programs.
    /// There is none if it passes no program, since the cause is then likely to be the command.
    pub(super) fn weakest(&self, walk: &Walk) -> Option<ProductionId> {
        let weakness = |id: &ProductionId| {
            let Score { passed, total } = self.0.get(id).copied().unwrap_or_default();
            (1000 * passed / total.max(1), Reverse(total))
        };
        let has_passed_any = self.0.values().any(|score| score.passed > 0);
        walk.predicted.iter().copied().min_by_key(weakness).filter(|_| has_passed_any)
    }
}
