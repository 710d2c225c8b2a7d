//! LALRPOP, fed by our logos scanner.

use csx_ast::{Builder, Tree};
use csx_lexer::{Lexicon, Scanner, Token, TokenKind};

lalrpop_util::lalrpop_mod!(core_grammar, "/peers/core_grammar.rs");

pub fn parse(text: &str) -> Option<Tree> {
    let mut scanner = Scanner::new(text, Lexicon::Lite);
    let tokens = std::iter::from_fn(|| {
        let Token { kind, span } = scanner.next_token();
        (kind != TokenKind::Eof).then_some((span.start, kind, span.end))
    });
    core_grammar::ProgParser::new().parse(&mut Builder::new(text), tokens).ok()
}
