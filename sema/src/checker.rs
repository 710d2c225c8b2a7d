//! The rules of names and types, with a function for each kind of node. The numbers in the comments
//! are those of the rules in docs/full-csx.md. The extended dialect has a part of the nodes, and
//! follows the same rules except where a function asks `is_full`.
//!
//! A *scalar* is one int, char or bool, and *arithmetic* means int or char. An expression whose
//! type is `None` already has an error. It fits everywhere, so one mistake gives one error.

use csx_ast::{
    Block, Call, Class, Decl, DeclKind, ExprId, ExprKind, Method, Name, Operator, Program, Stmt,
    StmtKind, Tree, Type, While,
};
use csx_diagnostics::{Diagnostic, Span};

use crate::analysis::Tables;
use crate::errors::Errors;
use crate::mistake::{Demand, Mistake, Role};
use crate::questions::{continues_operation, is_main};
use crate::scopes::Scopes;
use crate::symbol::{SymbolId, SymbolKind};
use crate::types::{BOOL, CHAR, CHAR_ARRAY, INT, ValueType, argument_types, signature};
use crate::wording::Context;

/// The nodes are `#[non_exhaustive]`, so Rust asks for a `_` arm even where every node has its own.
const NO_RULE: &str = "a new kind of node needs a rule in the checker";

/// The types and symbols of a program, and its errors.
pub(crate) fn check(
    text: &str,
    tree: &Tree,
    is_ignored: &dyn Fn(Span) -> bool,
) -> (Tables, Vec<Diagnostic>) {
    let is_full = matches!(tree.program, Program::Class(_));
    let mut checker = Checker {
        text,
        tree,
        is_full,
        scopes: Scopes::default(),
        decls: &[],
        method: None,
        types: vec![None; tree.exprs().len()],
        references: Vec::new(),
        errors: Errors::new(is_full, is_ignored),
    };
    match &tree.program {
        Program::Block(block) => checker.block(block),
        Program::Class(class) => checker.class(class),
        _ => unreachable!("{NO_RULE}"),
    }
    let Checker { scopes, types, mut references, errors, .. } = checker;
    references.sort_unstable();
    (Tables { types, symbols: scopes.into_symbols(), references }, errors.finish())
}

struct Checker<'a> {
    text: &'a str,
    tree: &'a Tree,
    is_full: bool,
    scopes: Scopes<'a>,
    /// The latest list of declarations. A message may point at one that is still to come.
    decls: &'a [Decl],
    /// The method that is being checked.
    method: Option<&'a Method>,
    /// At the index of each expression that has been checked, its type.
    types: Vec<Option<ValueType>>,
    /// The offset at which each name starts, with its symbol.
    references: Vec<(u32, SymbolId)>,
    errors: Errors<'a>,
}

// Scopes and declarations.
impl<'a> Checker<'a> {
    /// Rules 1 and 5: the class is a scope, and its last method is `void main()`.
    fn class(&mut self, class: &'a Class) {
        self.scopes.open();
        self.decls(&class.fields);
        for (index, method) in class.methods.iter().enumerate() {
            self.method(method, index);
        }
        if !class.methods.last().is_some_and(is_main) {
            self.report(Mistake::NoMain(class));
        }
        self.scopes.close();
    }

    /// Rules 1 and 3: a method sees itself, and its parameters share the scope of its body.
    fn method(&mut self, method: &'a Method, index: usize) {
        self.method = Some(method);
        let symbol = self.new_symbol(&method.name, SymbolKind::Method { index }, method.span);
        if let Err(first) = self.scopes.bind(&method.name, symbol) {
            self.overload(method, symbol, first);
        }
        self.scopes.open();
        for param in &method.params {
            let kind = SymbolKind::Parameter(ValueType::of_param(param));
            self.declare(&param.name, kind, param.span);
        }
        self.decls(&method.body.decls);
        self.stmts(&method.body.stmts);
        self.scopes.close();
    }

    /// Rule 4: methods may share a name if they have one result type and different signatures.
    fn overload(&mut self, method: &'a Method, again: SymbolId, first: SymbolId) {
        let first_method = self.scopes[first].method(self.tree);
        let Some(first_method) = first_method.filter(|first| first.result == method.result) else {
            return self.report(Mistake::Redeclared { again, first });
        };
        let overloads = self.scopes.overloads_mut(first);
        if overloads.is_empty() {
            overloads.insert(signature(first_method), first);
        }
        let with_signature = *overloads.entry(signature(method)).or_insert(again);
        if with_signature != again {
            self.report(Mistake::Redeclared { again, first: with_signature });
        }
    }

