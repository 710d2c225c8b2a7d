//! From lines to rules: each line without a head goes on with the rule above it.

use super::context::{Context, tokens, words};
use super::head::{self, BARS, Head};
use super::lines::Line;
use super::scanner::Scanner;
use super::terminator::SIGNS;
use crate::conventions::{Bar, Conventions};
use crate::error::{Error, within};
use crate::guess::Guess;
use crate::limits::Limit;
use crate::right_side::FlatRule;
use crate::spelling::is_word_part;
use crate::token::{Kind, LONGEST_TOKEN, OPENING_ANGLES, Token};

/// A line that goes on with the rule above it, though it has no bar to show that.
pub(super) struct Continuation<'t> {
    text: &'t str,
    is_indented: bool,
    follows_blank: bool,
    /// The last token above it, unless it follows the arrow.
    after: Option<&'t str>,
}

/// One rule for each line that has a head, and the lines that went on without a bar.
pub(super) fn join<'t>(
    context: &mut Context<'_, 't>,
    lines: &[Line<'t>],
    conventions: &Conventions,
) -> Result<(Vec<FlatRule<'t>>, Vec<Continuation<'t>>), Error> {
    let mut scanner = Scanner::new(context, conventions);
    let has_line_alternatives = conventions.bar == Bar::LineBreak;
    let mut rules: Vec<FlatRule<'t>> = Vec::new();
    let mut continuations = Vec::new();
    let mut rule_indent = 0;
    for line in lines {
        if let Some(Head { lhs, arrow }) = line.head.clone() {
            check_left_side(context, &lhs, rules.len())?;
            rules.push(FlatRule { lhs, arrow, body: scanner.line(context, line.body)? });
            rule_indent = line.indent;
            continue;
        }
        let FlatRule { arrow, body, .. } = rules.last_mut().expect("the first line has a head");
        let mut rest = line.body;
        let is_indented = line.indent > rule_indent;
        let is_own_bar = |text: &str| matches!(&conventions.bar, Bar::Sign(bar) if bar == text);
        let first_word = rest.split_whitespace().next().unwrap_or_default();
        match (head::arrow(rest), body.last()) {
            // The arrow again, without the left side, begins another alternative.
            (Some((repeated, after)), _) if repeated == *arrow => {
                body.push(Token { kind: Kind::Bar, text: repeated });
                rest = after;
            }
            _ if rest.starts_with(BARS) || is_own_bar(first_word) => {}
            (_, Some(last)) if last.is_bar() || is_own_bar(last.text) => {}
            _ if conventions.terminator.as_deref() == Some(rest) => {}
            (_, Some(_)) if has_line_alternatives => {
                body.push(Token { kind: Kind::Bar, text: &rest[..0] });
            }
            (_, None) if is_indented || has_line_alternatives => {}
            (_, last) => {
                let after = last.map(|token| token.text);
                let follows_blank = line.follows_blank;
                continuations.push(Continuation { text: rest, is_indented, follows_blank, after });
            }
        }
        body.extend(scanner.line(context, rest)?);
    }
    name_quoted_nonterminals(context, &mut rules);
    Ok((rules, continuations))
}

/// Where no terminator shows the end of a rule, a line goes on with it only if it is indented.
pub(super) fn check_continuations<'t>(
    context: &mut Context<'_, 't>,
    continuations: Vec<Continuation<'t>>,
    rules: &[FlatRule<'t>],
    conventions: &Conventions,
) -> Result<(), Error> {
    // In a grammar with bars, and with quotes or a terminator, a line break is no bar.
    let begins_line = |rule: &FlatRule<'_>| {
        let is_first = |pair: &[Token<'_>]| {
            pair[1].is_bar() && context.text.breaks_line_between(pair[0].text, pair[1].text)
        };
        rule.body.windows(2).any(is_first)
    };
    let has_bars = tokens(rules).any(Token::is_bar);
    let is_free_form = conventions.terminator.is_some()
        || tokens(rules).any(Token::is_terminal)
        || rules.iter().any(begins_line);
    let is_decided =
        context.options.bar.is_some() || (is_free_form && (has_bars || rules.len() == 1));
    for Continuation { text, is_indented, follows_blank, after } in continuations {
        let span = context.text.span(text);
        let is_like_rule = head::find_arrow(text).is_some() && !text.contains(['"', '\'']);
        match &conventions.terminator {
            Some(sign) if after.is_some_and(|after| after.ends_with(sign)) => {
                return Err(Error::NotARule(span));
            }
            _ if is_like_rule => return Err(Error::NotContextFree(span)),
            None if !is_indented => return Err(Error::NotARule(span)),
            _ if SIGNS.contains(&text) || (is_decided && !follows_blank) => {}
            _ => context.doubt(text, Guess::Continuation),
        }
    }
    Ok(())
}

/// A nonterminal must read as the same one symbol wherever it is printed.
fn check_left_side(context: &Context<'_, '_>, lhs: &Token<'_>, count: usize) -> Result<(), Error> {
    let span = context.text.span(lhs.text);
    within(Limit::Productions, count + 1, span)?;
    let is_name = match &lhs.kind {
        Kind::Name(_) if lhs.text.starts_with(OPENING_ANGLES) => true,
        Kind::Name(name) => name.chars().all(|next| is_word_part(next) || " -'".contains(next)),
        _ => head::reads_back(lhs.text),
    };
    if is_name && !lhs.text.contains('\\') { Ok(()) } else { Err(Error::BadLeftSide(span)) }
}

/// Where a left side is quoted, its name means the nonterminal in quotes too.
///
/// In `String → " Chars "` the quotes are probably terminals, so that gets a warning.
fn name_quoted_nonterminals<'t>(context: &mut Context<'_, 't>, rules: &mut [FlatRule<'t>]) {
    for token in rules.iter_mut().flat_map(|rule| &mut rule.body) {
        let Kind::Terminal(name) = &token.kind else { continue };
        if context.nonterminals.get(name.trim_end()) == Some(&token.text) {
            context.note(token.text, Guess::QuotedLeftSide);
            token.kind = Kind::Name(name.trim_end().to_owned());
            continue;
        }
        let is_padded = name.starts_with(' ') && name.ends_with(' ');
        let is_held = |word: &&str| {
            let has_rule = context.has_rule(word);
            let is_in_angles = name.contains(&format!("<{word}>"));
            (is_padded && (has_rule || is_in_angles)) || (has_rule && is_in_angles)
        };
        let held = words(name).take(LONGEST_TOKEN).find(is_held);
        if let Some(nonterminal) = held {
            context.doubt(token.text, Guess::QuotedNonterminal(nonterminal.to_owned()));
        }
    }
}
