//! Which symbol stands for the empty string.
//!
//! A few spellings always do. Any other must only ever be a whole alternative, and at least once
//! outside a list of its kind. So `Op → + | ^` and `S → a e` have only terminals.

use std::collections::HashSet;

use csx_ll1::canonical;
use indexmap::IndexMap;

use super::context::{Context, alternatives, tokens};
use super::empty_spellings::{Likeness, likeness};
use crate::guess::Guess;
use crate::right_side::FlatRule;
use crate::spelling::EMPTY_SPELLINGS;
use crate::token::{Kind, Token};

/// Marks the empty strings, and returns their spelling if it is one that always means that.
///
/// Some programs want their sign for it on the `first_line`, above the rules.
pub(super) fn find<'t>(
    context: &mut Context<'_, 't>,
    rules: &mut [FlatRule<'t>],
    first_line: Option<&str>,
) -> Option<String> {
    let is_spelled = |token: &&Token<'_>| {
        token.kind == Kind::Empty
            || context.is_free(token) && EMPTY_SPELLINGS.contains(&token.name())
    };
    let spelling = tokens(rules).find(is_spelled).map(|token| match token.kind {
        Kind::Empty if token.text != "\"\"" => "''".to_owned(),
        _ => token.name().to_owned(),
    });
    let has_empty = spelling.is_some() || rules.iter().flat_map(alternatives).any(<[_]>::is_empty);
    let mut empties = HashSet::from(EMPTY_SPELLINGS);
    match &context.options.empty {
        Some(asked) => _ = empties.insert(asked),
        None => empties.extend(guess(context, rules, has_empty, first_line)),
    }
    for FlatRule { body, .. } in rules {
        for index in 0..body.len() {
            let token = &body[index];
            if !context.is_free(token)
                || !(empties.contains(token.text) || empties.contains(token.name()))
            {
                continue;
            }
            let mut neighbours =
                [index.wrapping_sub(1), index + 1].into_iter().filter_map(|it| body.get(it));
            if neighbours.any(|it| !matches!(it.kind, Kind::Bar | Kind::Operator(_))) {
                // Where ε is asked for, the λ of `λ x . T` is a terminal.
                if context.options.empty.as_ref().is_some_and(|asked| asked != token.text) {
                    continue;
                }
                context.guess(token.text, Guess::NeedlessEmpty(token.text.to_owned()));
            }
            body[index].kind = Kind::Empty;
        }
    }
    spelling
}

/// A terminal that stands only alone, and at least once outside a list.
struct Candidate<'t> {
    /// The first such place.
    text: &'t str,
    likeness: Likeness,
    /// Whether it ends a recursion or stands in several rules, as the empty string mostly does.
    is_typical: bool,
}

/// The other symbols that the evidence shows to be the empty string.
fn guess<'t>(
    context: &mut Context<'_, 't>,
    rules: &[FlatRule<'t>],
    has_empty: bool,
    first_line: Option<&str>,
) -> Vec<&'t str> {
    let candidates = candidates(context, rules);
    let count = |likeness| candidates.iter().filter(|it| it.likeness == likeness).count();
    let has_empty = has_empty || count(Likeness::LookAlike) > 0;
    let is_empty = |candidate: &&Candidate<'_>| match candidate.likeness {
        Likeness::LookAlike => true,
        Likeness::Spoilt => false,
        _ if has_empty => false,
        Likeness::Word => true,
        _ if count(Likeness::Word) > 0 => false,
        _ if first_line == Some(candidate.text) => true,
        Likeness::Sign => {
            count(Likeness::Sign) == 1 && (candidate.is_typical || "#~@".contains(candidate.text))
        }
        Likeness::Doubtful => false,
    };
    let (empties, others): (Vec<_>, Vec<_>) = candidates.iter().partition(is_empty);
    for &Candidate { text, likeness, .. } in others {
        if likeness == Likeness::Spoilt {
            context.guess(text, Guess::Spoilt(text.to_owned()));
        } else if !has_empty && empties.is_empty() {
            context.guess(text, Guess::MayBeEmpty(text.to_owned()));
        }
    }
    for Candidate { text, .. } in &empties {
        context.guess(text, Guess::Empty((*text).to_owned()));
    }
    empties.iter().map(|candidate| candidate.text).collect()
}

fn candidates<'t>(context: &Context<'_, 't>, rules: &[FlatRule<'t>]) -> Vec<Candidate<'t>> {
    let mut by_nonterminal: IndexMap<String, Vec<&[Token<'t>]>> = IndexMap::new();
    for rule in rules {
        by_nonterminal.entry(canonical(rule.lhs.name())).or_default().extend(alternatives(rule));
    }
    let mut excluded = HashSet::from(EMPTY_SPELLINGS);
    // For each terminal, in how many rules it stands alone, and whether it ends a recursion.
    let mut alone: IndexMap<&str, (usize, bool)> = IndexMap::new();
    for (lhs, alternatives) in &by_nonterminal {
        let (mut list, mut recursions) = (Vec::new(), 0);
        for alternative in alternatives {
            let is_itself =
                |it: &Token<'_>| context.is_nonterminal(it) && canonical(it.name()) == *lhs;
            recursions += usize::from(alternative.iter().any(is_itself));
            match alternative {
                [only] if !context.is_nonterminal(only) => list.push(only),
                _ => excluded.extend(alternative.iter().map(|token| token.text)),
            }
        }
        for token in list.iter().filter(|token| context.is_free(token)) {
            let is_evident =
                matches!(likeness(token.text), Some(Likeness::LookAlike | Likeness::Word));
            if (alternatives.len() > 1 || is_evident) && !is_listed(token.text, &list) {
                let (count, ends_recursion) = alone.entry(token.text).or_default();
                *count += 1;
                *ends_recursion |= recursions > 0 && recursions + 1 == alternatives.len();
            }
        }
    }
    // Beside `1`, a `0` is a digit.
    if tokens(rules).any(|token| token.name() == "1" || matches!(token.kind, Kind::Class(_))) {
        excluded.insert("0");
    }
    let mut candidates = Vec::new();
    alone.retain(|text, _| !excluded.contains(text));
    for (text, (count, ends_recursion)) in alone {
        // An odd letter that ends rule after rule is in doubt too.
        let is_odd = count > 2 && ends_recursion && text.len() == 1 && ("j"..="z").contains(&text);
        if let Some(likeness) = likeness(text).or(is_odd.then_some(Likeness::Doubtful)) {
            candidates.push(Candidate { text, likeness, is_typical: ends_recursion || count > 1 });
        }
    }
    candidates
}

/// Whether a symbol has its like among the terminals that are alternatives of the same rule, as in
/// `+ | ^`, `true | null` and `b | c | d | e`.
fn is_listed(symbol: &str, list: &[&Token<'_>]) -> bool {
    /// As many of a long list as it takes to tell.
    const SAMPLE: usize = 20;
    let letters = |name: &str| name.chars().filter(|next| next.is_alphanumeric()).take(2).count();
    let others = list.iter().take(SAMPLE).map(|token| token.name());
    let mut alike = others.filter(|&other| other != symbol && letters(other) == letters(symbol));
    match (letters(symbol), likeness(symbol)) {
        // `Sign → + | - | #` is an option, since `#` is no such operator.
        (0, likeness)
            if "#@".contains(symbol) || likeness != Some(Likeness::Sign) && symbol != "-" =>
        {
            alike.any(|other| !"+-;,".contains(other))
        }
        (1, _) => alike.count() > 2,
        (_, Some(Likeness::LookAlike | Likeness::Word)) => false,
        _ => alike.next().is_some(),
    }
}
