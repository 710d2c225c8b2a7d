//! The symbol table: which symbol a name means at the current place.
//!
//! One map holds the innermost symbol of each name, and each open scope remembers what it hid.
//! A lookup therefore costs the same however deeply scopes are nested.

use csx_ast::Name;
use csx_diagnostics::Span;
use foldhash::fast::RandomState;
use indexmap::IndexMap;
use unicase::Ascii;

use crate::symbol::{Symbol, SymbolId, SymbolKind};
use crate::types::ValueType;

/// The methods that share one name, by their signatures and in the order of the text.
pub(crate) type Overloads = IndexMap<Vec<ValueType>, SymbolId, RandomState>;

#[derive(Default)]
pub(crate) struct Scopes<'a> {
    /// Every symbol so far, at the index of its id.
    symbols: Vec<Symbol>,
    /// Every name so far, in any letter case.
    names: IndexMap<Ascii<&'a str>, Binding, RandomState>,
    /// For each declaration of the open scopes: the index of its name, and what it hid.
    hidden: Vec<(usize, Option<Binding>)>,
    /// For each open scope, where its part of `hidden` begins.
    open: Vec<usize>,
    /// The name of several methods is bound to the first of them, which is the key here.
    overloads: foldhash::HashMap<SymbolId, Overloads>,
}

#[derive(Clone, Copy)]
struct Binding {
    symbol: SymbolId,
    /// How many scopes are open around the declaration, or `None` once its own has ended.
    depth: Option<usize>,
}

impl<'a> Scopes<'a> {
    pub(crate) fn open(&mut self) {
        self.open.push(self.hidden.len());
    }

    pub(crate) fn close(&mut self) {
        let first = self.open.pop().expect("a scope is open");
        for (name, outer) in self.hidden.drain(first..) {
            let binding = &mut self.names[name];
            *binding = outer.unwrap_or(Binding { depth: None, ..*binding });
        }
    }

    /// How many scopes are open.
    pub(crate) fn depth(&self) -> usize {
        self.open.len()
    }

    /// Makes a symbol, which no name is bound to yet.
    pub(crate) fn new_symbol(&mut self, name: &Name, kind: SymbolKind, span: Span) -> SymbolId {
        let id = SymbolId(self.symbols.len() as u32);
        self.symbols.push(Symbol { id, name: name.clone(), kind, span });
        id
    }

    /// Binds a name in the innermost scope, or gives the symbol that it already has there.
    pub(crate) fn bind(&mut self, name: &'a Name, symbol: SymbolId) -> Result<(), SymbolId> {
        let depth = Some(self.depth());
        let (index, before) =
            self.names.insert_full(Ascii::new(name.text()), Binding { symbol, depth });
        if let Some(first) = before.filter(|before| before.depth == depth) {
            self.names[index] = first;
            return Err(first.symbol);
        }
        self.hidden.push((index, before));
        Ok(())
    }

    /// The symbol in scope.
    pub(crate) fn find(&self, name: &'a Name) -> Option<&Symbol> {
        let binding = self.names.get(&Ascii::new(name.text()))?;
        binding.depth.map(|_| &self[binding.symbol])
    }

    /// For a name that is not in scope, its last symbol in a scope that has ended.
    pub(crate) fn find_ended(&self, name: &'a Name) -> Option<&Symbol> {
        let binding = self.names.get(&Ascii::new(name.text()))?;
        Some(&self[binding.symbol])
    }

    /// The symbols in scope, innermost first.
    pub(crate) fn visible(&self) -> impl Iterator<Item = &Symbol> {
        self.hidden.iter().rev().map(|&(index, _)| &self[self.names[index].symbol])
    }

    /// The methods that have the name of this first one, if there are several.
    pub(crate) fn overloads(&self, first: SymbolId) -> Option<&Overloads> {
        self.overloads.get(&first).filter(|overloads| overloads.len() > 1)
    }

    /// The same table, to add to. It is empty until a second method has the name.
    pub(crate) fn overloads_mut(&mut self, first: SymbolId) -> &mut Overloads {
        self.overloads.entry(first).or_default()
    }

    /// Every symbol so far, even those of ended scopes and of refused declarations.
    pub(crate) fn symbols(&self) -> &[Symbol] {
        &self.symbols
    }

    pub(crate) fn into_symbols(self) -> Vec<Symbol> {
        self.symbols
    }
}

impl std::ops::Index<SymbolId> for Scopes<'_> {
    type Output = Symbol;

    fn index(&self, id: SymbolId) -> &Symbol {
        &self.symbols[id.index()]
    }
}
