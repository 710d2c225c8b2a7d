//! A grammar while it is being rewritten.

use std::collections::BTreeSet;

use csx_diagnostics::Span;
use csx_diagnostics::words::list;
use csx_ll1::{Analysis, END, Grammar, Nonterminal, PerNonterminal, Production, Spelling, Symbol};
use csx_notation::Limit;

use super::names::Names;
use crate::error::Error;
use crate::index::IndexSet;

pub(super) type Alternative = Vec<Symbol>;

/// One step of a transformation.
#[derive(Clone, Debug)]
pub struct Rewrite {
    /// What was done.
    pub action: String,
    /// The rules that it changed or made, as they were afterwards.
    pub rules: Vec<String>,
}

#[derive(Clone)]
pub(super) struct Draft<'g> {
    original: &'g Grammar,
    rules: PerNonterminal<Rule>,
    names: Names<'g>,
    productions: usize,
    symbols: usize,
    pub(super) step_count: usize,
    steps: Option<Vec<Rewrite>>,
    /// The original nonterminals whose left recursion has been turned round.
    pub(super) regrouped: BTreeSet<Nonterminal>,
    /// The most new rules that factoring has spent on one conflict.
    pub(super) most_rules: usize,
}

#[derive(Clone)]
struct Rule {
    spelling: Spelling,
    /// The nonterminal of the original grammar that this one is, or was made for.
    origin: Nonterminal,
    alternatives: Vec<Alternative>,
}

impl<'g> Draft<'g> {
    /// The end marker is set aside until the end, so that no rewrite can move it out of its rule.
    pub(super) fn new(original: &'g Grammar, explain: bool) -> Draft<'g> {
        let rule = |origin: Nonterminal| {
            let spelling =
                Spelling { construct: None, ..original.nonterminal_spellings()[origin].clone() };
            Rule { spelling, origin, alternatives: Vec::new() }
        };
        let mut draft = Draft {
            original,
            rules: original.nonterminals().map(rule).collect(),
            names: Names::new(original),
            productions: 0,
            symbols: 0,
            step_count: 0,
            steps: explain.then(Vec::new),
            regrouped: BTreeSet::new(),
            most_rules: 0,
        };
        for lhs in original.nonterminals() {
            let productions =
                original.alternatives(lhs).iter().map(|&id| &original.productions()[id]);
            draft.replace(lhs, productions.map(|production| production.body().to_vec()));
        }
        draft
    }

    /// The start symbol, and the nonterminals that the author left unused, since those stay too.
    pub(super) fn roots(&self) -> impl DoubleEndedIterator<Item = Nonterminal> + use<> {
        let start = self.original.start();
        let is_used = self.original.reachable([start]);
        let unused = is_used.into_iter_enumerated().filter(|&(_, is_used)| !is_used);
        [start].into_iter().chain(unused.map(|(nonterminal, _)| nonterminal))
    }

    pub(super) fn origin(&self, nonterminal: Nonterminal) -> Nonterminal {
        self.rules[nonterminal].origin
    }

    /// Whether it has a rule that the author did not write: one of ours, or one for EBNF.
    pub(super) fn is_made(&self, nonterminal: Nonterminal) -> bool {
        !self.alternatives(nonterminal).is_empty()
            && (self.origin(nonterminal) != nonterminal
                || self.original.construct(nonterminal).is_some())
    }

    pub(super) fn alternatives(&self, lhs: Nonterminal) -> &[Alternative] {
        &self.rules[lhs].alternatives
    }

    pub(super) fn all_alternatives(&self) -> impl Iterator<Item = &[Alternative]> {
        self.rules.iter().map(|rule| &rule.alternatives[..])
    }

    pub(super) fn name(&self, nonterminal: Nonterminal) -> &str {
        &self.rules[nonterminal].spelling.written
    }

    /// Whether a right side may use the nonterminal: it is not dropped, nor about to get the end
    /// marker.
    pub(super) fn is_reusable(&self, nonterminal: Nonterminal) -> bool {
        let ends_input = nonterminal == self.original.start() && self.original.writes_end();
        !ends_input && !self.alternatives(nonterminal).is_empty()
    }

    /// Gives a nonterminal new alternatives, each once.
    pub(super) fn set(
        &mut self,
        lhs: Nonterminal,
        alternatives: Vec<Alternative>,
    ) -> Result<(), Error> {
        self.replace(lhs, alternatives);
        check_size(self.productions, self.symbols)
    }

    fn replace(&mut self, lhs: Nonterminal, alternatives: impl IntoIterator<Item = Alternative>) {
        let new: Vec<Alternative> = IndexSet::from_iter(alternatives).into_iter().collect();
        let symbols =
            |alternatives: &[Alternative]| alternatives.iter().map(Vec::len).sum::<usize>();
        let old = &mut self.rules[lhs].alternatives;
        self.productions = self.productions + new.len() - old.len();
        self.symbols = self.symbols + symbols(&new) - symbols(old);
        *old = new;
    }

    /// Where an alternative of `lhs` begins with the corner, puts each of its alternatives there.
    pub(super) fn substitute(
        &mut self,
        lhs: Nonterminal,
        corner: Nonterminal,
    ) -> Result<(), Error> {
        let (mut alternatives, mut symbols) = (Vec::new(), 0);
        for alternative in self.alternatives(lhs) {
            match alternative.as_slice() {
                [first, rest @ ..] if *first == corner.into() => {
                    for start in self.alternatives(corner) {
                        symbols += start.len() + rest.len();
                        check_size(alternatives.len(), symbols)?;
                        alternatives.push([start, rest].concat());
                    }
                }
                _ => alternatives.push(alternative.clone()),
            }
        }
        self.set(lhs, alternatives)
    }

    /// A new nonterminal, named after the origin of `parent`.
    pub(super) fn add(&mut self, parent: Nonterminal) -> Nonterminal {
        let origin = self.origin(parent);
        let spelling = self.names.fresh(origin);
        self.rules.push_and_get_key(Rule { spelling, origin, alternatives: Vec::new() })
    }

    /// Names the new nonterminals again, which closes the gaps that the dropped ones have left.
    pub(super) fn rename(&mut self) {
        let (mut names, mut renamed) = (Names::new(self.original), Vec::new());
        for (lhs, rule) in self.rules.iter_mut_enumerated() {
            if rule.origin != lhs && !rule.alternatives.is_empty() {
                let old = std::mem::replace(&mut rule.spelling, names.fresh(rule.origin));
                if old.name != rule.spelling.name {
                    renamed.push(format!("{} to {}", old.written, rule.spelling.written));
                }
            }
        }
        if !renamed.is_empty() {
            self.record(&[], |_| format!("Rename {}.", renamed.join(" and ")));
        }
    }

    /// Notes a step, and the rules that it changed.
    pub(super) fn record(&mut self, changed: &[Nonterminal], action: impl FnOnce(&Self) -> String) {
        self.step_count += 1;
        if let Some(mut steps) = self.steps.take() {
            steps.push(Rewrite {
                action: action(self),
                rules: changed.iter().map(|&lhs| self.show_rule(lhs)).collect(),
            });
            self.steps = Some(steps);
        }
    }

    fn show_rule(&self, lhs: Nonterminal) -> String {
        let choice = self.show_choice(self.alternatives(lhs));
        format!("{} {} {choice}", self.name(lhs), self.original.style().arrow)
    }

    pub(super) fn show_choice(&self, alternatives: &[Alternative]) -> String {
        alternatives.iter().map(|rhs| self.show(rhs)).collect::<Vec<_>>().join(" | ")
    }

    pub(super) fn show(&self, symbols: &[Symbol]) -> String {
        let spell = |&symbol: &Symbol| match symbol {
            Symbol::Terminal(_) => self.original.notation(symbol),
            Symbol::Nonterminal(nonterminal) => self.name(nonterminal),
        };
        match symbols {
            [] => self.original.empty().to_owned(),
            _ => symbols.iter().map(spell).collect::<Vec<_>>().join(" "),
        }
    }

    pub(super) fn drop_unproductive(&mut self, analysis: &Analysis) {
        let unproductive = analysis.unproductive();
        if unproductive.is_empty() {
            return;
        }
        for lhs in self.rules.keys() {
            let alternatives = self
                .alternatives(lhs)
                .iter()
                .filter(|rhs| analysis.shortest().total(rhs).is_some());
            self.replace(lhs, alternatives.cloned().collect::<Vec<_>>());
        }
        self.record(&[], |draft| {
            format!(
                "Drop every production that uses {}, which can derive no string.",
                draft.names(&unproductive)
            )
        });
    }

    /// Drops the rules that the rewrites have left unused.
    pub(super) fn drop_unused(&mut self) {
        let is_used = self.to_grammar().reachable(self.roots());
        let is_unused = |&lhs: &Nonterminal| !is_used[lhs] && !self.alternatives(lhs).is_empty();
        let unused: Vec<_> = self.rules.keys().filter(is_unused).collect();
        if !unused.is_empty() {
            for &lhs in &unused {
                self.replace(lhs, []);
            }
            self.record(&[], |draft| {
                format!("Drop {}, which nothing uses any more.", draft.names(&unused))
            });
        }
    }

    pub(super) fn names<'n>(
        &self,
        nonterminals: impl IntoIterator<Item = &'n Nonterminal>,
    ) -> String {
        list(nonterminals.into_iter().map(|&nonterminal| self.name(nonterminal).to_owned()), "and")
    }

