//! Nullable, First, Follow and the predict sets, by iteration to a fixed point.
//!
//! A symbol is *nullable* if it derives λ. *First(α)* holds the terminals that can begin what α
//! derives, and *Follow(A)* those that can come right after A. Each has an inference rule, given
//! at its function below. All sets start empty, and the rule is applied to every production, even
//! an unreachable one, round after round until nothing changes: that is the *fixed point*. Taking
//! the productions in the order written:
//!
//! ```text
//! S → A b      round   First(S)   First(A)
//! A → a A        1     b          a          b is in First(S), since A is nullable
//! A → λ          2     a b        a          a comes over from First(A)
//!                3     a b        a          nothing has changed
//! ```
//!
//! Follow(A) is `b`, and so is Predict(A → λ). Any order of the productions gives the same sets.

use crate::grammar::{Grammar, PerNonterminal, Production, ProductionId};
use crate::order;
use crate::symbol::{END, Symbol, Terminal};
use crate::terminal_set::TerminalSet;

/// Repeats a rule over the productions until nothing changes. The rule returns whether a set grew.
pub fn fixed_point(order: &[ProductionId], mut rule: impl FnMut(ProductionId) -> bool) {
    let mut changed = true;
    while changed {
        changed = false;
        for &production in order {
            changed |= rule(production);
        }
    }
}

/// Nullable, First and Follow of a grammar.
#[derive(Clone, Debug)]
pub struct Sets {
    /// Whether each nonterminal derives λ.
    pub nullable: PerNonterminal<bool>,
    /// First of each nonterminal.
    pub first: PerNonterminal<TerminalSet>,
    /// Follow of each nonterminal.
    pub follow: PerNonterminal<TerminalSet>,
}

impl Sets {
    /// Computes the sets.
    pub fn new(grammar: &Grammar) -> Sets {
        let (mut sets, productions) = (Sets::empty(grammar), grammar.productions());
        let order = order::for_nullable(grammar);
        fixed_point(&order, |id| sets.nullable_rule(&productions[id]));
        let order = order::for_first(grammar, &sets.nullable);
        fixed_point(&order, |id| sets.first_rule(&productions[id]));
        sets.follow[grammar.start()].insert(END);
        let order = order::for_follow(grammar, &sets.nullable);
        fixed_point(&order, |id| sets.follow_rule(&productions[id]));
        sets
    }

    /// For A → α: A is nullable if every symbol of α is.
    fn nullable_rule(&mut self, Production { lhs, rhs, .. }: &Production) -> bool {
        let changed = !self.nullable[*lhs] && self.all_nullable(rhs);
        self.nullable[*lhs] |= changed;
        changed
    }

    /// For A → α: First(A) includes First(α).
    pub fn first_rule(&mut self, Production { lhs, rhs, .. }: &Production) -> bool {
        let first = self.first_of(rhs);
        self.first[*lhs].insert_all(&first)
    }

    /// For A → α B β: Follow(B) includes First(β), and Follow(A) too if β is nullable.
    pub fn follow_rule(&mut self, Production { lhs, rhs, .. }: &Production) -> bool {
        let mut changed = false;
        // Going from right to left, this is what can come after the symbol that we are at.
        let mut trailer = self.follow[*lhs].clone();
        for &symbol in rhs.iter().rev() {
            if let Symbol::Nonterminal(nonterminal) = symbol {
                changed |= self.follow[nonterminal].insert_all(&trailer);
            }
            self.put_in_front(symbol, &mut trailer);
        }
        changed
    }

    /// Predict(A → α) is First(α), together with Follow(A) if α is nullable.
    pub fn predict(&self, Production { lhs, rhs, .. }: &Production) -> TerminalSet {
        let mut predict = self.first_of(rhs);
        if self.all_nullable(rhs) {
            predict.insert_all(&self.follow[*lhs]);
        }
        predict
    }

    /// First(X₁ X₂ …) is First(X₁), together with First(X₂ …) if X₁ is nullable.
    pub fn first_of(&self, symbols: &[Symbol]) -> TerminalSet {
        let mut first = TerminalSet::default();
        for &symbol in symbols {
            self.add_first(symbol, &mut first);
            if !self.is_nullable(symbol) {
                break;
            }
        }
        first
    }

    /// Turns First(β) into First(X β), for the symbol X.
    pub fn put_in_front(&self, symbol: Symbol, first: &mut TerminalSet) {
        if !self.is_nullable(symbol) {
            first.clear();
        }
        self.add_first(symbol, first);
    }

    /// First of a terminal is that terminal alone.
    fn add_first(&self, symbol: Symbol, set: &mut TerminalSet) {
        match symbol {
            Symbol::Terminal(terminal) => set.insert(terminal),
            Symbol::Nonterminal(nonterminal) => set.insert_all(&self.first[nonterminal]),
        };
    }

    /// Whether the token is in First of the symbol.
    pub fn is_in_first(&self, token: Terminal, symbol: Symbol) -> bool {
        match symbol {
            Symbol::Terminal(terminal) => terminal == token,
            Symbol::Nonterminal(nonterminal) => self.first[nonterminal].contains(token),
        }
    }

    /// Whether the symbol derives λ.
    pub fn is_nullable(&self, symbol: Symbol) -> bool {
        matches!(symbol, Symbol::Nonterminal(nonterminal) if self.nullable[nonterminal])
    }

    /// Whether the symbols together derive λ.
    pub fn all_nullable(&self, symbols: &[Symbol]) -> bool {
        symbols.iter().all(|&symbol| self.is_nullable(symbol))
    }

    /// The sets before the first round.
    pub fn empty(grammar: &Grammar) -> Sets {
        let empty = grammar.per_nonterminal(TerminalSet::default());
        Sets { nullable: grammar.per_nonterminal(false), first: empty.clone(), follow: empty }
    }
}
