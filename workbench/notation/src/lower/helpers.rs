//! Each EBNF choice and loop becomes a *helper* nonterminal: `L → a b*` becomes `L → a L_1` and
//! `L_1 → b L_1 | λ`.

use std::collections::{HashMap, HashSet};

use csx_diagnostics::Span;
use csx_ll1::{PerNonterminal, Production, Spelling, Symbol, canonical};

use super::alphabet::Alphabet;
use super::symbols::SymbolTable;
use crate::class::{Class, character_of};
use crate::error::{Error, within};
use crate::limits::Limit;
use crate::tree::{Alternative, Group, Repeat, Term};

/// Right sides, each with the place where it was written.
type Choice = Vec<(Vec<Symbol>, Span)>;

pub(super) struct Lowering<'a> {
    pub(super) symbols: SymbolTable<'a>,
    alphabet: Alphabet,
    /// The productions of the helpers.
    pub(super) helpers: Vec<Production>,
    /// A class has one helper, however often it is written.
    classes: HashMap<&'a Class, Symbol>,
}

impl<'a> Lowering<'a> {
    pub(super) fn new(symbols: SymbolTable<'a>, alphabet: Alphabet) -> Lowering<'a> {
        Lowering { symbols, alphabet, helpers: Vec::new(), classes: HashMap::new() }
    }

    pub(super) fn choice(&mut self, alternatives: &'a [Alternative]) -> Result<Choice, Error> {
        let mut choice = Vec::new();
        let overlapping = overlapping(alternatives);
        for (index, Alternative { terms, span }) in alternatives.iter().enumerate() {
            // `Digit → [0-9]` needs no helper: it is ten productions. Beside the
            // alternative `5` it does, or else the two ways to derive `5` would count as one.
            if let [Term::Class(class, ..)] = terms.as_slice()
                && !overlapping.contains(&index)
            {
                choice.extend(self.members(class, *span)?);
                within(Limit::Productions, choice.len(), *span)?;
                continue;
            }
            let mut rhs = Vec::new();
            for term in terms {
                match term {
                    Term::Name(name) => rhs.push(self.symbols.name(name)?),
                    Term::Terminal(terminal) => rhs.push(self.symbols.certain_terminal(terminal)?),
                    Term::Class(class, written, span) => {
                        rhs.push(self.class(class, written, *span)?)
                    }
                    Term::Group(group) => rhs.extend(self.group(group)?),
                }
            }
            choice.push((rhs, *span));
        }
        Ok(choice)
    }

    fn members(&mut self, class: &Class, span: Span) -> Result<Choice, Error> {
        let mut choice = Vec::new();
        for terminal in self.alphabet.terminals(class, span) {
            choice.push((vec![self.symbols.certain_terminal(&terminal)?], span));
        }
        Ok(choice)
    }

    fn class(&mut self, class: &'a Class, written: &str, span: Span) -> Result<Symbol, Error> {
        if !self.classes.contains_key(class) {
            let members = self.members(class, span)?;
            let symbol = self.one_symbol(members, written, span)?;
            self.classes.insert(class, symbol);
        }
        Ok(self.classes[class])
    }

    /// `α?` is H → α | λ, and `α*` is H → α H | λ. `α+` is α followed by `α*`.
    fn group(&mut self, group: &'a Group) -> Result<Vec<Symbol>, Error> {
        let &Group { repeat, span, closer, .. } = group;
        let mut choice = self.choice(&group.alternatives)?;
        let (mut symbols, mut written) = (Vec::new(), group.written.clone());
        match repeat {
            Repeat::Once if choice.len() == 1 => return Ok(choice.remove(0).0),
            Repeat::Once => return Ok(vec![self.helper(choice, &written, span)?]),
            Repeat::OneOrMore => {
                let operand = group.written.trim_end_matches(['+', ' ']);
                let place = Span { end: closer.start, ..span };
                symbols.push(self.one_symbol(choice, operand, place)?);
                choice = vec![(symbols.clone(), place)];
                written = format!("{operand}*");
            }
            Repeat::Optional | Repeat::ZeroOrMore => {}
        }
        if repeat != Repeat::Optional {
            for (rhs, _) in &mut choice {
                rhs.push(self.symbols.nonterminals.next_key().into());
            }
        }
        choice.push((Vec::new(), closer));
        symbols.push(self.helper(choice, &written, span)?);
        Ok(symbols)
    }

    fn one_symbol(&mut self, choice: Choice, written: &str, span: Span) -> Result<Symbol, Error> {
        match choice.as_slice() {
            [(only, _)] if only.len() == 1 => Ok(only[0]),
            _ => self.helper(choice, written, span),
        }
    }

    fn helper(&mut self, choice: Choice, written: &str, span: Span) -> Result<Symbol, Error> {
        let unnamed = Spelling { construct: Some(written.into()), span, ..Spelling::default() };
        let lhs = self.symbols.nonterminals.push_and_get_key(unnamed);
        self.helpers.extend(choice.into_iter().map(|(rhs, span)| Production { lhs, rhs, span }));
        within(Limit::Productions, self.helpers.len(), span)?;
        Ok(lhs.into())
    }

    /// Names each helper after its *origin*, a rule that it stands in: `List_1`, `List_2`.
    pub(super) fn name_helpers(&mut self, written: &[Production]) {
        let SymbolTable { nonterminals, terminals, .. } = &mut self.symbols;
        let names = nonterminals.iter().map(|spelling| &spelling.name).chain(terminals.keys());
        let mut taken: HashSet<String> = names.map(|name| canonical(name)).collect();
        let mut origins: PerNonterminal<_> = nonterminals.keys().collect();
        // An inner helper is made before the one that uses it, so going backwards finds its origin.
        for production in written.iter().chain(self.helpers.iter().rev()) {
            for used in production.rhs.iter().filter_map(|symbol| symbol.nonterminal()) {
                if nonterminals[used].construct.is_some() && origins[used] == used {
                    origins[used] = origins[production.lhs];
                }
            }
        }
        let mut counts: PerNonterminal<usize> = origins.iter().map(|_| 0).collect();
        for (helper, &origin) in origins.iter_enumerated() {
            while nonterminals[helper].name.is_empty() {
                counts[origin] += 1;
                let Spelling { name, written, .. } =
                    nonterminals[origin].with_suffix(&format!("_{}", counts[origin]));
                if taken.insert(canonical(&name)) {
                    (nonterminals[helper].name, nonterminals[helper].written) = (name, written);
                }
            }
        }
    }
}

/// The alternatives that are just a class or a character, and share a character with another such.
fn overlapping(alternatives: &[Alternative]) -> HashSet<usize> {
    let mut ranges = Vec::new();
    for (index, Alternative { terms, .. }) in alternatives.iter().enumerate() {
        match terms.as_slice() {
            [Term::Class(class, ..)] => {
                ranges.extend(class.ranges.iter().map(|range| (range.clone(), index)))
            }
            [Term::Name(symbol) | Term::Terminal(symbol)] => {
                let code = character_of(&symbol.name).map(u32::from);
                ranges.extend(code.map(|code| (code..code + 1, index)));
            }
            _ => {}
        }
    }
    // From left to right, a range need only be compared with the one that has reached furthest.
    ranges.sort_by_key(|(range, _)| range.start);
    let (mut overlapping, mut reached, mut owner) = (HashSet::new(), 0, 0);
    for (range, index) in ranges {
        if range.start < reached && index != owner {
            overlapping.extend([index, owner]);
        }
        if range.end > reached {
            (reached, owner) = (range.end, index);
        }
    }
    overlapping
}
