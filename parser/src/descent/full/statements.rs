//! The statements. Two lessons are here: left factoring in [`stmt_suffix`], and the dangling else
//! in [`else_part`].

use csx_ast::{ParsedExpr, Stmt};
use csx_diagnostics::Span;
use csx_lexer::TokenKind::*;

use super::declarations::decls;
use super::expressions::{args, expr, index, more_exprs};
use crate::cursor::{Cursor, Parsed};
use crate::observer::Observer;

/// Stmts → Stmt Stmts
/// Stmts → λ
pub(super) fn stmts(p: &mut Cursor<impl Observer>) -> Parsed<Vec<Stmt>> {
    let mut stmts = Vec::new();
    // Going round again is the call of Stmts at the end.
    loop {
        match p.lookahead("Stmts") {
            Id | If | While | LeftBrace | Return | Read | Print | Break | Continue => {
                stmts.push(stmt(p)?);
            }
            RightBrace => return Ok(stmts),
            _ => return p.syntax_error(),
        }
    }
}

/// Stmt → id StmtSuffix
/// Stmt → If
/// Stmt → While
/// Stmt → Block
/// Stmt → return Result ;
/// Stmt → read ( Name MoreNames ) ;
/// Stmt → print ( Expr MoreExprs ) ;
/// Stmt → break id ;
/// Stmt → continue id ;
fn stmt(p: &mut Cursor<impl Observer>) -> Parsed<Stmt> {
    match p.lookahead("Stmt") {
        Id => {
            let name = p.match_token(Id)?;
            stmt_suffix(p, name)
        }
        If => if_stmt(p),
        While => while_loop(p).map(|repeat| p.ast.while_stmt(repeat)),
        LeftBrace => block(p),
        Return => {
            let keyword = p.match_token(Return)?;
            let value = result(p)?;
            let end = p.match_token(Semicolon)?;
            Ok(p.ast.return_stmt(keyword, value, end))
        }
        Read => {
            let keyword = p.match_token(Read)?;
            p.match_token(LeftParen)?;
            let first = name(p)?;
            let targets = more_names(p, first)?;
            p.match_token(RightParen)?;
            let end = p.match_token(Semicolon)?;
            Ok(p.ast.read(keyword, &targets, end))
        }
        Print => {
            let keyword = p.match_token(Print)?;
            p.match_token(LeftParen)?;
            let first = expr(p)?;
            let values = more_exprs(p, first)?;
            p.match_token(RightParen)?;
            let end = p.match_token(Semicolon)?;
            Ok(p.ast.print(keyword, &values, end))
        }
        Break => {
            let keyword = p.match_token(Break)?;
            let label = p.match_token(Id)?;
            let end = p.match_token(Semicolon)?;
            Ok(p.ast.break_stmt(keyword, label, end))
        }
        Continue => {
            let keyword = p.match_token(Continue)?;
            let label = p.match_token(Id)?;
            let end = p.match_token(Semicolon)?;
            Ok(p.ast.continue_stmt(keyword, label, end))
        }
        _ => p.syntax_error(),
    }
}

/// StmtSuffix → : While
/// StmtSuffix → ( Args ) ;
/// StmtSuffix → Index Change
fn stmt_suffix(p: &mut Cursor<impl Observer>, name: Span) -> Parsed<Stmt> {
    // A label, a call and an assignment all begin with a name, so Stmt could not choose among them.
    // It has matched the name, and left the choice to the token after it. That is left factoring.
    match p.lookahead("StmtSuffix") {
        Colon => {
            p.match_token(Colon)?;
            let repeat = while_loop(p)?;
            Ok(p.ast.labelled(name, repeat))
        }
        LeftParen => {
            p.match_token(LeftParen)?;
            let args = args(p)?;
            p.match_token(RightParen)?;
            let end = p.match_token(Semicolon)?;
            Ok(p.ast.call_stmt(name, &args, end))
        }
        LeftBracket | Assign | Increment | Decrement => {
            let target = index(p, name)?;
            change(p, target)
        }
        _ => p.syntax_error(),
    }
}

