//! Any tree as a picture: DOT for Graphviz, or SVG that is laid out here.

use std::io::{self, Write};

use csx_diagnostics::words::{clip, thousands};
use csx_lite::Diagnostic;
use reingold_tilford::{Dimensions, NodeInfo, SmallVec};
use unicode_width::UnicodeWidthStr;

use super::markup::{dot, xml};
use super::tree::{Role, Row, TreeNode, preorder};

const MAX_NODES: usize = 5000;
/// In characters.
const MAX_LABEL: usize = 40;

// In pixels, for a monospace font of 14.
const CHARACTER_WIDTH: f64 = 8.5;
const PADDING: f64 = 8.0;
pub(super) const BOX_HEIGHT: f64 = 26.0;
const LEVEL_GAP: f64 = 26.0;
const SIBLING_GAP: f64 = 10.0;

/// The nodes of a tree in preorder.
pub(crate) struct Picture<N> {
    pub(super) nodes: Vec<Shape<N>>,
}

pub(super) struct Shape<N> {
    pub(super) node: N,
    pub(super) label: String,
    pub(super) parent: Option<usize>,
    children: Vec<usize>,
}

/// The centre of each node's box, and the size of the whole.
pub(super) struct Layout {
    pub(super) centres: Vec<(f64, f64)>,
    pub(super) size: (f64, f64),
}

impl<N> Shape<N> {
    pub(super) fn width(&self) -> f64 {
        (self.label.width() as f64 * CHARACTER_WIDTH + 2.0 * PADDING).round()
    }
}

impl<N: TreeNode> Picture<N> {
    pub(crate) fn new(root: N) -> Result<Picture<N>, Box<Diagnostic>> {
        let mut nodes: Vec<Shape<N>> = Vec::new();
        let mut ancestors: Vec<usize> = Vec::new();
        for (index, Row { node, depth, .. }) in preorder(root).enumerate() {
            if index == MAX_NODES {
                let message =
                    format!("the picture is past the limit of {} nodes", thousands(MAX_NODES));
                return Err(Diagnostic::error("too-large", message)
                    .with_help("draw a smaller input, or print the tree as text")
                    .into());
            }
            ancestors.truncate(depth);
            let parent = ancestors.last().copied();
            parent.into_iter().for_each(|parent| nodes[parent].children.push(index));
            ancestors.push(index);
            nodes.push(Shape {
                node,
                label: clip(&node.to_string(), MAX_LABEL).into_owned(),
                parent,
                children: Vec::new(),
            });
        }
        Ok(Picture { nodes })
    }

    pub(crate) fn write_dot(&self, out: &mut impl Write) -> io::Result<()> {
        writeln!(out, "digraph tree {{\n  ordering=out\n  edge [arrowhead=none]")?;
        writeln!(
            out,
            "  node [shape=box, style=\"rounded,filled\", fontname=monospace, height=0.3, width=0.3]"
        )?;
        for (index, shape) in self.nodes.iter().enumerate() {
            let (label, (fill, line)) = (dot(&shape.label), colors(shape.node.role()));
            writeln!(
                out,
                "  n{index} [label=\"{label}\", fillcolor=\"{fill}\", color=\"{line}\"]"
            )?;
            shape
                .parent
                .into_iter()
                .try_for_each(|parent| writeln!(out, "  n{parent} -> n{index}"))?;
        }
        writeln!(out, "}}")
    }

    pub(crate) fn write_svg(&self, out: &mut impl Write) -> io::Result<()> {
        let Layout { centres, size: (width, height) } = self.layout();
        let half = BOX_HEIGHT / 2.0;
        write!(
            out,
            r#"<svg xmlns="http://www.w3.org/2000/svg" width="{width}" height="{height}" "#
        )?;
        writeln!(
            out,
            r#"viewBox="0 0 {width} {height}" font-family="monospace" font-size="14" text-anchor="middle">"#
        )?;
        writeln!(out, r#"<rect width="{width}" height="{height}" fill="white"/>"#)?;
        for (shape, &(x, y)) in self.nodes.iter().zip(&centres) {
            if let Some((parent_x, parent_y)) = shape.parent.map(|parent| centres[parent]) {
                writeln!(
                    out,
                    r##"<line x1="{parent_x}" y1="{}" x2="{x}" y2="{}" stroke="#7a8594"/>"##,
                    parent_y + half,
                    y - half
                )?;
            }
            let (width, (fill, line)) = (shape.width(), colors(shape.node.role()));
            write!(
                out,
                r#"<rect x="{}" y="{}" width="{width}" height="{BOX_HEIGHT}" "#,
                x - width / 2.0,
                y - half
            )?;
            writeln!(
                out,
                r#"rx="6" fill="{fill}" stroke="{line}"/><text x="{x}" y="{}">{}</text>"#,
                y + 5.0,
                xml(&shape.label)
            )?;
        }
        writeln!(out, "</svg>")
    }

    pub(super) fn layout(&self) -> Layout {
        let places = reingold_tilford::layout(self, 0);
        let centre = |index| ((places[&index].x + PADDING).round(), places[&index].y.round());
        let centres: Vec<(f64, f64)> = (0..self.nodes.len()).map(centre).collect();
        let corners = self
            .nodes
            .iter()
            .zip(&centres)
            .map(|(shape, (x, y))| (x + shape.width() / 2.0, y + BOX_HEIGHT / 2.0));
        let (right, bottom) = corners
            .fold((0.0_f64, 0.0_f64), |far, corner| (far.0.max(corner.0), far.1.max(corner.1)));
        Layout {
            centres,
            size: ((right + PADDING + SIBLING_GAP / 2.0).ceil(), bottom + LEVEL_GAP / 2.0),
        }
    }
}

/// The fill and the outline.
fn colors(role: Role) -> (&'static str, &'static str) {
    match role {
        Role::Inner => ("#e3edfb", "#3b6fb6"),
        Role::Token => ("#fdf1d6", "#b07d12"),
        Role::Empty => ("#ffffff", "#b8bfc9"),
        Role::Error => ("#fde0e0", "#c62828"),
    }
}

impl<N> NodeInfo<usize> for Picture<N> {
    type Key = usize;

    fn key(&self, index: usize) -> usize {
        index
    }

    fn children(&self, index: usize) -> SmallVec<usize> {
        self.nodes[index].children.iter().copied().collect()
    }

    fn dimensions(&self, index: usize) -> Dimensions {
        around(self.nodes[index].width(), BOX_HEIGHT)
    }

    fn border(&self, _: usize) -> Dimensions {
        around(SIBLING_GAP, LEVEL_GAP)
    }
}

fn around(width: f64, height: f64) -> Dimensions {
    Dimensions { top: height / 2.0, right: width / 2.0, bottom: height / 2.0, left: width / 2.0 }
}
