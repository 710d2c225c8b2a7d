//! LL(1) theory for any context-free grammar. This crate knows nothing of CSX-Lite.
//!
//! Start with `analysis/sets.rs`, which computes nullable, First, Follow and the predict sets.
//!
//! ```
//! use csx_grammar::{Analysis, ReadOptions, read};
//!
//! let analysis = Analysis::new(read("S -> a S b | λ", &ReadOptions::default())?.grammar);
//! let grammar = analysis.grammar();
//! assert!(analysis.is_ll1());
//! assert_eq!(grammar.names(analysis.follow(grammar.start()).iter()), ["b", "$"]);
//! # Ok::<(), csx_grammar::Error>(())
//! ```

mod ambiguity;
mod analysis;
mod budget;
mod compare;
mod emit;
mod error;
mod generate;
mod grammar;
mod index;
mod limits;
mod notation;
mod parse;
mod spelling;
mod symbol;
mod terminal_set;
mod transform;
mod ways_out;

pub use ambiguity::{Ambiguity, Pattern, Unambiguous, Witness, ambiguity};
pub use analysis::{
    Analysis, Cause, Conflict, ConflictKind, Example, Explanation, LeftRecursion, Lookahead,
    MAX_LOOKAHEAD, Obstacle, Reason, SetName,
};
pub use compare::{Comparison, Proof, compare};
pub use emit::{Language, emit};
pub use error::{Error, Misplacement, Opening};
pub use generate::{
    Sentences, Trial, covering_sentences, exercise, near_misses, random_sentences,
    shortest_sentences,
};
pub use grammar::{Derivation, Grammar, PerNonterminal, PerProduction, Production, ProductionId};
pub use limits::{Limit, MAX_STEPS, Search};
pub use notation::{
    GrammarWithWarnings, Guess, Notation, Printed, ReadOptions, SetAside, Spacing, Suspicion,
    Warning, WarningKind, may_mean_empty, print, read,
};
pub use parse::{DeadEnd, Move, Outcome, Run, Sentence, Strategy, parse};
pub use symbol::{END, Nonterminal, Symbol, Terminal, UNKNOWN};
pub use terminal_set::TerminalSet;
pub use transform::{Rewrite, Rewrites, Transformed, transform};
pub use ways_out::{WayOut, greedy_counterexample, ways_out};
