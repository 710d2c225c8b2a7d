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

pub use node::Node;
pub use shape::{Attribute, Item};

use crate::tree::Tree;

impl Tree {
    /// The tree as an s-expression on one line: `(program (assign a (+ b c)))`.
    pub fn sexpr(&self) -> impl Display {
        Printed(self, sexpr::write)
    }

    /// The tree as a JSON document on one line.
    pub fn json(&self) -> impl Display {
        Printed(self, json::write)
    }

    /// A tidy program that parses to the same tree, with only the parentheses that matter.
    pub fn source(&self) -> impl Display {
        Printed(self, source::write)
    }
}

struct Printed<'a>(&'a Tree, fn(&Tree, &mut Formatter<'_>) -> fmt::Result);

impl Display for Printed<'_> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        let Printed(tree, write) = self;
        write(tree, f)
    }
}
