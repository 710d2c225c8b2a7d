//! `Debug` for a [`Node`]: the node and all that is beneath it, each with its span.

use std::fmt::{self, Debug, Formatter};

use super::node::Node;
use super::walk::{Visit, walk};

/// Deeper nodes are indented no further, so that the output stays in proportion to the tree.
const MAX_INDENT_LEVELS: usize = 64;

/// `{:?}` nests the nodes in parentheses on one line, and `{:#?}` gives each a line of its own.
impl Debug for Node<'_> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        let mut depth = 0;
        walk(*self, |visit| match visit {
            Visit::Enter(node) => {
                match (f.alternate(), depth) {
                    (true, 0) => {}
                    (true, _) => write!(f, "\n{}", "  ".repeat(depth.min(MAX_INDENT_LEVELS)))?,
                    (false, 0) => f.write_str("(")?,
                    (false, _) => f.write_str(" (")?,
                }
                depth += 1;
                f.write_str(node.kind())?;
                if let Some(attribute) = node.attribute() {
                    write!(f, " {attribute}")?;
                }
                write!(f, " @ {:?}", node.span().range())
            }
            Visit::Leave(_) => {
                depth -= 1;
                f.write_str(if f.alternate() { "" } else { ")" })
            }
            _ => Ok(()),
        })
    }
}
