//! The words for the first error in a program of full CSX, and for its lexical errors.

use csx_diagnostics::words::{quote, thousands};
use csx_diagnostics::{Diagnostic, Span};
use csx_lexer::TokenKind::*;

use super::theory::{character_in_words, complaint, with_theory};
use crate::recognizer::Recognizer;
use crate::stream::Token;

/// Says what the parser found and what it expected, without a guess at what was meant.
pub(crate) fn syntax_error(recognizer: &Recognizer, found: Token<'_>) -> Diagnostic {
    let span = shown_span(found.text, found.span);
    let found = Token { text: &found.text[..span.range().len()], span, ..found };
    let error = match found.kind {
        Invalid => lexical_error(found.text),
        Eof if recognizer.accepts(Class) => {
            Diagnostic::error("empty-program", "the file holds no program")
                .with_help("a program of full CSX is a class, as in `class p { void main() { } }`")
        }
        Eof => Diagnostic::error("unclosed-delimiter", "the file ends too early")
            .with_help("finish the statement, and close each `(`, `[` and `{`"),
        _ => Diagnostic::error("unexpected-token", format!("unexpected {}", quote(found.text)))
            .with_help("no program can go on with this token, so the mistake is here or before it"),
    };
    with_theory(error.with_label(found.span, complaint(recognizer, found)), recognizer, found)
}

/// Says why the scanner found no token in a piece of text.
pub(super) fn error_token(piece: &str, span: Span) -> Diagnostic {
    lexical_error(piece).with_label(shown_span(piece, span), "this is not a token")
}

/// A comment may run to the end of the file, so only its two opening characters are pointed at.
fn shown_span(piece: &str, span: Span) -> Span {
    let is_comment = piece.starts_with("##") || piece.starts_with("/*");
    if is_comment { Span { end: span.start + 2, ..span } } else { span }
}

fn lexical_error(piece: &str) -> Diagnostic {
    const COMMENTS: &str = "a comment runs from `//` to the end of the line, or from `##` to `##`";
    let first = piece.chars().next().expect("an error token is not empty");
    match first {
        '"' => literal_error(piece, '"', "string"),
        '\'' => literal_error(piece, '\'', "character"),
        '#' if piece.starts_with("##") => {
            Diagnostic::error("unclosed-delimiter", "this `##` comment is never closed")
                .with_help("end the comment with a second `##`")
        }
        '/' => Diagnostic::error("foreign-comment", "full CSX has no comments in this style")
            .with_help(COMMENTS),
        '~' => Diagnostic::error("number-form", "`~` is not followed directly by a digit")
            .with_help(
                "`~` only makes a number negative, as in `~1`; for any other value write `0 - x`",
            ),
        '0'..='9' => Diagnostic::error("number-form", format!("{} is not a number", quote(piece)))
            .with_help("a number has only digits, and a name cannot begin with one"),
        _ if first == '_' || first.is_alphabetic() => name_error(piece),
        _ => {
            let message = format!("{} has no meaning in full CSX", character_in_words(first));
            Diagnostic::error("invalid-character", message).with_help(match first {
                '#' => COMMENTS,
                '&' | '|' => "the logical operators are `&&` and `||`",
                '%' => "there is no remainder operator; write `a - a / b * b`",
                '“' | '”' | '‘' | '’' => {
                    "write a string in straight quotes `\"`, and a character in `'`"
                }
                '.' => "numbers are whole, and neither arrays nor other values have fields",
                '?' => "there is no conditional expression; write an `if` with an `else`",
                '–' | '—' | '−' => "type `-`; this happens to text pasted from a PDF or a slide",
                _ => "outside comments, strings and characters, only tokens and white space may stand",
            })
        }
    }
}

fn name_error(word: &str) -> Diagnostic {
    let odd = word.chars().find(|letter| !letter.is_ascii_alphanumeric());
    let odd = odd.expect("a word of ASCII letters and digits is made of tokens");
    let code = if odd == '_' { "name-form" } else { "non-ascii-name" };
    Diagnostic::error(code, format!("{} holds {}", quote(word), character_in_words(odd)))
        .with_help("in full CSX a name is a letter from A to Z, and then such letters and digits")
}

/// Finds the fault of a literal that begins with this quote. `what` is its name in a message.
fn literal_error(piece: &str, quote_sign: char, what: &str) -> Diagnostic {
    let error = |message: String| Diagnostic::error("literal-form", message);
    let mut rest = piece.chars().skip(1);
    while let Some(character) = rest.next() {
        if character == quote_sign {
            return error("a character in single quotes must be exactly one character".to_owned())
                .with_help(
                    r"write a string in double quotes, and the single quote itself as `'\''`",
                );
        }
        if character == '\\'
            && let Some(escaped) = rest.next()
            && !['n', 't', '\\', quote_sign].contains(&escaped)
        {
            let escape = quote(&format!("\\{escaped}"));
            return error(format!("a {what} cannot hold the escape {escape}"))
                .with_help(format!("its escapes are `\\n`, `\\t`, `\\\\` and `\\{quote_sign}`"));
        }
        if character == '\t' {
            return error(format!("a {what} cannot hold a tab")).with_help("write `\\t`");
        }
        if !matches!(character, ' '..='~') {
            return error(format!("a {what} cannot hold {}", character_in_words(character)))
                .with_help("it can only hold the printable characters of ASCII");
        }
    }
    Diagnostic::error("unclosed-delimiter", format!("this {what} is not closed on its line"))
        .with_help(format!("end it with `{quote_sign}`; inside it, a backslash is written `\\\\`"))
}

/// The warning for a number that needs more than 32 bits, and so is read as the nearest limit.
pub fn literal_too_large(literal: &str, span: Span, nearest: i32) -> Diagnostic {
    let sign = if nearest < 0 { "-" } else { "" };
    let limit = thousands(nearest.unsigned_abs() as usize);
    Diagnostic::warning("literal-too-large", format!("{} does not fit in an `int`", quote(literal)))
        .with_label(span, format!("this is read as {sign}{limit}"))
        .with_help("an `int` has 32 bits, so it lies between `~2147483648` and `2147483647`")
}
