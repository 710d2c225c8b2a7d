//! EBNF in a grammar that does not quote its terminals, where each sign needs evidence to be an
//! operator.
//!
//! `Expr → Term { + Term }` has a loop, while `( Expr )` and `{ Stmts }` are terminals.

use std::collections::HashSet;

use csx_ll1::is_prime;

use super::context::{Context, tokens};
use super::operators::{self, Pair, is_balanced, is_closing, is_postfix, is_sign, make_operator};
use super::style::{Quoting, Style};
use crate::empty_spellings::is_plainly_empty;
use crate::guess::Guess;
use crate::right_side::FlatRule;
use crate::spelling::is_word_part;
use crate::token::{CLOSING_ANGLES, Kind, Token};

/// What begins many a loop or option, and nothing in braces or brackets that are terminals.
const CONNECTIVES: [&str; 12] = [",", ";", "+", "-", "*", "/", "=", ":=", "||", "&&", "else", "or"];

/// How much speaks for an operator.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Weight {
    /// Nothing, as in `{ Stmts }`.
    None,
    /// Too little to count, as in `int*`.
    Weak,
    /// Enough if it comes twice, as in `Stmt*`.
    Likely,
    /// The same in a plain text, and enough in any other, as in `[ a | b ]`.
    Strong,
    /// Enough, since it makes no sense as terminals: `T { + T }` or `( else Stmt )?`.
    Certain,
}

/// A postfix sign or a pair of brackets, by the indices of its rule and its tokens.
struct Sign {
    rule: usize,
    first: usize,
    last: usize,
    operator: char,
    weight: Weight,
}

/// What speaks for EBNF in a whole grammar.
pub(super) struct Evidence<'t> {
    /// The sign that is most like an operator, if any is at all.
    pub(super) likeliest: Option<&'t str>,
    pub(super) is_enough: bool,
}

pub(super) fn evidence<'t>(
    context: &Context<'_, 't>,
    rules: &[FlatRule<'t>],
    style: Style,
) -> Evidence<'t> {
    let signs = signs(context, rules);
    let count = |least: Weight| signs.iter().filter(|sign| sign.weight >= least).count();
    let alone = if style.is_plain { Weight::Certain } else { Weight::Strong };
    let has_weight = count(alone) > 0 || count(Weight::Likely) > 1;
    let may_be_ebnf = !style.is_plain || rules.iter().all(|rule| is_balanced(&rule.body));
    let doubts_brackets = style.quoting != Quoting::None || is_like_ebnf(context, rules, &signs);
    let least = if doubts_brackets { Weight::None } else { Weight::Weak };
    let likeliest = signs.iter().rev().max_by_key(|sign| sign.weight);
    let likeliest = likeliest.filter(|sign| sign.weight >= least);
    Evidence {
        likeliest: likeliest.map(|sign| rules[sign.rule].body[sign.first].text),
        is_enough: has_weight && may_be_ebnf,
    }
}

/// Whether even `{ Stmt }` may be a loop: the text speaks of EBNF, or it has no other way to make
/// a list, since no rule names its own left side.
fn is_like_ebnf(context: &Context<'_, '_>, rules: &[FlatRule<'_>], signs: &[Sign]) -> bool {
    let holds_nonterminal = |sign: &Sign| {
        rules[sign.rule].body[sign.first..sign.last]
            .iter()
            .any(|token| context.is_nonterminal(token))
    };
    let is_recursive =
        |rule: &FlatRule<'_>| rule.body.iter().any(|token| token.name() == rule.lhs.name());
    let has_empty = tokens(rules).any(|token| is_plainly_empty(token.text));
    let lacks_lists =
        !has_empty && !rules.iter().any(is_recursive) && signs.iter().any(holds_nonterminal);
    context.text.as_str().contains("EBNF")
        || context.options.file_name.ends_with(".ebnf")
        || (lacks_lists && !context.has_letters_for_names())
}

/// Marks the signs that are written like operators.
pub(super) fn mark<'t>(context: &mut Context<'_, 't>, rules: &mut [FlatRule<'t>]) {
    let signs = signs(context, rules);
    let is_evident =
        |opener| signs.iter().any(|sign| sign.operator == opener && sign.weight >= Weight::Strong);
    // Who writes loops in braces writes options in square brackets, but not the other way round.
    let has_loops = is_evident('{');
    let has_options = has_loops || is_evident('[');
    for &Sign { rule, first, last, operator, weight } in &signs {
        let body = &mut rules[rule].body;
        let are_operators = if operator == '[' { has_options } else { has_loops };
        if weight == Weight::None {
            let brackets = context.text.join(body[first].text, body[last].text);
            context.doubt(brackets, Guess::Brackets { are_operators });
        }
        if weight != Weight::None || are_operators {
            make_operator(&mut body[first]);
            make_operator(&mut body[last]);
        }
    }
}

