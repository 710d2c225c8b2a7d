//! A grammar while it is being rewritten.

use std::collections::HashSet;

use csx_diagnostics::words::{list, thousands};
use csx_diagnostics::{Diagnostic, Span};
use indexmap::IndexSet;

use super::{Rewrite, Transformed};
use crate::grammar::Spelling;
use crate::read::{MAX_SYMBOLS, canonical};
use crate::{Analysis, END, Grammar, MAX_PRODUCTIONS, Nonterminal, Production, Refusal, Symbol};

pub(super) type Alternative = Vec<Symbol>;

#[derive(Clone)]
pub(super) struct Draft<'g> {
    original: &'g Grammar,
    rules: Vec<Rule>,
    /// The names of all symbols.
    taken: HashSet<String>,
    productions: usize,
    symbols: usize,
    is_changed: bool,
    steps: Option<Vec<Rewrite>>,
}

#[derive(Clone)]
struct Rule {
    spelling: Spelling,
    /// The nonterminal of the original grammar that this one is, or was made for.
    family: Nonterminal,
    /// How many names were tried for that family.
    names_tried: usize,
    alternatives: Vec<Alternative>,
}

impl<'g> Draft<'g> {
    /// The end marker is set aside until the end, so that no rewrite can move it out of its rule.
    pub(super) fn new(original: &'g Grammar, explain: bool) -> Draft<'g> {
        let rule = |family: Nonterminal| {
            let spelling = Spelling { construct: None, ..original.nonterminals[family].clone() };
            Rule { spelling, family, names_tried: 0, alternatives: Vec::new() }
        };
        let spellings = original.terminals.iter().chain(&original.nonterminals);
        let mut draft = Draft {
            original,
            rules: original.nonterminals().map(rule).collect(),
            taken: spellings.map(|spelling| canonical(&spelling.name)).collect(),
            productions: 0,
            symbols: 0,
            is_changed: false,
            steps: explain.then(Vec::new),
        };
        for lhs in original.nonterminals() {
            let right_sides =
                original.alternatives(lhs).iter().map(|&id| &original.productions[id].rhs);
            let bare = |rhs: &Alternative| {
                rhs.strip_suffix(&[Symbol::Terminal(END)]).unwrap_or(rhs).to_vec()
            };
            draft.replace(lhs, right_sides.map(bare));
        }
        draft
    }

    pub(super) fn len(&self) -> usize {
        self.rules.len()
    }

    /// Productions and symbols together.
    pub(super) fn size(&self) -> usize {
        self.productions + self.symbols
    }

    pub(super) fn alternatives(&self, lhs: Nonterminal) -> &[Alternative] {
        &self.rules[lhs].alternatives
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
    ) -> Result<(), Refusal> {
        self.replace(lhs, alternatives);
        check_size(self.productions, self.symbols)
    }

    fn replace(&mut self, lhs: Nonterminal, alternatives: impl IntoIterator<Item = Alternative>) {
        let new: Vec<Alternative> = IndexSet::<_>::from_iter(alternatives).into_iter().collect();
        let symbols =
            |alternatives: &[Alternative]| alternatives.iter().map(Vec::len).sum::<usize>();
        let old = &mut self.rules[lhs].alternatives;
        self.productions = self.productions + new.len() - old.len();
        self.symbols = self.symbols + symbols(&new) - symbols(old);
        *old = new;
    }

    /// The alternatives of `lhs`, with those of the leading nonterminal put in where `chosen` says
    /// so.
    pub(super) fn substitute(
        &mut self,
        lhs: Nonterminal,
        chosen: impl Fn(&[Symbol]) -> bool,
    ) -> Result<(), Refusal> {
        let (mut alternatives, mut symbols) = (Vec::new(), 0);
        for alternative in self.alternatives(lhs) {
            match alternative.as_slice() {
                [Symbol::Nonterminal(leader), rest @ ..] if chosen(alternative) => {
                    for start in self.alternatives(*leader) {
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

    /// A new nonterminal, named after `parent`: `E'`, `E''`, `E'''`, then `E_4` and so on.
    pub(super) fn add(&mut self, parent: Nonterminal) -> Nonterminal {
        let family = self.rules[parent].family;
        let founder = &mut self.rules[family];
        let (name, written) = loop {
            founder.names_tried += 1;
            let takes_primes = founder
                .spelling
                .name
                .trim_end_matches(['\'', '′', '’'])
                .ends_with(char::is_alphanumeric);
            let suffix = match founder.names_tried {
                primes @ ..=3 if takes_primes => "'".repeat(primes),
                number => format!("_{number}"),
            };
            let (name, written) = founder.spelling.with_suffix(&suffix);
            if self.taken.insert(canonical(&name)) {
                break (name, written);
            }
        };
        let spelling = Spelling { name, written, ..Spelling::default() };
        self.rules.push(Rule { spelling, family, names_tried: 0, alternatives: Vec::new() });
        self.rules.len() - 1
    }

    /// Notes a step, and the rules that it changed.
    pub(super) fn record(&mut self, changed: &[Nonterminal], action: impl FnOnce(&Self) -> String) {
        self.is_changed = true;
        if let Some(mut steps) = self.steps.take() {
            steps.push(Rewrite {
                action: action(self),
                rules: changed.iter().map(|&lhs| self.show_rule(lhs)).collect(),
            });
            self.steps = Some(steps);
        }
    }

    fn show_rule(&self, lhs: Nonterminal) -> String {
        let alternatives: Vec<String> =
            self.alternatives(lhs).iter().map(|rhs| self.show(rhs)).collect();
        format!("{} {} {}", self.name(lhs), self.original.style.arrow, alternatives.join(" | "))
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

    pub(super) fn drop_unproductive(&mut self, analysis: &Analysis<'_>) {
        let unproductive = analysis.unproductive();
        if unproductive.is_empty() {
            return;
        }
        for lhs in 0..self.len() {
            let alternatives =
                self.alternatives(lhs).iter().filter(|rhs| analysis.shortest.total(rhs).is_some());
            self.replace(lhs, alternatives.cloned().collect::<Vec<_>>());
        }
        self.record(&[], |draft| {
            format!(
                "Drop every production that uses {}, which can derive no string.",
                draft.names(&unproductive)
            )
        });
    }

    /// Drops the rules that the rewrites have left unused. Those that the author left unused stay.
    pub(super) fn drop_unused(&mut self) {
        let was_used = self.original.reachable([self.original.start()]);
        let roots = self
            .original
            .nonterminals()
            .filter(|&root| !was_used[root] || root == self.original.start());
        let is_used = self.snapshot().reachable(roots);
        let unused: Vec<_> = (0..self.len())
            .filter(|&lhs| !is_used[lhs] && !self.alternatives(lhs).is_empty())
            .collect();
        if !unused.is_empty() {
            unused.iter().for_each(|&lhs| self.replace(lhs, []));
            self.record(&[], |draft| {
                format!("Drop {}, which nothing uses any more.", draft.names(&unused))
            });
        }
    }

    fn names(&self, nonterminals: &[Nonterminal]) -> String {
        list(nonterminals.iter().map(|&nonterminal| self.name(nonterminal).to_owned()), "and")
    }

    /// The draft as a grammar with the same numbering, each new rule after the one it was made for.
    pub(super) fn snapshot(&self) -> Grammar {
        let mut order: Vec<Nonterminal> = (0..self.len()).collect();
        order.sort_by_key(|&lhs| self.rules[lhs].family);
        let productions = order.into_iter().flat_map(|lhs| {
            self.alternatives(lhs).iter().map(move |rhs| Production {
                lhs,
                rhs: rhs.clone(),
                span: Span::default(),
            })
        });
        let nonterminals = self.rules.iter().map(|rule| rule.spelling.clone()).collect();
        let Grammar { terminals, start, style, .. } = self.original;
        Grammar::new(terminals.clone(), nonterminals, productions.collect(), *start, style.clone())
    }

    pub(super) fn finish(mut self) -> Transformed {
        if self.original.writes_end() {
            self.rules[self.original.start()]
                .alternatives
                .iter_mut()
                .for_each(|rhs| rhs.push(Symbol::Terminal(END)));
        }
        let is_as_written = !self.is_changed && self.productions == self.original.productions.len();
        let text =
            if is_as_written { self.original.to_string() } else { self.snapshot().to_string() };
        Transformed { text, steps: self.steps.unwrap_or_default() }
    }
}

/// The result must be a grammar that can be read again.
pub(super) fn check_size(productions: usize, symbols: usize) -> Result<(), Refusal> {
    if productions <= MAX_PRODUCTIONS && symbols + productions <= MAX_SYMBOLS {
        return Ok(());
    }
    let (productions, symbols) = (thousands(MAX_PRODUCTIONS), thousands(MAX_SYMBOLS));
    let message = format!(
        "the transformation is past its budget of {productions} productions or {symbols} symbols"
    );
    Err(Diagnostic::error("budget", message).into())
}
