//! Leftmost derivations, and the shortest strings that they end in.

use csx_ll1::{Grammar, Occurrence, ProductionId, Shortest, Symbol, Terminal};

use crate::budget::Budget;
use crate::error::Error;

/// A leftmost derivation: its productions in order, which is also the parse tree in preorder.
pub type Derivation = Vec<ProductionId>;

/// The string that a whole derivation ends in, without the end marker.
pub(crate) fn derived(grammar: &Grammar, derivation: &[ProductionId]) -> Vec<Terminal> {
    let mut string = Vec::new();
    let mut stack = Vec::new();
    for &id in derivation {
        stack.extend(grammar.productions()[id].body().iter().rev());
        // This also pops the nonterminal that the next production expands.
        while let Some(Symbol::Terminal(terminal)) = stack.pop() {
            string.push(terminal);
        }
    }
    string
}

/// Fails if the grammar's language is empty.
pub(crate) fn require_sentence(shortest: &Shortest, grammar: &Grammar) -> Result<(), Error> {
    match shortest.length(grammar.start()) {
        Some(_) => Ok(()),
        None => Err(Error::EmptyLanguage(grammar.spelling(grammar.start()).span)),
    }
}

/// The shortest string that the symbols derive. They must be productive.
pub(crate) fn shortest_string(
    shortest: &Shortest,
    grammar: &Grammar,
    mut symbols: Vec<Symbol>,
    budget: &mut Budget,
) -> Result<Vec<Terminal>, Error> {
    let mut reversed = Vec::new();
    while let Some(symbol) = symbols.pop() {
        budget.spend(1)?;
        match symbol {
            Symbol::Terminal(terminal) => reversed.push(terminal),
            Symbol::Nonterminal(nonterminal) => {
                if let Some(production) = shortest.production(nonterminal)
                    && shortest.length(nonterminal) != Some(0)
                {
                    symbols.extend(&grammar.productions()[production].rhs);
                }
            }
        }
    }
    reversed.reverse();
    Ok(reversed)
}

/// The derivation of that string.
pub(crate) fn shortest_derivation(
    shortest: &Shortest,
    grammar: &Grammar,
    symbols: &[Symbol],
    budget: &mut Budget,
) -> Result<Derivation, Error> {
    let mut stack: Vec<Symbol> = symbols.iter().rev().copied().collect();
    let mut derivation = Vec::new();
    while let Some(symbol) = stack.pop() {
        budget.spend(1)?;
        if let Symbol::Nonterminal(nonterminal) = symbol
            && let Some(production) = shortest.production(nonterminal)
        {
            derivation.push(production);
            stack.extend(grammar.productions()[production].rhs.iter().rev());
        }
    }
    Ok(derivation)
}

/// The shortest derivation that goes down the path, and goes on there as `inner` does.
pub(crate) fn derivation_through(
    shortest: &Shortest,
    grammar: &Grammar,
    path: &[Occurrence],
    inner: &[ProductionId],
    budget: &mut Budget,
) -> Result<Derivation, Error> {
    let (mut derivation, mut to_the_right) = (Vec::new(), Vec::new());
    for &Occurrence { production, position } in path {
        let rhs = &grammar.productions()[production].rhs;
        budget.spend(1)?;
        derivation.push(production);
        derivation.extend(shortest_derivation(shortest, grammar, &rhs[..position], budget)?);
        to_the_right.extend(rhs[position + 1..].iter().rev());
    }
    to_the_right.reverse();
    derivation.extend(inner);
    derivation.extend(shortest_derivation(shortest, grammar, &to_the_right, budget)?);
    Ok(derivation)
}
