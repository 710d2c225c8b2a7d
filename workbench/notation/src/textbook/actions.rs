//! Semantic actions, which stand among the symbols of a rule but derive nothing.

use std::collections::HashSet;

use super::context::{Context, alternatives, tokens};
use crate::guess::Guess;
use crate::right_side::FlatRule;
use crate::spelling::{is_among, is_word_part};
use crate::token::Token;

/// The semantic action at the start of the text: `{ E.val = T.val }` or `{ print('+') }`.
pub(super) fn code(text: &str) -> Option<&str> {
    const LONGEST: usize = 500;
    // The W3C's notes on constraints, such as `[ WFC: Unique ]`, derive nothing either.
    if let Some(note) = text.strip_prefix('[').map(str::trim_start)
        && (note.starts_with("WFC:") || note.starts_with("VC:"))
    {
        return Some(&text[..=text.bytes().take(LONGEST).position(|next| next == b']')?]);
    }
    let inside = text.strip_prefix('{')?;
    let code = &inside[..inside.bytes().take(LONGEST).position(|next| next == b'}')?];
    let is_attribute = |three: &[u8]| {
        three[0].is_ascii_alphanumeric() && three[1] == b'.' && three[2].is_ascii_lowercase()
    };
    let has_attribute = code.as_bytes().windows(3).any(is_attribute) && code.contains(['=', '(']);
    let is_call =
        ["print(", "printf(", "emit("].iter().any(|call| code.trim_start().starts_with(call));
    (has_attribute || is_call).then(|| &text[..code.len() + 2])
}

/// Removes action symbols such as `#save`, if the grammar has several.
///
/// They are terminals if one is a directive of C, or if a rule chooses between two of them, as
/// `Bool → #true | #false` does.
pub(super) fn drop_symbols<'t>(context: &mut Context<'_, 't>, rules: &mut [FlatRule<'t>]) {
    const DIRECTIVES: &str = "#include #define #ifdef #ifndef #endif #pragma";
    let is_action = |token: &Token<'_>| {
        let name = token.text.strip_prefix('#').unwrap_or_default();
        token.is_bare() && name.len() > 1 && name.chars().all(is_word_part)
    };
    let is_choice = |rule: &FlatRule<'_>| {
        let alone =
            alternatives(rule).filter(|symbols| matches!(symbols, [only] if is_action(only)));
        alone.count() > 1
    };
    let actions = tokens(rules).filter(|token| is_action(token));
    let names: HashSet<&str> = actions.map(|token| token.text).collect();
    let has_directive = names.iter().any(|name| is_among(name, DIRECTIVES));
    if names.len() < 2 || has_directive || rules.iter().any(is_choice) {
        return;
    }
    for rule in rules {
        for action in rule.body.extract_if(.., |token| is_action(token)) {
            context.doubt(action.text, Guess::Actions);
        }
    }
}
