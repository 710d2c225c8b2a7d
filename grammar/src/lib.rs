//! LL(1) theory for any context-free grammar. This crate knows nothing of CSX-Lite.
//!
//! ```
//! use csx_grammar::{Analysis, Notation, read};
//!
//! let grammar = read("S -> a S b | λ", &Notation::default()).unwrap().grammar;
//! let analysis = Analysis::new(&grammar);
//! assert!(analysis.is_ll1());
//! assert_eq!(grammar.names(analysis.predict(1)), ["b", "$"]);
//! ```

mod analysis;
mod budget;
mod emit;
mod generate;
mod grammar;
mod parse;
mod print;
mod read;
mod transform;

pub use analysis::{
    Analysis, Conflict, Example, Explanation, LeftRecursion, Lookahead, MAX_LOOKAHEAD, TerminalSet,
};
pub use emit::{Language, emit};
pub use generate::{random_sentences, shortest_sentences};
pub use grammar::{END, Grammar, Nonterminal, Production, ProductionId, Symbol, Terminal};
pub use parse::{DeadEnd, MAX_STEPS, Move, Outcome, Run, Sentence, Strategy, UNKNOWN};
pub use read::{MAX_PRODUCTIONS, Notation, Reading, Spacing, read};
pub use transform::{Rewrite, Rewrites, Transformed, transform};

/// Why a job was not done: the input is wrong, or past a limit or a budget.
pub type Refusal = Box<csx_diagnostics::Diagnostic>;
