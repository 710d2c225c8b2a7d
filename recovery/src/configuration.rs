//! The recognizer, with the little that messages and fixes need to know of the tokens behind it.

use csx_lexer::TokenKind::{self, *};
use csx_parser::Dialect;

use crate::recognizer::Recognizer;
use crate::stream::Token;

#[derive(Clone)]
pub(crate) struct Configuration<'t> {
    pub(crate) recognizer: Recognizer,
    /// The last token. At the start it is an `Eof` at offset 0.
    pub(crate) previous: Token<'t>,
    /// The token with which the latest statement or declaration began.
    pub(crate) statement: TokenKind,
    /// Each `{` and `(` that is still open, innermost last.
    pub(crate) open: Vec<Opener<'t>>,
}

#[derive(Clone, Copy)]
pub(crate) struct Opener<'t> {
    pub(crate) token: Token<'t>,
    /// The token before it, which tells the `(` of an `if` from others.
    pub(crate) after: TokenKind,
    /// The token after which another declaration would go: the `{`, or the last declaration's `;`.
    pub(crate) declarations_end: Token<'t>,
}

impl<'t> Configuration<'t> {
    pub(crate) fn new(dialect: Dialect) -> Configuration<'t> {
        let (recognizer, previous) = (Recognizer::new(dialect), Token::eof(0));
        Configuration { recognizer, previous, statement: Eof, open: Vec::new() }
    }

    /// Whether the next statement is the body of an `if`.
    pub(crate) fn is_at_body(&self) -> bool {
        self.recognizer.accepts(If) && !self.recognizer.is_between_statements()
    }

    /// Goes past a token that the recognizer accepts.
    pub(crate) fn advance(&mut self, token: Token<'t>) {
        self.recognizer.consume(token.kind);
        let after = self.previous.kind;
        match (after, token.kind) {
            (_, LeftBrace | LeftParen) => {
                self.open.push(Opener { token, after, declarations_end: token })
            }
            (_, RightBrace | RightParen) => _ = self.open.pop(),
            (Id, Semicolon) if matches!(self.statement, Int | Bool) => {
                self.open.last_mut().expect("a block is open").declarations_end = token;
            }
            (Semicolon | LeftBrace | RightBrace | RightParen, Id | If | Int | Bool | Print) => {
                self.statement = token.kind;
            }
            _ => {}
        }
        self.previous = token;
    }
}
