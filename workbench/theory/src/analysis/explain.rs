//! Why each token is in each set.
//!
//! The fixed-point loop runs once more, and before each use of a rule we look at what it is about
//! to add. A reason therefore rests only on earlier ones, and never goes round in a circle.
//!
//! With `S → A b` and `A → a | λ`: `a` is in First(A) since it begins `A → a`. After that it is in
//! First(S) since it is in First(A), and so is `b`, since A derives λ.

use csx_ll1::{
    Analysis, END, Nonterminal, Production, ProductionId, Sets, Symbol, Terminal, TerminalSet,
    fixed_point, order,
};

use crate::budget::Budget;
use crate::error::Error;
use crate::limits::Search;

/// Why one token is in one set.
#[derive(Clone, Copy, Debug)]
pub struct Explanation<'g> {
    /// The set.
    pub set: SetName,
    /// The token.
    pub token: Terminal,
    /// The rule that put it there.
    pub reason: Reason<'g>,
}

/// One of the sets of a grammar.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub enum SetName {
    /// First(A)
    First(Nonterminal),
    /// Follow(A)
    Follow(Nonterminal),
    /// Predict(A → α)
    Predict(ProductionId),
}

/// Where a token came from. A slice holds the symbols in between, which must derive λ.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Reason<'g> {
    /// It is the end marker, which follows the start symbol.
    EndOfInput,
    /// From First of this symbol of the production.
    FirstOfSymbol(ProductionId, &'g [Symbol], Symbol),
    /// From First of the production's whole right side.
    FirstOfRightSide(ProductionId),
    /// From Follow of the production's left side.
    FollowOfLeftSide(ProductionId, &'g [Symbol]),
}

impl Reason<'_> {
    /// The production to which the rule was applied.
    pub fn production(self) -> Option<ProductionId> {
        match self {
            Reason::EndOfInput => None,
            Reason::FirstOfSymbol(id, ..)
            | Reason::FirstOfRightSide(id)
            | Reason::FollowOfLeftSide(id, _) => Some(id),
        }
    }
}

/// Explains the First sets, then the Follow sets, then the predict sets.
///
/// # Errors
/// If the sets are too large to explain.
pub fn explain(analysis: &Analysis) -> Result<Vec<Explanation<'_>>, Error> {
    let grammar = analysis.grammar();
    let predict = grammar.productions().keys().map(|id| analysis.predict(id));
    let all = analysis.sets().first.iter().chain(&analysis.sets().follow).chain(predict);
    Budget::new(Search::Explanations).spend(all.map(TerminalSet::len).sum())?;

    let nullable = analysis.sets().nullable.clone();
    let mut sets = Sets { nullable, ..Sets::empty(grammar) };
    let mut explanations = explain_first(analysis, &mut sets);
    let set = SetName::Follow(grammar.start());
    explanations.push(Explanation { set, token: END, reason: Reason::EndOfInput });
    explanations.extend(explain_follow(analysis, &mut sets));
    explanations.extend(explain_predict(analysis));
    Ok(explanations)
}

/// The set from which the token of an explanation came, if it came from one.
pub fn premise(analysis: &Analysis, explanation: &Explanation<'_>) -> Option<SetName> {
    match explanation.reason {
        Reason::EndOfInput => None,
        Reason::FirstOfSymbol(.., symbol) => symbol.nonterminal().map(SetName::First),
        Reason::FirstOfRightSide(id) => {
            let rhs = &analysis.grammar().productions()[id].rhs;
            let reason = source_of(explanation.token, id, rhs, analysis.sets());
            premise(analysis, &Explanation { reason, ..*explanation })
        }
        Reason::FollowOfLeftSide(id, _) => {
            Some(SetName::Follow(analysis.grammar().productions()[id].lhs))
        }
    }
}

/// A production that makes the nonterminal nullable, and does not rest on its being so.
pub fn nullable_by(analysis: &Analysis, nonterminal: Nonterminal) -> Option<ProductionId> {
    analysis.shortest().production(nonterminal).filter(|_| analysis.is_nullable(nonterminal))
}

fn explain_first<'a>(analysis: &'a Analysis, sets: &mut Sets) -> Vec<Explanation<'a>> {
    let mut explanations = Vec::new();
    fixed_point(&order::for_first(analysis.grammar(), &sets.nullable), |id| {
        let production @ Production { lhs, rhs, .. } = &analysis.grammar().productions()[id];
        for token in sets.first_of(rhs).difference(&sets.first[*lhs]).iter() {
            let reason = source_of(token, id, rhs, sets);
            explanations.push(Explanation { set: SetName::First(*lhs), token, reason });
        }
        sets.first_rule(production)
    });
    explanations.sort_by_key(|explanation| explanation.set);
    explanations
}

fn explain_follow<'a>(analysis: &'a Analysis, sets: &mut Sets) -> Vec<Explanation<'a>> {
    let mut explanations = Vec::new();
    sets.follow[analysis.grammar().start()].insert(END);
    // A nonterminal may stand twice in one production, and each token is explained once.
    let mut explained = sets.follow.clone();
    fixed_point(&order::for_follow(analysis.grammar(), &sets.nullable), |id| {
        let production @ Production { lhs, rhs, .. } = &analysis.grammar().productions()[id];
        let mut trailer = sets.follow[*lhs].clone();
        for (position, &symbol) in rhs.iter().enumerate().rev() {
            if let Symbol::Nonterminal(followed) = symbol {
                for token in trailer.difference(&explained[followed]).iter() {
                    let set = SetName::Follow(followed);
                    let reason = source_of(token, id, &rhs[position + 1..], sets);
                    explanations.push(Explanation { set, token, reason });
                }
                explained[followed].insert_all(&trailer);
            }
            sets.put_in_front(symbol, &mut trailer);
        }
        sets.follow_rule(production)
    });
    explanations.sort_by_key(|explanation| explanation.set);
    explanations
}

fn explain_predict(analysis: &Analysis) -> Vec<Explanation<'_>> {
    let mut explanations = Vec::new();
    for (id, Production { rhs, .. }) in analysis.grammar().productions().iter_enumerated() {
        for token in analysis.predict(id).iter() {
            let reason = if analysis.can_begin(rhs, token) {
                Reason::FirstOfRightSide(id)
            } else {
                Reason::FollowOfLeftSide(id, rhs)
            };
            explanations.push(Explanation { set: SetName::Predict(id), token, reason });
        }
    }
    explanations
}

/// Which of these symbols of a production the token came from, or else from beyond them.
fn source_of<'g>(
    token: Terminal,
    id: ProductionId,
    symbols: &'g [Symbol],
    sets: &Sets,
) -> Reason<'g> {
    match symbols.iter().position(|&symbol| sets.is_in_first(token, symbol)) {
        Some(position) => Reason::FirstOfSymbol(id, &symbols[..position], symbols[position]),
        None => Reason::FollowOfLeftSide(id, symbols),
    }
}
