//! Errors of names and types, as data.

use csx_ast::{Call, Class, Decl, ExprId, Method, Name, Stmt, Type};

use crate::symbol::{Symbol, SymbolId, SymbolKind};
use crate::types::ValueType;

/// One broken rule.
#[derive(Clone, Copy)]
pub(crate) enum Mistake<'a> {
    /// No declaration of the name is in scope.
    Undeclared { name: &'a Name, role: Role },
    /// The name is declared, but as something else, as when a variable is called.
    WrongRole { name: &'a Name, role: Role, symbol: SymbolId },
    /// One scope declares a name twice.
    Redeclared { again: SymbolId, first: SymbolId },
    /// The last method is not `void main()`.
    NoMain(&'a Class),
    /// `break` or `continue` names a loop that is not around it.
    OutsideLoop { name: &'a Name, label: SymbolId },
    /// An array has no elements.
    ArraySize { array: &'a Decl, size: ExprId },
    /// The type of a value does not fit its place.
    WrongType { value: ExprId, demand: Demand<'a> },
    /// An array is assigned one of another length. The pairs are the expressions and their lengths.
    Lengths { target: (ExprId, usize), value: (ExprId, usize) },
    /// A void method is called for a value.
    VoidValue { call: &'a Call, method: &'a Method },
    /// A method with a result is called as a statement.
    UnusedResult { call: &'a Call, method: &'a Method, result: Type },
    /// The arguments fit neither this method nor another of its name.
    Arguments { call: &'a Call, first: SymbolId },
    /// `return;` stands in a method with a result.
    MissingResult { stmt: &'a Stmt, method: &'a Method, result: Type },
    /// `return` has a value in a void method.
    UnwantedResult { stmt: &'a Stmt, method: &'a Method },
}

/// What a name is used as.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Role {
    /// `name` in an expression.
    Value,
    /// `name = …`, `name++`, `name--` or `read(name)`
    Target,
    /// `name[…]`
    Array,
    /// `name(…)`
    Method,
    /// `break name` or `continue name`
    Label,
}

impl Role {
    /// Whether the name of this symbol can be used so.
    pub(crate) fn admits(self, symbol: &Symbol) -> bool {
        use SymbolKind::{Array, Constant, Label, Method, Parameter, Variable};
        match self {
            Role::Value => {
                matches!(symbol.kind, Variable(_) | Array { .. } | Parameter(_) | Constant(_))
            }
            Role::Target => matches!(symbol.kind, Variable(_) | Array { .. } | Parameter(_)),
            Role::Array => matches!(symbol.value_type(), Some(ValueType::Array(_))),
            Role::Method => matches!(symbol.kind, Method { .. }),
            Role::Label => symbol.kind == Label,
        }
    }
}

/// The place of a value, which asks for a type. An [`ExprId`] is the whole operation.
#[derive(Clone, Copy)]
pub(crate) enum Demand<'a> {
    /// The initializer of a variable of this type.
    Initializer(&'a Decl, Type),
    /// The expression of a constant.
    Constant(&'a Decl),
    /// The subscript of this array.
    Subscript(&'a Name),
    /// An operand of `+`, `-`, `*` or `/`.
    Arithmetic(ExprId),
    /// An operand of `&&` or `||`.
    Logic(ExprId),
    /// An operand of a comparison.
    Comparison(ExprId),
    /// The operand of `!`.
    Not(ExprId),
    /// The operand of a cast.
    Cast(ExprId),
    /// The right side of `=`.
    Assignment { target: ExprId },
    /// The target of this sign, which is `++` or `--`.
    Step(&'static str),
    /// A target of `read`.
    Read,
    /// A value of `print`.
    Print,
    /// The condition of a statement with this keyword.
    Condition(&'static str, &'a Stmt),
    /// The value of `return`.
    Result { stmt: &'a Stmt, method: &'a Method, result: Type },
}
