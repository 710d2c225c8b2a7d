//! Removing left recursion.
//!
//! The textbook's algorithm is only sure to work on a grammar without empty productions and cycles.
//! We try it as it is, since that gives the textbook's answers. If recursion is left, we start over
//! and first take the empty string out of the way, just where it hides the recursion.

use std::collections::HashMap;

use super::draft::{Alternative, Draft, check_size};
use crate::{Analysis, Nonterminal, Refusal, Symbol};

pub(super) fn remove(draft: Draft<'_>) -> Result<Draft<'_>, Refusal> {
    let mut remover = Remover::new(draft.clone());
    remover.eliminate()?;
    if !remover.recursive_groups().is_empty() {
        remover = Remover::new(draft);
        remover.uncover()?;
        remover.eliminate()?;
    }
    Ok(remover.draft)
}

struct Remover<'g> {
    draft: Draft<'g>,
    /// Each nullable nonterminal, with what it derives besides the empty string.
    nullable: HashMap<Nonterminal, NonEmpty>,
    /// Twins that have a name but no rule yet, each after the nonterminal that it is a twin of.
    unwritten: Vec<(Nonterminal, Nonterminal)>,
}

#[derive(Clone, Copy)]
enum NonEmpty {
    Nothing,
    Unnamed,
    /// This nonterminal derives exactly those strings.
    Twin(Nonterminal),
}