    /// Rule 1: each block is a scope.
    fn block(&mut self, block: &'a Block) {
        self.scopes.open();
        self.decls(&block.decls);
        self.stmts(&block.stmts);
        self.scopes.close();
    }

    /// Rule 3: an initializer is checked before its own name is declared.
    fn decls(&mut self, decls: &'a [Decl]) {
        self.decls = decls;
        for decl in decls {
            let kind = match decl.kind {
                DeclKind::Variable { declared, value, .. } => self.variable(decl, declared, value),
                DeclKind::Array { element, size, .. } => self.array(decl, element, size),
                DeclKind::Constant(value) => self.constant(decl, value),
                _ => unreachable!("{NO_RULE}"),
            };
            self.declare(&decl.name, kind, decl.span);
        }
    }

    /// Rule 7: an initializer has exactly the declared type.
    fn variable(&mut self, decl: &'a Decl, declared: Type, value: Option<ExprId>) -> SymbolKind {
        if let Some(value) = value {
            self.expr(value);
            let wanted = ValueType::Scalar(declared);
            self.require(value, |found| found == wanted, Demand::Initializer(decl, declared));
        }
        SymbolKind::Variable(declared)
    }

    /// Rule 7: the size of an array is above 0.
    fn array(&mut self, decl: &'a Decl, element: Type, size: ExprId) -> SymbolKind {
        self.expr(size);
        let length = match self.tree[size].kind {
            ExprKind::Int(length) if length > 0 => length as usize,
            _ => {
                self.report(Mistake::ArraySize { array: decl, size });
                0
            }
        };
        SymbolKind::Array { element, length }
    }

    /// Rule 7: a constant takes the type of its expression, which is a scalar.
    fn constant(&mut self, decl: &'a Decl, value: ExprId) -> SymbolKind {
        let found = self.expr(value);
        self.require(value, ValueType::is_scalar, Demand::Constant(decl));
        match found {
            Some(ValueType::Scalar(scalar)) => SymbolKind::Constant(Some(scalar)),
            _ => SymbolKind::Constant(None),
        }
    }

    /// Rules 2 and 4: all kinds of names share one table, and a scope declares a name once.
    fn declare(&mut self, name: &'a Name, kind: SymbolKind, span: Span) {
        let symbol = self.new_symbol(name, kind, span);
        if let Err(first) = self.scopes.bind(name, symbol) {
            self.report(Mistake::Redeclared { again: symbol, first });
        }
    }

    /// Rule 3: the symbol of a name, if the name is declared and can be used in this role.
    fn resolve(&mut self, name: &'a Name, role: Role) -> Option<SymbolId> {
        let Some(found) = self.scopes.find(name) else {
            self.report(Mistake::Undeclared { name, role });
            return None;
        };
        let symbol = found.id;
        if !role.admits(found) {
            self.refer(name, symbol);
            self.report(Mistake::WrongRole { name, role, symbol });
            return None;
        }
        // A call refers to the overload that its arguments choose.
        if role != Role::Method {
            self.refer(name, symbol);
        }
        Some(symbol)
    }
}

// Statements.
impl<'a> Checker<'a> {
    fn stmts(&mut self, stmts: &'a [Stmt]) {
        for stmt in stmts {
            self.stmt(stmt);
        }
    }

    fn stmt(&mut self, stmt: &'a Stmt) {
        match &stmt.kind {
            StmtKind::Assign { target, value, .. } => self.assignment(*target, *value),
            StmtKind::Increment(target) => self.change(*target, Demand::Step("++")),
            StmtKind::Decrement(target) => self.change(*target, Demand::Step("--")),
            StmtKind::If { condition, body, otherwise, .. } => {
                self.if_stmt(stmt, *condition, body, otherwise.as_deref());
            }
            StmtKind::While(repeat) => self.while_loop(stmt, None, repeat),
            StmtKind::Labelled { label, repeat, .. } => self.while_loop(stmt, Some(label), repeat),
            StmtKind::Break(label) | StmtKind::Continue(label) => self.jump(label),
            StmtKind::Return(value) => self.return_stmt(stmt, *value),
            StmtKind::Read(targets) => self.read(targets),
            StmtKind::Print(values) => self.print(values),
            StmtKind::Call(call) => self.call_stmt(call),
            StmtKind::Block(block) => self.block(block),
            _ => unreachable!("{NO_RULE}"),
        }
    }

