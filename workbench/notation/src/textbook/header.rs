//! What the prose around the rules says: the start symbol, the symbols' names, the heading of a column.

use std::collections::HashSet;

use csx_ll1::canonical;

use super::context::{Context, words};
use super::head::{self, BARS};
use super::lines::Line;
use super::prose::{self, LIST_KEYS, START_KEYS, has_key};
use crate::error::Error;
use crate::guess::Guess;
use crate::token::without_angles;

/// Parts of the headings of a column beside the rules.
const COLUMN_KEYS: [&str; 5] = ["predict", "first", "select", "lookahead", "director"];

/// Parts of the words for a list of terminals, and of those that make it a list of nonterminals.
const TERMINAL_KEYS: [&str; 3] = ["terminal", "terminais", "终结符"];
const NEGATIONS: [&str; 6] = ["non", "noterm", "nao", "não", "nicht", "非"];

#[derive(Clone)]
pub(super) struct Header<'t> {
    pub(super) start: Option<String>,
    /// The first line, which some programs take for the sign for the empty string.
    pub(super) first_line: Option<&'t str>,
    pub(super) names_a_column: bool,
    pub(super) terminals: HashSet<String>,
}

/// Takes the prose out of the lines and reads it.
pub(super) fn take<'t>(
    context: &mut Context<'_, 't>,
    lines: &mut Vec<Line<'t>>,
) -> Result<Header<'t>, Error> {
    let (above, others) = prose::take(context, lines);
    let Some(first_rule) = lines.first().and_then(|line| line.head.as_ref()) else {
        return Err(above.first().map_or(Error::NoRules, |line| not_a_rule(context, line.text)));
    };
    let used: HashSet<&str> = lines.iter().flat_map(|line| words(line.body)).collect();
    for line in above.iter().chain(&others) {
        report(context, line.text, &used)?;
    }
    for &Line { text, .. } in &above {
        if has_key(text, &LIST_KEYS) || text.contains(',') {
            context.words.extend(words(text).map(String::from));
        }
        if text.to_lowercase().starts_with("terminals")
            && let Some(name) = words(text).skip(1).find(|word| context.has_rule(word))
        {
            context.doubt(name, Guess::ListedWithRule(name.to_owned()));
        }
    }
    let terminals = listed_terminals(&above);
    context.words.extend(terminals.iter().cloned());
    let texts: Vec<&str> = above.iter().chain(&others).map(|line| line.text).collect();
    let declared = declared_start(context, &texts);
    let start = declared.or_else(|| lone_start(context, &texts));
    let is_news = |start: &&str| canonical(start) != canonical(first_rule.lhs.name());
    if let Some(start) = start.filter(is_news).filter(|_| context.options.start.is_none()) {
        context.tell(start, Guess::Start(start.to_owned()), declared.is_some());
    }
    Ok(Header {
        start: start.map(String::from),
        first_line: above.first().map(|line| line.text),
        names_a_column: above.last().is_some_and(|line| names_a_column(line.text)),
        terminals,
    })
}

