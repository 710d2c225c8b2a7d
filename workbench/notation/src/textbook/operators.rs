//! The signs that are operators in EBNF, and how brackets pair up.

use super::context::{Context, length_while};
use crate::token::{Kind, Token};

const BRACKETS: [(char, char); 3] = [('(', ')'), ('[', ']'), ('{', '}')];

/// The operator that a character is, also in the full-width form of a Chinese keyboard.
fn operator(character: char) -> Option<char> {
    const SIGNS: &str = "()[]{}*+?";
    const FULL_WIDTH: &str = "（）［］｛｝＊＋？";
    let mut forms = SIGNS.chars().zip(FULL_WIDTH.chars());
    forms.find(|&(sign, wide)| character == sign || character == wide).map(|(sign, _)| sign)
}

/// The length of the sign or comma with which a run begins, or else of what comes before the next.
pub(super) fn sign_or_between(run: &str) -> usize {
    let is_sign = |next| operator(next).is_some() || next == ',';
    match run.chars().next() {
        Some(first) if is_sign(first) => first.len_utf8(),
        _ => length_while(run, |next| !is_sign(next)),
    }
}

/// The operator that the token is or could be.
pub(super) fn sign(token: &Token<'_>) -> Option<char> {
    let mut characters = token.text.chars();
    let first = characters.next().filter(|_| characters.next().is_none())?;
    operator(first).filter(|_| matches!(token.kind, Kind::Bare | Kind::Operator(_)))
}

/// Whether the token could be an operator. A sign that has a rule could not.
pub(super) fn is_sign(context: &Context<'_, '_>, token: &Token<'_>) -> bool {
    sign(token).is_some() && !context.has_rule(token.text)
}

pub(super) fn is_postfix(token: &Token<'_>) -> bool {
    matches!(sign(token), Some('*' | '+' | '?'))
}

pub(super) fn is_closing(token: &Token<'_>) -> bool {
    matches!(sign(token), Some(')' | ']' | '}'))
}

pub(super) fn make_operator(token: &mut Token<'_>) {
    if let Some(sign) = sign(token) {
        token.kind = Kind::Operator(sign);
    }
}

/// Two brackets on a right side, by their indices.
#[derive(Clone, Copy)]
pub(super) struct Pair {
    pub(super) opener: char,
    pub(super) open: usize,
    pub(super) close: usize,
    /// Whether a bar stands between them, and in no inner pair.
    pub(super) has_bar: bool,
}

/// The brackets that have a partner.
pub(super) fn pairs(body: &[Token<'_>]) -> Vec<Pair> {
    let mut pairs = Vec::new();
    let mut unclosed: Vec<Pair> = Vec::new();
    for (index, token) in body.iter().enumerate() {
        let sign = sign(token);
        if let Some(opener @ ('(' | '[' | '{')) = sign {
            unclosed.push(Pair { opener, open: index, close: index, has_bar: false });
        } else if let Some(pair) = unclosed.last_mut() {
            pair.has_bar |= token.is_bar();
            if sign.is_some_and(|closer| BRACKETS.contains(&(pair.opener, closer))) {
                pair.close = index;
                pairs.extend(unclosed.pop());
            }
        }
    }
    pairs
}

/// Whether each bracket of a right side has a partner.
pub(super) fn is_balanced(body: &[Token<'_>]) -> bool {
    let brackets = body.iter().filter(|token| sign(token).is_some() && !is_postfix(token));
    brackets.count() == 2 * pairs(body).len()
}