    /// Rule 13: both sides have one type, but a char array takes a string too. If both lengths are
    /// known, they are equal.
    fn assignment(&mut self, target: ExprId, value: ExprId) {
        let wanted = self.target(target);
        self.expr(value);
        let Some(wanted) = wanted else { return };
        let fits = |found| found == wanted || (wanted == CHAR_ARRAY && found == ValueType::String);
        if self.require(value, fits, Demand::Assignment { target })
            && !wanted.is_scalar()
            && let Some(room) = self.length(target)
            && let Some(given) = self.length(value)
            && room != given
        {
            self.report(Mistake::Lengths { target: (target, room), value: (value, given) });
        }
    }

    /// The length of a string or an array. That of a parameter is not known.
    fn length(&self, expr: ExprId) -> Option<usize> {
        match &self.tree[expr].kind {
            ExprKind::String(characters) => Some(characters.len()),
            ExprKind::Name(name) => match self.scopes.find(name)?.kind {
                SymbolKind::Array { length, .. } => Some(length),
                _ => None,
            },
            _ => None,
        }
    }

    /// Rule 13: a target is a variable, a parameter, an array or an element.
    fn target(&mut self, target: ExprId) -> Option<ValueType> {
        let ExprKind::Name(name) = &self.tree[target].kind else { return self.expr(target) };
        self.types[target.index()] = self.name(name, Role::Target);
        self.type_of(target)
    }

    /// Rule 14: `++`, `--` and `read` change an arithmetic target.
    fn change(&mut self, target: ExprId, demand: Demand<'a>) {
        self.target(target);
        self.require(target, ValueType::is_arithmetic, demand);
    }

    fn read(&mut self, targets: &[ExprId]) {
        for &target in targets {
            self.change(target, Demand::Read);
        }
    }

    /// Rule 15: `print` takes scalars, strings and char arrays. In `extended` it takes only an int.
    fn print(&mut self, values: &[ExprId]) {
        let is_full = self.is_full;
        let fits = |found| match found {
            INT => true,
            CHAR | BOOL | ValueType::String | CHAR_ARRAY => is_full,
            _ => false,
        };
        for &value in values {
            self.expr(value);
            self.require(value, fits, Demand::Print);
        }
    }

    fn if_stmt(
        &mut self,
        stmt: &'a Stmt,
        condition: ExprId,
        body: &'a Stmt,
        otherwise: Option<&'a Stmt>,
    ) {
        self.condition("if", stmt, condition);
        self.stmt(body);
        if let Some(otherwise) = otherwise {
            self.stmt(otherwise);
        }
    }

    /// Rule 6: a label is declared in the scope that holds its loop.
    fn while_loop(&mut self, stmt: &'a Stmt, label: Option<&'a Name>, repeat: &'a While) {
        self.condition("while", stmt, repeat.condition);
        if let Some(label) = label {
            self.declare(label, SymbolKind::Label, stmt.span);
        }
        self.stmt(&repeat.body);
    }

    /// Rule 15: a condition is a bool.
    fn condition(&mut self, keyword: &'static str, stmt: &'a Stmt, condition: ExprId) {
        self.expr(condition);
        self.require(condition, ValueType::is_bool, Demand::Condition(keyword, stmt));
    }

    /// Rule 6: `break` and `continue` name a loop around them.
    fn jump(&mut self, name: &'a Name) {
        if let Some(label) = self.resolve(name, Role::Label)
            && !self.scopes[label].span.contains(name.span)
        {
            self.report(Mistake::OutsideLoop { name, label });
        }
    }

    /// Rule 16: `return` has a value exactly if the method has a result, and then of that type.
    fn return_stmt(&mut self, stmt: &'a Stmt, value: Option<ExprId>) {
        let method = self.method.expect("only the body of a method has `return`");
        match (value, method.result) {
            (None, None) => {}
            (None, Some(result)) => self.report(Mistake::MissingResult { stmt, method, result }),
            (Some(value), None) => {
                self.expr(value);
                self.report(Mistake::UnwantedResult { stmt, method });
            }
            (Some(value), Some(result)) => {
                self.expr(value);
                let fits = |found| found == ValueType::Scalar(result);
                self.require(value, fits, Demand::Result { stmt, method, result });
            }
        }
    }

