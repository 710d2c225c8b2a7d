//! Parsing a sentence with any grammar, and keeping a record of every move.

mod backtrack;
mod chart;
mod predictive;
mod sentence;
mod verdict;

pub use sentence::{Sentence, UNKNOWN};

use crate::{Analysis, Nonterminal, ProductionId, Refusal, Terminal};

/// The most moves in one run.
pub const MAX_STEPS: usize = 100_000;

const NO_VERDICT: &str =
    "there is no verdict on this sentence; try a shorter one, or `csx grammar transform`";

/// How a parser chooses among the productions of a nonterminal.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Strategy {
    /// By the next tokens, at most this many, and once and for all.
    Lookahead(usize),
    /// By trying them in order and backing up.
    Backtrack {
        /// Try only those whose predict set holds the token.
        predict: bool,
    },
}

/// One thing that a parser does. Its stack starts as just the start symbol.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Move {
    /// Replaces the nonterminal on top of the stack by this production's right side.
    Predict(ProductionId),
    /// Pops the terminal on top of the stack, and advances over it in the input.
    Match,
    /// Finds that the choices so far lead nowhere.
    DeadEnd(DeadEnd),
    /// Returns to where it was after this many moves, to try another production.
    BackUp(usize),
}

/// Why a backtracking parser cannot go on.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum DeadEnd {
    /// The token is not the terminal on the stack, predicts no production, or is left over.
    Mismatch,
    /// It has been here before, with the same stack and the same input.
    Repeat,
    /// Going round a left recursion once more cannot lead to a match.
    LeftRecursion,
    /// What is on the stack cannot derive the rest of the input.
    Hopeless,
}

/// How a run ends.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Outcome {
    /// The sentence is in the language.
    Accepted,
    /// It is not.
    Rejected {
        /// The index of the furthest token that the parser reached.
        position: usize,
        /// Exactly the tokens that could stand there, if the strategy can tell.
        expected: Option<Vec<Terminal>>,
    },
    /// The lookahead leaves more than one production, so there is no verdict.
    Conflict {
        /// The index of the next token.
        position: usize,
        /// The nonterminal on top of the stack.
        nonterminal: Nonterminal,
        /// Its productions that remain.
        productions: Vec<ProductionId>,
    },
}

/// The record of a parse.
#[derive(Clone, Debug)]
pub struct Run {
    /// What the parser did.
    pub moves: Vec<Move>,
    /// How it ended.
    pub outcome: Outcome,
}

impl Run {
    /// Parses the tokens, which do not include the end marker.
    ///
    /// # Errors
    /// If the run is past [`MAX_STEPS`] or its budget. That says nothing about the sentence.
    pub fn new(
        analysis: &Analysis<'_>,
        tokens: &[Terminal],
        strategy: Strategy,
    ) -> Result<Run, Refusal> {
        match strategy {
            Strategy::Lookahead(k) => predictive::run(analysis, tokens, k),
            Strategy::Backtrack { predict } => backtrack::run(analysis, tokens, predict),
        }
        .map_err(|refusal| Box::new(refusal.with_help(NO_VERDICT)))
    }
}

/// The token at a position. Past the input it is the end marker, for ever.
fn token_at(tokens: &[Terminal], position: usize) -> Terminal {
    tokens.get(position).copied().unwrap_or(crate::END)
}
