//! The *arena*: one list that holds every expression of a tree.
//!
//! A sum of a million operands is a tree a million deep. If each node owned its operands, dropping,
//! copying or comparing that tree would overflow the stack. In a list, each of those is a loop.

/// The number of an expression in its [`Tree`](crate::Tree).
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct ExprId(u32);

impl ExprId {
    /// The number, counted from 0, as an index into a table with an entry for each expression.
    pub fn index(self) -> usize {
        self.0 as usize
    }

    /// This id, the next one, and so on up to `last`.
    pub(crate) fn up_to(self, last: ExprId) -> impl Iterator<Item = ExprId> {
        (self.0..=last.0).map(ExprId)
    }
}

#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub(crate) struct Arena<T>(Vec<T>);

impl<T> Arena<T> {
    pub(crate) fn new() -> Arena<T> {
        Arena(Vec::new())
    }

    /// A text has at most 64 Mi characters, and so fewer expressions than 32 bits can count.
    pub(crate) fn add(&mut self, node: T) -> ExprId {
        let id = ExprId(self.0.len() as u32);
        self.0.push(node);
        id
    }

    pub(crate) fn get(&self, id: ExprId) -> &T {
        &self.0[id.index()]
    }

    pub(crate) fn iter(&self) -> impl ExactSizeIterator<Item = (ExprId, &T)> {
        self.0.iter().enumerate().map(|(index, node)| (ExprId(index as u32), node))
    }
}
