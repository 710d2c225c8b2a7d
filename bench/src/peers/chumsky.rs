//! chumsky, fed by our logos scanner, with its cheapest error type.

use chumsky::extra::{Full, SimpleState};
use chumsky::prelude::*;
use csx_ast::{Builder, Operator, Stmt, Tree};
use csx_diagnostics::Span;
use csx_lexer::TokenKind::*;
use csx_lexer::{Lexicon, Token, TokenKind};

type Extra<'t> = Full<EmptyErr, SimpleState<Builder<'t>>, ()>;

pub fn parse(text: &str) -> Option<Tree> {
    let tokens: Vec<Token> = csx_lexer::tokens(text, Lexicon::Lite).collect();
    let mut ast = SimpleState(Builder::new(text));
    let (braces, stmts) = program().parse_with_state(&tokens, &mut ast).into_result().ok()?;
    Some(ast.program(braces, Vec::new(), stmts))
}

fn token<'i, 't: 'i>(kind: TokenKind) -> impl Parser<'i, &'i [Token], Span, Extra<'t>> + Copy {
    any().filter(move |token: &Token| token.kind == kind).map(|token: Token| token.span)
}

fn program<'i, 't: 'i>() -> impl Parser<'i, &'i [Token], (Span, Vec<Stmt>), Extra<'t>> {
    let leaf = token(Id).map_with(|name, extra| extra.state().variable(name));
    let operator = choice((token(Plus).to(Operator::Add), token(Minus).to(Operator::Subtract)));
    let expr = leaf.foldl_with(operator.then(leaf).repeated(), |left, (operator, right), extra| {
        extra.state().binary(left, operator, right)
    });
    let stmt = recursive(|stmt| {
        let assign = group((leaf, token(Assign), expr, token(Semicolon)))
            .map_with(|(target, _, value, end), extra| extra.state().assign(target, value, end));
        let if_stmt = group((token(If), token(LeftParen), expr, token(RightParen), stmt)).map_with(
            |(keyword, _, condition, _, body), extra| {
                extra.state().if_stmt(keyword, condition, body)
            },
        );
        choice((assign, if_stmt))
    });
    group((token(LeftBrace), stmt.repeated().collect(), token(RightBrace), token(Eof)))
        .map(|(open, stmts, close, _)| (open.to(close), stmts))
}
