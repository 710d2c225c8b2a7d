//! The AST of a program.

use std::io::Write;

use csx_ast::{Ast, Node};
use csx_diagnostics::Span;

use crate::error::Error;
use crate::markup::Markup;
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
pub fn write(out: &mut impl Write, ast: &Ast<'_>, format: Format) -> Result<(), Error> {
    let root = Node::Program(ast);
    match format {
        Format::Tree => tree::write(out, root, Markup::Text)?,
        Format::Sexpr => writeln!(out, "{}", ast.sexpr())?,
        Format::Json => writeln!(out, "{}", ast.json())?,
        Format::Source => writeln!(out, "{}", ast.source())?,
        Format::Dot => Picture::new(root)?.write_dot(out)?,
        Format::Svg => Picture::new(root)?.write_svg(out)?,
    }
    Ok(())
}

/// The nodes for a page to draw, and the span of each.
///
/// # Errors
/// If there are too many.
pub fn for_page(ast: &Ast<'_>) -> Result<(Vec<PageNode>, Vec<Span>), Error> {
    let picture = Picture::new(Node::Program(ast))?;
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
