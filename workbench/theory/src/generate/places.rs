//! Sentences for testing a parser, which put each production in each place where it can stand.
//!
//! A *place* is a nonterminal on a right side. With `S → if E S | x` and `E → a | b`, the places are
//! the `E` and the `S` after `if`. So both `if a x` and `if b x` are made, and also `if a if a x`.
//!
//! Every sentence here goes down a *path* of places from the start symbol, and is then finished in
//! the shortest way.

use csx_ll1::{Analysis, Grammar, Nonterminal, Occurrence, ProductionId, Symbol, Terminal};

use crate::analysis::context::AllContexts;
use crate::budget::Budget;
use crate::derivation::{require_sentence, shortest_string};
use crate::error::Error;
use crate::limits::Search;

/// The shortest sentence that uses one production, in pieces.
#[derive(Clone, Debug)]
pub struct ShortestUse {
    /// The tokens before those of the production.
    pub before: Vec<Terminal>,
    /// The tokens of each symbol of its right side.
    pub parts: Vec<Vec<Terminal>>,
    /// The tokens after those of the production.
    pub after: Vec<Terminal>,
}

/// Makes the sentences of one grammar. Each method fails if they would be too long.
pub struct Places<'a> {
    analysis: &'a Analysis,
    contexts: AllContexts<'a>,
    budget: Budget,
}

/// A sentential form with a gap, where the nonterminal stands that is expanded next.
#[derive(Default)]
struct Form {
    left: Vec<Symbol>,
    right: Vec<Symbol>,
}

impl Form {
    /// Expands the gap along the path. The last place of the path is the new gap.
    fn descend(&mut self, grammar: &Grammar, path: &[Occurrence]) {
        for place in path {
            let body = grammar.productions()[place.production].body();
            self.left.extend(&body[..place.position]);
            self.right.splice(..0, body[place.position + 1..].iter().copied());
        }
    }
}

impl<'a> Places<'a> {
    /// Prepares to make sentences.
    ///
    /// # Errors
    /// If the grammar derives no sentence.
    pub fn new(analysis: &'a Analysis) -> Result<Places<'a>, Error> {
        require_sentence(analysis.shortest(), analysis.grammar())?;
        let budget = Budget::new(Search::TestSentences);
        Ok(Places { analysis, contexts: AllContexts::new(analysis), budget })
    }

    /// The shortest use of each production that any sentence can use.
    pub fn shortest_uses(&mut self) -> Result<Vec<ShortestUse>, Error> {
        let grammar = self.analysis.grammar();
        let mut uses = Vec::new();
        for id in self.useful_productions() {
            let production = &grammar.productions()[id];
            let mut form = Form::default();
            form.descend(grammar, &self.path(grammar.start(), production.lhs));
            let parts = production.body().iter().map(|&symbol| self.finish(vec![symbol]));
            let parts = parts.collect::<Result<_, _>>()?;
            let before = self.finish(form.left)?;
            let after = self.finish(form.right)?;
            uses.push(ShortestUse { before, parts, after });
        }
        Ok(uses)
    }

    /// About `count` sentences that together have each production in each place.
    ///
    /// A production also stands in a place if the way down to it passes at most one production with
    /// a token. So the place of an expression gets every operator, and so does that of a subscript.
    pub fn every_production(&mut self, count: usize) -> Result<Vec<Vec<Terminal>>, Error> {
        let grammar = self.analysis.grammar();
        let mut goals = Vec::new();
        let productions = self.useful_productions();
        for (place, nonterminal) in self.places() {
            self.budget.spend(productions.len())?;
            for &id in &productions {
                let lhs = grammar.productions()[id].lhs;
                if self.contexts.within(nonterminal).length(lhs).is_none() {
                    continue;
                }
                let path = self.path(nonterminal, lhs);
                if path.iter().filter(|step| has_token(grammar, step.production)).count() <= 1 {
                    goals.push(([vec![place], path].concat(), id));
                }
            }
        }
        let per_sentence = goals.len().div_ceil(count.max(1));
        let mut sentences = Vec::new();
        while !goals.is_empty() {
            let mut form = Form { left: Vec::new(), right: vec![grammar.start().into()] };
            let mut room = per_sentence;
            self.budget.spend(goals.len())?;
            goals.retain(|(path, id)| {
                let is_reached = room > 0 && self.reach(&mut form, path, *id);
                room -= usize::from(is_reached);
                !is_reached
            });
            sentences.push(self.finish([form.left, form.right].concat())?);
        }
        Ok(sentences)
    }

    /// For each place that leads back to its own production, a sentence that goes round so many
    /// times. That gives a longer list or a deeper nesting: `if a if a if a x`.
    pub fn every_recursion(&mut self, times: usize) -> Result<Vec<Vec<Terminal>>, Error> {
        let grammar = self.analysis.grammar();
        let mut sentences = Vec::new();
        for (place, nonterminal) in self.places() {
            let lhs = grammar.productions()[place.production].lhs;
            if self.contexts.within(nonterminal).length(lhs).is_none() {
                continue;
            }
            let round = [vec![place], self.path(nonterminal, lhs)].concat();
            let mut form = Form::default();
            form.descend(grammar, &self.path(grammar.start(), lhs));
            form.descend(grammar, &round.repeat(times));
            sentences.push(self.finish([form.left, vec![lhs.into()], form.right].concat())?);
        }
        Ok(sentences)
    }

    /// Adds the path and the production at its end to the form, and says whether that was possible.
    /// It takes the last nonterminal that leads there, which is usually the rest of a list.
    fn reach(&mut self, form: &mut Form, path: &[Occurrence], last: ProductionId) -> bool {
        let grammar = self.analysis.grammar();
        let top = grammar.productions()[path[0].production].lhs;
        let open = form.right.iter().enumerate().rev().find_map(|(index, symbol)| {
            let nonterminal = symbol.nonterminal()?;
            self.contexts.within(nonterminal).length(top).map(|_| (index, nonterminal))
        });
        let Some((index, nonterminal)) = open else { return false };
        form.left.extend(form.right.drain(..=index).take(index));
        form.descend(grammar, &self.path(nonterminal, top));
        form.descend(grammar, path);
        form.right.splice(..0, grammar.productions()[last].body().iter().copied());
        true
    }

    fn useful_productions(&mut self) -> Vec<ProductionId> {
        let grammar = self.analysis.grammar();
        let all = grammar.productions().keys();
        all.filter(|&id| self.contexts.shortest_use(grammar.start(), id).is_some()).collect()
    }

    /// Each place, with the nonterminal that stands there.
    fn places(&mut self) -> Vec<(Occurrence, Nonterminal)> {
        let mut places = Vec::new();
        for production in self.useful_productions() {
            let body = self.analysis.grammar().productions()[production].body();
            for (position, symbol) in body.iter().enumerate() {
                let place = Occurrence { production, position };
                places.extend(symbol.nonterminal().map(|nonterminal| (place, nonterminal)));
            }
        }
        places
    }

    fn path(&mut self, from: Nonterminal, to: Nonterminal) -> Vec<Occurrence> {
        self.contexts.within(from).path(self.analysis.grammar(), to)
    }

    fn finish(&mut self, symbols: Vec<Symbol>) -> Result<Vec<Terminal>, Error> {
        let shortest = self.analysis.shortest();
        shortest_string(shortest, self.analysis.grammar(), symbols, &mut self.budget)
    }
}

fn has_token(grammar: &Grammar, production: ProductionId) -> bool {
    grammar.productions()[production].body().iter().any(|symbol| symbol.nonterminal().is_none())
}
