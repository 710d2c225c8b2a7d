//! Comments that are not closed, or are in another language's style.

use csx_diagnostics::{Applicability, LINE_ENDS, Span};

use crate::language::Language;
use crate::lines::{margin, starts_line};

/// Whether this error token was meant as a comment, or is a line such as `#include`.
pub(crate) fn is_comment(text: &str, span: Span) -> bool {
    let piece = &text[span.range()];
    let is_prose = |next: char| next.is_alphanumeric() || [' ', '<', '"'].contains(&next);
    let has_hash =
        piece.starts_with('#') && (piece.contains(is_prose) || starts_line(text, span.start));
    has_hash || piece.starts_with("/*") || piece.starts_with("##")
}

/// What to write in place of the comment, and how far that can be trusted.
pub(crate) fn rewrite(text: &str, span: Span, language: &Language) -> (String, Applicability) {
    let comment = text[span.range()].replace("\r\n", "\n").replace('\r', "\n");
    if language.is_full() && comment.starts_with("##") {
        let words = comment.trim_matches([' ', '#']);
        return (format!("## {words} ##"), Applicability::Guess);
    }
    let (words, applicability) = words_of(&comment);
    let after = text[span.range().end..].trim_start_matches([' ', '\t']);
    let ends_line = after.is_empty() || after.starts_with(LINE_ENDS);
    let fits_line_comment = ends_line && !words.contains('\n');
    if language.is_full() && !fits_line_comment && !words.contains('#') {
        return (format!("##{words}##"), applicability);
    }
    let lines: Vec<String> = words.split('\n').map(line_comment).collect();
    let line_break = format!("\n{}", margin(text, span.start));
    let end = if ends_line { "" } else { "\n" };
    (lines.join(&line_break) + end, applicability)
}

/// The text inside a comment. Its rewriting is a guess if we are not sure where the comment ends.
fn words_of(comment: &str) -> (&str, Applicability) {
    let between = |opener, closer| comment.strip_prefix(opener)?.strip_suffix(closer);
    let on_one_line = between("##", "##").filter(|words| !words.contains('\n'));
    if let Some(words) = between("/*", "*/").or(on_one_line) {
        return (words, Applicability::Safe);
    }
    let open = comment.strip_prefix("/*").or(between("##", "##")).or(comment.strip_prefix("##"));
    open.map_or((comment, Applicability::Safe), |words| (words, Applicability::Guess))
}

fn line_comment(line: &str) -> String {
    let words = line.trim().trim_start_matches(['*', '#']).trim_start();
    format!("// {words}").trim_end().to_owned()
}
