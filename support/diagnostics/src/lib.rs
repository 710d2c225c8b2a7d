//! Source text, and what we have to say about it.
//!
//! A [`Source`] is decoded text with a name. A [`Diagnostic`] is plain data that points into it,
//! and [`Diagnostic::render`] words it for a person, an editor or a script.

mod decode;
mod diagnostic;
mod edit;
mod legacy;
mod render;
mod source;
mod span;
pub mod words;

pub use decode::{MAX_SOURCE_BYTES, encode_like, too_large};
pub use diagnostic::{
    Applicability, Diagnostic, Found, Label, MAX_DIAGNOSTICS, Severity, limit_diagnostics,
    limit_diagnostics_to,
};
pub use edit::{Edit, apply_edits};
pub use render::{JSON_FORMAT, MessageFormat};
pub use source::{Position, Source};
pub use span::Span;
pub use words::LINE_ENDS;
