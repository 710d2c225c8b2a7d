//! Why a token is in a set, in words.

use csx_diagnostics::words::clip;
use csx_ll1::{Grammar, Symbol};
use csx_theory::{Explanation, Reason, SetName};

/// The most characters of a production that an explanation repeats.
const MAX_QUOTED: usize = 80;

/// `First(A)`, `Follow(A)` or `Predict(3)`.
pub(crate) fn set_name(grammar: &Grammar, set: SetName) -> String {
    match set {
        SetName::First(nonterminal) => format!("First({})", grammar.notation(nonterminal)),
        SetName::Follow(nonterminal) => format!("Follow({})", grammar.notation(nonterminal)),
        SetName::Predict(production) => format!("Predict({})", production.number()),
    }
}

pub(crate) fn reason(
    grammar: &Grammar,
    &Explanation { set, reason, .. }: &Explanation<'_>,
) -> String {
    let excerpt = |symbols: &[Symbol]| {
        let shown = grammar.show_symbols(&symbols[..symbols.len().min(MAX_QUOTED)]);
        clip(&shown, MAX_QUOTED).into_owned()
    };
    let condition = |between: &[Symbol]| match between {
        [] => String::new(),
        _ => format!(" when {} derives {}", excerpt(between), grammar.empty()),
    };
    match reason {
        Reason::EndOfInput => "the end of the input follows the start symbol".to_owned(),
        Reason::FirstOfRightSide(id) => {
            format!("it is in First({})", excerpt(&grammar.productions()[id].rhs))
        }
        Reason::FirstOfSymbol(_, between, symbol) => {
            let subject = match symbol {
                Symbol::Terminal(_) => "it".to_owned(),
                Symbol::Nonterminal(_) => {
                    format!("it is in First({0}), and {0}", grammar.notation(symbol))
                }
            };
            let place = match set {
                SetName::Follow(followed) => format!("comes after {}", grammar.notation(followed)),
                SetName::First(_) | SetName::Predict(_) => "begins the right side".to_owned(),
            };
            format!("{subject} {place}{}", condition(between))
        }
        Reason::FollowOfLeftSide(id, between) => {
            let lhs = grammar.notation(grammar.productions()[id].lhs);
            let why = match set {
                SetName::Follow(followed) => {
                    format!(
                        "{} ends the right side{}",
                        grammar.notation(followed),
                        condition(between)
                    )
                }
                SetName::First(_) | SetName::Predict(_) => {
                    format!("the right side derives {}", grammar.empty())
                }
            };
            format!("it is in Follow({lhs}), and {why}")
        }
    }
}