impl<'g> Remover<'g> {
    fn new(draft: Draft<'g>) -> Remover<'g> {
        let grammar = draft.snapshot();
        let analysis = Analysis::new(&grammar);
        let non_empty = |nullable| {
            if analysis.first(nullable).is_empty() { NonEmpty::Nothing } else { NonEmpty::Unnamed }
        };
        let nullable =
            grammar.nonterminals().filter(|&nonterminal| analysis.is_nullable(nonterminal));
        let nullable = nullable.map(|nonterminal| (nonterminal, non_empty(nonterminal))).collect();
        Remover { draft, nullable, unwritten: Vec::new() }
    }

    fn recursive_groups(&mut self) -> Vec<Vec<Nonterminal>> {
        self.draft.drop_unused();
        Analysis::new(&self.draft.snapshot()).left_corners.cyclic_components()
    }

    /// The textbook's algorithm, within each group of nonterminals that are recursive together.
    fn eliminate(&mut self) -> Result<(), Refusal> {
        for group in self.recursive_groups() {
            for (done, &lhs) in group.iter().enumerate() {
                let mut earlier = &group[..done];
                while let Some(index) = self.first_leader(lhs, earlier) {
                    let leader = earlier[index];
                    earlier = &earlier[index + 1..];
                    self.draft.substitute(lhs, |rhs| rhs[0] == Symbol::Nonterminal(leader))?;
                    self.draft.record(&[lhs], |draft| {
                        format!(
                            "Substitute {} where it begins an alternative of {}.",
                            draft.name(leader),
                            draft.name(lhs)
                        )
                    });
                }
                self.eliminate_direct(lhs)?;
            }
        }
        self.draft.drop_unused();
        Ok(())
    }

    /// The index of the first of the sorted candidates that begins an alternative of `lhs`.
    fn first_leader(&self, lhs: Nonterminal, candidates: &[Nonterminal]) -> Option<usize> {
        let leaders =
            self.draft.alternatives(lhs).iter().filter_map(|rhs| rhs.first()?.nonterminal());
        leaders.filter_map(|leader| candidates.binary_search(&leader).ok()).min()
    }

    /// A → A α | β becomes A → β A' and A' → α A' | λ.
    fn eliminate_direct(&mut self, lhs: Nonterminal) -> Result<(), Refusal> {
        let is_recursive = |rhs: &Alternative| rhs.first() == Some(&Symbol::Nonterminal(lhs));
        let (recursive, mut bases): (Vec<_>, Vec<_>) =
            self.draft.alternatives(lhs).iter().cloned().partition(is_recursive);
        if recursive.is_empty() {
            return Ok(());
        }
        // An α that derived λ would make A' left-recursive in turn, and repeating λ adds nothing.
        let mut tails = Vec::new();
        for rhs in &recursive {
            match &rhs[1..] {
                tail if tail.iter().all(|symbol| self.is_nullable(*symbol)) => {
                    tails.extend(self.non_empty(tail)?)
                }
                tail => tails.push(tail.to_vec()),
            }
        }
        let mut changed = vec![lhs];
        if !tails.is_empty() {
            let repeat = self.draft.add(lhs);
            self.nullable.insert(repeat, NonEmpty::Unnamed);
            bases
                .iter_mut()
                .chain(&mut tails)
                .for_each(|rhs| rhs.push(Symbol::Nonterminal(repeat)));
            tails.push(Vec::new());
            self.draft.set(repeat, tails)?;
            changed.push(repeat);
        }
        self.draft.set(lhs, bases)?;
        self.draft.record(&changed, |draft| {
            format!("Remove the direct left recursion of {}.", draft.name(lhs))
        });
        self.write_twins()
    }

    /// Makes every alternative of a left-recursive nonterminal begin with a symbol that is not
    /// nullable.
    fn uncover(&mut self) -> Result<(), Refusal> {
        let mut rewritten = Vec::new();
        for lhs in self.recursive_groups().concat() {
            let alternatives = if self.nullable.contains_key(&lhs) {
                [self.non_empty(&[Symbol::Nonterminal(lhs)])?, vec![Vec::new()]].concat()
            } else {
                self.non_empty_alternatives(lhs)?
            };
            rewritten.push((lhs, alternatives));
        }
        // The twins are made from the old rules, so they come first.
        self.write_twins()?;
        for (lhs, alternatives) in rewritten {
            if alternatives != self.draft.alternatives(lhs) {
                self.draft.set(lhs, alternatives)?;
                self.draft.record(&[lhs], |draft| {
                    let name = draft.name(lhs);
                    format!(
                        "Split the alternatives of {name} by whether their first symbols vanish."
                    )
                });
            }
        }
        Ok(())
    }

    fn is_nullable(&self, symbol: Symbol) -> bool {
        symbol.nonterminal().is_some_and(|nonterminal| self.nullable.contains_key(&nonterminal))
    }

    /// Alternatives for the strings of `symbols` but λ: one for each symbol that can be the first
    /// to derive something.
    fn non_empty(&mut self, symbols: &[Symbol]) -> Result<Vec<Alternative>, Refusal> {
        let mut alternatives = Vec::new();
        for (index, &symbol) in symbols.iter().enumerate() {
            check_size(index, index * symbols.len() / 2)?;
            let Some(nullable) = symbol.nonterminal().filter(|_| self.is_nullable(symbol)) else {
                alternatives.push(symbols[index..].to_vec());
                break;
            };
            if let Some(twin) = self.twin(nullable) {
                alternatives.push([&[Symbol::Nonterminal(twin)], &symbols[index + 1..]].concat());
            }
        }
        Ok(alternatives)
    }

    fn non_empty_alternatives(&mut self, lhs: Nonterminal) -> Result<Vec<Alternative>, Refusal> {
        let mut alternatives = Vec::new();
        for rhs in self.draft.alternatives(lhs).to_vec() {
            alternatives.extend(self.non_empty(&rhs)?);
            check_size(alternatives.len(), 0)?;
        }
        Ok(alternatives)
    }

    fn twin(&mut self, nullable: Nonterminal) -> Option<Nonterminal> {
        match self.nullable[&nullable] {
            NonEmpty::Nothing => None,
            NonEmpty::Twin(twin) => Some(twin),
            NonEmpty::Unnamed => {
                let twin = self.draft.add(nullable);
                self.nullable.insert(nullable, NonEmpty::Twin(twin));
                self.unwritten.push((nullable, twin));
                Some(twin)
            }
        }
    }

    fn write_twins(&mut self) -> Result<(), Refusal> {
        while let Some((nullable, twin)) = self.unwritten.pop() {
            let alternatives = self.non_empty_alternatives(nullable)?;
            self.draft.set(twin, alternatives)?;
            self.draft.record(&[twin], |draft| {
                format!(
                    "Let {} derive what {} does, except the empty string.",
                    draft.name(twin),
                    draft.name(nullable)
                )
            });
        }
        Ok(())
    }
}
