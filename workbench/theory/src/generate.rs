//! Sentences of a grammar, and grammars to practise on.

mod cover;
mod exercise;
mod near_miss;
mod places;
mod random;
mod shortest_first;
pub(crate) mod trial;

pub use cover::covering_sentences;
pub use exercise::exercise;
pub use near_miss::near_misses;
pub use places::{Places, ShortestUse};
pub use trial::Trial;

use csx_ll1::{Grammar, Shortest, Terminal};

use crate::derivation::require_sentence;
use crate::error::Error;
use crate::limits::Search;

/// Sentences, one after another. An error, which says that the budget is spent, is the last item.
pub type Sentences<'g> = Box<dyn Iterator<Item = Result<Vec<Terminal>, Error>> + 'g>;

/// The first `count` sentences by length, or all if there are fewer.
///
/// # Errors
/// If the grammar derives no sentence.
pub fn shortest_sentences(grammar: &Grammar, count: usize) -> Result<Sentences<'_>, Error> {
    require_sentence(&Shortest::new(grammar), grammar)?;
    let mut enumeration =
        shortest_first::Enumeration::new(grammar, count, Search::ShortestSentences);
    Ok(until_error(count, move || enumeration.next_sentence()))
}

/// Up to `count` different sentences, chosen at random but the same for the same seed. There are
/// fewer once new ones have become too rare.
///
/// # Errors
/// If the grammar derives no sentence.
pub fn random_sentences(
    grammar: &Grammar,
    count: usize,
    seed: u64,
) -> Result<Sentences<'_>, Error> {
    let mut generator = random::Generator::new(grammar, seed)?;
    Ok(until_error(count, move || generator.next_sentence()))
}

fn until_error<'g>(
    count: usize,
    mut next: impl FnMut() -> Result<Option<Vec<Terminal>>, Error> + 'g,
) -> Sentences<'g> {
    let mut has_failed = false;
    let sentences = std::iter::from_fn(move || {
        if has_failed {
            return None;
        }
        let sentence = next();
        has_failed = sentence.is_err();
        sentence.transpose()
    });
    Box::new(sentences.take(count))
}
