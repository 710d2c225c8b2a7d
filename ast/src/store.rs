//! How a tree lies in memory: a few flat vectors, which are quick to fill and to drop.

use std::borrow::Cow;

use csx_diagnostics::Span;

use crate::operator::Operator;
use crate::types::Type;

/// The abstract syntax tree of a program. It borrows the program's text for its names.
#[derive(Clone, PartialEq, Eq, Hash)]
pub struct Ast<'t> {
    pub(crate) text: Cow<'t, str>,
    pub(crate) span: Span,
    /// The declarations and statements of the outermost block.
    pub(crate) decls: Vec<DeclNode>,
    pub(crate) stmts: Vec<StmtNode>,
    pub(crate) arena: Arena,
    /// The parts of the text that a repair wrote, in order.
    pub(crate) made_up: Vec<Span>,
}

/// The nodes that other nodes refer to by index.
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
pub(crate) struct Arena {
    pub(crate) binaries: Vec<BinaryNode>,
    pub(crate) guarded: Vec<GuardedNode>,
    pub(crate) blocks: Vec<BlockNode>,
    /// What the inner blocks hold, one block after another.
    pub(crate) decls: Vec<DeclNode>,
    pub(crate) stmts: Vec<StmtNode>,
}

/// An expression. A name or a literal needs no node: its place in the text says everything.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) struct ExprId(u32);

pub(crate) enum Stored {
    Leaf { start: u32 },
    Binary { index: usize },
}

impl ExprId {
    /// No offset or index reaches this bit, so it can tell the two apart.
    const BINARY: u32 = 1 << 31;

    pub(crate) fn leaf(start: u32) -> ExprId {
        ExprId(start)
    }

    pub(crate) fn binary(index: usize) -> ExprId {
        ExprId(index as u32 + ExprId::BINARY)
    }

    pub(crate) fn stored(self) -> Stored {
        match self.0.checked_sub(ExprId::BINARY) {
            Some(index) => Stored::Binary { index: index as usize },
            None => Stored::Leaf { start: self.0 },
        }
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) struct BinaryNode {
    pub(crate) operator: Operator,
    pub(crate) left: ExprId,
    pub(crate) right: ExprId,
    pub(crate) span: Span,
}

/// A statement under a condition.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) struct GuardedNode {
    pub(crate) condition: ExprId,
    pub(crate) body: StmtNode,
}

/// An inner block: where its part of [`Arena::decls`] and [`Arena::stmts`] ends. It begins where
/// that of the block before it ends.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub(crate) struct BlockNode {
    pub(crate) decls_end: u32,
    pub(crate) stmts_end: u32,
}

/// A finished declaration.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct DeclNode {
    pub(crate) declared: Type,
    pub(crate) name: u32,
    pub(crate) span: Span,
}

/// A finished statement.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct StmtNode {
    pub(crate) parts: StmtParts,
    pub(crate) span: Span,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) enum StmtParts {
    /// The target is the name with which the statement starts.
    Assign {
        value: ExprId,
    },
    If {
        index: u32,
    },
    Print {
        value: ExprId,
    },
    Block {
        index: u32,
    },
}

impl Ast<'_> {
    /// The text that the spans refer to. For a repaired program it is the text with all fixes made.
    pub fn text(&self) -> &str {
        &self.text
    }

    /// Whether a repair wrote any of the text in this span, so that it is not all the author's.
    pub fn is_made_up(&self, span: Span) -> bool {
        let next = self.made_up.partition_point(|part| part.end <= span.start);
        self.made_up.get(next).is_some_and(|part| part.start < span.end)
    }

    /// Gives the tree its own copy of the text, and marks the parts that a repair wrote.
    #[doc(hidden)]
    pub fn into_repaired(self, made_up: Vec<Span>) -> Ast<'static> {
        let Ast { text, span, decls, stmts, arena, .. } = self;
        Ast { text: text.into_owned().into(), span, decls, stmts, arena, made_up }
    }

    /// The name or literal that starts at this offset.
    pub(crate) fn word_at(&self, start: u32) -> (&str, Span) {
        let rest = &self.text[start as usize..];
        let is_word = |byte: &u8| byte.is_ascii_alphanumeric() || *byte == b'_';
        let length = rest.bytes().take_while(is_word).count();
        (&rest[..length], Span { start, end: start + length as u32 })
    }
}
