//! The layout of a text: which of its lines are rules, and where each rule begins and ends.

use super::context::Context;
use super::header::{self, Header};
use super::lines::{self, Line};
use super::{arrow, column, comments, several};
use crate::error::Error;

#[derive(Clone)]
pub(super) struct Layout<'t> {
    /// The lines of the rules, without comments. The first has a head.
    pub(super) lines: Vec<Line<'t>>,
    /// What the other lines say.
    pub(super) header: Header<'t>,
}

pub(super) fn find<'t>(context: &mut Context<'_, 't>) -> Result<Layout<'t>, Error> {
    let mut lines = lines::split(context)?;
    arrow::find(context, &mut lines);
    comments::cut(context, &mut lines);
    let mut lines = several::split(context, lines)?;
    let header = header::take(context, &mut lines)?;
    if header.names_a_column {
        column::cut_under_heading(context, &mut lines);
    }
    column::cut_numbers(context, &mut lines);
    Ok(Layout { lines, header })
}
