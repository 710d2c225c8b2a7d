//! What both parsers report: their steps, and where they stop.

use csx_ast::Ast;
use csx_lexer::{Token, TokenKind};

/// How many levels of `if`, blocks and parentheses may lie inside the program's own braces.
pub const MAX_NESTING: usize = 1000;

/// What a parser makes of a text.
pub type Verdict<'t> = Result<Ast<'t>, Stop>;

/// The first error.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Stop {
    /// Why the parser could not go on.
    pub reason: Reason,
    /// The token that it was looking at.
    pub token: Token,
}

/// Why a parser stops.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Reason {
    /// No valid program has this token here.
    SyntaxError,
    /// The token lies deeper than [`MAX_NESTING`].
    TooDeep,
}

/// One decision of a parser.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Step {
    /// It chose the production with this index in the grammar file, counted from 0.
    Predict(u8),
    /// It advanced over a token.
    Match(TokenKind),
}

/// Someone who is told each step.
pub trait Observer {
    /// If this is false, the code that reports steps is not even compiled.
    const WATCHES: bool = true;

    /// Takes note of a step.
    fn observe(&mut self, step: Step);
}

/// Nobody.
impl Observer for () {
    const WATCHES: bool = false;

    fn observe(&mut self, _: Step) {}
}

/// A record of all steps.
impl Observer for &mut Vec<Step> {
    fn observe(&mut self, step: Step) {
        self.push(step);
    }
}
