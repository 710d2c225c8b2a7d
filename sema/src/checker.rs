//! The rules of scope and type, one `match` arm for each.

// The AST's enums may grow, so a `match` needs a `_` arm. Clippy reports what falls into it.
#![deny(clippy::wildcard_enum_match_arm)]

use csx_ast::{Block, Decl, Expr, ExprKind, Name, Operator, Stmt, StmtKind, Type};
use csx_diagnostics::{Diagnostic, MAX_DIAGNOSTICS, limit_diagnostics};

use crate::mistake::{Demand, Mistake, Typed};
use crate::scopes::Scopes;

#[derive(Default)]
pub(crate) struct Checker<'a> {
    scopes: Scopes<'a>,
    /// The earliest errors so far, in the order of the text.
    errors: Vec<(Mistake<'a>, Diagnostic)>,
}

impl<'a> Checker<'a> {
    pub(crate) fn block(&mut self, block: Block<'a>) {
        self.scopes.open();
        for decl in block.decls() {
            if let Err(first) = self.scopes.declare(decl) {
                self.report(Mistake::Redeclared { again: decl, first });
            }
        }
        block.stmts().for_each(|stmt| self.stmt(stmt));
        self.scopes.close();
    }

    fn stmt(&mut self, stmt: Stmt<'a>) {
        match stmt.kind() {
            StmtKind::Assign { target, value } => {
                let (variable, value) = (self.variable(target), self.expr(value));
                if let Some(variable) = variable {
                    self.require(value, variable.declared_type(), Demand::Assignment(variable));
                }
            }
            StmtKind::If { condition, body } => {
                let condition = self.expr(condition);
                self.require(condition, Type::Bool, Demand::Condition);
                self.stmt(body);
            }
            StmtKind::Print(value) => {
                let value = self.expr(value);
                self.require(value, Type::Int, Demand::Print);
            }
            StmtKind::Block(block) => self.block(block),
            _ => unreachable!("every statement has a rule"),
        }
    }

    /// `None` is the type of an undeclared name. It fits everywhere, so it causes no more errors.
    fn expr(&mut self, whole: Expr<'a>) -> Option<Typed<'a>> {
        let mut so_far = None;
        for expr in whole.left_spine().into_iter().rev() {
            let found = match expr.kind() {
                ExprKind::Name(name) => self.variable(name).map(|decl| decl.declared_type()),
                ExprKind::Int(_) => Some(Type::Int),
                ExprKind::Binary { operator, right, .. } => {
                    let right = self.expr(right);
                    Some(self.operation(expr, so_far, operator, right))
                }
                _ => unreachable!("every expression has a rule"),
            };
            so_far = found.map(|found| Typed { expr, found });
        }
        so_far
    }

    fn operation(
        &mut self,
        whole: Expr<'a>,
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
            _ => unreachable!("every operator has a rule"),
        }
    }

    fn variable(&mut self, name: Name<'a>) -> Option<Decl<'a>> {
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
