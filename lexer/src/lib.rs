//! The scanner: from text to tokens.
//!
//! `token.rs` has the patterns of the two small dialects, and `full.rs` those of full CSX.
//!
//! ```
//! use csx_lexer::{Lexicon, TokenKind::*, tokens};
//!
//! let scanned = tokens("IF (iffy) // why", Lexicon::Lite);
//! let kinds: Vec<_> = scanned.map(|token| token.kind).collect();
//! assert_eq!(kinds, [If, LeftParen, Id, RightParen, Eof]);
//! ```

mod error_token;
mod full;
mod scanner;
mod token;

pub use error_token::QUOTES;
pub use scanner::{Lexicon, Scanner, tokens};
pub use token::{MAX_LITERAL, TERMINALS, Token, TokenKind};
