//! Deciding what one syntax error is, and how to get past it.

use csx_diagnostics::Diagnostic;
use csx_lexer::TokenKind;

use super::scene::{Scene, Splice};
use super::{habits, search, wording};

/// The most tokens that one repair changes before we would rather skip the statement.
const MAX_EDITS: usize = 3;

pub(super) enum Remedy {
    Splice(Vec<Splice>),
    /// Put the whole text in braces.
    Enclose,
    /// Move these tokens to the top of their block.
    Hoist(std::ops::Range<usize>),
    /// Finish the statement in the shortest way, and go on at the next one or the end.
    Skip,
}

/// A known habit explains the error if its repair does as well as any single edit.
pub(super) fn mend(scene: &Scene<'_>) -> (Diagnostic, Remedy) {
    let single = search::best(scene, 1);
    let mut certain = None;
    for guess in habits::guesses(scene) {
        let is_borne_out = match &guess.remedy {
            Remedy::Splice(splices) => search::try_out(scene, splices)
                .is_some_and(|own| single.as_ref().is_none_or(|any| own.rank <= any.rank)),
            Remedy::Enclose | Remedy::Hoist(_) | Remedy::Skip => true,
        };
        if is_borne_out {
            return (wording::diagnostic(scene, Some(guess.cause), &guess.remedy), guess.remedy);
        }
        certain = certain.or(guess.is_certain.then_some(guess.cause));
    }
    let repair = if scene.found().kind == TokenKind::Eof {
        // Text that is cut short needs finishing, and none of its words should go for that.
        let is_word = |index| scene.lexeme(index).starts_with(char::is_alphanumeric);
        single.filter(|repair| !repair.splices[0].tokens.clone().any(is_word))
    } else {
        single.or_else(|| (2..=MAX_EDITS).find_map(|edits| search::best(scene, edits)))
    };
    let remedy = repair.map_or(Remedy::Skip, |repair| Remedy::Splice(repair.splices));
    (wording::diagnostic(scene, certain, &remedy), remedy)
}
