//! A program with every fix made, and the way back from it to the text that was written.

use csx_ast::Tree;
use csx_diagnostics::Span;

use crate::fixes::Change;

/// A program with every fix made.
#[derive(Debug)]
pub struct Repaired {
    /// Its text.
    pub text: String,
    /// Its tree.
    pub tree: Tree,
    /// Where its parts come from.
    pub origins: Origins,
}

/// Where the parts of a repaired text come from.
#[derive(Clone, Debug)]
pub struct Origins(pub(crate) Vec<Change>);

impl Origins {
    /// The parts of the repaired text that a repair wrote, in order. A moved declaration is not one.
    pub fn made_up(&self, repaired: &str) -> Vec<Span> {
        let written = self.0.iter().filter(|change| change.moved_from.is_none());
        let spans = written.map(|change| change.new);
        spans.filter(|span| !repaired[span.range()].trim().is_empty()).collect()
    }

    /// The part of the original text that became this part of the repaired one.
    pub fn original(&self, span: Span) -> Span {
        let start = match self.last_change(|change| change.new.start <= span.start) {
            Some(change) if span.start < change.new.end => source(change).start,
            Some(change) => change.old.end + (span.start - change.new.end),
            None => span.start,
        };
        let end = match self.last_change(|change| change.new.start < span.end) {
            Some(change) if span.end <= change.new.end => source(change).end,
            Some(change) => change.old.end + (span.end - change.new.end),
            None => span.end,
        };
        Span { start, end: end.max(start) }
    }

    /// Whether one repair has written all of this part of the repaired text.
    pub fn is_made_up(&self, span: Span) -> bool {
        let change = self.last_change(|change| change.new.start <= span.start);
        change.is_some_and(|change| change.moved_from.is_none() && change.new.contains(span))
    }

    fn last_change(&self, is_before: impl Fn(&Change) -> bool) -> Option<&Change> {
        self.0[..self.0.partition_point(is_before)].last()
    }
}

fn source(change: &Change) -> Span {
    change.moved_from.unwrap_or(change.old)
}
