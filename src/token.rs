//! The scanner, as users of the library see it.

use std::fmt;

use csx_diagnostics::{Diagnostic, Span};
use csx_lexer::{Lexicon, TokenKind};
use csx_parser::Dialect;

use crate::size;

/// A token of a program.
#[derive(Clone, Copy, PartialEq, Eq)]
#[non_exhaustive]
pub struct Token<'t> {
    /// Which terminal it is.
    pub kind: TokenKind,
    /// As it is written. For `Eof` that is nothing.
    pub text: &'t str,
    /// Where it stands. [`Source::position`](crate::Source::position) gives the line and column.
    pub span: Span,
    lexicon: Lexicon,
}

impl Token<'_> {
    /// If this is [`Invalid`](TokenKind::Invalid), the lexical error: why its text is no token.
    #[inline]
    pub fn error(&self) -> Option<Diagnostic> {
        let is_invalid = self.kind == TokenKind::Invalid;
        is_invalid.then(|| csx_recovery::lexical_error(self.text, self.span, self.lexicon))
    }
}

/// Shows the public fields.
impl fmt::Debug for Token<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let Token { kind, text, span, .. } = self;
        f.debug_struct("Token").field("kind", kind).field("text", text).field("span", span).finish()
    }
}

/// The tokens of a core or extended program, without white space and comments. The last one is `Eof`.
///
/// The scanner does not stop at text that is no token: it gives one `Invalid` token for it, which has
/// an [`error`](Token::error).
///
/// ```
/// use csx_lite::{TokenKind::*, tokens};
///
/// let scanned: Vec<_> = tokens("IF (iffy) // why")?.map(|token| token.kind).collect();
/// assert_eq!(scanned, [If, LeftParen, Id, RightParen, Eof]);
///
/// let error = tokens("a * b")?.find_map(|token| token.error()).unwrap();
/// assert_eq!(error.code, "foreign-operator");
/// # Ok::<(), Box<csx_lite::Diagnostic>>(())
/// ```
///
/// # Errors
/// Only if the text is larger than 64 MiB.
pub fn tokens(text: &str) -> Result<impl Iterator<Item = Token<'_>>, Box<Diagnostic>> {
    tokens_in(text, Dialect::Core)
}

/// As [`tokens`], for any dialect. Full CSX has more keywords and signs than the other two.
///
/// ```
/// use csx_lite::{Dialect, TokenKind::*, tokens_in};
///
/// let scanned: Vec<_> = tokens_in("while i--", Dialect::Full)?.map(|token| token.kind).collect();
/// assert_eq!(scanned, [While, Id, Decrement, Eof]);
/// # Ok::<(), Box<csx_lite::Diagnostic>>(())
/// ```
///
/// # Errors
/// Only if the text is larger than 64 MiB.
pub fn tokens_in(
    text: &str,
    dialect: Dialect,
) -> Result<impl Iterator<Item = Token<'_>>, Box<Diagnostic>> {
    size::check(text)?;
    let lexicon = dialect.lexicon();
    let token = move |csx_lexer::Token { kind, span }| Token {
        kind,
        text: &text[span.range()],
        span,
        lexicon,
    };
    Ok(csx_lexer::tokens(text, lexicon).map(token))
}
