//! Hands out the tokens of a text one at a time.

use csx_diagnostics::Span;
use logos::Lexer;

use crate::invalid::Widener;
use crate::{Token, TokenKind};

/// A scanner never fails: text that is no token comes out as [`TokenKind::Invalid`].
pub struct Scanner<'t> {
    lexer: Lexer<'t, TokenKind>,
    widener: Widener,
}

impl<'t> Scanner<'t> {
    /// A scanner at the start of the text.
    pub fn new(text: &'t str) -> Scanner<'t> {
        Scanner { lexer: Lexer::new(text), widener: Widener::default() }
    }

    /// The next token. At the end of the text it is `Eof`, however often it is asked for.
    #[inline]
    pub fn next_token(&mut self) -> Token {
        match self.lexer.next() {
            Some(Ok(kind)) => Token { kind, span: Span::new(self.lexer.span()) },
            Some(Err(())) => self.invalid_token(),
            None => {
                Token { kind: TokenKind::Eof, span: Span::at(self.lexer.source().len() as u32) }
            }
        }
    }

    #[cold]
    fn invalid_token(&mut self) -> Token {
        let rejected = self.lexer.span();
        let end = self.widener.end_of_mistake(self.lexer.source(), rejected.clone());
        self.lexer.bump(end - rejected.end);
        Token { kind: TokenKind::Invalid, span: Span::new(self.lexer.span()) }
    }
}

/// All the tokens of a text. The last one is `Eof`.
pub fn tokens(text: &str) -> impl Iterator<Item = Token> {
    let mut scanner = Scanner::new(text);
    std::iter::successors(Some(scanner.next_token()), move |previous| {
        (previous.kind != TokenKind::Eof).then(|| scanner.next_token())
    })
}
