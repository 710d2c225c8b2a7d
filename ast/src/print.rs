//! The tree as text.
//!
//! `node.rs` says what each node is called and which parts it has. The s-expression, JSON, the
//! outline and the pictures are all written from that. A tidy program needs the syntax of
//! each node, so `source.rs` and `infix.rs` look at the nodes themselves.

mod infix;
mod json;
mod node;
mod outline;
mod sexpr;
mod shape;
mod source;
mod walk;

use std::fmt::{self, Display, Formatter};

use serde_json::{Map, Value};

pub use node::Node;
pub use sexpr::node_at;
pub use shape::{Attribute, Item};

use crate::tree::Tree;

impl Tree {
    /// The tree as an s-expression on one line: `(program (assign a (+ b c)))`.
    pub fn sexpr(&self) -> impl Display {
        Printed(|f: &mut Formatter<'_>| sexpr::write(self, f))
    }

    /// The tree as a JSON document on one line.
    pub fn json(&self) -> impl Display {
        self.json_with(|_| Map::new())
    }

    /// The same, where each node also has the fields that `more` gives for it.
    #[doc(hidden)]
    pub fn json_with<'a>(&'a self, more: impl Fn(Node<'a>) -> Map<String, Value>) -> impl Display {
        Printed(move |f: &mut Formatter<'_>| json::write(self, &more, f))
    }

    /// A tidy program that parses to the same tree, with only the parentheses that matter.
    pub fn source(&self) -> impl Display {
        Printed(|f: &mut Formatter<'_>| source::write(self, f))
    }
}

/// Displays what its function writes.
struct Printed<F>(F);

impl<F: Fn(&mut Formatter<'_>) -> fmt::Result> Display for Printed<F> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        let Printed(write) = self;
        write(f)
    }
}