/// The words from a heading such as `Terminals` up to the next heading.
fn listed_terminals(lines: &[Line<'_>]) -> HashSet<String> {
    let mut terminals = HashSet::new();
    let mut is_in_list = false;
    for &Line { text, follows_blank, .. } in lines {
        let first_words: String = words(text).take(2).collect();
        if has_key(&first_words, &LIST_KEYS) || has_key(&first_words, &START_KEYS) {
            is_in_list =
                has_key(&first_words, &TERMINAL_KEYS) && !has_key(&first_words, &NEGATIONS);
        } else if follows_blank {
            is_in_list = false;
        }
        if is_in_list {
            terminals.extend(words(text).map(String::from));
        }
    }
    terminals
}

/// `Production   Predict set`, but not the title `First and Follow`.
fn names_a_column(line: &str) -> bool {
    let (left, right) = line.split_once(char::is_whitespace).unwrap_or_default();
    let is_table =
        line.contains('\t') || line.contains("  ") || has_key(left, &["production", "rule"]);
    is_table && has_key(right, &COLUMN_KEYS)
}

fn not_a_rule(context: &Context<'_, '_>, line: &str) -> Error {
    let span = context.text.span(line);
    if head::find_arrow(line).is_some() {
        Error::NotContextFree(span)
    } else {
        Error::NotARule(span)
    }
}

/// Says that a line is left out, and says it louder the more the line looks like a rule.
fn report(context: &mut Context<'_, '_>, line: &str, used: &HashSet<&str>) -> Result<(), Error> {
    /// A list or a sentence has this many words, and a broken left side has not.
    const MANY: usize = 4;
    // `digit = 0 | 1` among rules with `→`, where a rule uses `digit`.
    let lhs = head::head(line).map(|(head, _)| head.lhs);
    if lhs.is_some_and(|lhs| used.contains(lhs.name()) && !context.has_rule(lhs.name())) {
        context.doubt(line, Guess::BrokenRule);
        return Ok(());
    }
    if has_key(line, &LIST_KEYS) || line.matches(',').count() >= MANY {
        context.note(line, Guess::Prose);
        return Ok(());
    }
    let arrow = head::find_arrow(line);
    if !line.ends_with('.')
        && arrow.is_some_and(|index| (1..MANY).contains(&line[..index].split_whitespace().count()))
    {
        return Err(not_a_rule(context, line));
    }
    // `A b C` may have lost its arrow, while `S A B` and `a b c` are lists.
    let (nonterminals, terminals): (Vec<_>, Vec<_>) =
        words(line).partition(|word| context.has_rule(word));
    let is_of_symbols = words(line)
        .skip(1)
        .all(|word| context.has_rule(word) || used.contains(word) || word.len() == 1);
    let is_mixed = !nonterminals.is_empty() && !terminals.is_empty() && !has_key(line, &START_KEYS);
    let lacks_rule = terminals.first().is_some_and(|first| {
        line.starts_with(first) && first.starts_with(char::is_uppercase) && used.contains(first)
    });
    let is_doubtful = arrow.is_some()
        || (line.contains(BARS) && !nonterminals.is_empty())
        || (lacks_rule && !terminals.iter().all(|word| word.starts_with(char::is_uppercase)))
        || (is_mixed && is_of_symbols && !line.contains(['=', '{', '[', ',']));
    if is_doubtful {
        context.doubt(line, Guess::BrokenRule);
    } else {
        context.note(line, Guess::Prose);
    }
    Ok(())
}

/// The nonterminal after a word such as `Start`, after `S =`, in `G[S]`, or at the end of a tuple.
fn declared_start<'t>(context: &Context<'_, 't>, lines: &[&'t str]) -> Option<&'t str> {
    let mut in_tuple = None;
    for (index, &line) in lines.iter().enumerate() {
        let value = if let Some(key) = words(line).take(3).find(|word| has_key(word, &START_KEYS)) {
            // The value may stand on the next line.
            let after = context.text.between(key, &line[line.len()..]);
            let is_heading =
                words(after).all(|word| !context.has_rule(word)) && !context.has_rule(key);
            match lines.get(index + 1) {
                Some(&next) if is_heading && words(next).count() == 1 => next,
                _ => after,
            }
        } else if let Some((_, value)) =
            line.split_once(['=', ':']).filter(|(key, _)| key.trim() == "S")
        {
            value
        } else {
            line.strip_prefix("G[").or(line.strip_prefix("G(")).unwrap_or_default()
        };
        let mut nonterminals = words(value).filter(|word| context.has_rule(word));
        if let (Some(start), None) = (nonterminals.next(), nonterminals.next()) {
            return Some(start);
        }
        // In `G = (N, T, P, S)` the letters may be only placeholders, so the members must be sets.
        if let Some((_, last)) =
            line.rsplit_once('}').filter(|(_, last)| last.contains([')', '>', '⟩']))
        {
            let mut members =
                words(last).filter(|word| context.has_rule(word) && !matches!(*word, "P" | "R"));
            in_tuple = members.next().or(in_tuple);
        }
    }
    in_tuple
}

/// The nonterminal on a line of its own, or, in a list with one to a line, the one listed twice.
fn lone_start<'t>(context: &Context<'_, 't>, lines: &[&'t str]) -> Option<&'t str> {
    let names = lines.iter().map(|line| without_angles(line.trim_end_matches(',')));
    let alone: Vec<&str> = names.filter(|name| context.has_rule(name)).collect();
    let mut seen = HashSet::new();
    match alone[..] {
        [only] => Some(only),
        _ => alone.into_iter().find(|name| !seen.insert(*name)),
    }
}
