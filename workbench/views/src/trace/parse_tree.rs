//! The parse tree of a trace.

use std::fmt;

use csx_ll1::Symbol;

use super::replay::{Node, NodeId, ROOT, Trace};
use crate::tree::{Role, TreeNode};

#[derive(Clone, Copy)]
pub(super) struct ParseNode<'a> {
    trace: &'a Trace<'a>,
    pub(super) id: NodeId,
}

impl Trace<'_> {
    pub(super) fn root(&self) -> ParseNode<'_> {
        ParseNode { trace: self, id: ROOT }
    }
}

impl<'a> ParseNode<'a> {
    fn node(self) -> &'a Node {
        &self.trace.nodes[self.id]
    }

    pub(super) fn symbol(self) -> String {
        self.node()
            .symbol
            .map_or_else(|| self.trace.grammar.empty().to_owned(), |symbol| self.trace.name(symbol))
    }

    /// The text of the token that the node matched.
    pub(super) fn text(self) -> Option<String> {
        self.node().token.map(|position| self.trace.lexeme(position))
    }

    /// What the node is, whether or not the parser stopped at it.
    pub(super) fn kind(self) -> Role {
        match self.node().symbol {
            Some(Symbol::Nonterminal(_)) => Role::Inner,
            Some(Symbol::Terminal(_)) => Role::Token,
            None => Role::Empty,
        }
    }

    /// `id a`, where the text says more than the symbol.
    pub(super) fn label(self) -> String {
        let symbol = self.symbol();
        match self.text() {
            Some(text) if text != symbol => format!("{symbol} {text}"),
            _ => symbol,
        }
    }
}

impl TreeNode for ParseNode<'_> {
    fn child(self, index: usize) -> Option<Self> {
        self.node().children.get(index).map(|&id| ParseNode { id, ..self })
    }

    /// With nothing left on the stack, the error is input left over after the root.
    fn role(self) -> Role {
        let last_top = self.trace.last_configuration().top.unwrap_or(ROOT);
        if self.trace.recording.error().is_some() && last_top == self.id {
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
