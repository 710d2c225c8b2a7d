//! The tree as an s-expression.

use std::fmt::{self, Write};

use super::node::Node;
use super::shape::{Children, Part};
use super::walk::{Visit, walk};
use crate::tree::Tree;

pub(super) fn write(tree: &Tree, out: &mut impl Write) -> fmt::Result {
    let mut space = "";
    walk(Node::root(tree), |visit| write_visit(&visit, &mut space, out))
}

/// The innermost node whose text holds this byte of the tree's s-expression.
pub fn node_at(tree: &Tree, offset: usize) -> Node<'_> {
    let mut text = String::new();
    let mut space = "";
    let mut open = Vec::new();
    // An error ends the walk as soon as the byte is written.
    _ = walk(Node::root(tree), |visit| {
        if let Visit::Enter(node) = visit {
            open.push(node);
        }
        write_visit(&visit, &mut space, &mut text)?;
        if text.len() > offset {
            return Err(fmt::Error);
        }
        if let Visit::Leave(_) = visit {
            open.pop();
        }
        Ok(())
    });
    open.pop().unwrap_or(Node::root(tree))
}

/// `space` is what stands before the next node, which is nothing only for the root.
fn write_visit(visit: &Visit<'_>, space: &mut &str, out: &mut impl Write) -> fmt::Result {
    match visit {
        Visit::Enter(node) => {
            out.write_str(std::mem::replace(space, " "))?;
            if !node.is_leaf() {
                out.write_str("(")?;
            }
            write!(out, "{node}")
        }
        Visit::Leave(node) if !node.is_leaf() => out.write_str(")"),
        // The parameters are the only list that has parentheses of its own.
        Visit::BeginPart(Part { children: Children::Params(_), .. }) => out.write_str(" (params"),
        Visit::EndPart(Part { children: Children::Params(_), .. }) => out.write_str(")"),
        _ => Ok(()),
    }
}
