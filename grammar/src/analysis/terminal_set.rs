//! Sets of terminals.

use fixedbitset::FixedBitSet;

use crate::{END, Grammar, Terminal};

/// A set of the terminals of one grammar.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct TerminalSet(FixedBitSet);

impl TerminalSet {
    pub(crate) fn empty(grammar: &Grammar) -> TerminalSet {
        TerminalSet(FixedBitSet::with_capacity(grammar.terminals.len()))
    }

    pub(crate) fn full(grammar: &Grammar) -> TerminalSet {
        let mut set = TerminalSet::empty(grammar);
        set.0.insert_range(..);
        set
    }

    /// The terminals that are in two or more of the sets.
    pub(crate) fn shared<'s>(grammar: &Grammar, sets: impl Iterator<Item = &'s Self>) -> Self {
        let (mut seen, mut shared) = (TerminalSet::empty(grammar), TerminalSet::empty(grammar));
        for set in sets {
            shared.add_all(&seen.common(set));
            seen.add_all(set);
        }
        shared
    }

    /// Whether the terminal is in the set.
    pub fn contains(&self, terminal: Terminal) -> bool {
        self.0.contains(terminal)
    }

    /// The terminals in the order of the grammar, the end marker last.
    pub fn iter(&self) -> impl Iterator<Item = Terminal> {
        self.0.ones().filter(|&terminal| terminal != END).chain(self.contains(END).then_some(END))
    }

    /// How many terminals there are.
    pub fn len(&self) -> usize {
        self.0.count_ones(..)
    }

    /// Whether there are none.
    pub fn is_empty(&self) -> bool {
        self.0.is_clear()
    }

    pub(crate) fn add(&mut self, terminal: Terminal) {
        self.0.insert(terminal);
    }

    /// Adds the other set's terminals, and says whether any was new.
    pub(crate) fn add_all(&mut self, other: &TerminalSet) -> bool {
        let grows = !other.0.is_subset(&self.0);
        self.0.union_with(&other.0);
        grows
    }

    pub(crate) fn common(&self, other: &TerminalSet) -> TerminalSet {
        let mut common = self.clone();
        common.0.intersect_with(&other.0);
        common
    }
}
