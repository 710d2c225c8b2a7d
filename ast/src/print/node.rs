//! What each node is called, and which parts it has.

use std::fmt;

use csx_diagnostics::Span;

use super::shape::{Attribute, Children, Item, Shape};
use crate::name::Name;
use crate::tree::{
    Block, Call, Decl, DeclKind, Expr, ExprKind, Program, Stmt, StmtKind, Tree, While,
};
use crate::types::Type;

/// Any node of a tree, for code that treats all nodes alike.
#[derive(Clone, Copy)]
pub struct Node<'a> {
    tree: &'a Tree,
    item: Item<'a>,
}

impl<'a> Node<'a> {
    /// A node of this tree.
    pub fn new(tree: &'a Tree, item: Item<'a>) -> Node<'a> {
        Node { tree, item }
    }

    /// The whole program.
    pub fn root(tree: &'a Tree) -> Node<'a> {
        match &tree.program {
            Program::Block(block) => Node::new(tree, Item::Program(block)),
            Program::Class(class) => Node::new(tree, Item::Class(class)),
        }
    }

    /// The tree that the node is in.
    pub fn tree(self) -> &'a Tree {
        self.tree
    }

    /// The part of the tree that the node stands for.
    pub fn item(self) -> Item<'a> {
        self.item
    }

    /// What JSON calls the node, such as `assign` or `binary`.
    pub fn kind(self) -> &'static str {
        self.shape().kind
    }

    /// What the node holds besides its children.
    pub fn attribute(self) -> Option<Attribute<'a>> {
        self.shape().attribute
    }

    /// Whether this is a name or a literal.
    pub fn is_leaf(self) -> bool {
        !matches!(self.attribute(), None | Some(Attribute::Type(_) | Attribute::Operator(_)))
    }

    /// The child with this index, counted from 0 in the order of the text.
    pub fn child(self, mut index: usize) -> Option<Node<'a>> {
        for part in self.shape().parts {
            match part.children.get(index) {
                Some(item) => return Some(self.with_item(item)),
                None => index -= part.children.len(),
            }
        }
        None
    }

    /// The place of the node in the text.
    pub fn span(self) -> Span {
        match self.item {
            Item::Program(block) | Item::Block(block) => block.span,
            Item::Class(class) => class.span,
            Item::Method(method) => method.span,
            Item::Param(param) => param.span,
            Item::Decl(decl) => decl.span,
            Item::Stmt(stmt) => stmt.span,
            Item::While(repeat) => repeat.span,
            Item::Expr(id) => self.tree[id].span,
            Item::Name(name) => name.span,
        }
    }

    pub(super) fn with_item(self, item: Item<'a>) -> Node<'a> {
        Node { item, ..self }
    }

    pub(super) fn shape(self) -> Shape<'a> {
        match self.item {
            Item::Program(block) => block_shape("program", block),
            Item::Class(class) => Shape::new("class")
                .child("name", Item::Name(&class.name))
                .list("fields", Children::Decls(&class.fields))
                .list("methods", Children::Methods(&class.methods)),
            Item::Method(method) => Shape::new("method")
                .with(Attribute::Type(method.result.map_or("void", Type::spelling)))
                .child("name", Item::Name(&method.name))
                .list("params", Children::Params(&method.params))
                .child("body", Item::Block(&method.body)),
            Item::Param(param) => {
                let kind = if param.is_array { "array-param" } else { "param" };
                typed(kind, param.declared).child("name", Item::Name(&param.name))
            }
            Item::Block(block) => block_shape("block", block),
            Item::Decl(decl) => decl_shape(decl),
            Item::Stmt(stmt) => stmt_shape(stmt, &self.tree.program),
            Item::While(repeat) => while_shape(repeat),
            Item::Expr(id) => expr_shape(&self.tree[id]),
            Item::Name(name) => name_shape(name),
        }
    }
}

/// The label of the node, without its children: `assign`, `decl int`, `+`, a name or a literal.
impl fmt::Display for Node<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let Shape { kind, attribute, .. } = self.shape();
        match attribute {
            None => f.write_str(kind),
            Some(Attribute::Type(spelling)) => write!(f, "{kind} {spelling}"),
            Some(attribute) => attribute.fmt(f),
        }
    }
}

