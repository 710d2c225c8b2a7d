//! EBNF in a grammar that quotes nothing, where each sign needs evidence to be an operator.
//!
//! `Expr → Term { + Term }` has a loop, while `( Expr )` and `{ Stmts }` are terminals.

use csx_ll1::is_prime;

use super::context::Context;
use super::operators::{POSTFIXES, Pair, is_sign, make_operator, pairs};
use crate::guess::Guess;
use crate::right_side::FlatRule;
use crate::spelling::is_word_part;
use crate::token::{CLOSING_ANGLES, Kind, Token};

/// What begins many a loop or option, and nothing in braces or brackets that are terminals.
const CONNECTIVES: [&str; 12] = [",", ";", "+", "-", "*", "/", "=", ":=", "||", "&&", "else", "or"];

/// How much speaks for an operator.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Evidence {
    /// Nothing, as in `{ Stmts }`.
    None,
    /// Too little to count, as in `int*`.
    Weak,
    /// Enough if it comes twice, as in `Stmt*`.
    Likely,
    /// Enough, as in `( else Stmt )?`.
    Sure,
}

/// A postfix sign or a pair of brackets, by the indices of its rule and its tokens.
struct Sign {
    rule: usize,
    first: usize,
    last: usize,
    evidence: Evidence,
}

/// Marks the operators, and says whether there are any.
pub(super) fn find_operators<'t>(
    context: &mut Context<'_, 't>,
    rules: &mut [FlatRule<'t>],
) -> bool {
    let signs = signs(context, rules);
    let text = |sign: &Sign| rules[sign.rule].body[sign.first].text;
    let with = |evidence| signs.iter().filter(move |sign| sign.evidence == evidence);
    let Some(proof) = with(Evidence::Sure).next().or(with(Evidence::Likely).nth(1)) else {
        if let Some(sign) = signs.iter().find(|sign| sign.evidence != Evidence::None) {
            context.guess(text(sign), Guess::MayBeEbnf);
        }
        return false;
    };
    context.guess(text(proof), Guess::EvidentEbnf);
    // Who writes loops in braces writes options in square brackets, but not the other way round.
    let [has_options, has_loops] =
        ["[", "{"].map(|opener| with(Evidence::Sure).any(|sign| text(sign) == opener));
    for &Sign { rule, first, last, evidence } in &signs {
        let body = &mut rules[rule].body;
        let are_operators = has_loops || (has_options && body[first].text == "[");
        if evidence == Evidence::None {
            context.guess(
                context.text.join(body[first].text, body[last].text),
                Guess::Brackets { are_operators },
            );
        }
        if evidence != Evidence::None || are_operators {
            make_operator(&mut body[first]);
            make_operator(&mut body[last]);
        }
    }
    true
}

fn signs(context: &Context<'_, '_>, rules: &[FlatRule<'_>]) -> Vec<Sign> {
    let has_letters = context.has_letters_for_names();
    let mut signs = Vec::new();
    for (rule, flat) in rules.iter().enumerate() {
        let postfix = |index| postfix(context, flat, index, has_letters);
        for index in 1..flat.body.len() {
            if let Some(evidence) = postfix(index) {
                signs.push(Sign { rule, first: index, last: index, evidence });
            }
        }
        for pair in pairs(&flat.body) {
            // A postfix sign speaks for the brackets before it too.
            let evidence = match brackets(context, &flat.body, pair, has_letters) {
                Some(Evidence::Sure) => Some(Evidence::Sure),
                own => postfix(pair.close + 1).or(own),
            };
            if let Some(evidence) = evidence {
                signs.push(Sign { rule, first: pair.open, last: pair.close, evidence });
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
) -> Option<Evidence> {
    let (operand, token) = (&rule.body[index - 1], rule.body.get(index)?);
    let is_closing = |token: &Token<'_>| matches!(token.text, ")" | "]" | "}");
    let is_name = operand.text.len() > 1 && operand.text.ends_with(CLOSING_ANGLES)
        || operand.text.ends_with(|last| is_word_part(last) || is_prime(last));
    let is_apart = |next: &Token<'_>| {
        !context.touch(token, next) || next.kind == Kind::Bar || is_closing(next)
    };
    let is_postfix = is_sign(context, token)
        && POSTFIXES.contains(&token.text)
        && context.touch(operand, token)
        && rule.body.get(index + 1).is_none_or(is_apart);
    if !is_postfix {
        return None;
    }
    match operand.kind {
        Kind::Class(_) => Some(Evidence::Sure),
        _ if is_closing(operand) => Some(if has_letters { Evidence::Weak } else { Evidence::Sure }),
        _ if has_letters || !is_name || operand.text == rule.lhs.text => None,
        _ if !context.is_nonterminal(operand) => Some(Evidence::Weak),
        _ => Some(if token.text == "?" { Evidence::Sure } else { Evidence::Likely }),
    }
}

/// What speaks for a pair of brackets, unless they plainly are terminals, as in `( E )`.
fn brackets(
    context: &Context<'_, '_>,
    body: &[Token<'_>],
    pair: Pair,
    has_letters: bool,
) -> Option<Evidence> {
    let inside = &body[pair.open + 1..pair.close];
    let (opener, first, last) = (body[pair.open].text, inside.first()?, inside.last()?);
    if first.kind == Kind::Bar || last.kind == Kind::Bar {
        return None;
    }
    if pair.has_bar {
        // `S → ( S | S )` may be two alternatives, but not `( + | - )`.
        let is_sure =
            inside.len() == 3 && !inside.iter().any(|token| context.is_nonterminal(token));
        return Some(match opener {
            _ if is_sure => Evidence::Sure,
            _ if has_letters => Evidence::Weak,
            "(" => Evidence::Likely,
            _ => Evidence::Sure,
        });
    }
    let continues = CONNECTIVES.contains(&first.text) && (inside.len() > 1 || first.is("-"));
    // `Digit { Digit }`
    let repeats = opener == "{"
        && context.is_nonterminal(last)
        && body[..pair.open].last().is_some_and(|it| it.text == last.text)
        && !has_letters;
    (opener != "(").then_some(if continues || repeats { Evidence::Sure } else { Evidence::None })
}
