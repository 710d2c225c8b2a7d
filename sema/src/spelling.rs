//! Which declared name a misspelt one stands for.

use csx_diagnostics::words::nearest;

/// A longer name is not typed from memory, and would be slow to compare.
const MAX_LETTERS: usize = 60;

/// The candidate that is a slip of the finger away from the word, or else the first that sounds
/// like it.
pub(crate) fn near_miss<'c>(word: &str, candidates: &[&'c str]) -> Option<&'c str> {
    nearest(word, candidates.iter().copied()).or_else(|| {
        let heard = sound(word)?;
        candidates.iter().copied().find(|candidate| sound(candidate).as_ref() == Some(&heard))
    })
}

/// What is left of a word that is spelt by ear: its first letter and its consonants, with one
/// spelling for each sound. Both `paid` and `payed` give `pd`, and `count` and `kownt` give `knt`.
///
/// A word of one or two letters, or with only one sound, resembles too many others to have any.
fn sound(word: &str) -> Option<Vec<char>> {
    if !(3..=MAX_LETTERS).contains(&word.len()) {
        return None;
    }
    let word = word.to_ascii_lowercase().replace("ph", "f").replace("gh", "");
    let mut letters = word.chars().map(|letter| match letter {
        'c' | 'q' => 'k',
        'z' => 's',
        other => other,
    });
    let mut sounds = vec![letters.next()?];
    sounds.extend(letters.filter(|&letter| !"aeiouwy_".contains(letter)));
    sounds.dedup_by(|letter, before| letter == before && letter.is_alphabetic());
    (sounds.len() > 1).then_some(sounds)
}
