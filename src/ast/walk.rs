//! Visiting every handle without recursion, since a million operands make a tree a million deep.

use std::fmt;

use csx_ast::print;
use csx_diagnostics::Span;

use super::handles::{Block, Decl, Expr, ExprKind, Stmt, StmtKind};
use super::parsed::Ast;

/// Any node of a core or extended program.
#[derive(Clone, Copy)]
#[non_exhaustive]
pub enum Node<'a> {
    /// The root. Its children are its declarations, then its statements, as a block's are.
    Program(&'a Ast<'a>),
    /// A declaration. Its child is the name.
    Decl(Decl<'a>),
    /// A statement. Its children are its parts, in the order of the text.
    Stmt(Stmt<'a>),
    /// An expression, or the name in a declaration or on the left of `=`.
    Expr(Expr<'a>),
}

/// One moment of a walk.
#[derive(Clone, Copy, Debug)]
pub enum Visit<'a> {
    /// Before the children of the node.
    Enter(Node<'a>),
    /// After them.
    Leave(Node<'a>),
}

impl Ast<'_> {
    /// Enters and leaves every node of a core or extended program, in the order of the text.
    ///
    /// A program in full CSX has no handles below its root. Read it through [`Ast::tree`].
    pub fn walk(&self) -> impl Iterator<Item = Visit<'_>> {
        Node::Program(self).walk()
    }
}

impl<'a> Node<'a> {
    /// Enters and leaves this node and every node beneath it, in the order of the text.
    fn walk(self) -> impl Iterator<Item = Visit<'a>> {
        // The nodes that we are inside, each with the number of its children already entered.
        let mut path = vec![(self, 0)];
        std::iter::once(Visit::Enter(self)).chain(std::iter::from_fn(move || {
            let (node, entered) = path.last_mut()?;
            let Some(child) = node.child(*entered) else {
                return path.pop().map(|(node, _)| Visit::Leave(node));
            };
            *entered += 1;
            path.push((child, 0));
            Some(Visit::Enter(child))
        }))
    }

    /// The child with this index, counted from 0.
    pub fn child(self, index: usize) -> Option<Node<'a>> {
        match self {
            Node::Program(ast) => child_of_block(ast.program(), index),
            Node::Decl(decl) => (index == 0).then(|| Node::Expr(decl.name_as_expr())),
            Node::Stmt(stmt) => match (stmt.kind(), index) {
                (StmtKind::Assign { .. }, 0) => stmt.target_as_expr().map(Node::Expr),
                (StmtKind::Assign { value, .. }, 1) => Some(Node::Expr(value)),
                (StmtKind::If { condition, .. }, 0) => Some(Node::Expr(condition)),
                (StmtKind::If { body, .. }, 1) => Some(Node::Stmt(body)),
                (StmtKind::Print(value), 0) => Some(Node::Expr(value)),
                (StmtKind::Block(block), _) => child_of_block(block, index),
                _ => None,
            },
            Node::Expr(expr) => match (expr.kind(), index) {
                (ExprKind::Binary { left, .. }, 0) => Some(Node::Expr(left)),
                (ExprKind::Binary { right, .. }, 1) => Some(Node::Expr(right)),
                _ => None,
            },
        }
    }

    /// The node's place in the text.
    pub fn span(self) -> Span {
        self.printed().span()
    }

    /// Whether this is a name or a literal.
    pub fn is_leaf(self) -> bool {
        self.printed().is_leaf()
    }

    fn printed(self) -> print::Node<'a> {
        match self {
            Node::Program(ast) => print::Node::root(ast.tree()),
            Node::Decl(decl) => decl.node(),
            Node::Stmt(stmt) => stmt.node(),
            Node::Expr(expr) => expr.node(),
        }
    }
}

fn child_of_block(block: Block<'_>, index: usize) -> Option<Node<'_>> {
    match index.checked_sub(block.decls().len()) {
        None => Some(Node::Decl(block.decl(index))),
        Some(index) => (index < block.stmts().len()).then(|| Node::Stmt(block.stmt(index))),
    }
}

/// The node's own label, without its children: `assign`, `decl int`, `+`, a name or a number.
impl fmt::Display for Node<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Display::fmt(&self.printed(), f)
    }
}

/// `{:?}` nests the nodes in parentheses on one line, and `{:#?}` gives each a line of its own.
impl fmt::Debug for Node<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Debug::fmt(&self.printed(), f)
    }
}
