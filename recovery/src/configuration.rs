//! The recognizer, with the little that messages and fixes need to know of the tokens behind it.

use csx_lexer::TokenKind::{self, *};

use crate::language::Language;
use crate::place::Place;
use crate::recognizer::Recognizer;
use crate::token::Token;

#[derive(Clone)]
pub(crate) struct Configuration {
    pub(crate) recognizer: Recognizer,
    /// The last token. At the start it is an `Eof` at offset 0.
    pub(crate) previous: Token,
    /// Each `{`, `(` and `[` that is still open, innermost last.
    pub(crate) open: Vec<Opener>,
}

#[derive(Clone, Copy)]
pub(crate) struct Opener {
    pub(crate) token: Token,
    /// The token before it, which tells the `(` of an `if` from others.
    pub(crate) after: TokenKind,
    /// The token after which another declaration would go: the `{`, or the last declaration's `;`.
    pub(crate) declarations_end: Token,
}

impl Configuration {
    pub(crate) fn new(language: &'static Language) -> Configuration {
        let recognizer = Recognizer::new(language);
        Configuration { recognizer, previous: Token::eof(0), open: Vec::new() }
    }

    /// Goes past a token that the recognizer accepts.
    pub(crate) fn advance(&mut self, token: Token) {
        self.recognizer.consume(token.kind);
        match token.kind {
            LeftBrace | LeftParen | LeftBracket => {
                self.open.push(Opener {
                    token,
                    after: self.previous.kind,
                    declarations_end: token,
                });
            }
            RightBrace | RightParen | RightBracket => _ = self.open.pop(),
            Semicolon if self.may_declare() => {
                self.open.last_mut().expect("a block is open").declarations_end = token;
            }
            _ => {}
        }
        self.previous = token;
    }

    /// Whether the declaration of a variable may come next.
    pub(crate) fn may_declare(&self) -> bool {
        self.recognizer.is_at(Place::Declaration) || self.recognizer.is_at(Place::Field)
    }

    /// Whether a statement or a member may come next, or the parser is outside the program.
    pub(crate) fn is_at_line(&self) -> bool {
        let is_at = |place| self.recognizer.is_at(place);
        is_at(Place::Statement)
            || is_at(Place::Member)
            || is_at(Place::Program)
            || self.recognizer.accepts(Eof)
    }

    pub(crate) fn is_in_parentheses(&self) -> bool {
        self.open.last().is_some_and(|opener| opener.token.kind == LeftParen)
    }
}
