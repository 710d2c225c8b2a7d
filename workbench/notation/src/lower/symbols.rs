//! The symbol table of a grammar that is being lowered: which symbol each name stands for.

use std::collections::HashSet;

use csx_ll1::{Nonterminal, PerNonterminal, Spelling, Symbol, canonical};
use indexmap::{IndexMap, IndexSet};

use crate::error::{Error, within};
use crate::guess::Guess;
use crate::limits::Limit;
use crate::spelling::is_all_capitals;
use crate::tree::{Rule, Term};
use crate::warning::Warnings;

pub(super) struct SymbolTable<'a> {
    pub(super) warnings: &'a mut Warnings,
    /// By name. The end marker comes first, under the empty name that no terminal can have.
    pub(super) terminals: IndexMap<String, Spelling>,
    pub(super) nonterminals: PerNonterminal<Spelling>,
    /// The canonical names of the nonterminals that have a rule, in their order.
    names: IndexSet<String>,
    /// Whether some right side writes a nonterminal in brackets.
    uses_brackets: bool,
    /// The terminals that are somewhere quoted or declared, and so are meant as terminals.
    pub(super) certain: HashSet<String>,
    /// The terminals that are somewhere quoted, and so are no end marker.
    pub(super) quoted: HashSet<String>,
}

impl<'a> SymbolTable<'a> {
    pub(super) fn new(rules: &[Rule], warnings: &'a mut Warnings) -> Self {
        let (mut names, mut nonterminals) = (IndexSet::new(), PerNonterminal::new());
        for Rule { lhs, .. } in rules {
            if names.insert(canonical(&lhs.name)) {
                nonterminals.push(lhs.clone());
            }
        }
        let terminals = IndexMap::from([(String::new(), Spelling::default())]);
        let (certain, quoted) = Default::default();
        let alternatives = rules.iter().flat_map(|rule| &rule.alternatives);
        let mut terms = alternatives.flat_map(|alternative| &alternative.terms);
        let uses_brackets = terms.any(|term| matches!(term, Term::Name(name) if !name.is_bare()));
        SymbolTable { warnings, terminals, nonterminals, names, uses_brackets, certain, quoted }
    }

    pub(super) fn find(&self, name: &str) -> Option<Nonterminal> {
        self.names.get_index_of(&canonical(name)).map(Nonterminal::from)
    }

    /// Beside a rule for `<S>`, a bare `S` means it too; but in `<num> ::= num` there are two,
    /// and so there are in `<IF> ::= IF <expr>`.
    pub(super) fn name(&mut self, symbol: &Spelling) -> Result<Symbol, Error> {
        let Some(found) = self.find(&symbol.name) else { return self.terminal(symbol) };
        let rule = &self.nonterminals[found];
        let is_like_token = !symbol.name.starts_with(char::is_uppercase)
            || self.uses_brackets && is_all_capitals(&symbol.name);
        if rule.is_bare() || !symbol.is_bare() || !is_like_token {
            return Ok(found.into());
        }
        let guess = Guess::Namesake(symbol.name.clone(), rule.written.clone());
        self.warnings.doubt(symbol.span, guess);
        self.terminal(symbol)
    }

    pub(super) fn certain_terminal(&mut self, terminal: &Spelling) -> Result<Symbol, Error> {
        self.certain.insert(terminal.name.clone());
        if !terminal.is_bare() {
            self.quoted.insert(terminal.name.clone());
        }
        self.terminal(terminal)
    }

    fn terminal(&mut self, terminal: &Spelling) -> Result<Symbol, Error> {
        let entry = self.terminals.entry(terminal.name.clone());
        let index = entry.index();
        entry.or_insert_with(|| terminal.clone());
        within(Limit::Terminals, index, terminal.span)?;
        Ok(Symbol::Terminal(index.into()))
    }
}