fn decl_shape(decl: &Decl) -> Shape<'_> {
    let name = Item::Name(&decl.name);
    match decl.kind {
        DeclKind::Variable { declared, value } => {
            typed("decl", declared).child("name", name).optional("value", value.map(Item::Expr))
        }
        DeclKind::Array { element, size } => {
            typed("array", element).child("name", name).child("size", Item::Expr(size))
        }
        DeclKind::Constant(value) => {
            Shape::new("const").child("name", name).child("value", Item::Expr(value))
        }
    }
}

fn stmt_shape<'a>(stmt: &'a Stmt, program: &Program) -> Shape<'a> {
    match &stmt.kind {
        StmtKind::Assign { target, value } => Shape::new("assign")
            .child("target", Item::Expr(*target))
            .child("value", Item::Expr(*value)),
        StmtKind::Increment(target) => {
            operation("increment", "++").child("target", Item::Expr(*target))
        }
        StmtKind::Decrement(target) => {
            operation("decrement", "--").child("target", Item::Expr(*target))
        }
        StmtKind::If { condition, body, otherwise } => Shape::new("if")
            .child("condition", Item::Expr(*condition))
            .child("body", Item::Stmt(body))
            .optional("else", otherwise.as_deref().map(Item::Stmt)),
        StmtKind::While(repeat) => while_shape(repeat),
        StmtKind::Labelled { label, repeat } => {
            Shape::new("label").child("name", Item::Name(label)).child("body", Item::While(repeat))
        }
        StmtKind::Break(label) => Shape::new("break").child("label", Item::Name(label)),
        StmtKind::Continue(label) => Shape::new("continue").child("label", Item::Name(label)),
        StmtKind::Return(value) => Shape::new("return").optional("value", value.map(Item::Expr)),
        StmtKind::Read(targets) => Shape::new("read").list("targets", Children::Exprs(targets)),
        // In the extended dialect `print` takes one value, and its JSON has no list for it.
        StmtKind::Print(values) => match (program, values.as_slice()) {
            (Program::Block(_), &[only]) => Shape::new("print").child("value", Item::Expr(only)),
            _ => Shape::new("print").list("values", Children::Exprs(values)),
        },
        StmtKind::Call(call) => call_shape(call),
        StmtKind::Block(block) => block_shape("block", block),
    }
}

fn expr_shape(expr: &Expr) -> Shape<'_> {
    match &expr.kind {
        ExprKind::Name(name) => name_shape(name),
        ExprKind::Int(value) => Shape::new("int").with(Attribute::Int(*value)),
        ExprKind::Char(value) => Shape::new("char").with(Attribute::Char(*value)),
        ExprKind::String(value) => Shape::new("string").with(Attribute::String(value)),
        ExprKind::Bool(value) => Shape::new("bool").with(Attribute::Bool(*value)),
        ExprKind::Index { array, index } => {
            Shape::new("index").child("array", Item::Name(array)).child("index", Item::Expr(*index))
        }
        ExprKind::Call(call) => call_shape(call),
        ExprKind::Not(operand) => operation("unary", "!").child("operand", Item::Expr(*operand)),
        ExprKind::Cast { to, operand } => typed("cast", *to).child("operand", Item::Expr(*operand)),
        ExprKind::Binary { left, operator, right } => operation("binary", operator.spelling())
            .child("left", Item::Expr(*left))
            .child("right", Item::Expr(*right)),
    }
}

fn block_shape<'a>(kind: &'static str, block: &'a Block) -> Shape<'a> {
    Shape::new(kind)
        .list("decls", Children::Decls(&block.decls))
        .list("stmts", Children::Stmts(&block.stmts))
}

fn while_shape(repeat: &While) -> Shape<'_> {
    Shape::new("while")
        .child("condition", Item::Expr(repeat.condition))
        .child("body", Item::Stmt(&repeat.body))
}

fn call_shape(call: &Call) -> Shape<'_> {
    Shape::new("call")
        .child("name", Item::Name(&call.method))
        .list("args", Children::Exprs(&call.args))
}

fn name_shape(name: &Name) -> Shape<'_> {
    Shape::new("name").with(Attribute::Text(name.text()))
}

fn typed<'a>(kind: &'static str, declared: Type) -> Shape<'a> {
    Shape::new(kind).with(Attribute::Type(declared.spelling()))
}

fn operation<'a>(kind: &'static str, sign: &'static str) -> Shape<'a> {
    Shape::new(kind).with(Attribute::Operator(sign))
}
