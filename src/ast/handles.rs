//! Handles: a view of the tree that has only the nodes of the two small dialects.
//!
//! They are a released API, and stay as they are. A new kind of node gets no handle.

use std::fmt::{self, Debug, Formatter};

use csx_ast::print::{self, Item};
use csx_ast::{self as tree, ExprId, Operator, Program, Tree, Type};
use csx_diagnostics::Span;

use super::parsed::Ast;

const ONLY_SMALL: &str = "handles lead only to the nodes of the two small dialects";

/// `{ decls stmts }`: the program, or a block inside it.
#[derive(Clone, Copy)]
pub struct Block<'a> {
    node: print::Node<'a>,
    decls: &'a [tree::Decl],
    stmts: &'a [tree::Stmt],
}

/// `int name ;` or `bool name ;`
#[derive(Clone, Copy)]
pub struct Decl<'a> {
    tree: &'a Tree,
    decl: &'a tree::Decl,
}

/// A statement.
#[derive(Clone, Copy)]
pub struct Stmt<'a> {
    tree: &'a Tree,
    stmt: &'a tree::Stmt,
}

/// Which statement it is, with its parts.
#[derive(Clone, Copy, Debug)]
#[non_exhaustive]
pub enum StmtKind<'a> {
    /// `target = value ;`
    Assign {
        /// The variable that is set.
        target: Name<'a>,
        /// What it is set to.
        value: Expr<'a>,
    },
    /// `if ( condition ) body`
    If {
        /// What is tested.
        condition: Expr<'a>,
        /// The one statement that the `if` governs.
        body: Stmt<'a>,
    },
    /// `print ( value ) ;`
    Print(Expr<'a>),
    /// `{ decls stmts }`
    Block(Block<'a>),
}

/// An expression.
#[derive(Clone, Copy)]
pub struct Expr<'a> {
    tree: &'a Tree,
    referent: Referent<'a>,
}

/// What an [`Expr`] stands for. A walk shows the name in a declaration as an expression too.
#[derive(Clone, Copy)]
enum Referent<'a> {
    Expr(ExprId),
    Declared(&'a tree::Name),
}

/// Which expression it is, with its parts.
#[derive(Clone, Copy, Debug)]
#[non_exhaustive]
pub enum ExprKind<'a> {
    /// `id`
    Name(Name<'a>),
    /// `intlit`
    Int(i32),
    /// `left operator right`. Operators group to the left: `a - b - c` is `(a - b) - c`.
    Binary {
        /// The operator.
        operator: Operator,
        /// Everything before it. A long expression is deep on this side; see [`Expr::left_spine`].
        left: Expr<'a>,
        /// The operand after it.
        right: Expr<'a>,
    },
}

/// A name, where it is declared or used.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Name<'a> {
    /// As it is spelled there.
    pub text: &'a str,
    /// Where it stands.
    pub span: Span,
}

impl Ast<'_> {
    /// The outermost block of a core or extended program.
    ///
    /// A program in full CSX is a class and has no such block, so for it this one is empty. Read
    /// such a program through [`Ast::tree`].
    pub fn program(&self) -> Block<'_> {
        let node = print::Node::root(self.tree());
        match &self.tree().program {
            Program::Block(block) => Block { node, decls: &block.decls, stmts: &block.stmts },
            _ => Block { node, decls: &[], stmts: &[] },
        }
    }
}

impl<'a> Block<'a> {
    /// Each [`Decl`], in order.
    pub fn decls(self) -> impl ExactSizeIterator<Item = Decl<'a>> {
        (0..self.decls.len()).map(move |index| self.decl(index))
    }

    /// Each [`Stmt`], in order.
    pub fn stmts(self) -> impl ExactSizeIterator<Item = Stmt<'a>> {
        (0..self.stmts.len()).map(move |index| self.stmt(index))
    }

    /// From `{` to `}`.
    pub fn span(self) -> Span {
        self.node.span()
    }

    pub(super) fn decl(self, index: usize) -> Decl<'a> {
        Decl { tree: self.node.tree(), decl: &self.decls[index] }
    }

    pub(super) fn stmt(self, index: usize) -> Stmt<'a> {
        Stmt { tree: self.node.tree(), stmt: &self.stmts[index] }
    }
}

impl<'a> Decl<'a> {
    /// The type that the name gets.
    pub fn declared_type(self) -> Type {
        let tree::DeclKind::Variable { declared, .. } = self.decl.kind else {
            unreachable!("{ONLY_SMALL}")
        };
        declared
    }

