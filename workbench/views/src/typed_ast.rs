//! The AST of a checked program, with the type of each expression and the declaration of each name.

use std::fmt;
use std::io::Write;

use csx_ast::print::{Attribute, Item, Node};
use csx_ast::{ExprKind, Name};
use csx_diagnostics::{Position, Source, Span};
use csx_sema::{Analysis, Symbol, ValueType};
use serde_json::{Map, Value, json};

use crate::ast::{self, Format};
use crate::error::Error;
use crate::picture::Picture;
use crate::tree::{self, Role, TreeNode};

/// Writes the tree with its types. An s-expression and a tidy program have no place for them.
///
/// # Errors
/// If a picture would be too large, or the writer fails.
pub fn write(
    out: &mut impl Write,
    source: &Source,
    analysis: &Analysis,
    format: Format,
) -> Result<(), Error> {
    let root = TypedNode { node: Node::root(&analysis.tree), source, analysis };
    let fields = |node| TypedNode { node, ..root }.fields();
    match format {
        Format::Tree => tree::write_outline(out, tree::preorder(root), "")?,
        Format::Json => writeln!(out, "{}", analysis.tree.json_with(fields))?,
        Format::FlatJson => ast::write_flat(out, root.node, fields)?,
        Format::Dot => Picture::new(root)?.write_dot(out)?,
        Format::Svg => Picture::new(root)?.write_svg(out)?,
        Format::Sexpr | Format::Source => ast::write(out, &analysis.tree, format)?,
    }
    Ok(())
}

/// What a page says of a node when it is clicked.
pub struct Remark {
    /// It is empty for a node that is neither an expression nor a name. If there is a declaration, a
    /// link to its line ends the last sentence.
    pub text: String,
    /// The name in the declaration that the node refers to.
    pub declaration: Option<Span>,
}

/// The remark on each node, in preorder.
pub fn remarks(source: &Source, analysis: &Analysis) -> Vec<Remark> {
    let root = TypedNode { node: Node::root(&analysis.tree), source, analysis };
    tree::preorder(root).map(|row| row.node.remark()).collect()
}

#[derive(Clone, Copy)]
struct TypedNode<'a> {
    node: Node<'a>,
    source: &'a Source,
    analysis: &'a Analysis,
}

impl<'a> TypedNode<'a> {
    fn is_expr(self) -> bool {
        matches!(self.node.item(), Item::Expr(_))
    }

    fn value_type(self) -> Option<ValueType> {
        match self.node.item() {
            Item::Expr(id) => self.analysis.type_of(id).or_else(|| self.symbol()?.value_type()),
            _ => self.symbol()?.value_type(),
        }
    }

    fn name(self) -> Option<&'a Name> {
        match self.node.item() {
            Item::Name(name) => Some(name),
            Item::Expr(id) => match &self.analysis.tree[id].kind {
                ExprKind::Name(name) => Some(name),
                _ => None,
            },
            _ => None,
        }
    }

    fn symbol(self) -> Option<&'a Symbol> {
        self.analysis.symbol_of(self.name()?)
    }

    /// The symbol of a name that is used here, and not declared.
    fn used_symbol(self) -> Option<&'a Symbol> {
        self.symbol().filter(|symbol| symbol.name.span != self.node.span())
    }

    /// The fields that JSON gets. A cast has its `type` already.
    fn fields(self) -> Map<String, Value> {
        let mut fields = Map::new();
        let value_type = self.value_type();
        let has_type_field = matches!(self.node.attribute(), Some(Attribute::Type(_)));
        if (self.is_expr() || value_type.is_some()) && !has_type_field {
            fields.insert("type".into(), json!(value_type.map(|found| found.to_string())));
        }
        if self.name().is_some() {
            let declaration = self.symbol().map(|symbol| {
                let Span { start, end } = symbol.name.span;
                let Position { line, column } = self.source.position(start);
                let kind = symbol.kind.to_string();
                json!({ "kind": kind, "span": [start, end], "line": line, "column": column })
            });
            fields.insert("declaration".into(), json!(declaration));
        }
        fields
    }

    fn remark(self) -> Remark {
        let mut sentences = Vec::new();
        match self.value_type() {
            Some(found) => sentences.push(format!("The type is `{found}`.")),
            None if self.is_expr() => sentences.push("An error leaves this without a type.".into()),
            None => {}
        }
        match (self.symbol(), self.used_symbol()) {
            (_, Some(used)) => sentences.push(format!("The name refers to the {} on", used.kind)),
            (Some(declared), _) => {
                sentences.push(format!("The {} is declared here.", declared.kind))
            }
            (None, None) => {}
        }
        let declaration = self.used_symbol().map(|symbol| symbol.name.span);
        Remark { text: sentences.join(" "), declaration }
    }
}

/// `total : int → variable at 4:7`
impl fmt::Display for TypedNode<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.node.fmt(f)?;
        match self.value_type() {
            Some(found) => write!(f, " : {found}")?,
            None if self.is_expr() => f.write_str(" : ?")?,
            None => {}
        }
        if let Some(symbol) = self.used_symbol() {
            let Position { line, column } = self.source.position(symbol.name.span.start);
            write!(f, " → {} at {line}:{column}", symbol.kind)?;
        }
        Ok(())
    }
}

impl TreeNode for TypedNode<'_> {
    fn child(self, index: usize) -> Option<Self> {
        Some(TypedNode { node: self.node.child(index)?, ..self })
    }

    fn role(self) -> Role {
        self.node.role()
    }
}
