//! How a parser builds a tree: from the leaves up, with one call for each node.

use csx_diagnostics::Span;

use crate::arena::{Arena, ExprId};
use crate::literal;
use crate::name::Name;
use crate::operator::Operator;
use crate::tree::{
    Block, Call, Class, Decl, DeclKind, Expr, ExprKind, Method, Param, Program, Stmt, StmtKind,
    Tree, While,
};
use crate::types::Type;

/// An expression that is not yet a part of a larger node.
#[derive(Clone, Copy, Debug)]
pub struct ParsedExpr {
    id: ExprId,
    /// Its text with any parentheses around it, which belong to the span of that larger node.
    pub extent: Span,
}

/// A tree under construction. Each method takes the parts of a node in the order of the text, and
/// a token is given as its span.
pub struct Builder<'t> {
    text: &'t str,
    exprs: Arena<Expr>,
}

// Programs, and what a class holds.
impl<'t> Builder<'t> {
    /// Starts the tree of this text.
    pub fn new(text: &'t str) -> Builder<'t> {
        Builder { text, exprs: Arena::new() }
    }

    /// The outermost `{ decls stmts }`, which ends the work.
    pub fn program(&mut self, braces: Span, decls: Vec<Decl>, stmts: Vec<Stmt>) -> Tree {
        self.finish(Program::Block(self.block(braces, decls, stmts)))
    }

    /// `class name { fields methods }`, which ends the work.
    pub fn class(
        &mut self,
        span: Span,
        name: Span,
        fields: Vec<Decl>,
        methods: Vec<Method>,
    ) -> Tree {
        self.finish(Program::Class(Class { name: self.name(name), fields, methods, span }))
    }

    /// `result name ( params ) body`
    pub fn method(
        &self,
        (result, keyword): (Option<Type>, Span),
        name: Span,
        params: Vec<Param>,
        body: Block,
    ) -> Method {
        Method { span: keyword.to(body.span), result, name: self.name(name), params, body }
    }

    /// `declared name`, and the `]` if brackets follow.
    pub fn param(
        &self,
        (declared, keyword): (Type, Span),
        name: Span,
        close: Option<Span>,
    ) -> Param {
        let span = keyword.to(close.unwrap_or(name));
        Param { declared, name: self.name(name), is_array: close.is_some(), span }
    }

    /// `{ decls stmts }`
    pub fn block(&self, braces: Span, mut decls: Vec<Decl>, mut stmts: Vec<Stmt>) -> Block {
        // A list makes room for four items at once, which would be most of the memory of small blocks.
        decls.shrink_to_fit();
        stmts.shrink_to_fit();
        Block { decls, stmts, span: braces }
    }

    fn finish(&mut self, program: Program) -> Tree {
        Tree { program, exprs: std::mem::replace(&mut self.exprs, Arena::new()) }
    }

    fn name(&self, token: Span) -> Name {
        Name::new(&self.text[token.range()], token)
    }
}

// Declarations.
impl Builder<'_> {
    /// `declared name ;` or `declared name = value ;`
    pub fn variable_decl(
        &self,
        (declared, keyword): (Type, Span),
        name: Span,
        value: Option<ParsedExpr>,
        end: Span,
    ) -> Decl {
        let kind = DeclKind::Variable { declared, value: value.map(|value| value.id) };
        Decl { name: self.name(name), kind, span: keyword.to(end) }
    }

    /// `element name [ size ] ;`
    pub fn array_decl(
        &self,
        (element, keyword): (Type, Span),
        name: Span,
        size: ParsedExpr,
        end: Span,
    ) -> Decl {
        let kind = DeclKind::Array { element, size: size.id };
        Decl { name: self.name(name), kind, span: keyword.to(end) }
    }

    /// `const name = value ;`
    pub fn const_decl(&self, keyword: Span, name: Span, value: ParsedExpr, end: Span) -> Decl {
        Decl { name: self.name(name), kind: DeclKind::Constant(value.id), span: keyword.to(end) }
    }
}

