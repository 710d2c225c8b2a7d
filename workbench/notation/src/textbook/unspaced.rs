//! *Unspaced* grammars, in which each character is a symbol: `S → aSb`.

use csx_ll1::is_prime;

use super::context::{Context, alternatives, length_while, pieces, tokens};
use crate::error::Error;
use crate::guess::Guess;
use crate::right_side::FlatRule;
use crate::spelling::{is_accent, is_keyword, is_of_exercise};

/// What stays whole wherever it stands.
const WHOLE: [&str; 9] = ["id", "num", "||", "&&", ":=", "<=", ">=", "==", "!="];

/// If the grammar looks unspaced, a run in which a nonterminal is written against another symbol.
///
/// Every capital must have a rule, or else `ID` would be two symbols. But where no symbols are
/// spaced at all, and `aS` or `AB` shows the way, one capital in a run is taken to lack its rule.
pub(super) fn evidence<'t>(context: &Context<'_, 't>, rules: &[FlatRule<'t>]) -> Option<&'t str> {
    if !context.has_letters_for_names() {
        return None;
    }
    let has_spaces = has_spaces(rules);
    let mut evidence = None;
    let mut has_unknown = false;
    let mut has_row = false;
    let runs = tokens(rules).filter(|token| token.is_bare()).map(|token| token.text);
    for run in runs.filter(|run| !context.is_reserved(run, true)) {
        let symbols = symbols(context, run);
        let capitals = symbols.iter().filter(|symbol| symbol.starts_with(char::is_uppercase));
        let unknown = capitals.clone().filter(|capital| !context.has_rule(capital)).count();
        if unknown > usize::from(!has_spaces) {
            return None;
        }
        has_unknown |= unknown > 0;
        if symbols.len() > 1 && capitals.count() > unknown && !(has_spaces && is_like_name(run)) {
            evidence.get_or_insert(run);
            has_row |= symbols.windows(2).any(|pair| {
                (pair[0].starts_with(char::is_lowercase) || context.has_rule(pair[0]))
                    && context.has_rule(pair[1])
            });
        }
    }
    evidence.filter(|_| !has_unknown || has_row)
}

/// Among symbols that stand apart, `E1` is an `E` with an index, and `True` is a word.
fn is_like_name(run: &str) -> bool {
    let rest = run.strip_prefix(char::is_uppercase).unwrap_or(run);
    let is_word = rest.chars().all(char::is_lowercase) && !rest.chars().all(is_exercise_letter);
    rest.chars().all(char::is_numeric) || is_word
}

/// Exercises take their letters from the ends of the alphabet, and words take all.
fn is_exercise_letter(letter: char) -> bool {
    !('e'..='w').contains(&letter)
}

/// Whether white space separates any two symbols.
pub(super) fn has_spaces(rules: &[FlatRule<'_>]) -> bool {
    rules.iter().flat_map(alternatives).any(|alternative| alternative.len() > 1)
}

/// Splits each run into its symbols. A word between spaces stays whole.
pub(super) fn split<'t>(
    context: &mut Context<'_, 't>,
    rules: &mut [FlatRule<'t>],
) -> Result<(), Error> {
    context.split_runs(rules, |context, run, is_alone| {
        let is_word = !is_alone && run.chars().all(char::is_lowercase) && !is_of_exercise(run);
        if is_word || context.is_reserved(run, is_alone) {
            return Vec::new();
        }
        let symbols = symbols(context, run);
        let mut rows =
            symbols.split(|symbol| symbol.len() > 1 || !symbol.starts_with(char::is_lowercase));
        if context.options.spacing.is_none() && rows.any(is_like_word) {
            context.doubt(run, Guess::MayBeWord(run.to_owned()));
        }
        symbols
    })
}

/// Whether the letters are from the middle of the alphabet, as those of `loop` and `sqrt` are.
fn is_like_word(letters: &[&str]) -> bool {
    let from_middle = letters.iter().filter(|letter| ("g"..="w").contains(*letter)).count();
    let has_vowel = letters.iter().any(|letter| "aeiou".contains(letter));
    letters.len() > 2 && from_middle + usize::from(has_vowel) > 2
}

/// Whether the word is one symbol even in an unspaced grammar.
pub(super) fn is_word(context: &Context<'_, '_>, word: &str) -> bool {
    let is_kept = context.options.spacing.is_none() && is_keyword(word);
    is_kept || WHOLE.contains(&word) || context.words.contains(word)
}

/// The symbols of a run: words, nonterminals and single characters, each with its accents and
/// primes.
pub(super) fn symbols<'t>(context: &Context<'_, '_>, run: &'t str) -> Vec<&'t str> {
    /// The most characters of a word, or of a name with its index.
    const LONGEST: usize = 20;
    pieces(run, |rest| {
        let ends = rest.char_indices().map(|(index, next)| index + next.len_utf8());
        let mut prefixes = ends.take(LONGEST).map(|end| &rest[..end]);
        let character = prefixes.clone().next();
        let symbol = if rest.starts_with(char::is_uppercase) {
            prefixes.filter(|name| context.has_rule(name)).last()
        } else {
            let is_inside_word = run[..run.len() - rest.len()].ends_with(char::is_lowercase);
            let word =
                prefixes.clone().take_while(|prefix| prefix.ends_with(char::is_lowercase)).last();
            let word = word.filter(|word| !is_inside_word && is_word(context, word));
            word.or_else(|| prefixes.find(|prefix| WHOLE.contains(prefix)))
        };
        let length = symbol.or(character).map_or(0, str::len);
        length + length_while(&rest[length..], |next| is_prime(next) || is_accent(next))
    })
}
