//! A tree together with the text that its spans refer to.

use std::borrow::Cow;
use std::fmt::{self, Debug, Display};

use csx_ast::{Tree, print};
use csx_diagnostics::Span;
use csx_recovery::Repaired;

/// A parsed program: its abstract syntax tree and its text.
#[derive(Clone, PartialEq, Eq, Hash)]
pub struct Ast<'t> {
    text: Cow<'t, str>,
    tree: Tree,
    /// The parts of the text that a repair wrote, in order.
    made_up: Vec<Span>,
}

impl<'t> Ast<'t> {
    pub(crate) fn new(text: &'t str, tree: Tree) -> Ast<'t> {
        Ast { text: text.into(), tree, made_up: Vec::new() }
    }

    pub(crate) fn repaired(Repaired { text, tree, origins }: Repaired) -> Ast<'static> {
        let made_up = origins.made_up(&text);
        Ast { text: text.into(), tree, made_up }
    }

    /// The tree, as plain enums and structs.
    pub fn tree(&self) -> &Tree {
        &self.tree
    }

    /// The tree by itself. It borrows nothing from the text.
    pub fn into_tree(self) -> Tree {
        self.tree
    }

    /// The text that the spans refer to. For a repaired program it is the text with all fixes made.
    pub fn text(&self) -> &str {
        &self.text
    }

    /// Whether a repair wrote any of the text in this span, so that it is not all the author's.
    pub fn is_made_up(&self, span: Span) -> bool {
        let next = self.made_up.partition_point(|part| part.end <= span.start);
        self.made_up.get(next).is_some_and(|part| part.start < span.end)
    }

    /// The tree as an s-expression on one line: `(program (assign a (+ b c)))`.
    pub fn sexpr(&self) -> impl Display {
        self.tree.sexpr()
    }

    /// The tree as a JSON document on one line.
    pub fn json(&self) -> impl Display {
        self.tree.json()
    }

    /// A tidy program that parses to the same tree, with only the parentheses that matter.
    pub fn source(&self) -> impl Display {
        self.tree.source()
    }
}

/// `{:?}` nests the nodes in parentheses on one line, and `{:#?}` gives each a line of its own.
impl Debug for Ast<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        Debug::fmt(&print::Node::root(&self.tree), f)
    }
}
