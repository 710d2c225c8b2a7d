//! Identifiers for the symbols of a grammar, which may hold any character.

use std::collections::{HashMap, HashSet};

use csx_ll1::{Grammar, PerNonterminal, canonical};

/// Each sign, and then its name.
const SIGNS: &str = "!bang \"quote #hash $dollar %percent &ampersand 'prime (left_paren \
    )right_paren *star +plus ,comma -minus .dot /slash :colon ;semicolon <less =equal >greater \
    ?question @at [left_bracket \\backslash ]right_bracket ^caret `backquote {left_brace |bar \
    }right_brace ~tilde";

pub(super) fn snake_case(words: &[&str]) -> String {
    words.join("_")
}

pub(super) fn camel_case(words: &[&str]) -> String {
    let capitalized = words[1..].iter().map(|word| word[..1].to_uppercase() + &word[1..]);
    words[0].to_owned() + &String::from_iter(capitalized)
}

/// `parse_expr_list` for `ExprList`. The prefix keeps the names off keywords.
pub(super) fn procedure_names(
    grammar: &Grammar,
    join: fn(&[&str]) -> String,
) -> PerNonterminal<String> {
    let words = |nonterminal| {
        let words = spaced(&canonical(grammar.name(nonterminal)), |sign| sign == '\'');
        format!("parse {}", if words.trim().is_empty() { "rule" } else { &words })
    };
    distinct(grammar.nonterminals().map(words), join).collect()
}

/// `TOKEN_LESS_EQUAL` for `<=`. `END` and `UNKNOWN` have no prefix, and so are never taken.
pub(super) fn token_names(grammar: &Grammar) -> impl Iterator<Item = String> {
    let words = |terminal| format!("token {}", spaced(grammar.name(terminal), |_| true));
    distinct(grammar.terminals().map(words), |words| words.join("_").to_uppercase())
}

/// The name as ASCII words in lower case. A sign becomes a word if `is_spelled`, and else a space.
fn spaced(name: &str, is_spelled: fn(char) -> bool) -> String {
    let (mut spaced, mut previous) = (String::new(), ' ');
    for next in name.chars() {
        if next.is_ascii_uppercase() && previous.is_ascii_lowercase() {
            spaced.push(' ');
        }
        match SIGNS.split(' ').find_map(|entry| entry.strip_prefix(next)) {
            Some(sign) if is_spelled(next) => spaced += &format!(" {sign} "),
            _ if next.is_ascii_alphanumeric() => spaced.push(next.to_ascii_lowercase()),
            _ => spaced.push(' '),
        }
        previous = next;
    }
    spaced
}

/// Joins the words of each name, and numbers a name that is taken.
fn distinct(
    names: impl Iterator<Item = String>,
    join: fn(&[&str]) -> String,
) -> impl Iterator<Item = String> {
    let (mut taken, mut counts) = (HashSet::new(), HashMap::new());
    names.map(move |name| {
        let joined = |name: &str| join(&Vec::from_iter(name.split_whitespace()));
        let mut candidate = joined(&name);
        let count = counts.entry(candidate.clone()).or_insert(1);
        while !taken.insert(candidate.clone()) {
            *count += 1;
            candidate = joined(&format!("{name} {count}"));
        }
        candidate
    })
}
