//! Whether `( ) [ ] { } * + ?` are operators of EBNF, or terminals.
//!
//! In a grammar that quotes its terminals they all are operators. In any other, [`unquoted`] looks
//! for those that are written like operators.

use std::collections::HashMap;

use super::context::{Context, pieces, tokens};
use super::operators::{Pair, is_postfix, is_sign, make_operator, pairs, sign_or_between};
use super::style::{Quoting, Style};
use super::unquoted;
use crate::conventions::Ebnf;
use crate::empty_spellings::is_long_empty_spelling;
use crate::error::Error;
use crate::guess::{Guess, SetAside};
use crate::right_side::FlatRule;
use crate::token::{Kind, Token};

/// What the signs may be, the likeliest first.
pub(super) fn candidates<'t>(
    context: &mut Context<'_, 't>,
    rules: &[FlatRule<'t>],
    style: Style,
) -> Result<Vec<Ebnf>, Error> {
    if let Some(is_ebnf) = context.options.asked_ebnf() {
        return Ok(vec![if is_ebnf { Ebnf::Everywhere } else { Ebnf::Nowhere }]);
    }
    let rules = with_signs_apart(context, rules)?;
    // ISO EBNF also has commas, exceptions after `-`, and descriptions such as `? any letter ?`.
    let may_be_ebnf = |token: &Token<'_>| {
        let is_description = token.is_terminal() && !token.is_quoted();
        is_sign(context, token) || token.is(",") || token.is("-") || is_description
    };
    if !tokens(&rules).any(may_be_ebnf) {
        return Ok(vec![Ebnf::Nowhere]);
    }
    let is_evident = unquoted::evidence(context, &rules, style).is_enough;
    let by_evidence = if is_evident { Ebnf::WhereEvident } else { Ebnf::Nowhere };
    Ok(match style.quoting {
        Quoting::Most if is_evident || !style.is_plain => vec![Ebnf::Everywhere],
        // `List → 'x' | [ List ]` is cyclic as EBNF.
        Quoting::Most => vec![Ebnf::Everywhere, Ebnf::Nowhere],
        Quoting::Some if is_evident || !style.is_plain => vec![Ebnf::Everywhere, by_evidence],
        Quoting::Some | Quoting::None => vec![by_evidence],
    })
}

/// Says what the signs were taken for, unless the user has said it.
pub(super) fn report<'t>(
    context: &mut Context<'_, 't>,
    rules: &[FlatRule<'t>],
    ebnf: Ebnf,
    style: Style,
) -> Result<(), Error> {
    let asked = context.options.asked_ebnf();
    let rules = with_signs_apart(context, rules)?;
    for rule in rules.iter().filter(|_| asked != Some(false)) {
        report_counts(context, &rule.body);
    }
    if asked.is_some() {
        return Ok(());
    }
    let likeliest = unquoted::evidence(context, &rules, style).likeliest;
    let first = tokens(&rules).find(|token| is_sign(context, token)).map(|token| token.text);
    match (ebnf, likeliest, first) {
        (Ebnf::Everywhere, _, Some(first)) => {
            let is_decided = style.quoting == Quoting::Most || likeliest.is_some();
            context.tell(first, Guess::Ebnf, is_decided);
        }
        (Ebnf::WhereEvident, Some(sign), _) => {
            context.tell(sign, Guess::EvidentEbnf, !style.is_plain)
        }
        (Ebnf::Nowhere, Some(sign), _) => context.doubt(sign, Guess::MayBeEbnf),
        _ => {}
    }
    Ok(())
}

/// Warns of the `{4}` in `digit{4}`, and of `{1,3}`.
fn report_counts<'t>(context: &mut Context<'_, 't>, body: &[Token<'t>]) {
    for Pair { opener, open, close, .. } in pairs(body) {
        let is_count = |token: &Token<'_>| token.is(",") || token.text.parse::<u32>().is_ok();
        let is_attached = open > 0 && context.touch(&body[open - 1], &body[open]);
        if opener == '{'
            && is_attached
            && close > open + 1
            && body[open + 1..close].iter().all(is_count)
        {
            let count = context.text.join(body[open].text, body[close].text);
            context.doubt(count, Guess::Count(count.to_owned()));
        }
    }
}

fn with_signs_apart<'t>(
    context: &mut Context<'_, 't>,
    rules: &[FlatRule<'t>],
) -> Result<Vec<FlatRule<'t>>, Error> {
    let mut rules = rules.to_vec();
    split_off_signs(context, &mut rules, Ebnf::Everywhere)?;
    Ok(rules)
}

