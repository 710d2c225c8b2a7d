//! Signs that separate alternatives in one grammar, and are terminals in another.

use std::collections::HashSet;

use csx_diagnostics::LINE_ENDS;

use super::context::{Context, alternatives, pieces, tokens};
use super::empty_spellings::is_plainly_empty;
use crate::guess::Guess;
use crate::right_side::FlatRule;
use crate::token::{Kind, Token};

/// Settles `/`, `||`, a bar before the first alternative, and a bar that is a whole right side.
pub(super) fn find<'t>(context: &mut Context<'_, 't>, rules: &mut [FlatRule<'t>]) {
    let has_bars = tokens(rules).any(|token| token.kind == Kind::Bar);
    for sign in ["/", "||", "\\"] {
        if !has_bars && separates(context, rules, sign) {
            return make_bars(context, rules, sign);
        }
    }
    double_bars(context, rules);
    let has_leading_bar = |rule: &FlatRule<'_>| match rule.body.first() {
        Some(first) if first.kind == Kind::Bar => {
            context.text.between(rule.arrow, first.text).contains(LINE_ENDS)
        }
        _ => false,
    };
    let choices = rules.iter().filter(|rule| alternatives(rule).count() > 1).count();
    let leading: Vec<bool> = rules.iter().map(has_leading_bar).collect();
    let count = leading.iter().filter(|&&is_leading| is_leading).count();
    let is_layout = (count > 1 && 4 * count > 3 * choices)
        || tokens(rules).any(|token| is_plainly_empty(token.text));
    for (rule, is_leading) in rules.iter_mut().zip(leading) {
        if is_leading && is_layout {
            context.guess(rule.body.remove(0).text, Guess::LeadingBar);
        } else if let [only @ Token { kind: Kind::Bar, .. }] = &mut rule.body[..] {
            context.guess(only.text, Guess::LoneBar);
            only.kind = Kind::Terminal("|".to_owned());
        }
        // `=` and `:` are often terminals too.
        let is_arrow = |token: &&Token<'_>| token.is(rule.arrow) && rule.arrow.len() > 1;
        if let Some(arrow) = rule.body.iter().find(is_arrow) {
            context.guess(arrow.text, Guess::MayBeArrow(arrow.text.to_owned()));
        }
    }
}

/// Whether the sign separates alternatives, in a grammar without bars.
///
/// It does if it stands beside the empty string. And it must if no nonterminal has a second rule,
/// since a recursion would have no way to end. `T → T / F` with `T → F` divides.
fn separates(context: &mut Context<'_, '_>, rules: &[FlatRule<'_>], sign: &str) -> bool {
    let has_sign = |token: &&Token<'_>| token.is_bare() && token.text.contains(sign);
    let Some(first) = tokens(rules).find(has_sign) else { return false };
    let mut with_sign = 0;
    let (mut is_recursive, mut is_list, mut is_beside_empty) = (false, false, false);
    for rule in rules.iter().filter(|rule| rule.body.iter().any(|token| has_sign(&token))) {
        let right_side = context.text.join(rule.body[0].text, rule.body[rule.body.len() - 1].text);
        with_sign += 1;
        is_recursive |= right_side.contains(rule.lhs.text);
        is_list |= right_side.split(sign).map(str::trim).collect::<HashSet<_>>().len() > 2;
        is_beside_empty |= right_side.split(sign).any(|part| is_plainly_empty(part.trim()));
    }
    let has_one_rule_each = rules.len() == context.nonterminals.len();
    let is_arithmetic = tokens(rules).any(|token| token.text.contains(['*', '×', '+', '&', '<']));
    if is_beside_empty || (has_one_rule_each && (is_recursive || is_list || with_sign > 1)) {
        return true;
    }
    if sign == "/" && (has_one_rule_each || !is_arithmetic && with_sign > 1) {
        context.guess(first.text, Guess::MayBeBar);
    }
    false
}

fn make_bars<'t>(context: &mut Context<'_, 't>, rules: &mut [FlatRule<'t>], sign: &str) {
    let first_length = |run: &str| {
        if run.starts_with(sign) { sign.len() } else { run.find(sign).unwrap_or(run.len()) }
    };
    for rule in rules {
        for token in std::mem::take(&mut rule.body) {
            if !token.is_bare() {
                rule.body.push(token);
                continue;
            }
            for text in pieces(token.text, first_length) {
                if text == sign {
                    context.guess(text, Guess::Bar(sign.to_owned()));
                    rule.body.push(Token { kind: Kind::Bar, text });
                } else {
                    rule.body.push(Token::bare(text));
                }
            }
        }
    }
}

/// `||` is an operator beside `&&`, and likely one between spaces. Else it is an empty alternative.
fn double_bars<'t>(context: &mut Context<'_, 't>, rules: &mut [FlatRule<'t>]) {
    if tokens(rules).any(|token| token.text.contains("&&")) {
        return;
    }
    for rule in rules {
        let mut previous = rule.arrow;
        for token in std::mem::take(&mut rule.body) {
            let is_attached = context.text.between(previous, token.text).is_empty();
            previous = token.text;
            if token.is("||") {
                context.guess(token.text, Guess::DoubleBar { is_terminal: !is_attached });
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