// Statements.
impl Builder<'_> {
    /// `target = value ;`
    pub fn assign(&self, target: ParsedExpr, value: ParsedExpr, end: Span) -> Stmt {
        let kind = StmtKind::Assign { target: target.id, value: value.id };
        Stmt { kind, span: target.extent.to(end) }
    }

    /// `target ++ ;`
    pub fn increment(&self, target: ParsedExpr, end: Span) -> Stmt {
        Stmt { kind: StmtKind::Increment(target.id), span: target.extent.to(end) }
    }

    /// `target -- ;`
    pub fn decrement(&self, target: ParsedExpr, end: Span) -> Stmt {
        Stmt { kind: StmtKind::Decrement(target.id), span: target.extent.to(end) }
    }

    /// `if ( condition ) body`
    pub fn if_stmt(&self, keyword: Span, condition: ParsedExpr, body: Stmt) -> Stmt {
        let span = keyword.to(body.span);
        let kind = StmtKind::If { condition: condition.id, body: Box::new(body), otherwise: None };
        Stmt { kind, span }
    }

    /// `if ( condition ) body else otherwise`
    pub fn if_else(
        &self,
        keyword: Span,
        condition: ParsedExpr,
        body: Stmt,
        otherwise: Stmt,
    ) -> Stmt {
        let span = keyword.to(otherwise.span);
        let otherwise = Some(Box::new(otherwise));
        Stmt {
            kind: StmtKind::If { condition: condition.id, body: Box::new(body), otherwise },
            span,
        }
    }

    /// `while ( condition ) body`
    pub fn while_loop(&self, keyword: Span, condition: ParsedExpr, body: Stmt) -> While {
        While { span: keyword.to(body.span), condition: condition.id, body: Box::new(body) }
    }

    /// A loop as a statement.
    pub fn while_stmt(&self, repeat: While) -> Stmt {
        Stmt { span: repeat.span, kind: StmtKind::While(repeat) }
    }

    /// `label : repeat`
    pub fn labelled(&self, label: Span, repeat: While) -> Stmt {
        let span = label.to(repeat.span);
        Stmt { kind: StmtKind::Labelled { label: self.name(label), repeat }, span }
    }

    /// `break label ;`
    pub fn break_stmt(&self, keyword: Span, label: Span, end: Span) -> Stmt {
        Stmt { kind: StmtKind::Break(self.name(label)), span: keyword.to(end) }
    }

    /// `continue label ;`
    pub fn continue_stmt(&self, keyword: Span, label: Span, end: Span) -> Stmt {
        Stmt { kind: StmtKind::Continue(self.name(label)), span: keyword.to(end) }
    }

    /// `return ;` or `return value ;`
    pub fn return_stmt(&self, keyword: Span, value: Option<ParsedExpr>, end: Span) -> Stmt {
        Stmt { kind: StmtKind::Return(value.map(|value| value.id)), span: keyword.to(end) }
    }

    /// `read ( targets ) ;`
    pub fn read(&self, keyword: Span, targets: &[ParsedExpr], end: Span) -> Stmt {
        Stmt { kind: StmtKind::Read(ids(targets)), span: keyword.to(end) }
    }

    /// `print ( values ) ;`
    pub fn print(&self, keyword: Span, values: &[ParsedExpr], end: Span) -> Stmt {
        Stmt { kind: StmtKind::Print(ids(values)), span: keyword.to(end) }
    }

    /// `method ( args ) ;`
    pub fn call_stmt(&self, method: Span, args: &[ParsedExpr], end: Span) -> Stmt {
        let call = Call { method: self.name(method), args: ids(args) };
        Stmt { kind: StmtKind::Call(call), span: method.to(end) }
    }

    /// `{ decls stmts }` as a statement.
    pub fn block_stmt(&self, braces: Span, decls: Vec<Decl>, stmts: Vec<Stmt>) -> Stmt {
        Stmt { kind: StmtKind::Block(self.block(braces, decls, stmts)), span: braces }
    }
}

// Expressions.
impl Builder<'_> {
    /// `id`
    pub fn variable(&mut self, name: Span) -> ParsedExpr {
        self.expr(ExprKind::Name(self.name(name)), name)
    }

    /// `intlit`. One that needs more than 32 bits gets the nearest value that does not.
    pub fn int(&mut self, token: Span) -> ParsedExpr {
        let value = literal::int_value(&self.text[token.range()]).unwrap_or_else(|nearest| nearest);
        self.expr(ExprKind::Int(value), token)
    }

    /// `charlit`
    pub fn char(&mut self, token: Span) -> ParsedExpr {
        let value = literal::unquote(&self.text[token.range()]).remove(0);
        self.expr(ExprKind::Char(value), token)
    }

    /// `strlit`
    pub fn string(&mut self, token: Span) -> ParsedExpr {
        self.expr(ExprKind::String(literal::unquote(&self.text[token.range()])), token)
    }

    /// `true` or `false`
    pub fn bool(&mut self, value: bool, token: Span) -> ParsedExpr {
        self.expr(ExprKind::Bool(value), token)
    }

    /// `array [ index ]`
    pub fn index(&mut self, array: Span, index: ParsedExpr, close: Span) -> ParsedExpr {
        self.expr(ExprKind::Index { array: self.name(array), index: index.id }, array.to(close))
    }

    /// `method ( args )`
    pub fn call(&mut self, method: Span, args: &[ParsedExpr], close: Span) -> ParsedExpr {
        let call = Call { method: self.name(method), args: ids(args) };
        self.expr(ExprKind::Call(Box::new(call)), method.to(close))
    }

    /// `! operand`
    pub fn not(&mut self, sign: Span, operand: ParsedExpr) -> ParsedExpr {
        self.expr(ExprKind::Not(operand.id), sign.to(operand.extent))
    }

    /// `( to ) operand`
    pub fn cast(&mut self, open: Span, to: Type, operand: ParsedExpr) -> ParsedExpr {
        self.expr(ExprKind::Cast { to, operand: operand.id }, open.to(operand.extent))
    }

    /// `left operator right`
    pub fn binary(
        &mut self,
        left: ParsedExpr,
        operator: Operator,
        right: ParsedExpr,
    ) -> ParsedExpr {
        let kind = ExprKind::Binary { left: left.id, operator, right: right.id };
        self.expr(kind, left.extent.to(right.extent))
    }

    /// `left operator right`, or just `right` if nothing stands to its left.
    pub fn join(&mut self, left: Option<(ParsedExpr, Operator)>, right: ParsedExpr) -> ParsedExpr {
        match left {
            Some((left, operator)) => self.binary(left, operator, right),
            None => right,
        }
    }

    /// `( inner )`, which leaves no node of its own.
    pub fn parenthesized(&self, open: Span, inner: ParsedExpr, close: Span) -> ParsedExpr {
        ParsedExpr { extent: open.to(close), ..inner }
    }

    fn expr(&mut self, kind: ExprKind, span: Span) -> ParsedExpr {
        ParsedExpr { id: self.exprs.add(Expr { kind, span }), extent: span }
    }
}

fn ids(exprs: &[ParsedExpr]) -> Vec<ExprId> {
    exprs.iter().map(|expr| expr.id).collect()
}
