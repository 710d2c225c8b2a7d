//! The parts of a grammar, as small handles into it.

use std::collections::BTreeSet;
use std::fmt;

use by_address::ByAddress;
use csx_ll1::{Analysis, ProductionId, TerminalSet};
use csx_theory::ConflictKind;

/// A symbol that has a rule. It displays as its name, and equals none of another grammar.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct Nonterminal<'g> {
    analysis: ByAddress<&'g Analysis>,
    id: csx_ll1::Nonterminal,
}

/// A left side with one right side. It displays in the author's notation, as `Etail → + Expr`.
/// It equals no other production, even one that is written alike.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct Production<'g> {
    analysis: ByAddress<&'g Analysis>,
    id: ProductionId,
}

/// What a right side is made of.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Symbol<'g> {
    /// A terminal, by its name.
    Terminal(&'g str),
    /// A nonterminal.
    Nonterminal(Nonterminal<'g>),
}

/// A cell of the LL(1) table that holds more than one production.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Conflict<'g> {
    /// The row.
    pub nonterminal: Nonterminal<'g>,
    /// The column.
    pub token: &'g str,
    /// What the cell holds.
    pub productions: Vec<Production<'g>>,
    /// Which sets overlap.
    pub kind: ConflictKind,
}

impl<'g> Nonterminal<'g> {
    pub(super) fn new(analysis: &'g Analysis, id: csx_ll1::Nonterminal) -> Self {
        Nonterminal { analysis: ByAddress(analysis), id }
    }

    /// Its name. A helper for an EBNF choice or loop has one like `list_1`, though a production
    /// displays it as it was written.
    pub fn name(self) -> &'g str {
        self.analysis.grammar().name(self.id)
    }

    /// Its productions, in order.
    pub fn productions(self) -> impl Iterator<Item = Production<'g>> {
        let alternatives = self.analysis.grammar().alternatives(self.id);
        alternatives.iter().map(move |&id| Production::new(*self.analysis, id))
    }

    /// Whether it derives the empty string.
    pub fn is_nullable(self) -> bool {
        self.analysis.is_nullable(self.id)
    }

    /// The terminals that can begin what it derives. λ is never a member: see
    /// [`is_nullable`](Self::is_nullable).
    pub fn first(self) -> BTreeSet<&'g str> {
        names(*self.analysis, self.analysis.first(self.id))
    }

    /// The terminals that can come right after it, the end marker among them. Every rule counts,
    /// even one that the start symbol cannot reach.
    pub fn follow(self) -> BTreeSet<&'g str> {
        names(*self.analysis, self.analysis.follow(self.id))
    }

    /// Whether it can derive a form that begins with itself.
    pub fn is_left_recursive(self) -> bool {
        self.analysis.is_left_recursive(self.id)
    }
}

impl<'g> Production<'g> {
    pub(super) fn new(analysis: &'g Analysis, id: ProductionId) -> Self {
        Production { analysis: ByAddress(analysis), id }
    }

    /// Its number, from 1, as in the output of `csx grammar analyze`. The productions of EBNF
    /// helpers come after those that are written.
    pub fn number(self) -> usize {
        self.id.number()
    }

    /// The left side.
    pub fn lhs(self) -> Nonterminal<'g> {
        Nonterminal::new(*self.analysis, self.analysis.grammar().productions()[self.id].lhs)
    }

    /// The right side, which has no symbols for λ.
    pub fn rhs(self) -> impl DoubleEndedIterator<Item = Symbol<'g>> + ExactSizeIterator {
        let grammar = self.analysis.grammar();
        self.symbols().iter().map(move |&symbol| match symbol {
            csx_ll1::Symbol::Terminal(terminal) => Symbol::Terminal(grammar.name(terminal)),
            csx_ll1::Symbol::Nonterminal(id) => {
                Symbol::Nonterminal(Nonterminal::new(*self.analysis, id))
            }
        })
    }

    /// Whether the right side derives the empty string.
    pub fn is_nullable(self) -> bool {
        self.analysis.all_nullable(self.symbols())
    }

    /// First of the right side, without λ.
    pub fn first(self) -> BTreeSet<&'g str> {
        names(*self.analysis, &self.analysis.first_of(self.symbols()))
    }

    /// The tokens on which a predictive parser chooses it.
    pub fn predict(self) -> BTreeSet<&'g str> {
        names(*self.analysis, self.analysis.predict(self.id))
    }

    fn symbols(self) -> &'g [csx_ll1::Symbol] {
        &self.analysis.grammar().productions()[self.id].rhs
    }
}

impl<'g> Symbol<'g> {
    /// Its name.
    pub fn name(self) -> &'g str {
        match self {
            Symbol::Terminal(name) => name,
            Symbol::Nonterminal(nonterminal) => nonterminal.name(),
        }
    }
}

impl<'g> Conflict<'g> {
    pub(super) fn new(analysis: &'g Analysis, conflict: csx_theory::Conflict) -> Self {
        let productions = conflict.productions.into_iter().map(|id| Production::new(analysis, id));
        Conflict {
            nonterminal: Nonterminal::new(analysis, conflict.nonterminal),
            token: analysis.grammar().name(conflict.token),
            productions: productions.collect(),
            kind: conflict.kind,
        }
    }
}

fn names<'g>(analysis: &'g Analysis, set: &TerminalSet) -> BTreeSet<&'g str> {
    set.iter().map(|terminal| analysis.grammar().name(terminal)).collect()
}

impl fmt::Display for Nonterminal<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(self.name())
    }
}

impl fmt::Debug for Nonterminal<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Display::fmt(self, f)
    }
}

impl fmt::Display for Production<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(&self.analysis.grammar().show(self.id))
    }
}

impl fmt::Debug for Production<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "({}) {self}", self.number())
    }
}
