//! The parse tree of a trace.

use std::fmt;

use csx_grammar::Symbol;
use serde_json::json;

use super::{Node, Trace};
use crate::views::tree::{Role, TreeNode};

#[derive(Clone, Copy)]
pub(crate) struct ParseNode<'a> {
    trace: &'a Trace<'a>,
    pub(in crate::views) index: usize,
}

impl Trace<'_> {
    pub(crate) fn root(&self) -> ParseNode<'_> {
        ParseNode { trace: self, index: 0 }
    }
}

impl<'a> ParseNode<'a> {
    fn node(self) -> &'a Node {
        &self.trace.nodes[self.index]
    }

    fn symbol(self) -> String {
        self.node()
            .symbol
            .map_or_else(|| self.trace.grammar.empty().to_owned(), |symbol| self.trace.name(symbol))
    }

    /// The text of the token that the node matched.
    fn text(self) -> Option<String> {
        self.node().token.map(|position| self.trace.lexeme(position))
    }

    /// What the node is, whether or not the parser stopped at it.
    pub(in crate::views) fn kind(self) -> Role {
        match self.node().symbol {
            Some(Symbol::Nonterminal(_)) => Role::Inner,
            Some(Symbol::Terminal(_)) => Role::Token,
            None => Role::Empty,
        }
    }

    /// `id a`, where the text says more than the symbol.
    pub(in crate::views) fn label(self) -> String {
        let symbol = self.symbol();
        self.text()
            .filter(|text| *text != symbol)
            .map_or(symbol.clone(), |text| format!("{symbol} {text}"))
    }
}

impl TreeNode for ParseNode<'_> {
    fn child(self, index: usize) -> Option<Self> {
        self.node().children.get(index).map(|&index| ParseNode { index, ..self })
    }

    /// With nothing left on the stack, the error is input left over after the root.
    fn role(self) -> Role {
        let stuck_at = self.trace.states.last().and_then(|state| state.top).unwrap_or(0);
        if self.trace.input.error.is_some() && stuck_at == self.index {
            Role::Error
        } else {
            self.kind()
        }
    }
}

impl fmt::Display for ParseNode<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}{}", self.label(), if self.role() == Role::Error { " ← error" } else { "" })
    }
}

/// A node's object, up to where its children go.
pub(super) fn json_opening(node: ParseNode<'_>) -> String {
    format!(r#"{{"symbol":{},"text":{},"children":["#, json!(node.symbol()), json!(node.text()))
}
