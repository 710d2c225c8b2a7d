//! The translation schemes of the core and the extended dialect, and their actions.

use csx_ast::{Operator, Type};
use csx_diagnostics::Span;
use csx_lexer::TokenKind;

use crate::table::stacks::{SchemeRow, Stacks, pop};

pub(in crate::table) const CORE: &[SchemeRow] = &[
    ("Prog → { Stmts } # Eof", &[program]),
    ("Stmt → id # = Expr ; #", &[variable, assign]),
    ("Stmt → if ( Expr ) #Enter Stmt #Leave #", &[if_stmt]),
    ("Expr → id # # Etail", &[variable, join]),
];

pub(in crate::table) const EXTENDED: &[SchemeRow] = &[
    ("Prog → { Decls Stmts } # Eof", &[program]),
    ("Decls → Type id ; # Decls", &[variable_decl]),
    ("Stmt → id # = Expr ; #", &[variable, assign]),
    ("Stmt → if ( Expr ) #Enter Stmt #Leave #", &[if_stmt]),
    ("Stmt → print ( Expr ) ; #", &[print]),
    ("Stmt → { #Enter Decls Stmts #Leave } # Semi", &[block]),
    ("Semi → ; #", &[discard]),
    ("Expr → Unit # Etail", &[join]),
    ("Unit → id #", &[variable]),
    ("Unit → intlit #", &[int]),
    ("Unit → ( #Enter Expr #Leave ) #", &[parenthesized]),
];

fn program(s: &mut Stacks) {
    let (braces, decls, stmts) = s.pop_block();
    s.tree = Some(s.ast.program(braces, decls, stmts));
}

pub(super) fn variable_decl(s: &mut Stacks) {
    let [name, end] = s.pop_spans();
    let declared = pop_type(s);
    s.decls.push(s.ast.variable_decl(declared, name, None, end));
}

pub(super) fn assign(s: &mut Stacks) {
    let [_, end] = s.pop_spans();
    let value = pop(&mut s.exprs);
    let target = pop(&mut s.exprs);
    s.stmts.push(s.ast.assign(target, value, end));
}

pub(super) fn if_stmt(s: &mut Stacks) {
    let [keyword, _, _] = s.pop_spans();
    let condition = pop(&mut s.exprs);
    let body = pop(&mut s.stmts);
    s.stmts.push(s.ast.if_stmt(keyword, condition, body));
}

pub(super) fn print(s: &mut Stacks) {
    let [keyword, open, _, end] = s.pop_spans();
    let values = s.pop_exprs_after(open);
    s.stmts.push(s.ast.print(keyword, &values, end));
}

pub(super) fn block(s: &mut Stacks) {
    let (braces, decls, stmts) = s.pop_block();
    s.stmts.push(s.ast.block_stmt(braces, decls, stmts));
}

/// Drops a token that belongs to no node.
pub(super) fn discard(s: &mut Stacks) {
    pop(&mut s.tokens);
}

pub(super) fn variable(s: &mut Stacks) {
    let [name] = s.pop_spans();
    s.exprs.push(s.ast.variable(name));
}

pub(super) fn int(s: &mut Stacks) {
    let [literal] = s.pop_spans();
    s.exprs.push(s.ast.int(literal));
}

pub(super) fn parenthesized(s: &mut Stacks) {
    let [open, close] = s.pop_spans();
    let inner = pop(&mut s.exprs);
    s.exprs.push(s.ast.parenthesized(open, inner, close));
}

/// Joins an operand to what stands on its left, if an operator stands between them. Joining as soon
/// as the operand is complete is what groups the operators to the left.
pub(super) fn join(s: &mut Stacks) {
    if let Some(operator) = s.tokens.last().and_then(|before| operator(before.kind)) {
        pop(&mut s.tokens);
        let right = pop(&mut s.exprs);
        let left = pop(&mut s.exprs);
        s.exprs.push(s.ast.binary(left, operator, right));
    }
}

/// Pops the keyword of a type.
pub(super) fn pop_type(s: &mut Stacks) -> (Type, Span) {
    let keyword = pop(&mut s.tokens);
    let declared = type_named(keyword.kind).expect("Type has matched the keyword of a type");
    (declared, keyword.span)
}

pub(super) fn type_named(keyword: TokenKind) -> Option<Type> {
    match keyword {
        TokenKind::Int => Some(Type::Int),
        TokenKind::Char => Some(Type::Char),
        TokenKind::Bool => Some(Type::Bool),
        _ => None,
    }
}

fn operator(sign: TokenKind) -> Option<Operator> {
    match sign {
        TokenKind::Plus => Some(Operator::Add),
        TokenKind::Minus => Some(Operator::Subtract),
        TokenKind::Star => Some(Operator::Multiply),
        TokenKind::Slash => Some(Operator::Divide),
        TokenKind::Equal => Some(Operator::Equal),
        TokenKind::NotEqual => Some(Operator::NotEqual),
        TokenKind::Less => Some(Operator::Less),
        TokenKind::Greater => Some(Operator::Greater),
        TokenKind::LessOrEqual => Some(Operator::LessOrEqual),
        TokenKind::GreaterOrEqual => Some(Operator::GreaterOrEqual),
        TokenKind::And => Some(Operator::And),
        TokenKind::Or => Some(Operator::Or),
        _ => None,
    }
}
