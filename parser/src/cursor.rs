//! The *cursor*: the current token, with the verbs Match and SyntaxError of the descent parsers.

use csx_ast::Builder;
use csx_diagnostics::Span;
use csx_lexer::{Lexicon, Scanner, Token, TokenKind};

use crate::observer::Observer;
use crate::result::{MAX_NESTING, Reason};

/// What a procedure returns. An error needs no place, since the cursor stays where it stopped.
pub(crate) type Parsed<T> = Result<T, Reason>;

/// The current token, and the tree built so far.
pub(crate) struct Cursor<'t, O> {
    pub(crate) ast: Builder<'t>,
    token: Token,
    scanner: Scanner<'t>,
    depth: usize,
    observer: O,
}

impl<'t, O: Observer> Cursor<'t, O> {
    pub(crate) fn new(text: &'t str, lexicon: Lexicon, observer: O) -> Self {
        let mut scanner = Scanner::new(text, lexicon);
        let token = scanner.next_token();
        Cursor { ast: Builder::new(text), token, scanner, depth: 0, observer }
    }

    pub(crate) fn token(&self) -> Token {
        self.token
    }

    /// The current token, by which the procedure for `nonterminal` is about to choose.
    pub(crate) fn lookahead(&mut self, nonterminal: &str) -> TokenKind {
        self.observer.on_lookahead(nonterminal);
        self.token.kind
    }

    /// Match: advances over the current token if it is the expected one, or calls SyntaxError.
    pub(crate) fn match_token(&mut self, expected: TokenKind) -> Parsed<Span> {
        self.observer.on_match(expected, self.token.kind);
        if self.token.kind != expected {
            return self.syntax_error();
        }
        let matched = self.token.span;
        self.token = self.scanner.next_token();
        Ok(matched)
    }

    /// SyntaxError: gives up at the current token. Saying why, and going on, is recovery's job.
    pub(crate) fn syntax_error<T>(&self) -> Parsed<T> {
        Err(Reason::SyntaxError)
    }

    /// Calls a procedure one level deeper. The limit keeps the call stack from overflowing.
    pub(crate) fn nested<T>(
        &mut self,
        procedure: impl FnOnce(&mut Self) -> Parsed<T>,
    ) -> Parsed<T> {
        if self.depth >= MAX_NESTING {
            return Err(Reason::TooDeep);
        }
        self.depth += 1;
        let parsed = procedure(self);
        self.depth -= 1;
        parsed
    }
}
