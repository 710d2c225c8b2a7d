//! The declarations of variables, arrays and constants.

use csx_ast::{Decl, Type};
use csx_diagnostics::Span;
use csx_lexer::TokenKind::*;

use super::expressions::{expr, type_name};
use crate::cursor::{Cursor, Parsed};
use crate::observer::Observer;

/// Decls → Decl Decls
/// Decls → λ
pub(super) fn decls(p: &mut Cursor<impl Observer>) -> Parsed<Vec<Decl>> {
    let mut decls = Vec::new();
    // Going round again is the call of Decls at the end.
    loop {
        match p.lookahead("Decls") {
            Int | Char | Bool | Const => decls.push(decl(p)?),
            Id | If | While | LeftBrace | Return | Read | Print | Break | Continue | RightBrace => {
                return Ok(decls);
            }
            _ => return p.syntax_error(),
        }
    }
}

/// Decl → Type id VarTail
/// Decl → const id = Expr ;
fn decl(p: &mut Cursor<impl Observer>) -> Parsed<Decl> {
    match p.lookahead("Decl") {
        Int | Char | Bool => {
            let declared = type_name(p)?;
            let name = p.match_token(Id)?;
            var_tail(p, declared, name)
        }
        Const => {
            let keyword = p.match_token(Const)?;
            let name = p.match_token(Id)?;
            p.match_token(Assign)?;
            let value = expr(p)?;
            let end = p.match_token(Semicolon)?;
            Ok(p.ast.const_decl(keyword, name, value, end))
        }
        _ => p.syntax_error(),
    }
}

/// VarTail → ;
/// VarTail → = Expr ;
/// VarTail → [ intlit ] ;
pub(super) fn var_tail(
    p: &mut Cursor<impl Observer>,
    declared: (Type, Span),
    name: Span,
) -> Parsed<Decl> {
    match p.lookahead("VarTail") {
        Semicolon => {
            let end = p.match_token(Semicolon)?;
            Ok(p.ast.variable_decl(declared, name, None, end))
        }
        Assign => {
            p.match_token(Assign)?;
            let value = expr(p)?;
            let end = p.match_token(Semicolon)?;
            Ok(p.ast.variable_decl(declared, name, Some(value), end))
        }
        LeftBracket => {
            p.match_token(LeftBracket)?;
            let size = p.match_token(IntLit).map(|literal| p.ast.int(literal))?;
            p.match_token(RightBracket)?;
            let end = p.match_token(Semicolon)?;
            Ok(p.ast.array_decl(declared, name, size, end))
        }
        _ => p.syntax_error(),
    }
}