    /// Rule 12: a call as a statement needs a void method.
    fn call_stmt(&mut self, call: &'a Call) {
        for &arg in &call.args {
            self.expr(arg);
        }
        if let Some(method) = self.call(call)
            && let Some(result) = method.result
        {
            self.report(Mistake::UnusedResult { call, method, result });
        }
    }
}

// Expressions.
impl<'a> Checker<'a> {
    /// Checks an expression from the leaves up, so each node finds the types of its operands in the
    /// table. Recursion would overflow the stack on a very long sum.
    fn expr(&mut self, whole: ExprId) -> Option<ValueType> {
        for id in self.tree.post_order(whole) {
            self.types[id.index()] = match &self.tree[id].kind {
                ExprKind::Name(name) => self.name(name, Role::Value),
                ExprKind::Int(_) => Some(INT),
                ExprKind::Char(_) => Some(CHAR),
                ExprKind::Bool(_) => Some(BOOL),
                ExprKind::String(_) => Some(ValueType::String),
                ExprKind::Index { array, index, .. } => self.element(array, *index),
                ExprKind::Call(call) => self.call_value(call),
                ExprKind::Not(operand) => Some(self.not(id, *operand)),
                ExprKind::Cast { to, operand, .. } => Some(self.cast(id, *to, *operand)),
                ExprKind::Binary { left, operator, right, .. } => {
                    self.binary(id, *left, *operator, *right)
                }
                _ => unreachable!("{NO_RULE}"),
            };
        }
        self.type_of(whole)
    }

    fn name(&mut self, name: &'a Name, role: Role) -> Option<ValueType> {
        let symbol = self.resolve(name, role)?;
        self.scopes[symbol].value_type()
    }

    /// Rule 8: only an array takes a subscript, which is arithmetic.
    fn element(&mut self, array: &'a Name, index: ExprId) -> Option<ValueType> {
        let Some(ValueType::Array(element)) = self.name(array, Role::Array) else { return None };
        self.require(index, ValueType::is_arithmetic, Demand::Subscript(array));
        Some(ValueType::Scalar(element))
    }

    fn binary(
        &mut self,
        whole: ExprId,
        left: ExprId,
        operator: Operator,
        right: ExprId,
    ) -> Option<ValueType> {
        use Operator::*;
        match operator {
            Add | Subtract | Multiply | Divide => self.arithmetic(whole, left, right),
            And | Or => Some(self.logic(whole, left, right)),
            Equal | NotEqual | Less | Greater | LessOrEqual | GreaterOrEqual => {
                Some(self.comparison(whole, left, right))
            }
            _ => unreachable!("{NO_RULE}"),
        }
    }

    /// Rule 9: `+`, `-`, `*` and `/` take arithmetic operands, and give an int.
    ///
    /// Two mistakes are not meant as arithmetic at all: `"n = " + n + "!"`, and `s == n + 9`, which
    /// `extended` reads as `(s == n) + 9`. Each gets one error, and the whole sum gets no type.
    fn arithmetic(&mut self, whole: ExprId, left: ExprId, right: ExprId) -> Option<ValueType> {
        let is_text =
            |&expr: &ExprId| matches!(self.type_of(expr), Some(ValueType::String | CHAR_ARRAY));
        let text = [left, right].into_iter().find(is_text);
        let follows_mistake =
            continues_operation(self.tree, whole) && self.type_of(left) != Some(INT);
        let demand = Demand::Arithmetic(whole);
        match text {
            None => self.operands(left, right, ValueType::is_arithmetic, demand),
            Some(value) if !follows_mistake => self.report(Mistake::WrongType { value, demand }),
            Some(_) => {}
        }
        if text.is_some() || follows_mistake { None } else { Some(INT) }
    }

    /// Rule 10: `&&` and `||` take and give bools.
    fn logic(&mut self, whole: ExprId, left: ExprId, right: ExprId) -> ValueType {
        self.operands(left, right, ValueType::is_bool, Demand::Logic(whole));
        BOOL
    }

    /// In full CSX, two wrong operands of one type are one mistake, as in `1 && 2`.
    fn operands(
        &mut self,
        left: ExprId,
        right: ExprId,
        fits: fn(ValueType) -> bool,
        demand: Demand<'a>,
    ) {
        self.require(left, fits, demand);
        if !self.is_full || self.type_of(right) != self.type_of(left) {
            self.require(right, fits, demand);
        }
    }

