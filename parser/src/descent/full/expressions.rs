//! The expressions. Each level of precedence has a procedure, which gets its operands from the next.
//!
//! In `a + b * c`, Sum calls Term for its right operand, and Term takes all of `b * c` before it
//! returns. So the product is finished first, and that is what it means that `*` binds more tightly.

use csx_ast::{Operator, ParsedExpr, Type};
use csx_diagnostics::Span;
use csx_lexer::TokenKind::*;

use crate::cursor::{Cursor, Parsed};
use crate::observer::Observer;

/// Expr → Relation ExprTail
pub(super) fn expr(p: &mut Cursor<impl Observer>) -> Parsed<ParsedExpr> {
    match p.lookahead("Expr") {
        Not | LeftParen | Id | IntLit | CharLit | StrLit | True | False => {
            let first = relation(p)?;
            expr_tail(p, first)
        }
        _ => p.syntax_error(),
    }
}

/// ExprTail → && Relation ExprTail
/// ExprTail → || Relation ExprTail
/// ExprTail → λ
fn expr_tail(p: &mut Cursor<impl Observer>, mut left: ParsedExpr) -> Parsed<ParsedExpr> {
    // Going round again is the call of ExprTail at the end. Each round makes all that it has so far
    // the left operand, so the operators group to the left.
    loop {
        let operator = match p.lookahead("ExprTail") {
            And => p.match_token(And).map(|_| Operator::And)?,
            Or => p.match_token(Or).map(|_| Operator::Or)?,
            Semicolon | RightParen | RightBracket | Comma => return Ok(left),
            _ => return p.syntax_error(),
        };
        let right = relation(p)?;
        left = p.ast.binary(left, operator, right);
    }
}

/// Relation → Sum RelTail
fn relation(p: &mut Cursor<impl Observer>) -> Parsed<ParsedExpr> {
    match p.lookahead("Relation") {
        Not | LeftParen | Id | IntLit | CharLit | StrLit | True | False => {
            let first = sum(p)?;
            rel_tail(p, first)
        }
        _ => p.syntax_error(),
    }
}

/// RelTail → < Sum
/// RelTail → > Sum
/// RelTail → <= Sum
/// RelTail → >= Sum
/// RelTail → == Sum
/// RelTail → != Sum
/// RelTail → λ
fn rel_tail(p: &mut Cursor<impl Observer>, left: ParsedExpr) -> Parsed<ParsedExpr> {
    // RelTail does not end in itself, so there is no loop, and `a < b < c` is a syntax error.
    let operator = match p.lookahead("RelTail") {
        Less => p.match_token(Less).map(|_| Operator::Less)?,
        Greater => p.match_token(Greater).map(|_| Operator::Greater)?,
        LessOrEqual => p.match_token(LessOrEqual).map(|_| Operator::LessOrEqual)?,
        GreaterOrEqual => p.match_token(GreaterOrEqual).map(|_| Operator::GreaterOrEqual)?,
        Equal => p.match_token(Equal).map(|_| Operator::Equal)?,
        NotEqual => p.match_token(NotEqual).map(|_| Operator::NotEqual)?,
        Semicolon | RightParen | RightBracket | Comma | And | Or => return Ok(left),
        _ => return p.syntax_error(),
    };
    let right = sum(p)?;
    Ok(p.ast.binary(left, operator, right))
}

/// Sum → Term SumTail
fn sum(p: &mut Cursor<impl Observer>) -> Parsed<ParsedExpr> {
    match p.lookahead("Sum") {
        Not | LeftParen | Id | IntLit | CharLit | StrLit | True | False => {
            let first = term(p)?;
            sum_tail(p, first)
        }
        _ => p.syntax_error(),
    }
}

/// SumTail → + Term SumTail
/// SumTail → - Term SumTail
/// SumTail → λ
fn sum_tail(p: &mut Cursor<impl Observer>, mut left: ParsedExpr) -> Parsed<ParsedExpr> {
    // Going round again is the call of SumTail at the end.
    loop {
        let operator = match p.lookahead("SumTail") {
            Plus => p.match_token(Plus).map(|_| Operator::Add)?,
            Minus => p.match_token(Minus).map(|_| Operator::Subtract)?,
            Semicolon | RightParen | RightBracket | Comma | And | Or | Less | Greater
            | LessOrEqual | GreaterOrEqual | Equal | NotEqual => return Ok(left),
            _ => return p.syntax_error(),
        };
        let right = term(p)?;
        left = p.ast.binary(left, operator, right);
    }
}

/// Term → Unary TermTail
fn term(p: &mut Cursor<impl Observer>) -> Parsed<ParsedExpr> {
    match p.lookahead("Term") {
        Not | LeftParen | Id | IntLit | CharLit | StrLit | True | False => {
            let first = unary(p)?;
            term_tail(p, first)
        }
        _ => p.syntax_error(),
    }
}

/// TermTail → * Unary TermTail
/// TermTail → / Unary TermTail
/// TermTail → λ
fn term_tail(p: &mut Cursor<impl Observer>, mut left: ParsedExpr) -> Parsed<ParsedExpr> {
    // Going round again is the call of TermTail at the end.
    loop {
        let operator = match p.lookahead("TermTail") {
            Star => p.match_token(Star).map(|_| Operator::Multiply)?,
            Slash => p.match_token(Slash).map(|_| Operator::Divide)?,
            Semicolon | RightParen | RightBracket | Comma | And | Or | Less | Greater
            | LessOrEqual | GreaterOrEqual | Equal | NotEqual | Plus | Minus => return Ok(left),
            _ => return p.syntax_error(),
        };
        let right = unary(p)?;
        left = p.ast.binary(left, operator, right);
    }
}

