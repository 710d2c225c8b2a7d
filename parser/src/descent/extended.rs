//! The recursive-descent parser of extended CSX-Lite.
//!
//! Read it beside `core.rs` to see how a language grows. A new nonterminal is a new procedure, a
//! new production is a new arm, and whatever can now begin or follow something widens an old arm.

use csx_ast::{Decl, Operator, ParsedExpr, Stmt, Tree, Type};
use csx_diagnostics::Span;
use csx_lexer::TokenKind::*;

use crate::cursor::{Cursor, Parsed};
use crate::observer::Observer;

/// Prog → { Decls Stmts } Eof
pub(super) fn prog(p: &mut Cursor<impl Observer>) -> Parsed<Tree> {
    match p.lookahead("Prog") {
        LeftBrace => {
            let open = p.match_token(LeftBrace)?;
            let decls = decls(p)?;
            let stmts = stmts(p)?;
            let close = p.match_token(RightBrace)?;
            p.match_token(Eof)?;
            Ok(p.ast.program(open.to(close), decls, stmts))
        }
        _ => p.syntax_error(),
    }
}

/// Decls → Type id ; Decls
/// Decls → λ
fn decls(p: &mut Cursor<impl Observer>) -> Parsed<Vec<Decl>> {
    let mut decls = Vec::new();
    // Going round again is the call of Decls at the end.
    loop {
        match p.lookahead("Decls") {
            Int | Bool => {
                let declared = type_name(p)?;
                let name = p.match_token(Id)?;
                let end = p.match_token(Semicolon)?;
                decls.push(p.ast.variable_decl(declared, name, None, end));
            }
            Id | If | Print | LeftBrace | RightBrace => return Ok(decls),
            _ => return p.syntax_error(),
        }
    }
}

/// Type → int
/// Type → bool
fn type_name(p: &mut Cursor<impl Observer>) -> Parsed<(Type, Span)> {
    match p.lookahead("Type") {
        Int => Ok((Type::Int, p.match_token(Int)?)),
        Bool => Ok((Type::Bool, p.match_token(Bool)?)),
        _ => p.syntax_error(),
    }
}

/// Stmts → Stmt Stmts
/// Stmts → λ
fn stmts(p: &mut Cursor<impl Observer>) -> Parsed<Vec<Stmt>> {
    let mut stmts = Vec::new();
    // Going round again is the call of Stmts at the end.
    loop {
        match p.lookahead("Stmts") {
            Id | If | Print | LeftBrace => stmts.push(stmt(p)?),
            RightBrace => return Ok(stmts),
            _ => return p.syntax_error(),
        }
    }
}

/// Stmt → id = Expr ;
/// Stmt → if ( Expr ) Stmt
/// Stmt → print ( Expr ) ;
/// Stmt → { Decls Stmts } Semi
fn stmt(p: &mut Cursor<impl Observer>) -> Parsed<Stmt> {
    match p.lookahead("Stmt") {
        Id => {
            let name = p.match_token(Id)?;
            let target = p.ast.variable(name);
            p.match_token(Assign)?;
            let value = expr(p)?;
            let end = p.match_token(Semicolon)?;
            Ok(p.ast.assign(target, value, end))
        }
        If => {
            let keyword = p.match_token(If)?;
            p.match_token(LeftParen)?;
            let condition = expr(p)?;
            p.match_token(RightParen)?;
            // With `?` in place of `map`, the deepest nesting would overflow a debug build's stack.
            p.nested(stmt).map(|body| p.ast.if_stmt(keyword, condition, body))
        }
        Print => {
            let keyword = p.match_token(Print)?;
            p.match_token(LeftParen)?;
            let value = expr(p)?;
            p.match_token(RightParen)?;
            let end = p.match_token(Semicolon)?;
            Ok(p.ast.print(keyword, &[value], end))
        }
        LeftBrace => {
            let open = p.match_token(LeftBrace)?;
            let decls = p.nested(decls)?;
            let stmts = p.nested(stmts)?;
            let close = p.match_token(RightBrace)?;
            semi(p)?;
            Ok(p.ast.block_stmt(open.to(close), decls, stmts))
        }
        _ => p.syntax_error(),
    }
}

/// Semi → ;
/// Semi → λ
fn semi(p: &mut Cursor<impl Observer>) -> Parsed<()> {
    match p.lookahead("Semi") {
        Semicolon => p.match_token(Semicolon).map(drop),
        Id | If | Print | LeftBrace | RightBrace => Ok(()),
        _ => p.syntax_error(),
    }
}

/// Expr → Unit Etail
fn expr(p: &mut Cursor<impl Observer>) -> Parsed<ParsedExpr> {
    let mut left = None;
    // Going round again is the call of Expr at the end of Etail, and groups to the left.
    loop {
        match p.lookahead("Expr") {
            Id | IntLit | LeftParen => {
                let operand = unit(p)?;
                let so_far = p.ast.join(left, operand);
                match etail(p)? {
                    Some(operator) => left = Some((so_far, operator)),
                    None => return Ok(so_far),
                }
            }
            _ => return p.syntax_error(),
        }
    }
}

/// Etail → + Expr
/// Etail → - Expr
/// Etail → == Expr
/// Etail → != Expr
/// Etail → λ
fn etail(p: &mut Cursor<impl Observer>) -> Parsed<Option<Operator>> {
    match p.lookahead("Etail") {
        Plus => p.match_token(Plus).map(|_| Some(Operator::Add)),
        Minus => p.match_token(Minus).map(|_| Some(Operator::Subtract)),
        Equal => p.match_token(Equal).map(|_| Some(Operator::Equal)),
        NotEqual => p.match_token(NotEqual).map(|_| Some(Operator::NotEqual)),
        RightParen | Semicolon => Ok(None),
        _ => p.syntax_error(),
    }
}

/// Unit → id
/// Unit → intlit
/// Unit → ( Expr )
fn unit(p: &mut Cursor<impl Observer>) -> Parsed<ParsedExpr> {
    match p.lookahead("Unit") {
        Id => p.match_token(Id).map(|name| p.ast.variable(name)),
        IntLit => p.match_token(IntLit).map(|literal| p.ast.int(literal)),
        LeftParen => {
            let open = p.match_token(LeftParen)?;
            let inner = p.nested(expr)?;
            let close = p.match_token(RightParen)?;
            Ok(p.ast.parenthesized(open, inner, close))
        }
        _ => p.syntax_error(),
    }
}
