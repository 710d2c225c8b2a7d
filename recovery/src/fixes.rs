//! Giving each diagnostic its fix, and keeping a record of what all the fixes change.

use csx_diagnostics::{Applicability, Diagnostic, Span};

use crate::mistakes::Mistake;
use crate::text_edits::{Role, TextEdit};

/// How many bytes from a fix another may lie, and still show in the lines of its help.
const NEARBY: u32 = 300;

/// One edit, seen from the original text and from the repaired one.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Change {
    pub(crate) old: Span,
    pub(crate) new: Span,
    /// For declarations that have moved, where they stood in the original text.
    pub(crate) moved_from: Option<Span>,
    pub(crate) is_safe: bool,
}

/// Gives each edit to its owner. The edits are in the order of the text, and so are the changes.
pub(crate) fn attach(mistakes: &mut [Mistake], edits: Vec<TextEdit>) -> Vec<Change> {
    // Of fixes that share an edit, none is right without the others.
    for shared in edits.iter().filter(|edit| edit.owners.len() > 1) {
        for &owner in &shared.owners {
            mistakes[owner].diagnostic.applicability = Some(Applicability::Recovery);
        }
    }
    let mut changes = Vec::new();
    let mut growth = 0;
    for TextEdit { edit, owners, role } in edits {
        let diagnostic = &mut mistakes[*owners.first().expect("an edit has an owner")].diagnostic;
        let start = edit.span.range().start.wrapping_add_signed(growth);
        growth += edit.text.len() as isize - edit.span.range().len() as isize;
        changes.push(Change {
            old: edit.span,
            new: Span::new(start..start + edit.text.len()),
            moved_from: if let Role::Moved(origin) = role { Some(origin) } else { None },
            is_safe: diagnostic.applicability == Some(Applicability::Safe),
        });
        diagnostic.fix.push(edit);
    }
    changes
}

/// Lets the lines that a help shows include the advice that was given before it.
pub(crate) fn remember_earlier_fixes(diagnostics: &mut [Diagnostic]) {
    for index in 0..diagnostics.len() {
        let (earlier, [diagnostic, ..]) = diagnostics.split_at_mut(index) else { continue };
        let [Some(first), Some(last)] = [diagnostic.fix.first(), diagnostic.fix.last()] else {
            continue;
        };
        let nearby =
            Span { start: first.span.start.saturating_sub(NEARBY), end: last.span.end + NEARBY };
        let advised =
            earlier.iter().filter(|other| other.applicability != Some(Applicability::Recovery));
        let edits = advised.flat_map(|other| &other.fix).filter(|edit| nearby.contains(edit.span));
        diagnostic.earlier_fixes = edits.cloned().collect();
    }
}
