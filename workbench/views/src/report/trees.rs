//! The two parse trees of an ambiguous sentence.

use std::collections::HashSet;
use std::fmt;

use csx_diagnostics::words::thousands;
use csx_ll1::{Grammar, ProductionId, Symbol};
use csx_theory::Derivation;

use crate::document::{Block, outline};
use crate::picture::{PageNode, Picture};
use crate::tree::{self, Role, TreeNode};

/// Larger trees are left out.
const MAX_NODES: usize = 1000;
/// In trees with more productions than this, a deep subtree that both have takes only one line.
const MAX_UNFOLDED_STEPS: usize = 20;
/// A subtree is deep from this many productions on.
const MIN_FOLDED_STEPS: usize = 3;

#[derive(Default)]
struct Node<'d> {
    label: String,
    children: Vec<Node<'d>>,
    /// The productions at and beneath the node.
    steps: &'d [ProductionId],
    /// The index of its first token, and its tokens.
    start: usize,
    tokens: Vec<String>,
}

/// The two trees for a page to draw, unless they are too large.
pub fn parse_trees(grammar: &Grammar, derivations: &[Derivation; 2]) -> Option<[Vec<PageNode>; 2]> {
    let [first, second] = &roots(grammar, derivations)?;
    Some([Picture::new(first).ok()?.for_page(), Picture::new(second).ok()?.for_page()])
}

fn roots<'d>(grammar: &Grammar, derivations: &'d [Derivation; 2]) -> Option<[Node<'d>; 2]> {
    let children = |&id: &ProductionId| grammar.productions()[id].rhs.len().max(1);
    if derivations.iter().any(|steps| steps.iter().map(children).sum::<usize>() > MAX_NODES) {
        return None;
    }
    let mut roots = derivations.each_ref().map(|it| build(grammar, grammar.start().into(), it, 0));
    if derivations.iter().any(|steps| steps.len() > MAX_UNFOLDED_STEPS) {
        let [first, second] = roots.each_ref().map(|root| {
            HashSet::<_>::from_iter(
                tree::preorder(root).map(|row| (row.node.start, row.node.steps)),
            )
        });
        let common = &first & &second;
        roots.iter_mut().for_each(|root| fold(grammar, root, &common));
    }
    Some(roots)
}

pub(super) fn block(grammar: &Grammar, derivations: &[Derivation; 2]) -> Block {
    match roots(grammar, derivations) {
        Some(roots) => Block::Trees(roots.each_ref().map(outline)),
        None => {
            let limit = thousands(MAX_NODES);
            Block::Paragraph(vec![format!("They have over {limit} nodes, and are left out.")])
        }
    }
}

/// The tree of a symbol, by the first productions of `steps`. Its first token has the index `start`.
fn build<'d>(
    grammar: &Grammar,
    symbol: Symbol,
    steps: &'d [ProductionId],
    start: usize,
) -> Node<'d> {
    let mut node = Node { label: grammar.notation(symbol).to_owned(), start, ..Node::default() };
    if let Symbol::Terminal(_) = symbol {
        node.tokens.push(node.label.clone());
        return node;
    }
    let mut used = 1;
    for &child in &grammar.productions()[steps[0]].rhs {
        let child = build(grammar, child, &steps[used..], start + node.tokens.len());
        used += child.steps.len();
        node.tokens.extend(child.tokens.clone());
        node.children.push(child);
    }
    if node.children.is_empty() {
        node.children.push(Node { label: grammar.empty().to_owned(), ..Node::default() });
    }
    Node { steps: &steps[..used], ..node }
}

fn fold(grammar: &Grammar, node: &mut Node<'_>, common: &HashSet<(usize, &[ProductionId])>) {
    if node.steps.len() >= MIN_FOLDED_STEPS && common.contains(&(node.start, node.steps)) {
        let tokens = node.tokens.join(" ");
        node.label += &format!(" ⇒* {}", if tokens.is_empty() { grammar.empty() } else { &tokens });
        node.children.clear();
    }
    node.children.iter_mut().for_each(|child| fold(grammar, child, common));
}

impl TreeNode for &Node<'_> {
    fn child(self, index: usize) -> Option<Self> {
        self.children.get(index)
    }

    fn role(self) -> Role {
        match (self.steps, &self.tokens[..]) {
            ([], []) => Role::Empty,
            ([], _) => Role::Token,
            _ => Role::Inner,
        }
    }
}

impl fmt::Display for Node<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.label)
    }
}
