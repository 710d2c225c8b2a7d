//! The CSX-Lite scanner: from text to tokens.
//!
//! ```
//! use csx_lexer::{TokenKind::*, tokens};
//!
//! let kinds: Vec<_> = tokens("IF (iffy) // why").map(|token| token.kind).collect();
//! assert_eq!(kinds, [If, LeftParen, Id, RightParen, Eof]);
//! ```

mod error_token;
mod scanner;
mod token;

pub use error_token::QUOTES;
pub use scanner::{Scanner, tokens};
pub use token::{MAX_LITERAL, TERMINALS, Token, TokenKind};
