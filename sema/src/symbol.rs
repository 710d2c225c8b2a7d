//! A *symbol* is what one declaration declares. Each use of a name refers to a symbol.

use std::fmt;

use csx_ast::{Method, Name, Program, Tree, Type};
use csx_diagnostics::Span;

use crate::types::ValueType;

/// The number of a symbol. Two names refer to the same declaration if their symbols have one id.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct SymbolId(pub(crate) u32);

impl SymbolId {
    /// The number, counted from 0, as an index into a table with an entry for each symbol.
    pub fn index(self) -> usize {
        self.0 as usize
    }
}

/// A declared variable, array, constant, parameter, method or label.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Symbol {
    /// Its number in the program.
    pub id: SymbolId,
    /// The name, as it stands in the declaration.
    pub name: Name,
    /// What is declared.
    pub kind: SymbolKind,
    /// The whole declaration. For a method it includes the body, and for a label the loop.
    pub span: Span,
}

/// What a declaration declares. It displays as one word, such as `variable`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum SymbolKind {
    /// A field or a local variable that holds one value.
    Variable(Type),
    /// A field or a local variable that is an array.
    #[non_exhaustive]
    Array {
        /// The type of each element.
        element: Type,
        /// The number of elements. It is 0 only in a program with errors.
        length: usize,
    },
    /// A constant. It has no type if its expression is wrong.
    Constant(Option<Type>),
    /// A parameter, which is a scalar or an array of any length.
    Parameter(ValueType),
    /// A method. Methods that share a name have a symbol each.
    #[non_exhaustive]
    Method {
        /// Its place in the `methods` of the class.
        index: usize,
    },
    /// The label of a loop.
    Label,
}

impl Symbol {
    /// The type that the name has as an expression. A method and a label have none.
    pub fn value_type(&self) -> Option<ValueType> {
        match self.kind {
            SymbolKind::Variable(declared) => Some(ValueType::Scalar(declared)),
            SymbolKind::Array { element, .. } => Some(ValueType::Array(element)),
            SymbolKind::Constant(found) => found.map(ValueType::Scalar),
            SymbolKind::Parameter(declared) => Some(declared),
            SymbolKind::Method { .. } | SymbolKind::Label => None,
        }
    }

    /// The node of the method, if the symbol is one.
    pub(crate) fn method<'a>(&self, tree: &'a Tree) -> Option<&'a Method> {
        match (self.kind, &tree.program) {
            (SymbolKind::Method { index }, Program::Class(class)) => class.methods.get(index),
            _ => None,
        }
    }
}

impl fmt::Display for SymbolKind {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(match self {
            SymbolKind::Variable(_) => "variable",
            SymbolKind::Array { .. } => "array",
            SymbolKind::Constant(_) => "constant",
            SymbolKind::Parameter(_) => "parameter",
            SymbolKind::Method { .. } => "method",
            SymbolKind::Label => "label",
        })
    }
}
