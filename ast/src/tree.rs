//! The nodes of the tree, each under its syntax. In the syntax, `…` repeats and `?` may be left out.
//!
//! Statements hold their parts directly. Expressions lie in an arena, and are held by [`ExprId`].

use csx_diagnostics::Span;

use crate::arena::{Arena, ExprId};
use crate::name::Name;
use crate::operator::Operator;
use crate::types::Type;

/// The abstract syntax tree of a program. `tree[id]` is the expression with that [`ExprId`].
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct Tree {
    /// The root.
    pub program: Program,
    pub(crate) exprs: Arena<Expr>,
}

/// A whole program.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Program {
    /// A program of the core or the extended dialect.
    Block(Block),
    /// A program of full CSX.
    Class(Class),
}

/// `class name { field… method… }`
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct Class {
    /// What the class is called.
    pub name: Name,
    /// The declarations that all methods share.
    pub fields: Vec<Decl>,
    /// The methods, in the order of the text.
    pub methods: Vec<Method>,
    /// From `class` to `}`.
    pub span: Span,
}

/// `result name ( param, … ) body`
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct Method {
    /// The type that the method returns, or `None` for `void`.
    pub result: Option<Type>,
    /// What the method is called.
    pub name: Name,
    /// What a call must pass.
    pub params: Vec<Param>,
    /// What a call runs.
    pub body: Block,
    /// From the result type to `}`.
    pub span: Span,
}

/// `declared name` or `declared name [ ]`
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct Param {
    /// The type of the parameter, or of its elements.
    pub declared: Type,
    /// What the parameter is called.
    pub name: Name,
    /// Whether it has the brackets.
    pub is_array: bool,
    /// From the type to the name or `]`.
    pub span: Span,
}

/// `{ decl… stmt… }`
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct Block {
    /// The declarations.
    pub decls: Vec<Decl>,
    /// The statements.
    pub stmts: Vec<Stmt>,
    /// From `{` to `}`. The optional `;` after a block is not a part of it.
    pub span: Span,
}

/// A declaration.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct Decl {
    /// The name that is declared.
    pub name: Name,
    /// What the name stands for.
    pub kind: DeclKind,
    /// From the type or `const` to `;`.
    pub span: Span,
}

/// Which declaration it is, with its parts.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum DeclKind {
    /// `declared name ;` or `declared name = value ;`
    #[non_exhaustive]
    Variable {
        /// The type of the variable.
        declared: Type,
        /// The initializer.
        value: Option<ExprId>,
    },
    /// `element name [ size ] ;`
    #[non_exhaustive]
    Array {
        /// The type of each element.
        element: Type,
        /// The number of elements, which is always an [`ExprKind::Int`].
        size: ExprId,
    },
    /// `const name = value ;`
    Constant(ExprId),
}

/// A statement.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct Stmt {
    /// Which statement it is.
    pub kind: StmtKind,
    /// From its first token to its last.
    pub span: Span,
}

/// Which statement it is, with its parts. A *target* is a name or an element of an array.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum StmtKind {
    /// `target = value ;`
    #[non_exhaustive]
    Assign {
        /// What is set.
        target: ExprId,
        /// What it is set to.
        value: ExprId,
    },
    /// `target ++ ;`
    Increment(ExprId),
    /// `target -- ;`
    Decrement(ExprId),
    /// `if ( condition ) body` or `if ( condition ) body else otherwise`
    #[non_exhaustive]
    If {
        /// What is tested.
        condition: ExprId,
        /// What runs if the condition is true.
        body: Box<Stmt>,
        /// What runs if it is false.
        otherwise: Option<Box<Stmt>>,
    },
    /// A loop without a label.
    While(While),
    /// `label : repeat`
    #[non_exhaustive]
    Labelled {
        /// The name by which `break` and `continue` refer to the loop.
        label: Name,
        /// The loop.
        repeat: While,
    },
    /// `break label ;`
    Break(Name),
    /// `continue label ;`
    Continue(Name),
    /// `return value? ;`
    Return(Option<ExprId>),
    /// `read ( target, … ) ;`
    Read(Vec<ExprId>),
    /// `print ( value, … ) ;`
    Print(Vec<ExprId>),
    /// A call, and then `;`.
    Call(Call),
    /// A block inside another.
    Block(Block),
}

