//! What the checker knows when it finds a mistake, and the phrases that many messages share.

use csx_ast::{Decl, ExprId, ExprKind, Method, Name, Operator, Program, Tree, Type};
use csx_diagnostics::words::{clip, quote};
use csx_diagnostics::{Diagnostic, LINE_ENDS, Span};

use crate::scopes::Scopes;
use crate::symbol::{Symbol, SymbolKind};
use crate::types::{INT, ValueType};

/// The longest piece of the program that a help repeats.
const MAX_REPEATED: usize = 40;

/// `'a` is the life of the tree, and `'c` that of the checker's tables.
pub(crate) struct Context<'a, 'c> {
    pub(crate) text: &'a str,
    pub(crate) tree: &'a Tree,
    pub(crate) is_full: bool,
    pub(crate) scopes: &'c Scopes<'a>,
    /// The latest list of declarations, some of which may be still to come.
    pub(crate) decls: &'a [Decl],
    /// The method that the mistake is in.
    pub(crate) method: Option<&'a Method>,
    pub(crate) types: &'c [Option<ValueType>],
}

impl<'a> Context<'a, '_> {
    pub(super) fn type_of(&self, expr: ExprId) -> Option<ValueType> {
        self.types[expr.index()]
    }

    /// The type of a value in words, such as `an int`.
    pub(super) fn described(&self, value: ExprId) -> String {
        self.type_of(value).map_or_else(|| "a value".to_owned(), described)
    }

    /// The parts of a binary operation.
    pub(super) fn operation(&self, whole: ExprId) -> Option<(ExprId, Operator, ExprId)> {
        match self.tree[whole].kind {
            ExprKind::Binary { left, operator, right, .. } => Some((left, operator, right)),
            _ => None,
        }
    }

    /// The text of an expression, or `…` if it is too long to repeat.
    pub(super) fn written(&self, expr: ExprId) -> &'a str {
        let text = &self.text[self.tree[expr].span.range()];
        if text.len() > MAX_REPEATED || text.contains(LINE_ENDS) { "…" } else { text }
    }

    /// The same, in parentheses if it is a binary operation.
    pub(super) fn as_operand(&self, expr: ExprId) -> String {
        match self.operation(expr) {
            Some(_) => format!("({})", self.written(expr)),
            None => self.written(expr).to_owned(),
        }
    }

    /// Every method of the class with this name, whether it has been declared yet or not.
    pub(super) fn methods_named(&self, name: &'a Name) -> impl Iterator<Item = &'a Method> {
        let methods = match &self.tree.program {
            Program::Class(class) => class.methods.as_slice(),
            _ => &[],
        };
        methods.iter().filter(move |method| method.name.is_same(name))
    }

    /// Labels a value with its type, and shows where that type comes from.
    pub(super) fn with_origin(&self, error: Diagnostic, value: ExprId) -> Diagnostic {
        let label = format!("this is {}", self.described(value));
        let label = match self.operation(value) {
            Some((_, operator, _)) => format!("{label}, as `{operator}` always gives one"),
            None => label,
        };
        self.with_declaration_of(error.with_label(self.tree[value].span, label), value)
    }

    /// Labels the declaration of a variable, of the array of an element, or of a called method.
    pub(super) fn with_declaration_of(&self, error: Diagnostic, expr: ExprId) -> Diagnostic {
        let name = match &self.tree[expr].kind {
            ExprKind::Name(name) | ExprKind::Index { array: name, .. } => name,
            ExprKind::Call(call) => &call.method,
            _ => return error,
        };
        match self.scopes.find(name) {
            Some(symbol) => with_declaration(error, symbol),
            None => error,
        }
    }
}

/// Labels a declaration, unless it has a label already.
pub(super) fn with_declaration(error: Diagnostic, symbol: &Symbol) -> Diagnostic {
    let span = match symbol.kind {
        SymbolKind::Method { .. } | SymbolKind::Label => symbol.span.to(symbol.name.span),
        _ => symbol.span,
    };
    if error.labels.iter().any(|label| label.span == span) {
        return error;
    }
    error.with_label(span, format!("{} is declared here", quoted(&symbol.name)))
}

/// The result type and the name of a method.
pub(super) fn heading(method: &Method) -> Span {
    method.span.to(method.name.span)
}

/// A name in backquotes.
pub(super) fn quoted(name: &Name) -> String {
    quote(name.text())
}

/// A name, to be used inside a piece of code.
pub(super) fn spelt(name: &Name) -> String {
    clip(name.text(), MAX_REPEATED).into_owned()
}

/// A type in words, such as `an int` or `an array of chars`.
pub(super) fn described(value_type: ValueType) -> String {
    match value_type {
        INT => "an int".to_owned(),
        ValueType::Scalar(other) => format!("a {other}"),
        ValueType::Array(element) => format!("an array of {element}s"),
        ValueType::String => "a string".to_owned(),
    }
}

pub(super) fn described_scalar(scalar: Type) -> String {
    described(ValueType::Scalar(scalar))
}

/// A number with its noun: `1 element` or `3 elements`.
pub(super) fn counted(number: usize, noun: &str) -> String {
    format!("{number} {noun}{}", if number == 1 { "" } else { "s" })
}
