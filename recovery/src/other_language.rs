//! Full CSX that is read as a small dialect: a file that is not wrong so much as in another language.

use csx_diagnostics::Span;
use csx_lexer::TokenKind::*;
use csx_parser::{FOREIGN_WORDS, full_csx_heading};

use crate::stream::{Stream, Token};

/// The word `class` in a program of full CSX.
pub(crate) fn full_csx(text: &str) -> Option<Span> {
    full_csx_heading(text).or_else(|| heading_after_other_text(text))
}

/// The word `class`, if the first `{` is that of `class Name {` and nothing is of Java or C++. What
/// stands before it is usually a comment that is written wrongly.
fn heading_after_other_text(text: &str) -> Option<Span> {
    let mut stream = Stream::new(text);
    stream.fill();
    let first_brace = stream.tokens.iter().position(|token| token.kind == LeftBrace)?;
    let [.., class, name] = stream.tokens[..first_brace] else { return None };
    let is_foreign =
        |token: &Token<'_>| FOREIGN_WORDS.iter().any(|word| word.eq_ignore_ascii_case(token.text));
    let is_heading = class.text.eq_ignore_ascii_case("class") && name.kind == Id;
    (is_heading && !stream.tokens.iter().any(is_foreign)).then_some(class.span)
}
