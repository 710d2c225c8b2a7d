//! Visiting every node without recursion, since a million operands make a tree a million deep.

use std::fmt;

use super::node::Node;
use super::shape::Part;

/// One moment of a walk.
pub(super) enum Visit<'a> {
    /// Before the parts of a node.
    Enter(Node<'a>),
    /// Before the children of a part.
    BeginPart(Part<'a>),
    /// Between two children of one part.
    Between,
    /// After the children of a part.
    EndPart(Part<'a>),
    /// After the parts of a node.
    Leave(Node<'a>),
}

/// A node that the walk is inside, and which of its children comes next.
struct Place<'a> {
    node: Node<'a>,
    part: u32,
    child: u32,
}

/// Visits the root and all that is beneath it, in the order of the text.
pub(super) fn walk<'a>(
    root: Node<'a>,
    mut visit: impl FnMut(Visit<'a>) -> fmt::Result,
) -> fmt::Result {
    visit(Visit::Enter(root))?;
    let mut path = vec![Place { node: root, part: 0, child: 0 }];
    while let Some(place) = path.last_mut() {
        let Some(&part) = place.node.shape().parts.get(place.part as usize) else {
            visit(Visit::Leave(place.node))?;
            path.pop();
            continue;
        };
        if place.child == 0 {
            visit(Visit::BeginPart(part))?;
        }
        let Some(item) = part.children.get(place.child as usize) else {
            visit(Visit::EndPart(part))?;
            place.part += 1;
            place.child = 0;
            continue;
        };
        if place.child > 0 {
            visit(Visit::Between)?;
        }
        place.child += 1;
        let node = place.node.with_item(item);
        visit(Visit::Enter(node))?;
        path.push(Place { node, part: 0, child: 0 });
    }
    Ok(())
}
