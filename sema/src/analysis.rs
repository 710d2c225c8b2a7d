//! What the checker leaves for later phases: the tree, with tables beside it.

use csx_ast::{Call, ExprId, Method, Name, Tree};
use csx_diagnostics::{Diagnostic, Severity, Span};

use crate::symbol::{Symbol, SymbolId};
use crate::types::ValueType;

/// A program whose names and types have been checked.
///
/// If it has no errors, every expression has a type, and every name but that of the class has a
/// symbol. The exception is the core dialect, which has neither.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Analysis {
    /// The abstract syntax tree.
    pub tree: Tree,
    /// The errors of names and types, and the warnings, in the order of the text. Past 100, or 300
    /// in full CSX, a note stands for the rest.
    pub diagnostics: Vec<Diagnostic>,
    pub(crate) tables: Tables,
}

#[derive(Clone, Debug, Default)]
pub(crate) struct Tables {
    /// At the index of each expression, its type.
    pub(crate) types: Vec<Option<ValueType>>,
    pub(crate) symbols: Vec<Symbol>,
    /// The offset at which each name starts, with its symbol, in the order of the text.
    pub(crate) references: Vec<(u32, SymbolId)>,
}

impl Analysis {
    /// Whether any diagnostic is an error. A program that only has warnings is correct.
    pub fn has_errors(&self) -> bool {
        self.diagnostics.iter().any(|diagnostic| diagnostic.severity == Severity::Error)
    }

    /// The type of an expression of the tree. An error in the expression may leave it without one.
    pub fn type_of(&self, expr: ExprId) -> Option<ValueType> {
        *self.tables.types.get(expr.index())?
    }

    /// The symbol that a name of the tree declares or refers to.
    ///
    /// For the name in a call, it is the overload that the arguments choose. There is none if the
    /// name is not declared, or if no overload fits.
    pub fn symbol_of(&self, name: &Name) -> Option<&Symbol> {
        let references = &self.tables.references;
        let place = references.binary_search_by_key(&name.span.start, |&(start, _)| start).ok()?;
        let (_, id) = references[place];
        Some(&self.tables.symbols[id.index()])
    }

    /// The method that a call of the tree runs.
    pub fn method_of(&self, call: &Call) -> Option<&Method> {
        self.symbol_of(&call.method)?.method(&self.tree)
    }

    /// Every name that refers to a symbol without declaring it: its place, and that symbol. They come
    /// in the order of the text.
    pub fn uses(&self) -> impl Iterator<Item = (Span, &Symbol)> {
        self.tables.references.iter().filter_map(|&(start, id)| {
            let symbol = &self.tables.symbols[id.index()];
            let span = Span { start, end: start + symbol.name.text().len() as u32 };
            (span != symbol.name.span).then_some((span, symbol))
        })
    }

    /// Every symbol, in the order of the ids, which is the order of the declarations in the text.
    pub fn symbols(&self) -> &[Symbol] {
        &self.tables.symbols
    }
}