/// Makes a token of each sign. Without EBNF they stay in their runs, since `++` is one terminal.
pub(super) fn split_off_signs<'t>(
    context: &mut Context<'_, 't>,
    rules: &mut [FlatRule<'t>],
    ebnf: Ebnf,
) -> Result<(), Error> {
    if ebnf == Ebnf::Nowhere {
        return Ok(());
    }
    // Among terminals without quotes, `++` and `**` are no two operators.
    let first_length = |rest: &str| {
        let is_doubled = rest.starts_with("++") || rest.starts_with("**");
        if is_doubled && ebnf == Ebnf::WhereEvident { 2 } else { sign_or_between(rest) }
    };
    context.split_runs(rules, |_, run, is_alone| {
        if is_alone && is_long_empty_spelling(run) { Vec::new() } else { pieces(run, first_length) }
    })
}

/// Makes a [`Kind::Operator`] of each operator.
pub(super) fn mark<'t>(context: &mut Context<'_, 't>, rules: &mut [FlatRule<'t>], ebnf: Ebnf) {
    match ebnf {
        Ebnf::Nowhere => {}
        Ebnf::WhereEvident => unquoted::mark(context, rules),
        Ebnf::Everywhere => {
            mark_all(context, rules);
            let has_quotes = tokens(rules).any(Token::is_quoted);
            for FlatRule { body, .. } in rules {
                report_needless_groups(context, body);
                if has_quotes {
                    drop_exceptions(context, body);
                }
            }
        }
    }
}

fn mark_all<'t>(context: &mut Context<'_, 't>, rules: &mut [FlatRule<'t>]) {
    let is_asked = context.options.asked_ebnf().is_some();
    let mut is_any_attached = false;
    // The first postfix sign between two nonterminals, where it may be an infix terminal.
    let mut infix = None;
    for FlatRule { lhs, body, .. } in rules {
        for index in 0..body.len() {
            let token = &body[index];
            if !is_sign(context, token) {
                continue;
            }
            if is_postfix(token) {
                let operand = body[..index].last().filter(|last| last.ends_item());
                let is_attached = operand.is_some_and(|operand| context.touch(operand, token));
                is_any_attached |= is_attached;
                // Nobody repeats a rule's own name at its start, as `E → E + T` would.
                let is_second = index == 1 || (index > 1 && body[index - 2].is_bar());
                let is_recursion = |operand: &&Token<'_>| {
                    is_second && operand.text == lhs.text && !is_attached && !is_asked
                };
                let Some(operand) = operand.filter(|operand| !is_recursion(operand)) else {
                    context.doubt(token.text, Guess::Unquoted(token.text.to_owned()));
                    continue;
                };
                let next = body.get(index + 1);
                if context.is_nonterminal(operand)
                    && next.is_some_and(|next| context.is_nonterminal(next))
                {
                    infix.get_or_insert(token.text);
                }
                // ISO writes `3 * a` for `a a a`.
                if operand.text.parse::<u8>().is_ok() && !is_attached {
                    context.doubt(token.text, Guess::MayBeInfix);
                }
            }
            make_operator(&mut body[index]);
        }
    }
    if let Some(infix) = infix.filter(|_| !is_any_attached && !is_asked) {
        context.doubt(infix, Guess::MayBeInfix);
    }
}

fn report_needless_groups<'t>(context: &mut Context<'_, 't>, body: &[Token<'t>]) {
    for Pair { opener, open, close, has_bar } in pairs(body) {
        let is_repeated = body.get(close + 1).is_some_and(is_postfix);
        let is_range = matches!(&body[open + 1..close], [Token { kind: Kind::Class(_), .. }]);
        if opener == '(' && !has_bar && !is_repeated && !is_range {
            let group = context.text.join(body[open].text, body[close].text);
            context.doubt(group, Guess::NeedlessGroup);
        }
    }
}

/// Leaves out the `- b` of `a - b`, with which ISO and the W3C say "any a but b".
fn drop_exceptions<'t>(context: &mut Context<'_, 't>, body: &mut Vec<Token<'t>>) {
    let partners: HashMap<usize, usize> =
        pairs(body).iter().map(|pair| (pair.open, pair.close)).collect();
    let old = std::mem::take(body);
    let mut index = 0;
    while let Some(token) = old.get(index) {
        let is_dash = token.is("-") && body.last().is_some_and(Token::ends_item);
        let next = old.get(index + 1).map(|next| &next.kind);
        if is_dash && matches!(next, Some(Kind::Terminal(_) | Kind::Class(_) | Kind::Operator('(')))
        {
            index = *partners.get(&(index + 1)).unwrap_or(&(index + 1));
            let exception = context.text.join(token.text, old[index].text);
            context.doubt(exception, Guess::SetAside(SetAside::Exception));
        } else {
            body.push(token.clone());
        }
        index += 1;
    }
}