    /// Rule 10: a comparison takes two arithmetic operands or two bools, and gives a bool.
    fn comparison(&mut self, whole: ExprId, left: ExprId, right: ExprId) -> ValueType {
        // `!n == 0` was meant as `!(n == 0)`, and its `!` already has the error.
        let is_misgrouped = match self.tree[left].kind {
            ExprKind::Not(operand) => self.type_of(operand).is_none_or(ValueType::is_arithmetic),
            _ => false,
        };
        let fits = match self.type_of(left) {
            None => ValueType::is_scalar,
            Some(BOOL) if is_misgrouped => ValueType::is_scalar,
            Some(BOOL) => ValueType::is_bool,
            Some(_) => ValueType::is_arithmetic,
        };
        if self.require(left, ValueType::is_scalar, Demand::Comparison(whole)) {
            self.require(right, fits, Demand::Comparison(whole));
        }
        BOOL
    }

    /// Rule 10: `!` takes and gives a bool.
    fn not(&mut self, whole: ExprId, operand: ExprId) -> ValueType {
        self.require(operand, ValueType::is_bool, Demand::Not(whole));
        BOOL
    }

    /// Rule 11: a cast takes any scalar.
    fn cast(&mut self, whole: ExprId, to: Type, operand: ExprId) -> ValueType {
        self.require(operand, ValueType::is_scalar, Demand::Cast(whole));
        ValueType::Scalar(to)
    }

    /// Rule 12: a call as a value needs a method that is not void.
    fn call_value(&mut self, call: &'a Call) -> Option<ValueType> {
        let method = self.call(call)?;
        if method.result.is_none() {
            self.report(Mistake::VoidValue { call, method });
        }
        method.result.map(ValueType::Scalar)
    }

    /// Rule 12: the arguments match one method of that name, in number and in exact type.
    ///
    /// If they choose none, it gives the first method, since all have the same result type.
    fn call(&mut self, call: &'a Call) -> Option<&'a Method> {
        let first = self.resolve(&call.method, Role::Method)?;
        let method = self.scopes[first].method(self.tree)?;
        let Some(overloads) = self.scopes.overloads(first) else {
            self.refer(&call.method, first);
            if !self.arguments_fit(call, method) {
                self.report(Mistake::Arguments { call, first });
            }
            return Some(method);
        };
        // An argument without a type already has its error, and cannot choose an overload.
        let Some(given) = argument_types(call, &self.types) else { return Some(method) };
        let Some(&chosen) = overloads.get(&given) else {
            self.report(Mistake::Arguments { call, first });
            return Some(method);
        };
        self.refer(&call.method, chosen);
        self.scopes[chosen].method(self.tree)
    }

    fn arguments_fit(&self, call: &Call, method: &Method) -> bool {
        call.args.len() == method.params.len()
            && call.args.iter().zip(&method.params).all(|(&arg, param)| {
                self.type_of(arg).is_none_or(|found| found == ValueType::of_param(param))
            })
    }
}

// The tables and the errors.
impl<'a> Checker<'a> {
    fn type_of(&self, expr: ExprId) -> Option<ValueType> {
        self.types[expr.index()]
    }

    fn new_symbol(&mut self, name: &Name, kind: SymbolKind, span: Span) -> SymbolId {
        let symbol = self.scopes.new_symbol(name, kind, span);
        self.refer(name, symbol);
        symbol
    }

    fn refer(&mut self, name: &Name, symbol: SymbolId) {
        self.references.push((name.span.start, symbol));
    }

    /// Whether the type of a value fits its place. If it does not, that is reported.
    fn require(
        &mut self,
        value: ExprId,
        fits: impl Fn(ValueType) -> bool,
        demand: Demand<'a>,
    ) -> bool {
        let is_right = self.type_of(value).is_none_or(fits);
        if !is_right {
            self.report(Mistake::WrongType { value, demand });
        }
        is_right
    }

    fn report(&mut self, mistake: Mistake<'a>) {
        let context = Context {
            text: self.text,
            tree: self.tree,
            is_full: self.is_full,
            scopes: &self.scopes,
            decls: self.decls,
            method: self.method,
            types: &self.types,
        };
        self.errors.add(mistake, &context);
    }
}
