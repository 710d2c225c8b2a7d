//! The signs that are operators in EBNF, and how brackets pair up.

use super::context::{Context, length_while};
use crate::token::{Kind, Token};

pub(super) const POSTFIXES: [&str; 3] = ["*", "+", "?"];
const BRACKETS: [(&str, &str); 3] = [("(", ")"), ("[", "]"), ("{", "}")];
const SIGNS: [char; 9] = ['(', ')', '[', ']', '{', '}', '*', '+', '?'];

/// The length of the sign or comma with which a run begins, or else of what comes before the next.
pub(super) fn sign_or_between(run: &str) -> usize {
    let is_sign = |next| SIGNS.contains(&next) || next == ',';
    length_while(run, |next| !is_sign(next)).max(usize::from(run.starts_with(is_sign)))
}

/// Whether the token could be an operator.
pub(super) fn is_sign(context: &Context<'_, '_>, token: &Token<'_>) -> bool {
    context.is_free(token) && token.text.len() == 1 && token.text.starts_with(SIGNS)
}

pub(super) fn make_operator(token: &mut Token<'_>) {
    token.kind = Kind::Operator(token.text.chars().next().unwrap_or_default());
}

/// Two brackets on a right side, by their indices.
#[derive(Clone, Copy)]
pub(super) struct Pair {
    pub(super) open: usize,
    pub(super) close: usize,
    /// Whether a bar stands between them, and in no inner pair.
    pub(super) has_bar: bool,
}

/// The brackets that have a partner.
pub(super) fn pairs(body: &[Token<'_>]) -> Vec<Pair> {
    let (mut pairs, mut open) = (Vec::new(), Vec::<Pair>::new());
    for (index, token) in body.iter().enumerate() {
        if BRACKETS.iter().any(|&(opener, _)| opener == token.text) {
            open.push(Pair { open: index, close: index, has_bar: false });
        } else if let Some(pair) = open.last_mut() {
            pair.has_bar |= token.kind == Kind::Bar;
            if BRACKETS.contains(&(body[pair.open].text, token.text)) {
                pair.close = index;
                pairs.extend(open.pop());
            }
        }
    }
    pairs
}
