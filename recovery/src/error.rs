//! What the three layers find: an error, and the repair with which parsing goes on.

use std::ops::Range;

use csx_diagnostics::{Applicability, Span};
use csx_lexer::{Lexicon, Scanner, TokenKind};

/// Each kind of error. `wording/table.rs` says what it means.
#[derive(Clone, Copy, PartialEq, Eq)]
#[rustfmt::skip]
pub(crate) enum Error {
    // What the language lacks.
    Arithmetic, Array, Call, Cast, Conditional, Else, Field, FloorDivision, Fraction, Function,
    Header, Import, InnerIncrement, Input, Jump, Label, Logical, Loop, LoneEnd, Not, Order,
    OtherOutput, OtherStatement, OtherType, Pointer, SeveralTargets, SeveralValues, Strings,
    Switch, BeyondCore(TokenKind),
    // What it spells in another way.
    AssignmentSign, Begin, Chain, Colon, Comment, ComparisonSign, Compound, DeclarationWord,
    FurtherDeclaration, Initializer, LateDeclaration, MissingBraces, MissingParentheses, Output,
    Separator, SeveralNames, Then, TypeAfterName, UnaryMinus,
    // Common slips.
    AssignForEqual, BadName, DigitsAndLetters, EofTyped, EqualForAssign, InvalidCharacter,
    KeywordAsName, LiteralTooLarge, LookAlike(TokenKind), Misspelt(TokenKind), NoTarget,
    NonAsciiName, NotAStatement,
    // What token repair finds, and what is left for panic mode.
    Missing(TokenKind), Extraneous, Wrong(TokenKind), EarlyEnd, Unexpected, AfterEnd, CutShort, Empty,
}

pub(crate) struct Repair<'t> {
    pub(crate) error: Error,
    /// The word or sign that gives the error away, such as `while` or `*`.
    pub(crate) sign: Span,
    /// The index of the token after the whole construct.
    pub(crate) end: usize,
    /// In the order of the tokens. There is at least one.
    pub(crate) edits: Vec<TokenEdit<'t>>,
    /// The words of declarations to add at the top of the block.
    pub(crate) declarations: Vec<&'t str>,
    pub(crate) applicability: Applicability,
    /// Whether the right spelling exists only in the extended dialect, and this text is core.
    pub(crate) needs_extended: bool,
}

/// Words, each of them one token, take the place of some tokens. There may be none of either.
pub(crate) struct TokenEdit<'t> {
    pub(crate) tokens: Range<usize>,
    pub(crate) words: Vec<&'t str>,
}

/// The edit that writes `words`, separated by spaces, in place of `tokens`.
pub(crate) fn edit(tokens: Range<usize>, words: &str) -> TokenEdit<'_> {
    TokenEdit { tokens, words: words.split_whitespace().collect() }
}

/// The first token of a text.
pub(crate) fn kind_of(word: &str) -> TokenKind {
    Scanner::new(word, Lexicon::Lite).next_token().kind
}

/// How a repair writes a token that it makes up.
pub(crate) fn spelling(kind: TokenKind) -> &'static str {
    if kind == TokenKind::Id { "name" } else { kind.spelling() }
}
