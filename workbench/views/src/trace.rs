//! A parse, step by step: a real parser's moves are recorded, replayed, and shown in one view.

mod json;
mod narration;
mod page;
mod parse_tree;
mod recording;
mod replay;
mod tables;
mod view;

pub use page::page_data;
pub use recording::Recording;
pub use view::{Format, View};

use std::io::Write;

use crate::document::{Block, outline};
use crate::error::Error;
use crate::picture::Picture;
use replay::Trace;

/// Writes one view of a parse. A picture is always of the parse tree, and a page has all views.
///
/// # Errors
/// If the trace or the picture would be too large, or the writer fails.
pub fn write(
    out: &mut impl Write,
    recording: &Recording<'_>,
    view: View,
    format: Format,
) -> Result<(), Error> {
    let mut trace = Trace::new(recording)?;
    if matches!(view, View::Derivation | View::Tree) && format != Format::Html {
        trace = trace.without_dead_ends()?;
    }
    match format {
        Format::Json | Format::FlatJson => json::write(out, &trace, view, format)?,
        Format::Html => page::write(out, &trace, view)?,
        Format::Dot => Picture::new(trace.root())?.write_dot(out)?,
        Format::Svg => Picture::new(trace.root())?.write_svg(out)?,
        Format::Markup(markup) => {
            let mut blocks = vec![match tables::table(&trace, view, tables::WIDTHS_TO_READ) {
                Some(table) => Block::Table(table),
                None => Block::Tree(outline(trace.root())),
            }];
            if let Some(count) = trace.mispredictions() {
                blocks.push(Block::Paragraph(vec![format!("Mispredictions: {count}")]));
            }
            markup.write(out, &blocks)?;
        }
    }
    Ok(())
}
