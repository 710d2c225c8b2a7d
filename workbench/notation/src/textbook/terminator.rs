//! The *terminator* is a sign that ends every rule and is no part of it, as `;` is in yacc.

use super::context::{Context, alternatives, tokens};
use super::lines::Line;
use super::several::SEPARATORS;
use super::style::Style;
use crate::conventions::Conventions;
use crate::empty_spellings::is_plainly_empty;
use crate::guess::Guess;
use crate::right_side::FlatRule;
use crate::token::Token;

pub(super) const SIGNS: [&str; 8] = [".", ";", ",", "#", "$", "!", "；", "，"];
/// Where the text is not plain, one rule in so many may have lost its terminator.
const RULES_PER_SLIP: usize = 5;

/// The terminator that the user names, or the sign that ends the rules if it is no terminal.
pub(super) fn infer<'t>(
    context: &mut Context<'_, 't>,
    rules: &[FlatRule<'t>],
    lines: &[Line<'t>],
    style: Style,
) -> Option<String> {
    match context.options.end.as_deref() {
        Some("none") => return None,
        Some(sign) if rules.iter().any(|rule| ends_with(&rule.body, sign)) => {
            return Some(sign.to_owned());
        }
        Some(sign) => context.warnings.unmatched("--end", Some(sign)),
        None => {}
    }
    let on_own_lines = rules.iter().zip(shares_line(lines)).filter(|(_, is_shared)| !is_shared);
    let voters: Vec<FlatRule<'t>> = on_own_lines.map(|(rule, _)| rule.clone()).collect();
    let count = |sign| voters.iter().filter(|rule| ends_with(&rule.body, sign)).count();
    let sign = SIGNS.into_iter().find(|sign| 2 * count(sign) >= voters.len().max(1))?;
    let ended = count(sign);
    let open = voters.len() - ended;

    // Wirth and yacc have made these two usual.
    let is_like_yacc = sign == ";" && voters.iter().all(|rule| rule.arrow == ":");
    let is_quoted = tokens(rules).any(|token| token.is_quoted() && token.name() == sign);
    let is_notation = matches!(sign, "." | ";") && (style.quotes_terminals() || is_quoted);
    let is_usual = is_notation || is_like_yacc || (sign == "." && !style.is_plain);
    // A list of rules has no comma after the last.
    let is_list = sign == "," && open == 1 && !ends_with(&voters[voters.len() - 1].body, sign);
    let ends_enough = match open {
        0 => true,
        _ if is_notation => ended > open,
        _ => !style.is_plain && (is_list || voters.len() > RULES_PER_SLIP * open),
    };

    let last = voters.iter().find(|rule| ends_with(&rule.body, sign))?.body.last()?.text;
    let place = &last[last.len() - sign.len()..];
    if ends_enough && (is_usual || is_odd_as_terminal(context, &voters, sign, style)) {
        context.tell(place, Guess::Terminator(sign.to_owned()), is_usual);
        return Some(sign.to_owned());
    }
    let has_several = context.nonterminals.len() > 1;
    let ends_last_only = !is_terminal_too(&voters, sign, style);
    let has_choice = voters.iter().any(|rule| alternatives(rule).count() > 1);
    let is_likely = match sign {
        "." => ended > open,
        ";" if is_usual => ended > open,
        ";" | "," => ends_enough && ends_last_only && (has_several || has_choice),
        _ => false,
    };
    if is_likely {
        context.doubt(place, Guess::MayBeTerminator(sign.to_owned()));
    }
    None
}

/// Whether a sign that ends every rule would make an odd terminal there.
///
/// It is an ordinary terminal if it also stands inside the rules, as in `S → a ; | b ;`, or if it is a sign
/// for the empty string, as in `A → a | #`.
fn is_odd_as_terminal(
    context: &Context<'_, '_>,
    rules: &[FlatRule<'_>],
    sign: &str,
    style: Style,
) -> bool {
    // What stands before the sign in the last alternative of each rule.
    let last_symbols: Vec<Option<&str>> =
        rules.iter().map(|rule| last_symbol(rule, sign)).collect();
    let is_doubled = |rule: &FlatRule<'_>| {
        rule.body.split_last().is_some_and(|(last, rest)| last.is(sign) && ends_with(rest, sign))
    };
    if last_symbols.iter().all(Option::is_none)
        || (is_terminal_too(rules, sign, style) && !rules.iter().any(is_doubled))
    {
        return false;
    }
    let has_several = context.nonterminals.len() > 1;
    let has_choice = rules.iter().any(|rule| alternatives(rule).count() > 1);
    // As a terminal, the sign would come twice after `S → a A ;` and `A → b ;`.
    let comes_twice = |symbol: &Option<&str>| {
        symbol.is_none_or(|name| context.has_rule(name) || is_plainly_empty(name))
    };
    match sign {
        "." => rules.len() > 1 || has_choice,
        ";" => has_several && (has_choice || last_symbols.iter().any(comes_twice)),
        "," => has_several,
        _ => has_several && rules.len() > 2,
    }
}

fn last_symbol<'r>(rule: &'r FlatRule<'_>, sign: &str) -> Option<&'r str> {
    let names = alternatives(rule).last()?.iter().map(|token| token.name().trim_end_matches(sign));
    names.rev().find(|name| !name.is_empty())
}

/// Whether the sign also ends an inner alternative or, in a plain text, stands anywhere inside.
fn is_terminal_too(rules: &[FlatRule<'_>], sign: &str, style: Style) -> bool {
    rules.iter().any(|rule| {
        if style.is_plain {
            return rule.body.iter().rev().skip(1).any(|token| token.is(sign));
        }
        let inner = alternatives(rule).count() - 1;
        alternatives(rule).take(inner).any(|alternative| ends_with(alternative, sign))
    })
}

fn ends_with(tokens: &[Token<'_>], sign: &str) -> bool {
    tokens.last().is_some_and(|last| {
        last.is_bare() && last.text.ends_with(sign) && !last.text.ends_with("..")
    })
}

/// For each rule, whether it stands on a line with another.
fn shares_line(lines: &[Line<'_>]) -> impl Iterator<Item = bool> {
    lines.iter().filter(|line| line.head.is_some()).map(|line| line.is_shared)
}

/// Removes the terminators, and the separators between rules that share a line.
pub(super) fn remove<'t>(
    context: &mut Context<'_, 't>,
    rules: &mut [FlatRule<'t>],
    lines: &[Line<'t>],
    conventions: &Conventions,
) {
    let count = rules.len();
    for (index, (rule, is_shared)) in rules.iter_mut().zip(shares_line(lines)).enumerate() {
        let is_last = index + 1 == count;
        if is_shared {
            cut_end(rule, |last| last.strip_suffix(SEPARATORS));
        } else if let Some(sign) = &conventions.terminator {
            // A list of rules may end in a full stop.
            let is_cut = cut_end(rule, |last| {
                last.strip_suffix(sign).or(last.strip_suffix('.').filter(|_| is_last))
            });
            if !is_cut && !is_last {
                context.doubt(rule.lhs.text, Guess::MissingTerminator(sign.clone()));
            }
        }
    }
}

/// Shortens the last run of a rule, and says whether `shorten` had anything to cut.
fn cut_end<'t>(rule: &mut FlatRule<'t>, shorten: impl Fn(&'t str) -> Option<&'t str>) -> bool {
    let last = rule.body.last().filter(|last| last.is_bare());
    let Some(shorter) = last.and_then(|last| shorten(last.text)) else { return false };
    rule.body.pop();
    if !shorter.is_empty() {
        rule.body.push(Token::bare(shorter));
    }
    true
}
