//! The symbol table: which declaration a name means at the current place.
//!
//! One map holds the innermost declaration of each name, and each open block remembers what it hid.
//! A lookup therefore costs the same however deeply blocks are nested.

use std::collections::HashMap;

use csx_ast::{Decl, Name};
use csx_diagnostics::words::nearest;
use unicase::Ascii;

/// How many names we compare with a misspelt one, innermost first. It keeps the time linear.
const MAX_CANDIDATES: usize = 10_000;

#[derive(Default)]
pub(crate) struct Scopes<'a> {
    /// The declarations of all open blocks, outermost first.
    bindings: Vec<Binding<'a>>,
    /// For each name in scope, the index of its innermost binding.
    visible: HashMap<Ascii<&'a str>, usize>,
    /// For each name, its latest declaration in a block that has ended.
    ended: HashMap<Ascii<&'a str>, Decl<'a>>,
    /// For each open block, the index of its first binding.
    blocks: Vec<usize>,
}

struct Binding<'a> {
    decl: Decl<'a>,
    hides: Option<usize>,
}

impl<'a> Scopes<'a> {
    pub(crate) fn open(&mut self) {
        self.blocks.push(self.bindings.len());
    }

    pub(crate) fn close(&mut self) {
        let first = self.blocks.pop().expect("a block is open");
        for Binding { decl, hides } in self.bindings.drain(first..) {
            let key = Ascii::new(decl.name().text);
            match hides {
                Some(outer) => self.visible.insert(key, outer),
                None => self.visible.remove(&key),
            };
            self.ended.insert(key, decl);
        }
    }

    /// Declares a name in the innermost block, or returns the declaration that it already has there.
    pub(crate) fn declare(&mut self, decl: Decl<'a>) -> Result<(), Decl<'a>> {
        let key = Ascii::new(decl.name().text);
        let hides = self.visible.get(&key).copied();
        if let Some(first) = hides.filter(|index| Some(index) >= self.blocks.last()) {
            return Err(self.bindings[first].decl);
        }
        self.visible.insert(key, self.bindings.len());
        self.bindings.push(Binding { decl, hides });
        Ok(())
    }

    pub(crate) fn find(&self, name: Name<'a>) -> Option<Decl<'a>> {
        self.visible.get(&Ascii::new(name.text)).map(|&index| self.bindings[index].decl)
    }

    pub(crate) fn find_ended(&self, name: Name<'a>) -> Option<Decl<'a>> {
        self.ended.get(&Ascii::new(name.text)).copied()
    }

    /// The name in scope that this one is most likely a misspelling of.
    pub(crate) fn find_near(&self, name: Name<'a>) -> Option<&'a str> {
        let in_scope = self.bindings.iter().rev().take(MAX_CANDIDATES);
        nearest(name.text, in_scope.map(|binding| binding.decl.name().text))
    }
}