    /// The name that is declared.
    pub fn name(self) -> Name<'a> {
        Name::of(&self.decl.name)
    }

    /// From the type to the `;`.
    pub fn span(self) -> Span {
        self.decl.span
    }

    pub(super) fn name_as_expr(self) -> Expr<'a> {
        Expr { tree: self.tree, referent: Referent::Declared(&self.decl.name) }
    }

    pub(super) fn node(self) -> print::Node<'a> {
        print::Node::new(self.tree, Item::Decl(self.decl))
    }
}

impl<'a> Stmt<'a> {
    /// Which statement this is.
    pub fn kind(self) -> StmtKind<'a> {
        let Stmt { tree, stmt } = self;
        match &stmt.kind {
            tree::StmtKind::Assign { target, value, .. } => {
                let tree::ExprKind::Name(target) = &tree[*target].kind else {
                    unreachable!("{ONLY_SMALL}")
                };
                StmtKind::Assign { target: Name::of(target), value: Expr::new(tree, *value) }
            }
            tree::StmtKind::If { condition, body, .. } => StmtKind::If {
                condition: Expr::new(tree, *condition),
                body: Stmt { tree, stmt: body },
            },
            tree::StmtKind::Print(values) => StmtKind::Print(Expr::new(tree, values[0])),
            tree::StmtKind::Block(block) => StmtKind::Block(Block {
                node: self.node(),
                decls: &block.decls,
                stmts: &block.stmts,
            }),
            _ => unreachable!("{ONLY_SMALL}"),
        }
    }

    /// From its first token to its last. The optional `;` after a block is no part of it.
    pub fn span(self) -> Span {
        self.stmt.span
    }

    /// The name on the left of `=`, if this is an assignment.
    pub(super) fn target_as_expr(self) -> Option<Expr<'a>> {
        let tree::StmtKind::Assign { target, .. } = self.stmt.kind else { return None };
        Some(Expr::new(self.tree, target))
    }

    pub(super) fn node(self) -> print::Node<'a> {
        print::Node::new(self.tree, Item::Stmt(self.stmt))
    }
}

impl<'a> Expr<'a> {
    fn new(tree: &'a Tree, id: ExprId) -> Expr<'a> {
        Expr { tree, referent: Referent::Expr(id) }
    }

    /// Which expression this is.
    pub fn kind(self) -> ExprKind<'a> {
        let id = match self.referent {
            Referent::Expr(id) => id,
            Referent::Declared(name) => return ExprKind::Name(Name::of(name)),
        };
        match self.tree[id].kind {
            tree::ExprKind::Name(ref name) => ExprKind::Name(Name::of(name)),
            tree::ExprKind::Int(value) => ExprKind::Int(value),
            tree::ExprKind::Binary { left, operator, right, .. } => ExprKind::Binary {
                operator,
                left: Expr::new(self.tree, left),
                right: Expr::new(self.tree, right),
            },
            _ => unreachable!("{ONLY_SMALL}"),
        }
    }

    /// From its first token to its last, without any parentheses around the whole of it.
    pub fn span(self) -> Span {
        self.node().span()
    }

    /// This expression, its left operand, that one's left operand, and so on down to a leaf.
    ///
    /// Going through them backwards follows the text, and needs no recursion on the deep side.
    pub fn left_spine(self) -> Vec<Expr<'a>> {
        let Referent::Expr(whole) = self.referent else { return vec![self] };
        self.tree.left_spine(whole).into_iter().map(|id| Expr::new(self.tree, id)).collect()
    }

    pub(super) fn node(self) -> print::Node<'a> {
        match self.referent {
            Referent::Expr(id) => print::Node::new(self.tree, Item::Expr(id)),
            Referent::Declared(name) => print::Node::new(self.tree, Item::Name(name)),
        }
    }
}

impl<'a> Name<'a> {
    fn of(name: &'a tree::Name) -> Name<'a> {
        Name { text: name.text(), span: name.span }
    }
}

impl Debug for Block<'_> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        self.node.fmt(f)
    }
}

impl Debug for Decl<'_> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        self.node().fmt(f)
    }
}

impl Debug for Stmt<'_> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        self.node().fmt(f)
    }
}

impl Debug for Expr<'_> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        self.node().fmt(f)
    }
}
