//! Hands out the tokens of a text one at a time.

use csx_diagnostics::Span;
use logos::Lexer;

use crate::error_token::ErrorTokens;
use crate::token::{Token, TokenKind};

/// A scanner never fails: text that is no token comes out as [`TokenKind::Invalid`].
pub struct Scanner<'t> {
    lexer: Lexer<'t, TokenKind>,
    error_tokens: ErrorTokens,
}

impl<'t> Scanner<'t> {
    /// A scanner at the start of the text.
    pub fn new(text: &'t str) -> Scanner<'t> {
        Scanner { lexer: Lexer::new(text), error_tokens: ErrorTokens::default() }
    }

    /// The next token. At the end of the text it is `Eof`, however often it is asked for.
    #[inline]
    pub fn next_token(&mut self) -> Token {
        Token { kind: self.advance(), span: self.span() }
    }

    /// The kind of the next token, for a caller that may not need its [`span`](Self::span).
    // With one caller, logos' whole automaton is inlined here, which is the faster way round.
    #[inline(never)]
    pub fn advance(&mut self) -> TokenKind {
        // Most tokens are one space apart, and logos takes as long to skip one as to scan a token.
        if self.lexer.source().as_bytes().get(self.lexer.span().end) == Some(&b' ') {
            self.lexer.bump(1);
        }
        match self.lexer.next() {
            Some(Ok(kind)) => kind,
            Some(Err(())) => self.invalid_token(),
            None => TokenKind::Eof,
        }
    }

    /// Where the latest token stands.
    #[inline]
    pub fn span(&self) -> Span {
        Span::new(self.lexer.span())
    }

    #[cold]
    fn invalid_token(&mut self) -> TokenKind {
        let rejected = self.lexer.span();
        let end = self.error_tokens.end_of(self.lexer.source(), rejected.clone());
        self.lexer.bump(end - rejected.end);
        TokenKind::Invalid
    }
}

/// All the tokens of a text. The last one is `Eof`.
pub fn tokens(text: &str) -> impl Iterator<Item = Token> {
    let mut scanner = Scanner::new(text);
    std::iter::successors(Some(scanner.next_token()), move |previous| {
        (previous.kind != TokenKind::Eof).then(|| scanner.next_token())
    })
}