fn signs(context: &Context<'_, '_>, rules: &[FlatRule<'_>]) -> Vec<Sign> {
    let has_letters = context.has_letters_for_names();
    let quoted: HashSet<&str> =
        tokens(rules).filter(|token| token.is_quoted()).map(Token::name).collect();
    let mut signs = Vec::new();
    for (rule, flat) in rules.iter().enumerate() {
        let postfix = |index| postfix(context, flat, index, has_letters);
        for (index, token) in flat.body.iter().enumerate().skip(1) {
            if let (Some(weight), Some(operator)) = (postfix(index), operators::sign(token)) {
                signs.push(Sign { rule, first: index, last: index, operator, weight });
            }
        }
        for pair in operators::pairs(&flat.body) {
            // A bracket that has quotes elsewhere is no terminal here.
            let is_quoted_too = quoted.contains(flat.body[pair.open].text);
            let own = match is_quoted_too {
                true => Some(Weight::Certain),
                false => brackets(context, &flat.body, pair, has_letters),
            };
            // A postfix sign speaks for the brackets before it too.
            if let Some(weight) = own.max(postfix(pair.close + 1)) {
                let Pair { opener, open, close, .. } = pair;
                signs.push(Sign { rule, first: open, last: close, operator: opener, weight });
            }
        }
    }
    signs
}

/// What speaks for a sign that is written like the `*` of `Stmt* end`, and not like that of `T*F`.
///
/// Grammars with letters for names are often about such signs: `R → (R)*`, `S → SS+`.
fn postfix(
    context: &Context<'_, '_>,
    rule: &FlatRule<'_>,
    index: usize,
    has_letters: bool,
) -> Option<Weight> {
    let token =
        rule.body.get(index).filter(|token| is_sign(context, token) && is_postfix(token))?;
    let operand = &rule.body[index - 1];
    let next = rule.body.get(index + 1);
    let is_last = next.is_none_or(|next| next.is_bar() || is_closing(next));
    if !context.touch(operand, token) {
        // `( a b ) *` and `Stmt *` at the end of an alternative, where no operand follows.
        let may_repeat = is_closing(operand) || context.is_nonterminal(operand);
        return (is_last && may_repeat && !has_letters).then_some(Weight::Weak);
    }
    if !is_last && next.is_some_and(|next| context.touch(token, next)) {
        return None;
    }
    let is_name = (operand.text.len() > 1 && operand.text.ends_with(CLOSING_ANGLES))
        || operand.text.ends_with(|last| is_word_part(last) || is_prime(last));
    match operand.kind {
        Kind::Class(_) | Kind::Terminal(_) => Some(Weight::Certain),
        _ if is_closing(operand) => Some(if has_letters { Weight::Weak } else { Weight::Certain }),
        _ if has_letters || !is_name || operand.text == rule.lhs.text => None,
        _ if !context.is_nonterminal(operand) => Some(Weight::Weak),
        _ => Some(if token.text == "?" { Weight::Certain } else { Weight::Likely }),
    }
}

/// What speaks for a pair of brackets, unless they plainly are terminals, as in `( E )`.
fn brackets(
    context: &Context<'_, '_>,
    body: &[Token<'_>],
    pair: Pair,
    has_letters: bool,
) -> Option<Weight> {
    let inside = &body[pair.open + 1..pair.close];
    let first = inside.first().filter(|first| first.kind != Kind::Bar)?;
    let last = inside.last().filter(|last| last.kind != Kind::Bar)?;
    let before = &body[..pair.open];
    // The `T` of `T { + T }`.
    let repeated = before.last().filter(|symbol| pair.opener == '{' && symbol.text == last.text);
    if pair.has_bar {
        // `S → ( S | S )` may be two alternatives, but hardly `( + | - )`.
        let is_short =
            inside.len() == 3 && !inside.iter().any(|token| context.is_nonterminal(token));
        return Some(match pair.opener {
            _ if repeated.is_some() => Weight::Certain,
            _ if is_short => Weight::Strong,
            _ if has_letters => Weight::Weak,
            '(' => Weight::Likely,
            _ => Weight::Strong,
        });
    }
    if pair.opener == '(' {
        return None;
    }
    let continues =
        CONNECTIVES.contains(&first.name()) && (inside.len() > 1 || first.name() == "-");
    // `[ ( + | - ) T ]`
    let begins_with_choice = matches!(inside, [open, _, bar, ..]
        if operators::sign(open) == Some('(') && bar.is_bar());
    let repeats_name =
        repeated.is_some_and(|symbol| context.is_nonterminal(symbol) && !has_letters);
    let is_second = before.iter().rev().nth(1).is_none_or(Token::is_bar);
    Some(if repeated.is_some() && (continues || begins_with_choice) {
        Weight::Certain
    } else if (repeats_name && is_second) || (continues && first.name() == "else") {
        // `Digit { Digit }`, but not `if Expr { Expr }`.
        Weight::Certain
    } else if continues || repeats_name || begins_with_choice {
        Weight::Strong
    } else {
        Weight::None
    })
}
