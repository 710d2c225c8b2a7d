//! Why each token is in each set.

use csx_diagnostics::words::clip;

use super::sets::{Addition, Sets};
use crate::budget::Budget;
use crate::{Analysis, END, Production, ProductionId, Refusal, Symbol, Terminal};

/// The most memberships that we explain. Nobody reads more.
const MAX_EXPLANATIONS: usize = 100_000;
/// The most characters of a production that an explanation repeats.
const MAX_QUOTED: usize = 80;

/// The rule and the production that put one token into one set.
#[derive(Clone, Debug)]
pub struct Explanation {
    /// The set: `First(A)`, `Follow(A)` or `Predict(3)`.
    pub set: String,
    /// The token.
    pub token: Terminal,
    /// The production, unless it is the end marker following the start symbol.
    pub production: Option<ProductionId>,
    /// The rule, in words.
    pub reason: String,
}

impl Analysis<'_> {
    /// Explains First, then Follow, then Predict. A reason rests only on others that came before it
    /// in the computation, so following them never goes round in a circle.
    ///
    /// # Errors
    /// If the sets are too large to explain.
    pub fn explain(&self) -> Result<Vec<Explanation>, Refusal> {
        let grammar = self.grammar;
        let all_sets = self.sets.first.iter().chain(&self.sets.follow).chain(&self.predict);
        Budget::new("explaining the sets", MAX_EXPLANATIONS)
            .spend(all_sets.map(|set| set.len()).sum())?;

        let mut log = Vec::new();
        Sets::new(grammar, &self.shortest, &self.left_corners, Some(&mut log));
        log.sort_by_key(|addition| (addition.followed.is_some(), self.owner(addition)));
        let (first, follow) = log.split_at(log.partition_point(|added| added.followed.is_none()));

        let start = grammar.notation(Symbol::Nonterminal(grammar.start()));
        let reason = "the end of the input follows the start symbol".to_owned();
        let end =
            Explanation { set: format!("Follow({start})"), token: END, production: None, reason };
        let predictions = (0..grammar.productions().len()).flat_map(|id| {
            self.predict[id].iter().map(move |token| self.explain_predict(id, token))
        });
        let explain = |addition| self.explain_addition(addition);
        let follows = std::iter::once(end).chain(follow.iter().map(explain));
        Ok(first.iter().map(explain).chain(follows).chain(predictions).collect())
    }

    /// The nonterminal whose set grew.
    fn owner(&self, addition: &Addition) -> Symbol {
        let Production { lhs, rhs, .. } = &self.grammar.productions[addition.production];
        addition.followed.map_or(Symbol::Nonterminal(*lhs), |index| rhs[index])
    }

    fn explain_addition(&self, addition: &Addition) -> Explanation {
        let grammar = self.grammar;
        let Production { lhs, rhs, .. } = &grammar.productions[addition.production];
        let owner = grammar.notation(self.owner(addition));
        let (set, place, from) = match addition.followed {
            None => ("First", "begins the right side".to_owned(), 0),
            Some(index) => ("Follow", format!("comes after {owner}"), index + 1),
        };
        let rule = match addition.origin.map(|index| rhs[index]) {
            Some(Symbol::Terminal(_)) => format!("it {place}"),
            Some(origin) => {
                format!("it is in First({0}), and {0} {place}", grammar.notation(origin))
            }
            None => {
                let lhs = grammar.notation(Symbol::Nonterminal(*lhs));
                format!("it is in Follow({lhs}), and {owner} ends the right side")
            }
        };
        let skipped = &rhs[from..addition.origin.unwrap_or(rhs.len())];
        let reason = match skipped {
            [] => rule,
            _ => format!("{rule} when {} derives {}", self.excerpt(skipped), grammar.empty()),
        };
        let production = Some(addition.production);
        Explanation { set: format!("{set}({owner})"), token: addition.terminal, production, reason }
    }

    fn explain_predict(&self, id: ProductionId, token: Terminal) -> Explanation {
        let grammar = self.grammar;
        let Production { lhs, rhs, .. } = &grammar.productions[id];
        let reason = if self.can_begin(rhs, token) {
            format!("it is in First({})", self.excerpt(rhs))
        } else {
            let lhs = grammar.notation(Symbol::Nonterminal(*lhs));
            format!("it is in Follow({lhs}), and the right side derives {}", grammar.empty())
        };
        Explanation { set: format!("Predict({})", id + 1), token, production: Some(id), reason }
    }

    fn excerpt(&self, symbols: &[Symbol]) -> String {
        let shown = self.grammar.show_symbols(&symbols[..symbols.len().min(MAX_QUOTED)]);
        clip(&shown, MAX_QUOTED).into_owned()
    }
}
