//! The tree as JSON. serde would recurse along a long expression, so it writes only the attributes.

use std::fmt::{self, Formatter};

use csx_diagnostics::{JSON_FORMAT, Span};
use serde_json::{Map, Value};

use super::node::Node;
use super::walk::{Visit, walk};
use crate::tree::Tree;

pub(super) fn write<'a>(
    tree: &'a Tree,
    more: impl Fn(Node<'a>) -> Map<String, Value>,
    f: &mut Formatter<'_>,
) -> fmt::Result {
    write!(f, r#"{{"format":{JSON_FORMAT},"program":"#)?;
    walk(Node::root(tree), |visit| match visit {
        Visit::Enter(node) => open(node, more(node), f),
        Visit::BeginPart(part) if part.children.is_list() => write!(f, r#","{}":["#, part.name),
        Visit::BeginPart(part) => write!(f, r#","{}":"#, part.name),
        Visit::Between => f.write_str(","),
        Visit::EndPart(part) if part.children.is_list() => f.write_str("]"),
        Visit::EndPart(_) => Ok(()),
        Visit::Leave(_) => f.write_str("}"),
    })?;
    f.write_str("}")
}

/// Opens the object of a node with the fields that are not its children.
fn open(node: Node<'_>, more: Map<String, Value>, f: &mut Formatter<'_>) -> fmt::Result {
    let Span { start, end } = node.span();
    write!(f, r#"{{"kind":"{}","span":[{start},{end}]"#, node.kind())?;
    if let Some(attribute) = node.attribute() {
        let (name, value) = attribute.json();
        write!(f, r#","{name}":{value}"#)?;
    }
    for (name, value) in more {
        write!(f, r#","{name}":{value}"#)?;
    }
    Ok(())
}
