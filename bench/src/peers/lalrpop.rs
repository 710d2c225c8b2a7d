//! LALRPOP, fed by our logos scanner.

use csx_ast::Ast;
use csx_ast::build::Builder;
use csx_lexer::{Scanner, Token, TokenKind};

lalrpop_util::lalrpop_mod!(core_grammar, "/peers/core_grammar.rs");

pub fn parse(text: &str) -> Option<Ast<'_>> {
    let mut scanner = Scanner::new(text);
    let tokens = std::iter::from_fn(|| {
        let Token { kind, span } = scanner.next_token();
        (kind != TokenKind::Eof).then_some((span.start, kind, span.end))
    });
    core_grammar::ProgParser::new().parse(&mut Builder::new(text), tokens).ok()
}