    /// The draft as a grammar with the same numbering, each new rule after the one it was made for.
    pub(super) fn to_grammar(&self) -> Grammar {
        let mut order: Vec<Nonterminal> = self.rules.keys().collect();
        order.sort_by_key(|&lhs| self.rules[lhs].origin);
        let productions = order.into_iter().flat_map(|lhs| {
            self.alternatives(lhs).iter().map(move |rhs| Production {
                lhs,
                rhs: rhs.clone(),
                span: Span::default(),
            })
        });
        let nonterminals = self.rules.iter().map(|rule| rule.spelling.clone()).collect();
        let terminals = self.original.terminal_spellings().clone();
        let style = self.original.style().clone();
        Grammar::new(terminals, nonterminals, productions.collect(), self.original.start(), style)
    }

    /// The new grammar and the steps to it. If nothing was done, its productions keep their order.
    pub(super) fn finish(mut self) -> (Grammar, Vec<Rewrite>) {
        if self.step_count == 0 && self.productions == self.original.productions().len() {
            return (self.original.clone(), Vec::new());
        }
        if self.original.writes_end() {
            for rhs in &mut self.rules[self.original.start()].alternatives {
                rhs.push(Symbol::Terminal(END));
            }
        }
        (self.to_grammar(), self.steps.unwrap_or_default())
    }
}

pub(super) fn has_common_prefix(alternatives: &[Alternative]) -> bool {
    BTreeSet::from_iter(alternatives.iter().map(|rhs| rhs.first())).len() < alternatives.len()
}

/// The result must be a grammar that can be read again.
pub(super) fn check_size(productions: usize, symbols: usize) -> Result<(), Error> {
    if productions > Limit::Productions.maximum()
        || symbols + productions > Limit::Symbols.maximum()
    {
        return Err(Error::ResultTooLarge);
    }
    Ok(())
}
