//! Rewriting a grammar toward LL(1) without changing its language.

mod draft;
mod factor;
mod left_recursion;

use crate::{Analysis, Grammar, Refusal};
use draft::Draft;

/// Which rewrites to make.
#[derive(Clone, Copy, Debug)]
pub struct Rewrites {
    /// Remove left recursion.
    pub left_recursion: bool,
    /// Factor common prefixes.
    pub left_factor: bool,
    /// Keep a record of each step.
    pub explain: bool,
}

/// One step of a transformation.
#[derive(Clone, Debug)]
pub struct Rewrite {
    /// What was done.
    pub action: String,
    /// The rules that it changed or made, as they were afterwards.
    pub rules: Vec<String>,
}

/// The result of [`transform`].
#[derive(Clone, Debug)]
pub struct Transformed {
    /// The new grammar, as text that reads back. It need not be LL(1): not every language has such
    /// a grammar.
    pub text: String,
    /// The steps, if they were asked for.
    pub steps: Vec<Rewrite>,
}

/// Removes left recursion and factors common prefixes. An LL(1) grammar stays as it is.
///
/// # Errors
/// If the grammar derives no sentence, or the result would be too large.
pub fn transform(grammar: &Grammar, rewrites: Rewrites) -> Result<Transformed, Refusal> {
    let analysis = Analysis::new(grammar);
    analysis.shortest.require_sentence(grammar)?;
    let mut draft = Draft::new(grammar, rewrites.explain);
    if !analysis.is_ll1() {
        draft.drop_unproductive(&analysis);
        if rewrites.left_recursion {
            draft = left_recursion::remove(draft)?;
        }
        if rewrites.left_factor {
            draft = factor::factor(draft)?;
        }
    }
    Ok(draft.finish())
}
