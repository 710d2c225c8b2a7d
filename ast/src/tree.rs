//! The nodes of the tree as a reader sees them, each under its syntax.

use csx_diagnostics::Span;

use crate::operator::Operator;
use crate::store::{Ast, DeclNode, ExprId, GuardedNode, StmtNode, StmtParts, Stored};
use crate::types::Type;

/// `{ decls stmts }`: the program, or a block inside it.
#[derive(Clone, Copy)]
pub struct Block<'a> {
    pub(crate) ast: &'a Ast<'a>,
    pub(crate) decls: &'a [DeclNode],
    pub(crate) stmts: &'a [StmtNode],
    /// The statement that the block is, unless it is the whole program.
    pub(crate) as_stmt: Option<Stmt<'a>>,
}

/// `int name ;` or `bool name ;`
#[derive(Clone, Copy)]
pub struct Decl<'a> {
    ast: &'a Ast<'a>,
    node: &'a DeclNode,
}

/// A statement.
#[derive(Clone, Copy)]
pub struct Stmt<'a> {
    ast: &'a Ast<'a>,
    node: &'a StmtNode,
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
    ast: &'a Ast<'a>,
    id: ExprId,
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
    /// The outermost block.
    pub fn program(&self) -> Block<'_> {
        Block { ast: self, decls: &self.decls, stmts: &self.stmts, as_stmt: None }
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
        self.as_stmt.map_or(self.ast.span, Stmt::span)
    }

    pub(crate) fn decl(self, index: usize) -> Decl<'a> {
        Decl { ast: self.ast, node: &self.decls[index] }
    }

    pub(crate) fn stmt(self, index: usize) -> Stmt<'a> {
        Stmt { ast: self.ast, node: &self.stmts[index] }
    }
}

impl<'a> Decl<'a> {
    /// The type that the name gets.
    pub fn declared_type(self) -> Type {
        self.node.declared
    }

    /// The name that is declared.
    pub fn name(self) -> Name<'a> {
        name_at(self.ast, self.node.name)
    }

    /// From the type to the `;`.
    pub fn span(self) -> Span {
        self.node.span
    }
}

impl<'a> Stmt<'a> {
    /// Which statement this is.
    pub fn kind(self) -> StmtKind<'a> {
        let Stmt { ast, node } = self;
        let expr = |id| Expr { ast, id };
        match node.parts {
            StmtParts::Assign { value } => {
                StmtKind::Assign { target: name_at(ast, node.span.start), value: expr(value) }
            }
            StmtParts::If { index } => {
                let GuardedNode { condition, body } = &ast.arena.guarded[index as usize];
                StmtKind::If { condition: expr(*condition), body: Stmt { ast, node: body } }
            }
            StmtParts::Print { value } => StmtKind::Print(expr(value)),
            StmtParts::Block { index } => {
                let (earlier, later) = ast.arena.blocks.split_at(index as usize);
                let (from, to) = (earlier.last().copied().unwrap_or_default(), later[0]);
                let decls = &ast.arena.decls[from.decls_end as usize..to.decls_end as usize];
                let stmts = &ast.arena.stmts[from.stmts_end as usize..to.stmts_end as usize];
                StmtKind::Block(Block { ast, decls, stmts, as_stmt: Some(self) })
            }
        }
    }

    /// From its first token to its last. The optional `;` after a block is no part of it.
    pub fn span(self) -> Span {
        self.node.span
    }
}

impl<'a> Expr<'a> {
    /// Which expression this is.
    pub fn kind(self) -> ExprKind<'a> {
        let ast = self.ast;
        match self.id.stored() {
            Stored::Leaf { start } => {
                let name = name_at(ast, start);
                name.text.parse().map_or(ExprKind::Name(name), ExprKind::Int)
            }
            Stored::Binary { index } => {
                let node = &ast.arena.binaries[index];
                let (left, right) = (Expr { ast, id: node.left }, Expr { ast, id: node.right });
                ExprKind::Binary { operator: node.operator, left, right }
            }
        }
    }

    /// From its first token to its last, without any parentheses around the whole of it.
    pub fn span(self) -> Span {
        match self.id.stored() {
            Stored::Leaf { start } => self.ast.word_at(start).1,
            Stored::Binary { index } => self.ast.arena.binaries[index].span,
        }
    }

    /// This expression, its left operand, that one's left operand, and so on down to a leaf.
    ///
    /// Going through them backwards follows the text, and needs no recursion on the deep side.
    pub fn left_spine(self) -> Vec<Expr<'a>> {
        let left = |expr: &Expr<'a>| match expr.id.stored() {
            Stored::Leaf { .. } => None,
            Stored::Binary { index } => {
                Some(Expr { id: self.ast.arena.binaries[index].left, ..self })
            }
        };
        std::iter::successors(Some(self), left).collect()
    }

    /// The first name of an assignment, seen as an expression.
    pub(crate) fn target_of(stmt: Stmt<'a>) -> Expr<'a> {
        Expr { ast: stmt.ast, id: ExprId::leaf(stmt.span().start) }
    }

    /// The name in a declaration, seen as an expression.
    pub(crate) fn name_of(decl: Decl<'a>) -> Expr<'a> {
        Expr { ast: decl.ast, id: ExprId::leaf(decl.node.name) }
    }
}

fn name_at<'a>(ast: &'a Ast<'a>, start: u32) -> Name<'a> {
    let (text, span) = ast.word_at(start);
    Name { text, span }
}
