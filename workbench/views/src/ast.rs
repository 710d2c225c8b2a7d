//! The AST of a program.

use std::io::{self, Write};

use csx_ast::Tree;
use csx_ast::print::Node;
use csx_diagnostics::{JSON_FORMAT, Span};
use serde_json::{Map, Value, json};

use crate::error::Error;
use crate::picture::{PageNode, Picture};
use crate::tree::{self, Role, TreeNode};

/// How an AST is written.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Format {
    /// An outline.
    Tree,
    /// An s-expression.
    Sexpr,
    /// JSON.
    Json,
    /// JSON with the nodes in one list, for readers that cannot follow deep nesting.
    FlatJson,
    /// A tidy program.
    Source,
    /// A picture for Graphviz.
    Dot,
    /// A picture.
    Svg,
}

/// Writes the tree.
///
/// # Errors
/// If a picture would be too large, or the writer fails.
pub fn write(out: &mut impl Write, ast: &Tree, format: Format) -> Result<(), Error> {
    let root = Node::root(ast);
    match format {
        Format::Tree => tree::write_outline(out, tree::preorder(root), "")?,
        Format::Sexpr => writeln!(out, "{}", ast.sexpr())?,
        Format::Json => writeln!(out, "{}", ast.json())?,
        Format::FlatJson => write_flat(out, root, |_| Map::new())?,
        Format::Source => writeln!(out, "{}", ast.source())?,
        Format::Dot => Picture::new(root)?.write_dot(out)?,
        Format::Svg => Picture::new(root)?.write_svg(out)?,
    }
    Ok(())
}

/// Each node also gets the fields that `more` gives for it.
pub(crate) fn write_flat<'a>(
    out: &mut impl Write,
    root: Node<'a>,
    more: impl Fn(Node<'a>) -> Map<String, Value>,
) -> io::Result<()> {
    write!(out, r#"{{"format":{JSON_FORMAT},"nodes":"#)?;
    tree::write_flat(out, root, |node| {
        let Span { start, end } = node.span();
        let mut object = json!({ "kind": node.kind(), "span": [start, end] });
        if let Some(attribute) = node.attribute() {
            let (name, value) = attribute.json();
            object[name] = value;
        }
        for (name, value) in more(node) {
            object[name] = value;
        }
        object
    })?;
    writeln!(out, "}}")
}

/// The nodes for a page to draw, and the span of each.
///
/// # Errors
/// If there are too many.
pub fn for_page(ast: &Tree) -> Result<(Vec<PageNode>, Vec<Span>), Error> {
    let picture = Picture::new(Node::root(ast))?;
    Ok((picture.for_page(), picture.nodes.iter().map(|shape| shape.node.span()).collect()))
}

impl TreeNode for Node<'_> {
    fn child(self, index: usize) -> Option<Self> {
        Node::child(self, index)
    }

    fn role(self) -> Role {
        if self.is_leaf() { Role::Token } else { Role::Inner }
    }
}
