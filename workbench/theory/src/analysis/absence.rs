//! Why a token is *not* in a set.
//!
//! A set holds only what the rules put there, so the full reason is that no rule does. It helps more
//! to name the rule that nearly does. With `S → A b c`, `c` is not in Follow(A): it stands after A,
//! but `b` is in between and does not derive λ.

use csx_ll1::{Analysis, Occurrence, Production, ProductionId, Symbol, Terminal};

use super::explain::SetName;

/// A production that would put a token into a set, if only one of its symbols were nullable.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Obstacle {
    /// The production.
    pub production: ProductionId,
    /// The symbol that is in the way.
    pub symbol: Symbol,
    /// The later symbol that the token can begin. With none, it is in Follow of the left side.
    pub source: Option<Symbol>,
}

/// For a token that is not in the set, the first obstacle that keeps it out, if there is one.
pub fn obstacle(analysis: &Analysis, set: SetName, token: Terminal) -> Option<Obstacle> {
    let from_start = |&production: &ProductionId| Occurrence { production, position: 0 };
    let after = |it: &Occurrence| Occurrence { position: it.position + 1, ..*it };
    let places: Vec<Occurrence> = match set {
        SetName::First(lhs) => {
            analysis.grammar().alternatives(lhs).iter().map(from_start).collect()
        }
        SetName::Follow(lhs) => analysis.grammar().occurrences()[lhs].iter().map(after).collect(),
        SetName::Predict(production) => vec![from_start(&production)],
    };
    for Occurrence { production, position } in places {
        let Production { lhs, rhs, .. } = &analysis.grammar().productions()[production];
        let mut rest = rhs[position..].iter().copied();
        let Some(symbol) = rest.find(|&it| !analysis.sets().is_nullable(it)) else { continue };
        let source = rest.find(|&it| analysis.sets().is_in_first(token, it));
        let looks_beyond = !matches!(set, SetName::First(_));
        if source.is_some() || looks_beyond && analysis.follow(*lhs).contains(token) {
            return Some(Obstacle { production, symbol, source });
        }
    }
    None
}
