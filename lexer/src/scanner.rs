//! Hands out the tokens of a text one at a time.

use csx_diagnostics::Span;
use logos::Lexer;

use crate::error_token::{ErrorTokens, end_in_full};
use crate::full::FullToken;
use crate::token::{Token, TokenKind};

/// Which tokens there are.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Lexicon {
    /// The tokens of the core and the extended dialect.
    Lite,
    /// The tokens of full CSX.
    Full,
}

/// A scanner never fails: text that is no token comes out as [`TokenKind::Invalid`].
pub struct Scanner<'t>(Automaton<'t>);

enum Automaton<'t> {
    Lite(Lexer<'t, TokenKind>, ErrorTokens),
    Full(Lexer<'t, FullToken>),
}

impl<'t> Scanner<'t> {
    /// A scanner at the start of the text.
    pub fn new(text: &'t str, lexicon: Lexicon) -> Scanner<'t> {
        Scanner(match lexicon {
            Lexicon::Lite => Automaton::Lite(Lexer::new(text), ErrorTokens::default()),
            Lexicon::Full => Automaton::Full(Lexer::new(text)),
        })
    }

    /// The next token. At the end of the text it is `Eof`, however often it is asked for.
    pub fn next_token(&mut self) -> Token {
        match &mut self.0 {
            Automaton::Lite(lexer, error_tokens) => next_in_lite(lexer, error_tokens),
            Automaton::Full(lexer) => next_in_full(lexer),
        }
    }
}

fn next_in_lite(lexer: &mut Lexer<'_, TokenKind>, error_tokens: &mut ErrorTokens) -> Token {
    // Most tokens are one space apart, and logos takes as long to skip one as to scan a token.
    if lexer.source().as_bytes().get(lexer.span().end) == Some(&b' ') {
        lexer.bump(1);
    }
    let kind = match lexer.next() {
        Some(Ok(kind)) => kind,
        Some(Err(())) => {
            let end = error_tokens.end_of(lexer.source(), lexer.span());
            lexer.bump(end - lexer.span().end);
            TokenKind::Invalid
        }
        None => TokenKind::Eof,
    };
    Token { kind, span: Span::new(lexer.span()) }
}

fn next_in_full(lexer: &mut Lexer<'_, FullToken>) -> Token {
    let kind = match lexer.next() {
        Some(Ok(FullToken::Valid(kind))) => kind,
        Some(Ok(FullToken::Malformed)) => TokenKind::Invalid,
        Some(Err(())) => {
            lexer.bump(end_in_full(lexer.source(), lexer.span()) - lexer.span().end);
            TokenKind::Invalid
        }
        None => TokenKind::Eof,
    };
    Token { kind, span: Span::new(lexer.span()) }
}

/// All the tokens of a text. The last one is `Eof`.
pub fn tokens(text: &str, lexicon: Lexicon) -> impl Iterator<Item = Token> {
    let mut scanner = Scanner::new(text, lexicon);
    std::iter::successors(Some(scanner.next_token()), move |previous| {
        (previous.kind != TokenKind::Eof).then(|| scanner.next_token())
    })
}
