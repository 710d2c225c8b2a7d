//! What the checker knows when it finds a mistake, and the phrases that many messages share.

use csx_ast::{Decl, ExprId, ExprKind, Method, Name, Operator, Program, Tree, Type};
use csx_diagnostics::words::{clip, quote};
use csx_diagnostics::{Diagnostic, LINE_ENDS, Span};
use csx_lexer::{Lexicon, Token, TokenKind, tokens};

use crate::scopes::Scopes;
use crate::symbol::{Symbol, SymbolKind};
use crate::types::{INT, ValueType};

/// The longest piece of the program that a help repeats.
const MAX_REPEATED: usize = 80;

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

    /// The text of an expression on one line, or `…` if it is too long or holds a comment.
    pub(super) fn written(&self, expr: ExprId) -> String {
        let text = &self.text[self.tree[expr].span.range()];
        if text.len() > MAX_REPEATED || text.contains("//") || text.contains("##") {
            return "…".to_owned();
        }
        let lines = text.split(LINE_ENDS).map(str::trim).filter(|line| !line.is_empty());
        Vec::from_iter(lines).join(" ")
    }

    /// The same, in parentheses if it is a binary operation.
    pub(super) fn as_operand(&self, expr: ExprId) -> String {
        match self.operation(expr) {
            Some(_) => format!("({})", self.written(expr)),
            None => self.written(expr),
        }
    }

    /// Every method of the class with this name, whether it has been declared yet or not.
    pub(crate) fn methods_named(&self, name: &'a Name) -> impl Iterator<Item = &'a Method> {
        let methods = match &self.tree.program {
            Program::Class(class) => class.methods.as_slice(),
            _ => &[],
        };
        methods.iter().filter(move |method| method.name.is_same(name))
    }

    /// The labels of the loops around a name, innermost first.
    pub(crate) fn labels_around(&self, name: &Name) -> impl Iterator<Item = &Symbol> {
        let method_start = self.method.map_or(0, |method| method.span.start);
        let symbols = self.scopes.symbols().iter().rev();
        symbols
            .take_while(move |symbol| symbol.span.start > method_start)
            .filter(|symbol| symbol.kind == SymbolKind::Label && symbol.span.contains(name.span))
    }

    /// The token after an expression of full CSX, and after any parentheses around it. The tree does
    /// not say where an operator stands, or which operation an expression is a part of.
    pub(super) fn token_after(&self, expr: ExprId) -> Option<Token> {
        let offset = self.tree[expr].span.end;
        let mut following = tokens(&self.text[offset as usize..], Lexicon::Full);
        let token = following.find(|token| token.kind != TokenKind::RightParen)?;
        let span = Span { start: offset + token.span.start, end: offset + token.span.end };
        Some(Token { span, ..token })
    }

    /// Labels a value with its type, and shows where that type comes from.
    pub(super) fn with_origin(&self, error: Diagnostic, value: ExprId) -> Diagnostic {
        // Only the first line of a label is underlined.
        let is_one_line = !self.text[self.tree[value].span.range()].contains(LINE_ENDS);
        let subject = if is_one_line { "this" } else { "the expression that begins here" };
        let label = format!("{subject} is {}", self.described(value));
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
