//! The three forms of a diagnostic.

mod excerpt;
mod human;

use serde_json::json;

use crate::diagnostic::{Diagnostic, Label};
use crate::source::{Position, Source};
use crate::words::printable;

/// The value of `"format"` in every JSON document that we write.
pub const JSON_FORMAT: u32 = 1;

/// Who a diagnostic is written for.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum MessageFormat {
    /// A person: the source lines with labels, the help and the note.
    Human,
    /// As [`Human`](Self::Human), in a terminal's colours.
    Colored,
    /// An editor: `file:line:column: error[code]: message`.
    Short,
    /// A script: one JSON object on one line.
    Json,
}

impl Diagnostic {
    /// Writes the diagnostic out, given the source that it is about. The result ends with a
    /// newline.
    pub fn render(&self, source: &Source, format: MessageFormat) -> String {
        match format {
            MessageFormat::Human => human::render(self, source, false),
            MessageFormat::Colored => human::render(self, source, true),
            MessageFormat::Short => {
                let more = self.expectation().map(|words| format!(" ({words})"));
                let location = source.location(self.span().start);
                format!("{location}: {self}{}\n", more.unwrap_or_default())
            }
            MessageFormat::Json => format!("{}\n", self.to_json(source)),
        }
    }

    fn to_json(&self, source: &Source) -> serde_json::Value {
        let span = self.span();
        let Position { line, column } = source.position(span.start);
        let mut object = json!({
            "format": JSON_FORMAT,
            "file": source.name(),
            "severity": self.severity.to_string(),
            "code": self.code,
            "message": printable(&self.message),
            "help": self.help.as_deref().unwrap_or_default(),
            "line": line,
            "column": column,
            "span": [span.start, span.end],
        });
        if let Some(found) = &self.found {
            let Position { line, column } = source.position(found.span.start);
            object["found"] = json!({ "token": found.token, "line": line, "column": column });
            object["expected"] = json!(self.expected);
        }
        let edits = self.fix.iter();
        object["fix"] = edits
            .map(|edit| json!({ "span": [edit.span.start, edit.span.end], "text": edit.text }))
            .collect();
        if let Some(applicability) = self.applicability {
            object["applicability"] = json!(applicability.to_string());
        }
        object["labels"] = self.labels.iter().map(|label| label_to_json(label, source)).collect();
        object["note"] = json!(self.note.as_deref().unwrap_or_default());
        object
    }
}

fn label_to_json(Label { span, text }: &Label, source: &Source) -> serde_json::Value {
    let Position { line, column } = source.position(span.start);
    json!({ "line": line, "column": column, "span": [span.start, span.end], "text": text })
}
