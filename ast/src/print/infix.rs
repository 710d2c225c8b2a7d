//! An expression as it is written in a program, with only the parentheses that matter.

use std::fmt::{self, Display, Formatter, Write};

use crate::arena::ExprId;
use crate::literal;
use crate::operator::Operator;
use crate::tree::{ExprKind, Program, Tree};

/// How tightly an expression holds together. A later level binds more tightly.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Level {
    Logic,
    Relation,
    Sum,
    Term,
    Unary,
}

/// Something that is still to be written.
enum Piece {
    Expr(ExprId),
    InParentheses(ExprId),
    Operator(Operator),
    Comma,
    Bracket(char),
}

/// Expressions of a tree, which are displayed with commas between them.
pub(super) struct Infix<'a> {
    pub(super) tree: &'a Tree,
    pub(super) exprs: &'a [ExprId],
}

impl Display for Infix<'_> {
    /// A stack of pieces takes the place of recursion. The next piece is on top.
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        let mut pending = Vec::new();
        push_list(self.exprs, &mut pending);
        while let Some(piece) = pending.pop() {
            match piece {
                Piece::Expr(id) => self.begin(id, &mut pending, f)?,
                Piece::InParentheses(id) => {
                    pending.extend([Piece::Bracket(')'), Piece::Expr(id), Piece::Bracket('(')]);
                }
                Piece::Operator(operator) => write!(f, " {operator} ")?,
                Piece::Comma => f.write_str(", ")?,
                Piece::Bracket(bracket) => f.write_char(bracket)?,
            }
        }
        Ok(())
    }
}

impl Infix<'_> {
    /// Writes what stands before the first operand of an expression, and pushes the rest.
    fn begin(&self, id: ExprId, pending: &mut Vec<Piece>, f: &mut Formatter<'_>) -> fmt::Result {
        match &self.tree[id].kind {
            ExprKind::Name(name) => f.write_str(name.text()),
            ExprKind::Int(value) => f.write_str(&literal::int_text(*value)),
            ExprKind::Char(value) => f.write_str(&literal::quote([*value], '\'')),
            ExprKind::String(value) => f.write_str(&literal::quote(value.chars(), '"')),
            ExprKind::Bool(value) => value.fmt(f),
            ExprKind::Index { array, index } => {
                pending.extend([Piece::Bracket(']'), Piece::Expr(*index)]);
                write!(f, "{}[", array.text())
            }
            ExprKind::Call(call) => {
                pending.push(Piece::Bracket(')'));
                push_list(&call.args, pending);
                write!(f, "{}(", call.method.text())
            }
            ExprKind::Not(operand) => {
                pending.push(self.at_least(Level::Unary, *operand));
                f.write_str("!")
            }
            ExprKind::Cast { to, operand } => {
                pending.push(self.at_least(Level::Unary, *operand));
                write!(f, "({to}) ")
            }
            ExprKind::Binary { left, operator, right } => {
                // Operators group to the left, so only the left operand may be of the same level.
                // A comparison does not chain, so neither of its operands may.
                let (left_level, right_level) = match self.level(id) {
                    Level::Logic => (Level::Logic, Level::Relation),
                    Level::Relation => (Level::Sum, Level::Sum),
                    Level::Sum => (Level::Sum, Level::Term),
                    Level::Term | Level::Unary => (Level::Term, Level::Unary),
                };
                pending.push(self.at_least(right_level, *right));
                pending.push(Piece::Operator(*operator));
                pending.push(self.at_least(left_level, *left));
                Ok(())
            }
        }
    }

    /// An operand, in parentheses if it binds less tightly than this level.
    fn at_least(&self, level: Level, operand: ExprId) -> Piece {
        if self.level(operand) < level {
            Piece::InParentheses(operand)
        } else {
            Piece::Expr(operand)
        }
    }

    fn level(&self, id: ExprId) -> Level {
        use Operator::*;
        let ExprKind::Binary { operator, .. } = self.tree[id].kind else { return Level::Unary };
        // The two small dialects have one level for all operators.
        if let Program::Block(_) = self.tree.program {
            return Level::Sum;
        }
        match operator {
            And | Or => Level::Logic,
            Less | Greater | LessOrEqual | GreaterOrEqual | Equal | NotEqual => Level::Relation,
            Add | Subtract => Level::Sum,
            Multiply | Divide => Level::Term,
        }
    }
}

fn push_list(exprs: &[ExprId], pending: &mut Vec<Piece>) {
    for (index, &id) in exprs.iter().enumerate().rev() {
        pending.push(Piece::Expr(id));
        if index > 0 {
            pending.push(Piece::Comma);
        }
    }
}
