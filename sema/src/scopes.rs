//! The symbol table: which declaration a name means at the current place.
//!
//! One map holds the innermost declaration of each name, and each open block remembers what it hid.
//! A lookup therefore costs the same however deeply blocks are nested.

use csx_ast::{Decl, Name};
use csx_diagnostics::words::nearest;
use indexmap::IndexMap;
use unicase::Ascii;

/// How many names we compare with a misspelt one, innermost first. It keeps the time linear.
const MAX_CANDIDATES: usize = 10_000;

#[derive(Default)]
pub(crate) struct Scopes<'a> {
    /// Every name declared so far, in any letter case.
    names: IndexMap<Ascii<&'a str>, Binding<'a>, foldhash::fast::RandomState>,
    /// For each declaration of the open blocks: the index of its name, and what it hid.
    hidden: Vec<(usize, Option<Binding<'a>>)>,
    /// For each open block, where its part of `hidden` begins.
    blocks: Vec<usize>,
}

#[derive(Clone, Copy)]
struct Binding<'a> {
    decl: &'a Decl,
    /// How many blocks are open around the declaration, or `None` once its own has ended.
    depth: Option<usize>,
}

impl<'a> Scopes<'a> {
    pub(crate) fn open(&mut self) {
        self.blocks.push(self.hidden.len());
    }

    pub(crate) fn close(&mut self) {
        let first = self.blocks.pop().expect("a block is open");
        for (name, outer) in self.hidden.drain(first..) {
            let binding = &mut self.names[name];
            *binding = outer.unwrap_or(Binding { depth: None, ..*binding });
        }
    }

    /// Declares a name in the innermost block, or gives the declaration that it already has there.
    pub(crate) fn declare(&mut self, decl: &'a Decl) -> Result<(), &'a Decl> {
        let depth = Some(self.blocks.len());
        let (name, before) =
            self.names.insert_full(Ascii::new(decl.name.text()), Binding { decl, depth });
        if let Some(first) = before.filter(|before| before.depth == depth) {
            self.names[name] = first;
            return Err(first.decl);
        }
        self.hidden.push((name, before));
        Ok(())
    }

    /// The declaration in scope.
    pub(crate) fn find(&self, name: &'a Name) -> Option<&'a Decl> {
        let binding = self.names.get(&Ascii::new(name.text()))?;
        binding.depth.is_some().then_some(binding.decl)
    }

    /// For a name that is not in scope, a declaration in a block that has ended.
    pub(crate) fn find_ended(&self, name: &'a Name) -> Option<&'a Decl> {
        self.names.get(&Ascii::new(name.text())).map(|binding| binding.decl)
    }

    /// The name in scope that this one is most likely a misspelling of.
    pub(crate) fn find_near(&self, name: &'a Name) -> Option<&'a str> {
        let in_scope = self.hidden.iter().rev().take(MAX_CANDIDATES);
        nearest(name.text(), in_scope.map(|&(index, _)| self.names[index].decl.name.text()))
    }
}
