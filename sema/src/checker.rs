//! The rules of scope and type, one `match` arm for each.

use csx_ast::{
    Block, Decl, DeclKind, Expr, ExprId, ExprKind, Name, Operator, Stmt, StmtKind, Tree, Type,
};
use csx_diagnostics::{Diagnostic, MAX_DIAGNOSTICS, limit_diagnostics};

use crate::mistake::{Demand, Mistake, Typed};
use crate::scopes::Scopes;

/// The tree also has the nodes of full CSX, which is why each `match` has a `_` arm.
const ONLY_EXTENDED: &str = "every node of the extended dialect has a rule";

pub(crate) struct Checker<'a> {
    tree: &'a Tree,
    scopes: Scopes<'a>,
    /// The earliest errors so far, in the order of the text.
    errors: Vec<(Mistake<'a>, Diagnostic)>,
}

impl<'a> Checker<'a> {
    pub(crate) fn new(tree: &'a Tree) -> Checker<'a> {
        Checker { tree, scopes: Scopes::default(), errors: Vec::new() }
    }

    pub(crate) fn block(&mut self, block: &'a Block) {
        self.scopes.open();
        for decl in &block.decls {
            if let Err(first) = self.scopes.declare(decl) {
                self.report(Mistake::Redeclared { again: decl, first });
            }
        }
        block.stmts.iter().for_each(|stmt| self.stmt(stmt));
        self.scopes.close();
    }

    fn stmt(&mut self, stmt: &'a Stmt) {
        match &stmt.kind {
            StmtKind::Assign { target, value, .. } => self.assignment(*target, *value),
            StmtKind::If { condition, body, .. } => {
                self.condition(*condition);
                self.stmt(body);
            }
            StmtKind::Print(values) => {
                for &value in values {
                    let value = self.expr(value);
                    self.require(value, Type::Int, Demand::Print);
                }
            }
            StmtKind::Block(block) => self.block(block),
            _ => unreachable!("{ONLY_EXTENDED}"),
        }
    }

    fn assignment(&mut self, target: ExprId, value: ExprId) {
        let ExprKind::Name(name) = &self.tree[target].kind else { unreachable!("{ONLY_EXTENDED}") };
        let variable = self.variable(name);
        let value = self.expr(value);
        if let Some(variable) = variable {
            self.require(value, declared_type(variable), Demand::Assignment(variable));
        }
    }

    fn condition(&mut self, condition: ExprId) {
        let condition = self.expr(condition);
        self.require(condition, Type::Bool, Demand::Condition);
    }

    /// `None` is the type of an undeclared name. It fits everywhere, so it causes no more errors.
    fn expr(&mut self, whole: ExprId) -> Option<Typed<'a>> {
        let mut so_far = None;
        for id in self.tree.left_spine(whole).into_iter().rev() {
            let expr = &self.tree[id];
            let found = match &expr.kind {
                ExprKind::Name(name) => self.variable(name).map(declared_type),
                ExprKind::Int(_) => Some(Type::Int),
                ExprKind::Binary { operator, right, .. } => {
                    let right = self.expr(*right);
                    Some(self.operation(expr, so_far, *operator, right))
                }
                _ => unreachable!("{ONLY_EXTENDED}"),
            };
            so_far = found.map(|found| Typed { expr, found });
        }
        so_far
    }

    fn operation(
        &mut self,
        whole: &'a Expr,
        left: Option<Typed<'a>>,
        operator: Operator,
        right: Option<Typed<'a>>,
    ) -> Type {
        match operator {
            Operator::Add | Operator::Subtract => {
                self.require(left, Type::Int, Demand::Operand(operator, whole));
                self.require(right, Type::Int, Demand::Operand(operator, whole));
                Type::Int
            }
            Operator::Equal | Operator::NotEqual => {
                if let Some(left) = left {
                    self.require(right, left.found, Demand::Comparison(operator, left));
                }
                Type::Bool
            }
            _ => unreachable!("{ONLY_EXTENDED}"),
        }
    }

    fn variable(&mut self, name: &'a Name) -> Option<&'a Decl> {
        let decl = self.scopes.find(name);
        if decl.is_none() {
            self.report(Mistake::Undeclared(name));
        }
        decl
    }

    fn require(&mut self, value: Option<Typed<'a>>, wanted: Type, demand: Demand<'a>) {
        if let Some(value) = value.filter(|value| value.found != wanted) {
            self.report(Mistake::WrongType { value, wanted, demand });
        }
    }

    /// An error in a whole expression is found after those inside it, so each is put in its place.
    /// One that would not be shown is not worded either.
    fn report(&mut self, mistake: Mistake<'a>) {
        let start = mistake.span().start;
        let place = self.errors.partition_point(|(earlier, _)| earlier.span().start <= start);
        if place <= MAX_DIAGNOSTICS {
            self.errors.insert(place, (mistake, mistake.diagnostic(&self.scopes)));
            self.errors.truncate(MAX_DIAGNOSTICS + 1);
        }
    }

    pub(crate) fn finish(self) -> Vec<Diagnostic> {
        let (mistakes, mut diagnostics): (Vec<_>, Vec<_>) = self.errors.into_iter().unzip();
        for (index, mistake) in mistakes.iter().enumerate() {
            if let Some(first) = mistakes[..index].iter().position(|it| mistake.repeats(it)) {
                diagnostics[first].add_repeat(mistake.span());
                diagnostics[index].is_repeat = true;
            }
        }
        limit_diagnostics(diagnostics)
    }
}

fn declared_type(decl: &Decl) -> Type {
    match decl.kind {
        DeclKind::Variable { declared, .. } => declared,
        _ => unreachable!("{ONLY_EXTENDED}"),
    }
}
