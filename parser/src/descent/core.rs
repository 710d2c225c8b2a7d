//! The recursive-descent parser of core CSX-Lite.
//!
//! Each nonterminal has a procedure. The arms of its `match` are the predict sets of its
//! productions. An arm calls Match for each terminal on the right side and a procedure for each
//! nonterminal. If no predict set holds the token, the procedure calls SyntaxError.

use csx_ast::{Operator, ParsedExpr, Stmt, Tree};
use csx_lexer::TokenKind::*;

use crate::cursor::{Cursor, Parsed};
use crate::observer::Observer;

/// Prog → { Stmts } Eof
pub(super) fn prog(p: &mut Cursor<impl Observer>) -> Parsed<Tree> {
    match p.lookahead("Prog") {
        LeftBrace => {
            let open = p.match_token(LeftBrace)?;
            let stmts = stmts(p)?;
            let close = p.match_token(RightBrace)?;
            p.match_token(Eof)?;
            Ok(p.ast.program(open.to(close), Vec::new(), stmts))
        }
        _ => p.syntax_error(),
    }
}

/// Stmts → Stmt Stmts
/// Stmts → λ
fn stmts(p: &mut Cursor<impl Observer>) -> Parsed<Vec<Stmt>> {
    let mut stmts = Vec::new();
    // Going round again is the call of Stmts at the end, without a stack frame for each statement.
    loop {
        match p.lookahead("Stmts") {
            Id | If => stmts.push(stmt(p)?),
            RightBrace => return Ok(stmts),
            _ => return p.syntax_error(),
        }
    }
}

/// Stmt → id = Expr ;
/// Stmt → if ( Expr ) Stmt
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
            let body = p.nested(stmt)?;
            Ok(p.ast.if_stmt(keyword, condition, body))
        }
        _ => p.syntax_error(),
    }
}

/// Expr → id Etail
fn expr(p: &mut Cursor<impl Observer>) -> Parsed<ParsedExpr> {
    let mut left = None;
    // Going round again is the call of Expr at the end of Etail. A real call would group
    // `a - b - c` to the right; the loop joins each name to all that stands on its left.
    loop {
        match p.lookahead("Expr") {
            Id => {
                let name = p.match_token(Id)?;
                let operand = p.ast.variable(name);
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
/// Etail → λ
fn etail(p: &mut Cursor<impl Observer>) -> Parsed<Option<Operator>> {
    match p.lookahead("Etail") {
        Plus => p.match_token(Plus).map(|_| Some(Operator::Add)),
        Minus => p.match_token(Minus).map(|_| Some(Operator::Subtract)),
        RightParen | Semicolon => Ok(None),
        _ => p.syntax_error(),
    }
}
