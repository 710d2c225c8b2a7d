//! Which production a failure concerns. The steps of the reference tell.

use std::collections::{HashMap, HashSet};

use csx_ast::print::Node;
use csx_lexer::Token;
use csx_lexer::TokenKind::{Bool, Char, Int, LeftParen, RightParen};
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

    pub(super) fn show(&self, id: ProductionId) -> String {
        self.grammar.show(id)
    }
}

/// For each production, how many right programs with it the subject has passed.
#[derive(Default)]
pub(crate) struct Usage(HashMap<String, usize>);

impl Usage {
    pub(crate) fn add_passed(&mut self, case: &Case) {
        if case.expected.tree().is_some() {
            let walk = Walk::new(&case.text, case.dialect);
            for &id in HashSet::<_>::from_iter(&walk.predicted) {
                *self.0.entry(walk.show(id)).or_default() += 1;
            }
        }
    }

    /// The production of a program that the subject has got right least often. There is none if it
    /// has got nothing right, since the cause is then more likely the command than the grammar.
    pub(super) fn least_proven(&self, walk: &Walk) -> Option<ProductionId> {
        let passes = |&id: &ProductionId| self.0.get(&walk.show(id)).copied().unwrap_or(0);
        walk.predicted.iter().copied().min_by_key(passes).filter(|_| !self.0.is_empty())
    }
}
