//! Sentences of a grammar.

mod random;
mod shortest_first;

pub use random::random_sentences;
pub use shortest_first::shortest_sentences;

use crate::analysis::Shortest;
use crate::{Grammar, Refusal, Terminal};

/// The sentences that `next` gives, up to its last or its first refusal. It is not called at all
/// if the language is empty.
fn until_refusal(
    grammar: &Grammar,
    mut next: impl FnMut() -> Result<Option<Vec<Terminal>>, Refusal>,
) -> impl Iterator<Item = Result<Vec<Terminal>, Refusal>> {
    let mut state = Some(Shortest::new(grammar).require_sentence(grammar));
    std::iter::from_fn(move || {
        let sentence = state.take()?.and_then(|()| next()).transpose()?;
        state = sentence.is_ok().then_some(Ok(()));
        Some(sentence)
    })
}
