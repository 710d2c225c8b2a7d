//! The *bar* is what separates alternatives: `|`, or else another sign or a line break.

use std::collections::HashSet;

use super::context::{Context, alternatives, length_while, pieces, tokens};
use super::head::BARS;
use super::lines::Line;
use super::style::Style;
use crate::conventions::{Bar, Conventions};
use crate::empty_spellings::is_plainly_empty;
use crate::error::Error;
use crate::guess::Guess;
use crate::right_side::FlatRule;
use crate::spelling::is_word_part;
use crate::token::{Kind, Token};
use crate::warning::WarningKind;

/// The signs that some grammars have in place of `|`.
const SIGNS: [&str; 3] = ["/", "||", "\\"];

/// How a grammar without `|` uses one of the [`SIGNS`].
struct Use<'t> {
    sign: &'static str,
    /// The first run that holds it.
    first: &'t str,
    /// How many rules have it.
    rules: usize,
    /// Whether the empty string stands on one side of it, which no terminal would.
    is_beside_empty: bool,
    /// Whether it stands between three or more different strings in one rule.
    makes_list: bool,
    /// Whether a rule that has it is recursive.
    is_recursive: bool,
}

/// The bars that the text may have, the likeliest first.
///
/// Where a nonterminal has several rules, as in `T → T / F` and `T → F`, a `/` is a terminal.
pub(super) fn candidates<'t>(
    context: &Context<'_, 't>,
    rules: &[FlatRule<'t>],
    lines: &[Line<'t>],
    conventions: &Conventions,
    style: Style,
) -> Vec<Bar> {
    if let Some(bar) = asked(context, rules) {
        return vec![bar];
    }
    if has_line_alternatives(context, lines) {
        // With a terminator, a long alternative may just as well go on in the next line.
        return match conventions.terminator {
            Some(_) => vec![Bar::Vertical, Bar::LineBreak],
            None => vec![Bar::LineBreak],
        };
    }
    let Some(found) = find_use(context, rules) else { return vec![Bar::Vertical] };
    let sign = Bar::Sign(found.sign.to_owned());
    if found.is_beside_empty {
        vec![sign]
    } else if rules.len() > context.nonterminals.len() {
        vec![Bar::Vertical]
    } else if !style.is_plain && (found.is_recursive || found.makes_list || found.rules > 1) {
        vec![sign, Bar::Vertical]
    } else {
        vec![Bar::Vertical, sign]
    }
}

/// The bar that the user names, if the text has it.
fn asked(context: &Context<'_, '_>, rules: &[FlatRule<'_>]) -> Option<Bar> {
    match context.options.bar.as_deref()? {
        "|" => Some(Bar::Vertical),
        "line" => Some(Bar::LineBreak),
        sign => tokens(rules).any(|token| holds(token, sign)).then(|| Bar::Sign(sign.to_owned())),
    }
}

/// Says which bar was chosen, and warns of a sign that may have been meant as one.
pub(super) fn report<'t>(
    context: &mut Context<'_, 't>,
    rules: &[FlatRule<'t>],
    lines: &[Line<'t>],
    conventions: &Conventions,
    style: Style,
) {
    if asked(context, rules).is_some() {
        return;
    }
    if let Some(sign) = &context.options.bar {
        context.warnings.unmatched("--bar", Some(sign));
    }
    if conventions.bar == Bar::LineBreak {
        let second =
            lines.windows(2).find(|pair| pair[1].head.is_none() && !pair[0].body.is_empty());
        if let Some([_, line]) = second {
            context.tell(line.text, Guess::LineAlternatives, !conventions.has_plain_arrow());
        }
        return;
    }
    let Some(found) = find_use(context, rules) else { return };
    let sign = found.sign.to_owned();
    let has_one_rule_each = rules.len() == context.nonterminals.len();
    let is_arithmetic = tokens(rules).any(|token| token.text.contains(['*', '×', '+', '&', '<']));
    if conventions.bar != Bar::Vertical {
        let is_decided = found.is_beside_empty || (found.is_recursive && !style.is_plain);
        context.tell(found.first, Guess::Bar(sign), is_decided);
    } else if has_one_rule_each || (!is_arithmetic && found.rules > 1) {
        context.doubt(found.first, Guess::MayBeBar(sign));
    }
}

/// Whether each line below a left side is an alternative, as in the standards of C and Java.
///
/// There most left sides stand alone, each nonterminal has one rule, and no bar joins two lines.
fn has_line_alternatives(context: &Context<'_, '_>, lines: &[Line<'_>]) -> bool {
    let rules = lines.iter().filter(|line| line.head.is_some()).count();
    let alone = lines.iter().filter(|line| line.head.is_some() && line.body.is_empty()).count();
    let has_bar_at_edge = |line: &&Line<'_>| {
        line.body != "|" && (line.body.starts_with(BARS) || line.body.ends_with(BARS))
    };
    // A few lines may have the terminal `|`, or be a list of operators.
    let with_bars = lines.iter().filter(|line| line.body.contains(BARS)).count();
    let joined = lines.iter().filter(has_bar_at_edge).count();
    rules == context.nonterminals.len()
        && 2 * alone > rules
        && lines.len() > rules + alone
        && joined < with_bars.max(1)
        && 2 * with_bars < rules
}

fn find_use<'t>(context: &Context<'_, 't>, rules: &[FlatRule<'t>]) -> Option<Use<'t>> {
    if tokens(rules).any(Token::is_bar) {
        return None;
    }
    let first_with = |sign| Some((sign, tokens(rules).find(|token| holds(token, sign))?.text));
    let is_macro = |kind: &WarningKind| matches!(kind, WarningKind::Doubt(Guess::UnknownMacro(_)));
    let has_macros = context.warnings.kinds().any(is_macro);
    let mut signs = SIGNS.into_iter().filter(|&sign| sign != "\\" || !has_macros);
    let (sign, first) = signs.find_map(first_with)?;
    let mut found = Use {
        sign,
        first,
        rules: 0,
        is_beside_empty: false,
        makes_list: false,
        is_recursive: false,
    };
    for FlatRule { lhs, body, .. } in rules {
        if !body.iter().any(|token| holds(token, sign)) {
            continue;
        }
        let right_side = context.text.join(body[0].text, body[body.len() - 1].text);
        let parts: HashSet<&str> = right_side.split(sign).map(str::trim).collect();
        found.rules += 1;
        found.is_beside_empty |= parts.iter().any(|part| is_plainly_empty(part));
        found.makes_list |= parts.len() > 2;
        found.is_recursive |= right_side.contains(lhs.text);
    }
    Some(found)
}

