//! The *shape* of a node: its kind, its attribute and its parts. That is all that a printer needs.
//!
//! The declaration `int a = 1;` has the kind `decl`, the attribute `int`, and two parts, which are
//! called `name` and `value`.

use std::fmt;

use arrayvec::ArrayVec;
use serde_json::Value;

use crate::arena::ExprId;
use crate::literal;
use crate::name::Name;
use crate::tree::{Block, Class, Decl, Method, Param, Stmt, While};

/// The most parts that a node has. A part may be a list of any length.
const MAX_PARTS: usize = 4;

/// Anything in a tree that is printed as a node.
#[derive(Clone, Copy)]
pub enum Item<'a> {
    /// The outermost block of a program.
    Program(&'a Block),
    /// A class.
    Class(&'a Class),
    /// A method.
    Method(&'a Method),
    /// A parameter.
    Param(&'a Param),
    /// The body of a method.
    Block(&'a Block),
    /// A declaration.
    Decl(&'a Decl),
    /// A statement.
    Stmt(&'a Stmt),
    /// The loop after a label.
    While(&'a While),
    /// An expression.
    Expr(ExprId),
    /// A name that is not an expression by itself.
    Name(&'a Name),
}

/// What a node holds besides its children.
#[derive(Clone, Copy)]
pub enum Attribute<'a> {
    /// A type, or `void`.
    Type(&'static str),
    /// An operator.
    Operator(&'static str),
    /// The spelling of a name.
    Text(&'a str),
    /// The value of a number.
    Int(i32),
    /// The value of `true` or `false`.
    Bool(bool),
    /// The value of a character.
    Char(char),
    /// The value of a string.
    String(&'a str),
}

/// The children in one part of a node.
#[derive(Clone, Copy)]
pub(super) enum Children<'a> {
    One(Item<'a>),
    Methods(&'a [Method]),
    Params(&'a [Param]),
    Decls(&'a [Decl]),
    Stmts(&'a [Stmt]),
    Exprs(&'a [ExprId]),
}

#[derive(Clone, Copy)]
pub(super) struct Part<'a> {
    pub(super) name: &'static str,
    pub(super) children: Children<'a>,
}

pub(super) struct Shape<'a> {
    pub(super) kind: &'static str,
    pub(super) attribute: Option<Attribute<'a>>,
    pub(super) parts: ArrayVec<Part<'a>, MAX_PARTS>,
}

impl<'a> Shape<'a> {
    pub(super) fn new(kind: &'static str) -> Shape<'a> {
        Shape { kind, attribute: None, parts: ArrayVec::new() }
    }

    pub(super) fn with(self, attribute: Attribute<'a>) -> Shape<'a> {
        Shape { attribute: Some(attribute), ..self }
    }

    pub(super) fn child(self, name: &'static str, child: Item<'a>) -> Shape<'a> {
        self.list(name, Children::One(child))
    }

    pub(super) fn optional(self, name: &'static str, child: Option<Item<'a>>) -> Shape<'a> {
        match child {
            Some(child) => self.child(name, child),
            None => self,
        }
    }

    pub(super) fn list(mut self, name: &'static str, children: Children<'a>) -> Shape<'a> {
        self.parts.push(Part { name, children });
        self
    }
}

impl<'a> Children<'a> {
    pub(super) fn is_list(self) -> bool {
        !matches!(self, Children::One(_))
    }

    pub(super) fn len(self) -> usize {
        match self {
            Children::One(_) => 1,
            Children::Methods(methods) => methods.len(),
            Children::Params(params) => params.len(),
            Children::Decls(decls) => decls.len(),
            Children::Stmts(stmts) => stmts.len(),
            Children::Exprs(exprs) => exprs.len(),
        }
    }

    pub(super) fn get(self, index: usize) -> Option<Item<'a>> {
        match self {
            Children::One(child) => (index == 0).then_some(child),
            Children::Methods(methods) => methods.get(index).map(Item::Method),
            Children::Params(params) => params.get(index).map(Item::Param),
            Children::Decls(decls) => decls.get(index).map(Item::Decl),
            Children::Stmts(stmts) => stmts.get(index).map(Item::Stmt),
            Children::Exprs(exprs) => exprs.get(index).copied().map(Item::Expr),
        }
    }
}

impl Attribute<'_> {
    /// The name and the value of its field in JSON.
    pub fn json(self) -> (&'static str, Value) {
        match self {
            Attribute::Type(spelling) => ("type", spelling.into()),
            Attribute::Operator(spelling) => ("operator", spelling.into()),
            Attribute::Text(text) => ("text", text.into()),
            Attribute::Int(value) => ("value", value.into()),
            Attribute::Bool(value) => ("value", value.into()),
            Attribute::Char(value) => ("value", value.to_string().into()),
            Attribute::String(value) => ("value", value.into()),
        }
    }
}

/// Characters and strings are shown as they are written, with their quotes.
impl fmt::Display for Attribute<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match *self {
            Attribute::Type(text) | Attribute::Operator(text) | Attribute::Text(text) => {
                f.write_str(text)
            }
            Attribute::Int(value) => value.fmt(f),
            Attribute::Bool(value) => value.fmt(f),
            Attribute::Char(value) => f.write_str(&literal::quote([value], '\'')),
            Attribute::String(value) => f.write_str(&literal::quote(value.chars(), '"')),
        }
    }
}
