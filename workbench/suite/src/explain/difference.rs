//! The first place where two s-expressions differ.

use csx_ast::Tree;
use csx_ast::print::{Node, node_at};
use csx_diagnostics::{Position, Source};

use crate::sexpr;

/// The first place where the subject's tree differs from the right one.
#[derive(Clone, Debug)]
pub struct Difference {
    /// How many bytes the two trees have in common, when both are spaced as the reference prints them.
    pub offset: usize,
    /// The atom or the list that belongs there. There is none if a list or the tree should end.
    pub expected: Option<String>,
    /// What the subject has there.
    pub actual: Option<String>,
    /// Where the node begins in the program.
    pub position: Position,
}

/// The difference between the tree of a text and a tidy output, and the node in which it lies.
pub(super) fn first<'t>(
    text: &str,
    tree: &'t Tree,
    output: &str,
) -> Option<(Difference, Node<'t>)> {
    let right = tree.sexpr().to_string();
    let mut ours = sexpr::tokens(&right);
    let mut theirs = sexpr::tokens(output);
    // Where the list begins, if the last token was its `(`. Lists with different heads differ as wholes.
    let mut opening = None;
    let (our_start, their_start) = loop {
        match (ours.next(), theirs.next()) {
            (None, None) => return None,
            (Some(one), Some(other)) if right[one.clone()] == output[other.clone()] => {
                opening = (&right[one.clone()] == "(").then_some((one.start, other.start));
            }
            (one, other) => {
                let one = one.map_or(right.len(), |token| token.start);
                let other = other.map_or(output.len(), |token| token.start);
                break opening.unwrap_or((one, other));
            }
        }
    };
    let term = |rest: &str| {
        let is_end = rest.is_empty() || rest.starts_with(')');
        (!is_end).then(|| sexpr::first_term(rest).to_owned())
    };
    let node = node_at(tree, our_start);
    let difference = Difference {
        offset: our_start.min(their_start),
        expected: term(&right[our_start..]),
        actual: term(&output[their_start..]),
        position: Source::new("", text).position(node.span().start),
    };
    Some((difference, node))
}