/// Unary → ! Unary
/// Unary → ( Paren
/// Unary → id IdSuffix
/// Unary → intlit
/// Unary → charlit
/// Unary → strlit
/// Unary → true
/// Unary → false
fn unary(p: &mut Cursor<impl Observer>) -> Parsed<ParsedExpr> {
    match p.lookahead("Unary") {
        Not => {
            let sign = p.match_token(Not)?;
            let operand = p.nested(unary)?;
            Ok(p.ast.not(sign, operand))
        }
        LeftParen => {
            let open = p.match_token(LeftParen)?;
            p.nested(|p| paren(p, open))
        }
        Id => {
            let name = p.match_token(Id)?;
            id_suffix(p, name)
        }
        IntLit => p.match_token(IntLit).map(|literal| p.ast.int(literal)),
        CharLit => p.match_token(CharLit).map(|literal| p.ast.char(literal)),
        StrLit => p.match_token(StrLit).map(|literal| p.ast.string(literal)),
        True => p.match_token(True).map(|keyword| p.ast.bool(true, keyword)),
        False => p.match_token(False).map(|keyword| p.ast.bool(false, keyword)),
        _ => p.syntax_error(),
    }
}

/// Paren → Type ) Unary
/// Paren → Expr )
fn paren(p: &mut Cursor<impl Observer>, open: Span) -> Parsed<ParsedExpr> {
    // A cast and an expression in parentheses both begin with `(`. The next token tells them apart.
    match p.lookahead("Paren") {
        Int | Char | Bool => {
            let (to, _) = type_name(p)?;
            p.match_token(RightParen)?;
            let operand = unary(p)?;
            Ok(p.ast.cast(open, to, operand))
        }
        Not | LeftParen | Id | IntLit | CharLit | StrLit | True | False => {
            let inner = expr(p)?;
            let close = p.match_token(RightParen)?;
            Ok(p.ast.parenthesized(open, inner, close))
        }
        _ => p.syntax_error(),
    }
}

/// IdSuffix → ( Args )
/// IdSuffix → Index
fn id_suffix(p: &mut Cursor<impl Observer>, name: Span) -> Parsed<ParsedExpr> {
    match p.lookahead("IdSuffix") {
        LeftParen => {
            p.match_token(LeftParen)?;
            let args = p.nested(args)?;
            let close = p.match_token(RightParen)?;
            Ok(p.ast.call(name, &args, close))
        }
        // Index can derive λ, so all that can follow an operand predicts it too.
        LeftBracket | Semicolon | RightParen | RightBracket | Comma | And | Or | Less | Greater
        | LessOrEqual | GreaterOrEqual | Equal | NotEqual | Plus | Minus | Star | Slash => {
            index(p, name)
        }
        _ => p.syntax_error(),
    }
}

/// Index → [ Expr ]
/// Index → λ
pub(super) fn index(p: &mut Cursor<impl Observer>, name: Span) -> Parsed<ParsedExpr> {
    match p.lookahead("Index") {
        LeftBracket => {
            p.match_token(LeftBracket)?;
            let index = p.nested(expr)?;
            let close = p.match_token(RightBracket)?;
            Ok(p.ast.index(name, index, close))
        }
        Semicolon | RightParen | RightBracket | Comma | And | Or | Less | Greater | LessOrEqual
        | GreaterOrEqual | Equal | NotEqual | Plus | Minus | Star | Slash | Assign | Increment
        | Decrement => Ok(p.ast.variable(name)),
        _ => p.syntax_error(),
    }
}

/// Args → Expr MoreExprs
/// Args → λ
pub(super) fn args(p: &mut Cursor<impl Observer>) -> Parsed<Vec<ParsedExpr>> {
    match p.lookahead("Args") {
        Not | LeftParen | Id | IntLit | CharLit | StrLit | True | False => {
            let first = expr(p)?;
            more_exprs(p, first)
        }
        RightParen => Ok(Vec::new()),
        _ => p.syntax_error(),
    }
}

/// MoreExprs → , Expr MoreExprs
/// MoreExprs → λ
pub(super) fn more_exprs(
    p: &mut Cursor<impl Observer>,
    first: ParsedExpr,
) -> Parsed<Vec<ParsedExpr>> {
    let mut exprs = vec![first];
    // Going round again is the call of MoreExprs at the end.
    loop {
        match p.lookahead("MoreExprs") {
            Comma => {
                p.match_token(Comma)?;
                exprs.push(expr(p)?);
            }
            RightParen => return Ok(exprs),
            _ => return p.syntax_error(),
        }
    }
}

/// Type → int
/// Type → char
/// Type → bool
pub(super) fn type_name(p: &mut Cursor<impl Observer>) -> Parsed<(Type, Span)> {
    match p.lookahead("Type") {
        Int => Ok((Type::Int, p.match_token(Int)?)),
        Char => Ok((Type::Char, p.match_token(Char)?)),
        Bool => Ok((Type::Bool, p.match_token(Bool)?)),
        _ => p.syntax_error(),
    }
}
