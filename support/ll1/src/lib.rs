//! A context-free grammar, its sets and its LL(1) table. This crate knows nothing of CSX-Lite.
//!
//! Start with `sets.rs`, which computes nullable, First, Follow and the predict sets.
//!
//! ```
//! use csx_ll1::{Analysis, read_bnf};
//!
//! let analysis = Analysis::new(read_bnf("Prog → S Eof \n S → a S b \n S → λ")?);
//! let grammar = analysis.grammar();
//! let nested = grammar.find_nonterminal("S").unwrap();
//! assert!(analysis.is_ll1());
//! assert_eq!(grammar.names(analysis.follow(nested).iter()), ["b", "Eof"]);
//! # Ok::<(), csx_ll1::BnfError>(())
//! ```

mod analysis;
mod bnf;
mod grammar;
mod graph;
mod index;
pub mod order;
mod sets;
mod shortest;
mod spelling;
mod symbol;
mod terminal_set;

pub use analysis::Analysis;
pub use bnf::{BnfError, read_bnf};
pub use grammar::{
    Grammar, Occurrence, PerNonterminal, PerProduction, Production, ProductionId, Style,
};
pub use graph::{Edge, Graph};
pub use sets::{Sets, fixed_point};
pub use shortest::Shortest;
pub use spelling::{Spelling, canonical, is_prime};
pub use symbol::{END, Nonterminal, Symbol, Terminal, UNKNOWN};
pub use terminal_set::TerminalSet;
