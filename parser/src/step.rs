//! The steps of a parser, and how it reports them.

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

/// What a parser tells of each step that it takes.
pub trait Observer {
    /// If this is false, the code that reports steps is not even compiled.
    const WATCHES: bool = true;

    /// Takes note of a step.
    fn observe(&mut self, step: Step);
}

/// `()` is the observer for a parse whose steps are of no interest.
impl Observer for () {
    const WATCHES: bool = false;

    fn observe(&mut self, _: Step) {}
}

/// A closure is called with each step.
impl<F: FnMut(Step)> Observer for F {
    fn observe(&mut self, step: Step) {
        self(step);
    }
}