fn holds(token: &Token<'_>, sign: &str) -> bool {
    token.is_bare() && token.text.contains(sign) && split_at(sign, token.text).contains(&sign)
}

/// The pieces of a run. A word for a bar is never cut out of a run, and `//` is never two bars.
fn split_at<'t>(sign: &str, run: &'t str) -> Vec<&'t str> {
    if sign.contains(is_word_part) {
        return vec![run];
    }
    pieces(run, |rest| match rest.find(sign) {
        Some(0) => length_while(rest, |next| sign.contains(next)),
        Some(length) => length,
        None => rest.len(),
    })
}

/// Makes a [`Kind::Bar`] of each bar, and of nothing else.
pub(super) fn mark<'t>(
    context: &mut Context<'_, 't>,
    rules: &mut [FlatRule<'t>],
    bar: &Bar,
) -> Result<(), Error> {
    if let Bar::Sign(sign) = bar {
        context.split_runs(rules, |_, run, _| split_at(sign, run))?;
        for token in rules.iter_mut().flat_map(|rule| &mut rule.body) {
            if token.is(sign) {
                token.kind = Kind::Bar;
            } else if token.is_bar() && token.text.starts_with(BARS) {
                token.kind = Kind::Bare;
            }
        }
    } else {
        settle_double_bars(context, rules);
    }
    settle_leading_bars(context, rules);
    Ok(())
}

/// `||` is an operator beside `&&`, and likely one between spaces. Else it is an empty alternative.
fn settle_double_bars<'t>(context: &mut Context<'_, 't>, rules: &mut [FlatRule<'t>]) {
    if tokens(rules).any(|token| token.text.contains("&&")) {
        return;
    }
    // Without any `|`, the warning is that `||` may be the bar.
    let has_bars = tokens(rules).any(Token::is_bar);
    for rule in rules {
        let mut previous = rule.arrow;
        for token in std::mem::take(&mut rule.body) {
            let is_attached = context.text.between(previous, token.text).is_empty();
            previous = token.text;
            if token.is("||") && (has_bars || is_attached) {
                context.doubt(token.text, Guess::DoubleBar { is_terminal: !is_attached });
            }
            if token.is("||") && is_attached {
                let (left, right) = token.text.split_at(1);
                rule.body.extend([left, right].map(|text| Token { kind: Kind::Bar, text }));
            } else {
                rule.body.push(token);
            }
        }
    }
}

/// A bar below the arrow, before the first alternative, is only layout if the text spells the
/// empty string or several rules do the same. A bar that is a whole right side is a terminal.
fn settle_leading_bars<'t>(context: &mut Context<'_, 't>, rules: &mut [FlatRule<'t>]) {
    let text = context.text;
    let has_leading_bar = |rule: &FlatRule<'_>| {
        rule.body
            .first()
            .is_some_and(|first| first.is_bar() && text.breaks_line_between(rule.arrow, first.text))
    };
    // `S → | a`, with the next bar below this one.
    let has_column_of_bars = |rule: &FlatRule<'_>| {
        let next_bar = rule.body.windows(2).find(|pair| pair[1].is_bar());
        rule.body.first().is_some_and(Token::is_bar)
            && next_bar.is_some_and(|pair| text.breaks_line_between(pair[0].text, pair[1].text))
    };
    let choices = rules.iter().filter(|rule| alternatives(rule).count() > 1).count();
    let leading = rules.iter().filter(|rule| has_leading_bar(rule)).count();
    let spells_empty = tokens(rules).any(|token| is_plainly_empty(token.text));
    let is_layout = spells_empty || (leading > 1 && 4 * leading > 3 * choices);
    for rule in rules {
        if let [only @ Token { kind: Kind::Bar, .. }] = &mut rule.body[..] {
            context.doubt(only.text, Guess::LoneBar);
            only.kind = Kind::Terminal(only.text.to_owned());
        } else if has_leading_bar(rule) && is_layout {
            let is_decided = spells_empty && leading == choices;
            context.tell(rule.body.remove(0).text, Guess::LeadingBar { is_layout }, is_decided);
        } else if (has_leading_bar(rule) || has_column_of_bars(rule)) && rule.arrow != ":" {
            // After yacc's colon, this is the usual way to write the empty string.
            context.doubt(rule.body[0].text, Guess::LeadingBar { is_layout: false });
        }
    }
}
