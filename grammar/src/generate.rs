//! Sentences of a grammar.

mod random;
mod shortest_first;

pub use random::random_sentences;
pub use shortest_first::shortest_sentences;
