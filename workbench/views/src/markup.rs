//! A document in plain text, Markdown or LaTeX. The user's text stays text in each.

mod latex;
mod markdown;
mod text;

use std::io::{self, Write};

use crate::document::Block;

/// The formats that have headings, paragraphs, tables and trees.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Markup {
    /// Plain text.
    Text,
    /// Markdown.
    Markdown,
    /// LaTeX.
    Latex {
        /// A whole document, rather than a part to paste into one.
        standalone: bool,
    },
}

impl Markup {
    pub(crate) fn write(self, out: &mut impl Write, blocks: &[Block]) -> io::Result<()> {
        let write_block = match self {
            Markup::Text => text::write,
            Markup::Markdown => markdown::write,
            Markup::Latex { standalone } => return latex::write(out, blocks, standalone),
        };
        for (index, block) in blocks.iter().enumerate() {
            if index > 0 {
                writeln!(out)?;
            }
            write_block(out, block)?;
        }
        Ok(())
    }
}
