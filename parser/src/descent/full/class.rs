//! The class of a program, with its fields and its methods.

use csx_ast::{Decl, Method, Param, Tree, Type};
use csx_diagnostics::Span;
use csx_lexer::TokenKind::*;

use super::declarations::{decls, var_tail};
use super::expressions::{expr, type_name};
use super::statements::{semi, stmts};
use crate::cursor::{Cursor, Parsed};
use crate::observer::Observer;

/// Prog → class id { Members } Eof
pub(crate) fn prog(p: &mut Cursor<impl Observer>) -> Parsed<Tree> {
    match p.lookahead("Prog") {
        Class => {
            let keyword = p.match_token(Class)?;
            let name = p.match_token(Id)?;
            p.match_token(LeftBrace)?;
            let (fields, methods) = members(p)?;
            let close = p.match_token(RightBrace)?;
            p.match_token(Eof)?;
            Ok(p.ast.class(keyword.to(close), name, fields, methods))
        }
        _ => p.syntax_error(),
    }
}

/// Members → Type id Member
/// Members → const id = Expr ; Members
/// Members → void id Method Methods
/// Members → λ
fn members(p: &mut Cursor<impl Observer>) -> Parsed<(Vec<Decl>, Vec<Method>)> {
    let mut fields = Vec::new();
    // Going round again is the call of Members after a field.
    loop {
        match p.lookahead("Members") {
            // A field and a method both begin with `Type id`, so Member chooses between them.
            Int | Char | Bool => {
                let declared = type_name(p)?;
                let name = p.match_token(Id)?;
                match member(p, declared, name)? {
                    Member::Field(field) => fields.push(field),
                    Member::Methods(methods) => return Ok((fields, methods)),
                }
            }
            Const => {
                let keyword = p.match_token(Const)?;
                let name = p.match_token(Id)?;
                p.match_token(Assign)?;
                let value = expr(p)?;
                let end = p.match_token(Semicolon)?;
                fields.push(p.ast.const_decl(keyword, name, value, end));
            }
            Void => {
                let keyword = p.match_token(Void)?;
                let name = p.match_token(Id)?;
                let first = method(p, (None, keyword), name)?;
                return Ok((fields, methods(p, first)?));
            }
            RightBrace => return Ok((fields, Vec::new())),
            _ => return p.syntax_error(),
        }
    }
}

// After the first method no field may follow, so Member goes on to the end of the class.
enum Member {
    Field(Decl),
    Methods(Vec<Method>),
}

/// Member → VarTail Members
/// Member → Method Methods
fn member(p: &mut Cursor<impl Observer>, declared: (Type, Span), name: Span) -> Parsed<Member> {
    match p.lookahead("Member") {
        Semicolon | Assign | LeftBracket => var_tail(p, declared, name).map(Member::Field),
        LeftParen => {
            let (result, keyword) = declared;
            let first = method(p, (Some(result), keyword), name)?;
            methods(p, first).map(Member::Methods)
        }
        _ => p.syntax_error(),
    }
}

/// Methods → Type id Method Methods
/// Methods → void id Method Methods
/// Methods → λ
fn methods(p: &mut Cursor<impl Observer>, first: Method) -> Parsed<Vec<Method>> {
    let mut methods = vec![first];
    // Going round again is the call of Methods at the end.
    loop {
        match p.lookahead("Methods") {
            Int | Char | Bool => {
                let (result, keyword) = type_name(p)?;
                let name = p.match_token(Id)?;
                methods.push(method(p, (Some(result), keyword), name)?);
            }
            Void => {
                let keyword = p.match_token(Void)?;
                let name = p.match_token(Id)?;
                methods.push(method(p, (None, keyword), name)?);
            }
            RightBrace => return Ok(methods),
            _ => return p.syntax_error(),
        }
    }
}

/// Method → ( Params ) { Decls Stmts } Semi
fn method(
    p: &mut Cursor<impl Observer>,
    result: (Option<Type>, Span),
    name: Span,
) -> Parsed<Method> {
    match p.lookahead("Method") {
        LeftParen => {
            p.match_token(LeftParen)?;
            let params = params(p)?;
            p.match_token(RightParen)?;
            let open = p.match_token(LeftBrace)?;
            let decls = decls(p)?;
            let stmts = stmts(p)?;
            let close = p.match_token(RightBrace)?;
            semi(p)?;
            let body = p.ast.block(open.to(close), decls, stmts);
            Ok(p.ast.method(result, name, params, body))
        }
        _ => p.syntax_error(),
    }
}

/// Params → Param MoreParams
/// Params → λ
fn params(p: &mut Cursor<impl Observer>) -> Parsed<Vec<Param>> {
    match p.lookahead("Params") {
        Int | Char | Bool => {
            let first = param(p)?;
            more_params(p, first)
        }
        RightParen => Ok(Vec::new()),
        _ => p.syntax_error(),
    }
}

/// MoreParams → , Param MoreParams
/// MoreParams → λ
fn more_params(p: &mut Cursor<impl Observer>, first: Param) -> Parsed<Vec<Param>> {
    let mut params = vec![first];
    // Going round again is the call of MoreParams at the end.
    loop {
        match p.lookahead("MoreParams") {
            Comma => {
                p.match_token(Comma)?;
                params.push(param(p)?);
            }
            RightParen => return Ok(params),
            _ => return p.syntax_error(),
        }
    }
}

/// Param → Type id Brackets
fn param(p: &mut Cursor<impl Observer>) -> Parsed<Param> {
    match p.lookahead("Param") {
        Int | Char | Bool => {
            let declared = type_name(p)?;
            let name = p.match_token(Id)?;
            let close = brackets(p)?;
            Ok(p.ast.param(declared, name, close))
        }
        _ => p.syntax_error(),
    }
}

/// Brackets → [ ]
/// Brackets → λ
fn brackets(p: &mut Cursor<impl Observer>) -> Parsed<Option<Span>> {
    match p.lookahead("Brackets") {
        LeftBracket => {
            p.match_token(LeftBracket)?;
            p.match_token(RightBracket).map(Some)
        }
        RightParen | Comma => Ok(None),
        _ => p.syntax_error(),
    }
}