/// Change → = Expr ;
/// Change → ++ ;
/// Change → -- ;
fn change(p: &mut Cursor<impl Observer>, target: ParsedExpr) -> Parsed<Stmt> {
    match p.lookahead("Change") {
        Assign => {
            p.match_token(Assign)?;
            let value = expr(p)?;
            let end = p.match_token(Semicolon)?;
            Ok(p.ast.assign(target, value, end))
        }
        Increment => {
            p.match_token(Increment)?;
            let end = p.match_token(Semicolon)?;
            Ok(p.ast.increment(target, end))
        }
        Decrement => {
            p.match_token(Decrement)?;
            let end = p.match_token(Semicolon)?;
            Ok(p.ast.decrement(target, end))
        }
        _ => p.syntax_error(),
    }
}

/// If → if ( Expr ) Stmt Else
fn if_stmt(p: &mut Cursor<impl Observer>) -> Parsed<Stmt> {
    match p.lookahead("If") {
        If => {
            let keyword = p.match_token(If)?;
            p.match_token(LeftParen)?;
            let condition = expr(p)?;
            p.match_token(RightParen)?;
            let body = p.nested(stmt)?;
            match else_part(p)? {
                Some(otherwise) => Ok(p.ast.if_else(keyword, condition, body, otherwise)),
                None => Ok(p.ast.if_stmt(keyword, condition, body)),
            }
        }
        _ => p.syntax_error(),
    }
}

/// Else → else Stmt
/// Else → λ
fn else_part(p: &mut Cursor<impl Observer>) -> Parsed<Option<Stmt>> {
    // The dangling else. In `if (a) if (b) x++; else y++;` the `else` could belong to either `if`,
    // so it is in both predict sets: it begins the first production, and it can follow Else.
    // We leave it out of the arm for λ on purpose. The inner `if` comes here first and takes the
    // `else`, so each `else` goes to the nearest `if`.
    match p.lookahead("Else") {
        Else => {
            p.match_token(Else)?;
            p.nested(stmt).map(Some)
        }
        Id | If | While | LeftBrace | Return | Read | Print | Break | Continue | RightBrace => {
            Ok(None)
        }
        _ => p.syntax_error(),
    }
}

/// While → while ( Expr ) Stmt
fn while_loop(p: &mut Cursor<impl Observer>) -> Parsed<csx_ast::While> {
    match p.lookahead("While") {
        While => {
            let keyword = p.match_token(While)?;
            p.match_token(LeftParen)?;
            let condition = expr(p)?;
            p.match_token(RightParen)?;
            let body = p.nested(stmt)?;
            Ok(p.ast.while_loop(keyword, condition, body))
        }
        _ => p.syntax_error(),
    }
}

/// Block → { Decls Stmts } Semi
fn block(p: &mut Cursor<impl Observer>) -> Parsed<Stmt> {
    match p.lookahead("Block") {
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
pub(super) fn semi(p: &mut Cursor<impl Observer>) -> Parsed<()> {
    match p.lookahead("Semi") {
        Semicolon => p.match_token(Semicolon).map(drop),
        Id | If | While | LeftBrace | Return | Read | Print | Break | Continue | RightBrace
        | Else | Int | Char | Bool | Void => Ok(()),
        _ => p.syntax_error(),
    }
}

/// Result → Expr
/// Result → λ
fn result(p: &mut Cursor<impl Observer>) -> Parsed<Option<ParsedExpr>> {
    match p.lookahead("Result") {
        Not | LeftParen | Id | IntLit | CharLit | StrLit | True | False => expr(p).map(Some),
        Semicolon => Ok(None),
        _ => p.syntax_error(),
    }
}

/// Name → id Index
fn name(p: &mut Cursor<impl Observer>) -> Parsed<ParsedExpr> {
    match p.lookahead("Name") {
        Id => {
            let name = p.match_token(Id)?;
            index(p, name)
        }
        _ => p.syntax_error(),
    }
}

/// MoreNames → , Name MoreNames
/// MoreNames → λ
fn more_names(p: &mut Cursor<impl Observer>, first: ParsedExpr) -> Parsed<Vec<ParsedExpr>> {
    let mut names = vec![first];
    // Going round again is the call of MoreNames at the end.
    loop {
        match p.lookahead("MoreNames") {
            Comma => {
                p.match_token(Comma)?;
                names.push(name(p)?);
            }
            RightParen => return Ok(names),
            _ => return p.syntax_error(),
        }
    }
}
