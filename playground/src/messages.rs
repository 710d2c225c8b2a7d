//! Diagnostics for the page, whose editors count UTF-16 code units where a span counts bytes.

use csx_diagnostics::words::printable;
use csx_diagnostics::{Applicability, Diagnostic, Source, Span};
use serde_json::{Value, json};

/// For each byte of a text and for its end, how many code units come before.
pub(crate) struct Offsets(Vec<u32>);

impl Offsets {
    pub(crate) fn new(text: &str) -> Offsets {
        let (mut offsets, mut units) = (Vec::new(), 0);
        for character in text.chars() {
            offsets.extend(std::iter::repeat_n(units, character.len_utf8()));
            units += character.len_utf16() as u32;
        }
        offsets.push(units);
        Offsets(offsets)
    }

    pub(crate) fn range(&self, span: Span) -> [u32; 2] {
        [span.start, span.end].map(|byte| self.0[(byte as usize).min(self.0.len() - 1)])
    }
}

/// A diagnostic on a text that is in no editor.
pub(crate) fn without_places(diagnostic: &Diagnostic) -> Value {
    let lines = |text: &str| text.lines().map(printable).collect::<Vec<_>>().join("\n");
    json!({
        "severity": diagnostic.severity.to_string(),
        "code": diagnostic.code,
        "message": printable(&diagnostic.message),
        "help": diagnostic.help.as_deref().map(printable),
        "note": diagnostic.note.as_deref().map(lines),
        "labels": [],
        "fix": [],
    })
}

/// The diagnostics that a person should see, with their places, and with those fixes that are safe.
pub(crate) fn in_text(source: &Source, diagnostics: &[Diagnostic]) -> Value {
    let offsets = Offsets::new(source.text());
    let part = |span: Span, text: &str| {
        let line = source.position(span.start).line;
        json!({ "range": offsets.range(span), "line": line, "text": text })
    };
    let message = |diagnostic: &Diagnostic| {
        let mut message = without_places(diagnostic);
        message["labels"] =
            diagnostic.labels.iter().map(|it| part(it.span, &printable(&it.text))).collect();
        if diagnostic.applicability == Some(Applicability::Safe) {
            let mut edits = Vec::from_iter(&diagnostic.fix);
            edits.sort_by_key(|edit| edit.span);
            message["fix"] = edits.iter().map(|edit| part(edit.span, &edit.text)).collect();
        }
        message
    };
    diagnostics.iter().filter(|it| !it.is_repeat).map(message).collect()
}
