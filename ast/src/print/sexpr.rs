//! The tree as an s-expression.

use std::fmt::{self, Display, Formatter};

use super::node::Node;
use super::shape::{Children, Part};
use super::walk::{Visit, walk};
use crate::tree::Tree;

pub(super) fn write(tree: &Tree, f: &mut Formatter<'_>) -> fmt::Result {
    let mut space = "";
    walk(Node::root(tree), |visit| match visit {
        Visit::Enter(node) => {
            f.write_str(std::mem::replace(&mut space, " "))?;
            if !node.is_leaf() {
                f.write_str("(")?;
            }
            node.fmt(f)
        }
        Visit::Leave(node) if !node.is_leaf() => f.write_str(")"),
        // The parameters are the only list that has parentheses of its own.
        Visit::BeginPart(Part { children: Children::Params(_), .. }) => f.write_str(" (params"),
        Visit::EndPart(Part { children: Children::Params(_), .. }) => f.write_str(")"),
        _ => Ok(()),
    })
}