/// `while ( condition ) body`
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct While {
    /// What is tested before each round.
    pub condition: ExprId,
    /// What is repeated.
    pub body: Box<Stmt>,
    /// From `while` to the end of the body.
    pub span: Span,
}

/// `method ( arg, … )`
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct Call {
    /// The method that is called.
    pub method: Name,
    /// The arguments.
    pub args: Vec<ExprId>,
}

/// An expression.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct Expr {
    /// Which expression it is.
    pub kind: ExprKind,
    /// From its first token to its last, without any parentheses around the whole of it.
    pub span: Span,
}

/// Which expression it is, with its parts. Parentheses leave no node.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum ExprKind {
    /// `id`
    Name(Name),
    /// `intlit`
    Int(i32),
    /// `charlit`. For `'\n'` it is the line feed.
    Char(char),
    /// `strlit`, without its quotes and with each escape as one character.
    String(String),
    /// `true` or `false`
    Bool(bool),
    /// `array [ index ]`
    #[non_exhaustive]
    Index {
        /// The array.
        array: Name,
        /// The subscript.
        index: ExprId,
    },
    /// A call that gives a value.
    Call(Box<Call>),
    /// `! operand`
    Not(ExprId),
    /// `( to ) operand`
    #[non_exhaustive]
    Cast {
        /// The type of the result.
        to: Type,
        /// What is converted.
        operand: ExprId,
    },
    /// `left operator right`. Operators group to the left: `a - b - c` is `(a - b) - c`.
    #[non_exhaustive]
    Binary {
        /// The left operand. A long expression is deep on this side; see [`Tree::left_spine`].
        left: ExprId,
        /// The operator.
        operator: Operator,
        /// The right operand.
        right: ExprId,
    },
}

impl std::ops::Index<ExprId> for Tree {
    type Output = Expr;

    fn index(&self, id: ExprId) -> &Expr {
        self.exprs.get(id)
    }
}

impl Tree {
    /// Every expression, in the order of the ids. Each comes after its operands, so one loop can
    /// fill a table of types or values without recursion.
    pub fn exprs(&self) -> impl ExactSizeIterator<Item = (ExprId, &Expr)> {
        self.exprs.iter()
    }

    /// An expression and all expressions inside it, each after its operands.
    ///
    /// For `a - b * c` it gives `a`, `b`, `c`, `b * c` and `a - b * c`.
    pub fn post_order(&self, whole: ExprId) -> impl Iterator<Item = ExprId> + use<> {
        // The parts of an expression lie side by side in the arena, and its first leaf comes first.
        let mut first = whole;
        while let Some(operand) = self.first_operand(first) {
            first = operand;
        }
        first.up_to(whole)
    }

    fn first_operand(&self, id: ExprId) -> Option<ExprId> {
        match &self[id].kind {
            ExprKind::Name(_)
            | ExprKind::Int(_)
            | ExprKind::Char(_)
            | ExprKind::String(_)
            | ExprKind::Bool(_) => None,
            ExprKind::Index { index, .. } => Some(*index),
            ExprKind::Call(call) => call.args.first().copied(),
            ExprKind::Not(operand) | ExprKind::Cast { operand, .. } => Some(*operand),
            ExprKind::Binary { left, .. } => Some(*left),
        }
    }

    /// The expression, its left operand, the left operand of that, and so on.
    ///
    /// For `a - b - c` it gives `a - b - c`, `a - b` and `a`. Going through them backwards follows
    /// the text, and needs no recursion on the side where a long expression is deep.
    pub fn left_spine(&self, whole: ExprId) -> Vec<ExprId> {
        let left_operand = |&id: &ExprId| match self[id].kind {
            ExprKind::Binary { left, .. } => Some(left),
            _ => None,
        };
        std::iter::successors(Some(whole), left_operand).collect()
    }
}
