//! Removing left recursion, by Paull's algorithm (4.19 in the Dragon book's second edition).
//!
//! *Direct* left recursion is turned round: `A → A x | y` becomes `A → y A'` and `A' → x A' | λ`.
//! *Indirect* left recursion is first made direct, by substituting earlier nonterminals where they
//! are left corners of later ones.
//!
//! That is only sure to work on a grammar without λ-productions and cycles. We try it as it is,
//! since that gives the textbook's answers. If recursion is left, we start over with
//! *λ-elimination* just where λ hides the recursion: with `N → n | λ`, the rule `A → N A x | y`
//! becomes `A → N' A x | A x | y`, where `N' → n` is the *non-nullable version* of N.

use std::collections::HashMap;
use std::ops::Range;

use csx_ll1::{Analysis, Nonterminal, Symbol};

use super::draft::{Alternative, Draft, check_size};
use crate::error::Error;

/// The nonterminals are taken in the order of their rules, but with the first `turns` at the end.
pub(super) fn remove(draft: Draft<'_>, turns: usize) -> Result<Draft<'_>, Error> {
    let mut remover = Remover::new(draft.clone());
    remover.eliminate_recursion(turns)?;
    if !remover.recursive_groups().is_empty() {
        remover = Remover::new(draft);
        remover.eliminate_lambda()?;
        remover.eliminate_recursion(turns)?;
    }
    Ok(remover.draft)
}

struct Remover<'g> {
    draft: Draft<'g>,
    /// Each nullable nonterminal, with what it derives besides λ.
    nullable: HashMap<Nonterminal, NonNullableVersion>,
    /// Nullable nonterminals with their non-nullable versions, where those have no rule yet.
    unwritten: Vec<(Nonterminal, Nonterminal)>,
}

#[derive(Clone, Copy)]
enum NonNullableVersion {
    /// The nonterminal derives only λ.
    None,
    NotYetNamed,
    Named(Nonterminal),
}

