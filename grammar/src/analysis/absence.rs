//! Why a token is *not* in a set.
//!
//! A set holds only what the rules put there, so the full reason is that no rule does. It helps more
//! to name the rule that nearly does. With `S → A b c`, `c` is not in Follow(A): it stands after A,
//! but `b` is in between and does not derive λ.

use super::explain::SetName;
use super::ll1::Analysis;
use crate::grammar::{Occurrence, Production, ProductionId};
use crate::symbol::{Symbol, Terminal};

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

impl Analysis {
    /// For a token that is not in the set, the first obstacle that keeps it out, if there is one.
    pub fn obstacle(&self, set: SetName, token: Terminal) -> Option<Obstacle> {
        let from_start = |&production: &ProductionId| Occurrence { production, position: 0 };
        let after = |it: &Occurrence| Occurrence { position: it.position + 1, ..*it };
        let places: Vec<Occurrence> = match set {
            SetName::First(lhs) => self.grammar.alternatives(lhs).iter().map(from_start).collect(),
            SetName::Follow(lhs) => self.grammar.occurrences()[lhs].iter().map(after).collect(),
            SetName::Predict(production) => vec![from_start(&production)],
        };
        for Occurrence { production, position } in places {
            let Production { lhs, rhs, .. } = &self.grammar.productions[production];
            let mut rest = rhs[position..].iter().copied();
            let Some(symbol) = rest.find(|&it| !self.sets.is_nullable(it)) else { continue };
            let source = rest.find(|&it| self.sets.is_in_first(token, it));
            let looks_beyond = !matches!(set, SetName::First(_));
            if source.is_some() || looks_beyond && self.follow(*lhs).contains(token) {
                return Some(Obstacle { production, symbol, source });
            }
        }
        None
    }
}
