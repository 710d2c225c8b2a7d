//! The layout of a text: which of its lines are rules, and where each rule begins and ends.

use super::context::Context;
use super::head::BARS;
use super::header::{self, Header};
use super::lines::{self, Line};
use super::{arrow, column, comments, several};
use crate::error::Error;
use crate::guess::Guess;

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
    let findings = comments::cut(&mut lines);
    let mut lines = several::split(context, lines)?;
    let header = header::take(context, &mut lines)?;
    comments::report(context, findings, &lines);
    if header.names_a_column {
        column::cut_under_heading(context, &mut lines);
    }
    column::cut_numbers(context, &mut lines);
    remove_frames(context, &mut lines);
    Ok(Layout { lines, header })
}

/// Removes square brackets that enclose each of several right sides, as in `E → [ E + T | T ]`.
/// They would be no terminals around a bar, and no grammar has only options.
fn remove_frames<'t>(context: &mut Context<'_, 't>, lines: &mut [Line<'t>]) {
    let inside = |line: &Line<'t>| {
        let inside = line.body.trim().strip_prefix("[ ")?.strip_suffix(" ]")?;
        (line.head.is_some() && !inside.contains(['[', ']'])).then_some(inside)
    };
    let Some(insides) = lines.iter().map(inside).collect::<Option<Vec<&str>>>() else { return };
    let has_bar = insides.iter().any(|inside| inside.contains(BARS));
    if lines.len() > 2 && has_bar && context.options.asked_ebnf().is_none() {
        context.doubt(lines[0].body.trim(), Guess::Frames);
        for (line, inside) in lines.iter_mut().zip(insides) {
            line.body = inside;
        }
    }
}
