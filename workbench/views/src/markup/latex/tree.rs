//! A tree that fits the page.
//!
//! One that is too wide or too deep is cut into numbered *parts*. From the leaves up, a node that
//! would not fit gives its largest subtree away, and keeps a leaf with that part's number.

use std::io::{self, Write};

use super::characters::{escape, width, wrap};
use crate::document::Outline;

/// The levels of one part.
const MAX_HEIGHT: usize = 14;
/// In characters: the longest label, the room beside a label, and that for a part's number.
const MAX_LABEL: usize = 40;
const GAP: usize = 2;
const NUMBER_WIDTH: usize = 5;

struct Node {
    label: String,
    children: Vec<Node>,
    /// For the root of a part and for the leaf that stands for it, the part's index.
    part: Option<usize>,
    width: usize,
    height: usize,
}

impl Node {
    fn new(label: String, children: Vec<Node>, part: Option<usize>) -> Node {
        let own_width = width(&label) + GAP + part.map_or(0, |_| NUMBER_WIDTH);
        let height = 1 + children.iter().map(|child| child.height).max().unwrap_or(0);
        Node { width: own_width.max(total_width(&children)), height, label, children, part }
    }

    /// Makes the subtree a part of its own, and leaves the leaf that stands for it.
    fn cut(&mut self, parts: &mut Vec<Node>) {
        let leaf = Node::new(self.label.clone(), Vec::new(), Some(parts.len()));
        let part = leaf.part;
        parts.push(Node { part, ..std::mem::replace(self, leaf) });
    }

    /// The parts are made from last to first, so they are numbered backwards.
    fn source(&self, parts: &[Node]) -> String {
        let number = self.part.map(|index| format!("\\,\\fbox{{\\tiny {}}}", parts.len() - index));
        escape(&self.label) + &number.unwrap_or_default()
    }
}

fn total_width(nodes: &[Node]) -> usize {
    nodes.iter().map(|node| node.width).sum()
}

/// The parts, with the root's last.
fn split(tree: &Outline, max_width: usize) -> Vec<Node> {
    let mut parts = Vec::new();
    // Finished subtrees with their depths. Going backwards leaves a node's children on top.
    let mut finished: Vec<(usize, Node)> = Vec::new();
    for row in tree.iter().rev() {
        let mut children = Vec::new();
        while let Some((_, child)) = finished.pop_if(|(depth, _)| *depth > row.depth) {
            children.push(child);
        }
        fit(&mut children, max_width, &mut parts);
        let lines = wrap(&row.node, MAX_LABEL);
        let label = if lines.len() > 1 { format!("{}…", lines[0]) } else { lines.concat() };
        finished.push((row.depth, Node::new(label, children, None)));
    }
    let part = (!parts.is_empty()).then_some(parts.len());
    parts.extend(finished.pop().map(|(_, root)| Node { part, ..root }));
    parts
}

/// Cuts off subtrees until the rest fit under one parent.
fn fit(children: &mut Vec<Node>, max_width: usize, parts: &mut Vec<Node>) {
    for child in children.iter_mut().rev().filter(|child| child.height >= MAX_HEIGHT) {
        child.cut(parts);
    }
    let mut widest_first = Vec::from_iter(0..children.len());
    widest_first.sort_by_key(|&index| std::cmp::Reverse(children[index].width));
    let mut used = total_width(children);
    for index in widest_first {
        let child = &mut children[index];
        if used > max_width && child.width > width(&child.label) + GAP + NUMBER_WIDTH {
            used -= child.width;
            child.cut(parts);
            used += child.width;
        }
    }
    // A long right side does not fit even as leaves, so its end goes on under `…`.
    while used > max_width {
        let mut end = Vec::new();
        while let Some(last) = children.pop_if(|last| total_width(&end) + last.width <= max_width) {
            end.insert(0, last);
        }
        used -= total_width(&end);
        let mut rest = Node::new("…".to_owned(), end, None);
        rest.cut(parts);
        used += rest.width;
        children.push(rest);
    }
}

/// Writes the parts of a tree, each as `draw` gives it.
fn write_parts(
    out: &mut impl Write,
    parts: &[Node],
    draw: impl Fn(&Node) -> String,
) -> io::Result<()> {
    if parts.len() > 1 {
        writeln!(out, "\\noindent The tree goes on at each boxed number.\\par\\medskip")?;
    }
    for part in parts.iter().rev() {
        writeln!(
            out,
            "\\noindent{{\\ttfamily\\frenchspacing\\footnotesize\n{}}}\\par\\bigskip",
            draw(part)
        )?;
    }
    Ok(())
}

/// Draws a tree with the package `forest`.
pub(super) fn write_forest(out: &mut impl Write, tree: &Outline, width: usize) -> io::Result<()> {
    fn brackets(node: &Node, parts: &[Node], depth: usize) -> String {
        let children = node.children.iter().map(|child| brackets(child, parts, depth + 1));
        let margin = "  ".repeat(depth);
        format!("\n{margin}[{{{}}}{}]", node.source(parts), String::from_iter(children))
    }
    // forest tucks a subtree in under its neighbour, unless each is told to keep to its band.
    let style =
        "for tree={fit=band, inner xsep=0pt, s sep=0.9em, parent anchor=south, child anchor=north}";
    let parts = split(tree, width);
    write_parts(out, &parts, |part| {
        format!("\\begin{{forest}} {style}{}\n\\end{{forest}}", brackets(part, &parts, 0))
    })
}

/// Draws each node as a table over its children, since a report needs no package.
pub(super) fn write_tabulars(
    out: &mut impl Write,
    trees: &[Outline],
    width: usize,
) -> io::Result<()> {
    fn tabular(node: &Node, parts: &[Node]) -> String {
        let label = node.source(parts);
        if node.children.is_empty() {
            return format!("{{{label}}}");
        }
        let children = Vec::from_iter(node.children.iter().map(|child| tabular(child, parts)));
        let children = children.join("\\quad\n");
        format!(
            "\\begin{{tabular}}[t]{{@{{}}c@{{}}}}{label}\\\\\\hline\n{children}\\end{{tabular}}"
        )
    }
    for (tree, title) in trees.iter().zip(["One tree", "The other"]) {
        writeln!(out, "\\subsubsection*{{{title}}}")?;
        let parts = split(tree, width);
        write_parts(out, &parts, |part| tabular(part, &parts))?;
    }
    Ok(())
}
