//! The steps of a parser.

use csx_lexer::TokenKind;
use csx_ll1::ProductionId;

/// One decision of a parser.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Step {
    /// It chose this production of the grammar file.
    Predict(ProductionId),
    /// It advanced over a token.
    Match(TokenKind),
}