impl<'g> Remover<'g> {
    fn new(draft: Draft<'g>) -> Remover<'g> {
        let analysis = Analysis::new(draft.to_grammar());
        let mut nullable = HashMap::new();
        for each in analysis.grammar().nonterminals().filter(|&each| analysis.is_nullable(each)) {
            if analysis.first(each).is_empty() {
                nullable.insert(each, NonNullableVersion::None);
            } else {
                nullable.insert(each, NonNullableVersion::NotYetNamed);
            }
        }
        Remover { draft, nullable, unwritten: Vec::new() }
    }

    fn recursive_groups(&mut self) -> Vec<Vec<Nonterminal>> {
        self.draft.drop_unused();
        Analysis::new(self.draft.to_grammar()).left_corners().cyclic_components()
    }

    /// The textbook's algorithm, within each group of nonterminals that are recursive together.
    fn eliminate_recursion(&mut self, turns: usize) -> Result<(), Error> {
        for mut group in self.recursive_groups() {
            let turns = turns % group.len();
            group.rotate_left(turns);
            let ranks: HashMap<Nonterminal, usize> = group.iter().copied().zip(0..).collect();
            for (done, &lhs) in group.iter().enumerate() {
                let mut earlier = 0..done;
                while let Some(rank) = self.first_corner(lhs, &ranks, &earlier) {
                    let corner = group[rank];
                    earlier.start = rank + 1;
                    self.draft.substitute(lhs, corner)?;
                    self.draft.record(&[lhs], |draft| {
                        format!(
                            "Substitute {} where it begins an alternative of {}.",
                            draft.name(corner),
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

    /// Of the nonterminals that begin an alternative of `lhs`, the least rank that is in the range.
    fn first_corner(
        &self,
        lhs: Nonterminal,
        ranks: &HashMap<Nonterminal, usize>,
        range: &Range<usize>,
    ) -> Option<usize> {
        let corners =
            self.draft.alternatives(lhs).iter().filter_map(|rhs| rhs.first()?.nonterminal());
        corners.filter_map(|it| ranks.get(&it).copied()).filter(|it| range.contains(it)).min()
    }

    /// A → A α | β becomes A → β A' and A' → α A' | λ.
    fn eliminate_direct(&mut self, lhs: Nonterminal) -> Result<(), Error> {
        let is_recursive = |rhs: &Alternative| rhs.first() == Some(&Symbol::Nonterminal(lhs));
        let (recursive, mut bases): (Vec<_>, Vec<_>) =
            self.draft.alternatives(lhs).iter().cloned().partition(is_recursive);
        if recursive.is_empty() {
            return Ok(());
        }
        // An α that derived λ would make A' left-recursive in turn, and repeating λ adds nothing.
        let mut tails = Vec::new();
        for rhs in &recursive {
            let tail = &rhs[1..];
            if tail.iter().all(|&symbol| self.is_nullable(symbol)) {
                tails.extend(self.without_lambda(tail)?);
            } else {
                tails.push(tail.to_vec());
            }
        }
        let mut changed = vec![lhs];
        if !tails.is_empty() {
            let tail_rule = self.draft.add(lhs);
            self.draft.regrouped.insert(self.draft.origin(lhs));
            self.nullable.insert(tail_rule, NonNullableVersion::NotYetNamed);
            for rhs in bases.iter_mut().chain(&mut tails) {
                rhs.push(Symbol::Nonterminal(tail_rule));
            }
            tails.push(Vec::new());
            self.draft.set(tail_rule, tails)?;
            changed.push(tail_rule);
        }
        self.draft.set(lhs, bases)?;
        self.draft.record(&changed, |draft| {
            format!("Remove the direct left recursion of {}.", draft.name(lhs))
        });
        self.write_versions()
    }

    /// Makes every alternative of a left-recursive nonterminal begin with a non-nullable symbol.
    fn eliminate_lambda(&mut self) -> Result<(), Error> {
        let mut rewritten = Vec::new();
        for lhs in self.recursive_groups().concat() {
            let alternatives = if self.nullable.contains_key(&lhs) {
                [self.without_lambda(&[Symbol::Nonterminal(lhs)])?, vec![Vec::new()]].concat()
            } else {
                self.alternatives_without_lambda(lhs)?
            };
            rewritten.push((lhs, alternatives));
        }
        // The non-nullable versions are made from the old rules, so they come first.
        self.write_versions()?;
        for (lhs, alternatives) in rewritten {
            if alternatives != self.draft.alternatives(lhs) {
                self.draft.set(lhs, alternatives)?;
                self.draft.record(&[lhs], |draft| {
                    let name = draft.name(lhs);
                    format!(
                        "Split the alternatives of {name} by whether their first symbols \
                         derive the empty string."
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
    fn without_lambda(&mut self, symbols: &[Symbol]) -> Result<Vec<Alternative>, Error> {
        let mut alternatives = Vec::new();
        for (index, &symbol) in symbols.iter().enumerate() {
            // The alternatives so far are suffixes, of half the symbols or more on average.
            check_size(index, index * symbols.len() / 2)?;
            let Some(nullable) = symbol.nonterminal().filter(|_| self.is_nullable(symbol)) else {
                alternatives.push(symbols[index..].to_vec());
                break;
            };
            if let Some(version) = self.non_nullable_version(nullable) {
                alternatives
                    .push([&[Symbol::Nonterminal(version)], &symbols[index + 1..]].concat());
            }
        }
        Ok(alternatives)
    }

    fn alternatives_without_lambda(&mut self, lhs: Nonterminal) -> Result<Vec<Alternative>, Error> {
        let mut alternatives = Vec::new();
        for rhs in self.draft.alternatives(lhs).to_vec() {
            alternatives.extend(self.without_lambda(&rhs)?);
            check_size(alternatives.len(), 0)?;
        }
        Ok(alternatives)
    }

    fn non_nullable_version(&mut self, nullable: Nonterminal) -> Option<Nonterminal> {
        match self.nullable[&nullable] {
            NonNullableVersion::None => None,
            NonNullableVersion::Named(version) => Some(version),
            NonNullableVersion::NotYetNamed => {
                let version = self.draft.add(nullable);
                self.nullable.insert(nullable, NonNullableVersion::Named(version));
                self.unwritten.push((nullable, version));
                Some(version)
            }
        }
    }

    fn write_versions(&mut self) -> Result<(), Error> {
        while let Some((nullable, version)) = self.unwritten.pop() {
            let alternatives = self.alternatives_without_lambda(nullable)?;
            self.draft.set(version, alternatives)?;
            self.draft.record(&[version], |draft| {
                format!(
                    "Let {} derive what {} does, except the empty string.",
                    draft.name(version),
                    draft.name(nullable)
                )
            });
        }
        Ok(())
    }
}
