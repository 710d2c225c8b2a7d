//! How a parse ends.

use csx_ast::Tree;
use csx_lexer::Token;

/// How many levels of statements and expressions may lie inside a program, or inside a method.
pub const MAX_NESTING: usize = 1000;

/// What a parser makes of a text.
pub type ParseResult = Result<Tree, ParseError>;

/// The first error.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct ParseError {
    /// Why the parser could not go on.
    pub reason: Reason,
    /// The token that it was looking at.
    pub token: Token,
}

/// Why a parser stops.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Reason {
    /// No valid program has this token here.
    SyntaxError,
    /// The token lies deeper than [`MAX_NESTING`].
    TooDeep,
}
