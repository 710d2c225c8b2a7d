//! Whether `( ) [ ] { } * + ?` are operators of EBNF, or terminals.
//!
//! In a grammar that quotes its terminals they all are operators. [`unquoted`] decides the others.

use std::collections::HashMap;

use super::context::{Context, pieces, tokens};
use super::empty_spellings::is_long_empty_spelling;
use super::operators::{POSTFIXES, Pair, is_sign, make_operator, pairs, sign_or_between};
use super::unquoted;
use crate::error::Error;
use crate::guess::{Guess, SetAside};
use crate::options::Notation;
use crate::right_side::FlatRule;
use crate::spelling::{END_SPELLINGS, is_word_part};
use crate::token::{Kind, Token};

pub(super) fn find_operators<'t>(
    context: &mut Context<'_, 't>,
    rules: &mut Vec<FlatRule<'t>>,
) -> Result<(), Error> {
    let is_asked = context.options.ebnf || context.options.notation == Some(Notation::Ebnf);
    if context.options.notation == Some(Notation::Bnf) && !is_asked {
        return Ok(());
    }
    // In plain BNF `++` is one terminal, so the signs are split off in a copy.
    let mut split = rules.clone();
    context.split_runs(&mut split, |_, run, is_alone| {
        if is_alone && is_long_empty_spelling(run) {
            Vec::new()
        } else {
            pieces(run, sign_or_between)
        }
    })?;
    let has_quotes = tokens(rules).any(|token| token.is_terminal() && token.text != token.name());
    if is_asked || has_quotes {
        make_all_operators(context, &mut split, is_asked);
        for FlatRule { body, .. } in &mut split {
            find_needless_groups(context, body);
            if has_quotes {
                drop_exceptions(context, body);
            }
        }
        *rules = split;
    } else if unquoted::find_operators(context, &mut split) {
        *rules = split;
    }
    Ok(())
}

fn make_all_operators<'t>(
    context: &mut Context<'_, 't>,
    rules: &mut [FlatRule<'t>],
    is_asked: bool,
) {
    let (mut is_any_attached, mut infix) = (false, None);
    for FlatRule { lhs, body, .. } in rules {
        for index in 0..body.len() {
            let text = body[index].text;
            if !is_sign(context, &body[index]) {
                continue;
            }
            if POSTFIXES.contains(&text) {
                let Some(operand) = body[..index].last().filter(|last| last.ends_item()) else {
                    context.guess(text, Guess::NoOperand(text.to_owned()));
                    continue;
                };
                let is_attached = context.touch(operand, &body[index]);
                is_any_attached |= is_attached;
                // Nobody repeats a rule's own name at its start, as `E → E + T` would.
                if (index == 1 || body[index - 2].kind == Kind::Bar)
                    && operand.text == lhs.text
                    && !is_attached
                    && !is_asked
                {
                    context.guess(text, Guess::Unquoted(text.to_owned()));
                    continue;
                }
                if body.get(index + 1).is_some_and(|next| {
                    context.is_nonterminal(next) && context.is_nonterminal(operand)
                }) {
                    infix.get_or_insert(text);
                }
                // ISO writes `3 * a` for `a a a`.
                if operand.text.parse::<u8>().is_ok() && !is_attached {
                    context.guess(text, Guess::MayBeInfix);
                }
            }
            if !is_asked {
                context.guess(text, Guess::Ebnf);
            }
            make_operator(&mut body[index]);
        }
    }
    if !is_any_attached
        && !is_asked
        && let Some(infix) = infix
    {
        context.guess(infix, Guess::MayBeInfix);
    }
}

fn find_needless_groups<'t>(context: &mut Context<'_, 't>, body: &[Token<'t>]) {
    for Pair { open, close, has_bar } in pairs(body) {
        let is_repeated = body.get(close + 1).is_some_and(|next| POSTFIXES.contains(&next.text));
        if body[open].kind == Kind::Operator('(') && !has_bar && !is_repeated {
            context
                .guess(context.text.join(body[open].text, body[close].text), Guess::NeedlessGroup);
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
            context.guess(exception, Guess::SetAside(SetAside::Exception));
        } else {
            body.push(token.clone());
        }
        index += 1;
    }
}

/// Warns of a sign without quotes among many with them, such as the `-` of `Name - Keyword`.
pub(super) fn find_unquoted_signs<'t>(context: &mut Context<'_, 't>, rules: &[FlatRule<'t>]) {
    let is_unquoted = |token: &&Token<'_>| {
        token.is_bare() && context.is_free(token) && !token.text.contains(is_word_part)
    };
    let signs: Vec<&str> = tokens(rules).filter(is_unquoted).map(|token| token.text).collect();
    if 3 * signs.len() <= tokens(rules).filter(|token| token.is_terminal()).count() {
        for sign in signs.into_iter().filter(|sign| !END_SPELLINGS.contains(sign)) {
            context.guess(sign, Guess::Unquoted(sign.to_owned()));
        }
    }
}
