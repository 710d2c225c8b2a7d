//! How a parser builds a tree: from the leaves up, one call for each node.

use csx_diagnostics::Span;

use crate::operator::Operator;
use crate::store::{Arena, Ast, BinaryNode, BlockNode, ExprId, GuardedNode, StmtParts};
pub use crate::store::{DeclNode, StmtNode};
use crate::types::Type;

/// A finished expression.
#[derive(Clone, Copy, Debug)]
pub struct ExprNode {
    id: ExprId,
    /// With the parentheses around it, which are part of the span of its parent.
    extent: Span,
}

/// A tree under construction. Each method takes the parts of a node in the order of the text.
pub struct Builder<'t> {
    text: &'t str,
    arena: Arena,
    /// If not, the tree has no operations and no bodies, and is only good for dropping.
    keeps_nodes: bool,
}

impl<'t> Builder<'t> {
    /// Starts the tree of this text.
    pub fn new(text: &'t str) -> Builder<'t> {
        Builder { text, arena: Arena::default(), keeps_nodes: true }
    }

    /// A builder for a parse whose tree nobody will read. It spares most of the memory.
    pub fn discarding(text: &'t str) -> Builder<'t> {
        Builder { keeps_nodes: false, ..Builder::new(text) }
    }

    /// `id` or `intlit`
    #[inline]
    pub fn leaf(&self, token: Span) -> ExprNode {
        ExprNode { id: ExprId::leaf(token.start), extent: token }
    }

    /// `( inner )`, which leaves no node of its own.
    #[inline]
    pub fn parenthesized(&self, open: Span, inner: ExprNode, close: Span) -> ExprNode {
        ExprNode { extent: open.to(close), ..inner }
    }

    /// `left operator right`, or just `right` if nothing stands to its left.
    #[inline]
    pub fn join(&mut self, left: Option<(ExprNode, Operator)>, right: ExprNode) -> ExprNode {
        let Some((left, operator)) = left else { return right };
        let (id, span) = (ExprId::binary(self.arena.binaries.len()), left.extent.to(right.extent));
        if self.keeps_nodes {
            self.arena.binaries.push(BinaryNode { operator, left: left.id, right: right.id, span });
        }
        ExprNode { id, extent: span }
    }

    /// `Type name ;`
    pub fn decl(&self, (declared, keyword): (Type, Span), name: Span, end: Span) -> DeclNode {
        DeclNode { declared, name: name.start, span: keyword.to(end) }
    }

    /// `target = value ;`
    #[inline]
    pub fn assign(&self, target: Span, value: ExprNode, end: Span) -> StmtNode {
        StmtNode { parts: StmtParts::Assign { value: value.id }, span: target.to(end) }
    }

    /// `if ( condition ) body`
    #[inline]
    pub fn if_stmt(&mut self, keyword: Span, condition: ExprNode, body: StmtNode) -> StmtNode {
        let index = self.arena.guarded.len() as u32;
        if self.keeps_nodes {
            self.arena.guarded.push(GuardedNode { condition: condition.id, body });
        }
        StmtNode { parts: StmtParts::If { index }, span: keyword.to(body.span) }
    }

    /// `print ( value ) ;`
    pub fn print(&self, keyword: Span, value: ExprNode, end: Span) -> StmtNode {
        StmtNode { parts: StmtParts::Print { value: value.id }, span: keyword.to(end) }
    }

    /// `{ decls stmts }`
    pub fn block(&mut self, braces: Span, decls: &[DeclNode], stmts: &[StmtNode]) -> StmtNode {
        let (index, arena) = (self.arena.blocks.len() as u32, &mut self.arena);
        arena.decls.extend_from_slice(decls);
        arena.stmts.extend_from_slice(stmts);
        let (decls_end, stmts_end) = (arena.decls.len() as u32, arena.stmts.len() as u32);
        arena.blocks.push(BlockNode { decls_end, stmts_end });
        StmtNode { parts: StmtParts::Block { index }, span: braces }
    }

    /// The outermost `{ decls stmts }`, which ends the work.
    pub fn program(&mut self, braces: Span, decls: Vec<DeclNode>, stmts: Vec<StmtNode>) -> Ast<'t> {
        let arena = std::mem::take(&mut self.arena);
        Ast { text: self.text.into(), span: braces, decls, stmts, arena, made_up: Vec::new() }
    }
}
