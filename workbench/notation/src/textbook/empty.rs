//! Which symbol stands for the empty string.
//!
//! A few spellings always do. Any other must only ever be a whole alternative, and at least once
//! outside a list of its kind. So `Op → + | ^` and `S → a e` have only terminals.

use std::collections::HashSet;

use csx_ll1::canonical;
use indexmap::{IndexMap, IndexSet};

use super::context::{Context, alternatives, tokens};
use crate::empty_spellings::{Likeness, likeness};
use crate::guess::Guess;
use crate::right_side::FlatRule;
use crate::spelling::{EMPTY_SPELLINGS, is_all_capitals};
use crate::token::{Kind, Token};

/// The symbols that the text has for the empty string.
///
/// Some programs want their sign for it on the `first_line`, above the rules.
pub(super) fn infer<'t>(
    context: &mut Context<'_, 't>,
    rules: &[FlatRule<'t>],
    first_line: Option<&str>,
) -> Vec<String> {
    let mut spellings = usual_spellings(context, rules);
    if let Some(asked) = &context.options.empty {
        let is_used = tokens(rules).any(|token| is_spelled(context, token, asked));
        if is_used {
            spellings.insert(asked.clone());
        } else {
            context.warnings.unmatched_empty(asked);
        }
        if is_used || EMPTY_SPELLINGS.contains(&asked.as_str()) {
            return Vec::from_iter(spellings);
        }
    }
    let guessed = guess(context, rules, !spellings.is_empty(), first_line);
    spellings.extend(guessed.into_iter().map(String::from));
    Vec::from_iter(spellings)
}

/// The spellings that always mean the empty string, as far as the text uses them so.
///
/// One that never stands alone is a terminal, as in `T → λ x . T`. But `ε` hardly ever is one.
fn usual_spellings<'t>(context: &mut Context<'_, 't>, rules: &[FlatRule<'t>]) -> IndexSet<String> {
    let mut spellings = IndexSet::new();
    let mut in_sequences = Vec::new();
    for FlatRule { body, .. } in rules {
        for (index, token) in body.iter().enumerate() {
            if token.kind == Kind::Empty {
                spellings.insert(if token.text == "\"\"" { "\"\"" } else { "''" }.to_owned());
            } else if context.is_free(token) && EMPTY_SPELLINGS.contains(&token.name()) {
                let may_be_terminal =
                    matches!(token.name(), "λ" | "𝜆" | "lambda" | "eps" | "epsilon");
                if may_be_terminal && is_in_sequence(body, index) {
                    in_sequences.push(token);
                } else {
                    spellings.insert(token.name().to_owned());
                }
            }
        }
    }
    for token in in_sequences {
        if !spellings.contains(token.name()) && context.options.empty.is_none() {
            context.doubt(token.text, Guess::MayBeEmpty(token.text.to_owned()));
        }
    }
    spellings
}

fn is_spelled(context: &Context<'_, '_>, token: &Token<'_>, spelling: &str) -> bool {
    context.is_free(token) && (token.text == spelling || token.name() == spelling)
}

/// Whether another symbol stands next to the token at this index.
fn is_in_sequence(body: &[Token<'_>], index: usize) -> bool {
    let neighbours = [body[..index].last(), body.get(index + 1)];
    neighbours
        .into_iter()
        .flatten()
        .any(|token| !matches!(token.kind, Kind::Bar | Kind::Operator(_)))
}

/// Makes a [`Kind::Empty`] of each of the spellings.
pub(super) fn mark<'t>(
    context: &mut Context<'_, 't>,
    rules: &mut [FlatRule<'t>],
    spellings: &[String],
) {
    for FlatRule { body, .. } in rules {
        // If the text spells the empty string, a bar too many is probably a slip.
        let doubled =
            body.windows(2).find(|pair| pair.iter().all(Token::is_bar)).map(|pair| &pair[1]);
        let stray = doubled.or(body.last().filter(|last| last.is_bar()));
        if let Some(bar) = stray.filter(|_| !spellings.is_empty()) {
            context.doubt(bar.text, Guess::EmptyAlternative);
        }
        for index in 0..body.len() {
            let token = &body[index];
            if !spellings.iter().any(|spelling| is_spelled(context, token, spelling)) {
                continue;
            }
            if is_in_sequence(body, index) {
                // Where ε is asked for, the λ of `λ x . T` is a terminal.
                if context.options.empty.as_ref().is_some_and(|asked| asked != token.text) {
                    continue;
                }
                context.doubt(token.text, Guess::NeedlessEmpty(token.text.to_owned()));
            }
            body[index].kind = Kind::Empty;
        }
    }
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
    has_usual_spelling: bool,
    first_line: Option<&str>,
) -> Vec<&'t str> {
    let candidates = candidates(context, rules);
    let count = |likeness| candidates.iter().filter(|each| each.likeness == likeness).count();
    let has_spelling = has_usual_spelling || count(Likeness::LookAlike) > 0;
    let has_empty = has_spelling || rules.iter().flat_map(alternatives).any(<[_]>::is_empty);
    let is_empty = |candidate: &&Candidate<'_>| match candidate.likeness {
        Likeness::LookAlike => true,
        Likeness::Garbled => false,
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
        if likeness == Likeness::Garbled {
            context.doubt(text, Guess::Garbled(text.to_owned()));
        } else if likeness == Likeness::Word || (!has_spelling && empties.is_empty()) {
            context.doubt(text, Guess::MayBeEmpty(text.to_owned()));
        }
    }
    for &&Candidate { text, likeness, .. } in &empties {
        let is_declared = first_line == Some(text);
        let is_decided = is_declared || !may_be_token(context, rules, text, likeness);
        context.tell(text, Guess::Empty(text.to_owned()), is_decided);
    }
    empties.iter().map(|candidate| candidate.text).collect()
}

/// Whether a symbol that is taken for the empty string could be a token: any sign could, and so
/// could a word that is written as other terminals are, such as `EPS` beside `LTR`.
fn may_be_token(
    context: &Context<'_, '_>,
    rules: &[FlatRule<'_>],
    symbol: &str,
    likeness: Likeness,
) -> bool {
    let is_word = |text: &str| text.chars().count() > 1 && text.chars().all(char::is_alphabetic);
    let is_alike = |token: &Token<'_>| {
        let other = token.text;
        context.is_free(token)
            && other != symbol
            && is_word(other)
            && is_all_capitals(other) == is_all_capitals(symbol)
    };
    likeness == Likeness::Sign || (is_word(symbol) && tokens(rules).any(is_alike))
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
            let is_itself = |token: &Token<'_>| {
                context.is_nonterminal(token) && canonical(token.name()) == *lhs
            };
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
        if let Some(likeness) = likeness(text) {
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
