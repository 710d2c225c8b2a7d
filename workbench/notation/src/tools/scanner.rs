//! The lexemes of yacc, CUP and ANTLR, all of which write comments and code much as C does.

use csx_diagnostics::LINE_ENDS;

use crate::conventions::Notation;
use crate::error::{Error, Opening};
use crate::spelling::is_word_part;
use crate::text::Text;
use crate::token::{Token, quoted};

/// Marks of several characters. Longer ones stand before those that they begin with.
const MARKS: [&str; 7] = ["::=", "::", "%%", "%?", "->", "+=", ".."];

#[derive(Clone, Debug)]
pub(super) enum Lexeme<'t> {
    Name(&'t str),
    /// `%token`
    Directive(&'t str),
    /// `'+'` or `"if"`
    Literal(Token<'t>),
    /// `{ … }`, `%{ … %}` or `{: … :}`
    Code(&'t str),
    /// A type, an argument, a label or a class: `<…>` or `[…]`.
    Annotation(&'t str),
    Mark(&'t str),
}

impl<'t> Lexeme<'t> {
    pub(super) fn text(&self) -> &'t str {
        use Lexeme::{Annotation, Code, Directive, Literal, Mark, Name};
        match *self {
            Literal(Token { text, .. }) => text,
            Name(text) | Directive(text) | Code(text) | Annotation(text) | Mark(text) => text,
        }
    }
}

/// The lexemes of a file, up to the `%%` before a yacc file's epilogue.
pub(super) fn scan<'t>(text: &'t Text<'_>, tool: Notation) -> Result<Vec<Lexeme<'t>>, Error> {
    let mut lexemes = Vec::new();
    let mut has_rules = false;
    let mut is_in_lexer_rule = false;
    let mut rest = text.as_str().trim_start();
    while !rest.is_empty() {
        if has_rules && rest.starts_with("%%") {
            break;
        }
        let unclosed = |opening| Error::Unclosed(opening, text.span(&rest[..1]));
        let length = if rest.starts_with("//") || rest.starts_with("/*") {
            comment(rest).ok_or_else(|| unclosed(Opening::Comment))?
        } else {
            let lexeme = lexeme(rest, tool, is_in_lexer_rule).map_err(unclosed)?;
            let written = lexeme.text();
            match (lexemes.last(), written) {
                (Some(Lexeme::Name(lhs)), ":") => {
                    is_in_lexer_rule |= lhs.starts_with(char::is_uppercase);
                }
                (_, ";") => is_in_lexer_rule = false,
                _ => {}
            }
            has_rules |= written == ":";
            lexemes.push(lexeme);
            text.check_count(lexemes.len(), written)?;
            written.len()
        };
        rest = rest[length..].trim_start();
    }
    Ok(lexemes)
}

fn lexeme(rest: &str, tool: Notation, is_in_lexer_rule: bool) -> Result<Lexeme<'_>, Opening> {
    let up_to = |closer: &str| rest.find(closer).map(|index| &rest[..index + closer.len()]);
    let first = rest.chars().next().unwrap_or_default();
    Ok(match first {
        '\'' | '"' => Lexeme::Literal(quoted(rest, first).ok_or(Opening::Quote)?),
        '%' if rest.starts_with("%{") => Lexeme::Code(up_to("%}").ok_or(Opening::Code)?),
        '{' if tool == Notation::Cup => Lexeme::Code(up_to(":}").ok_or(Opening::Code)?),
        '{' => Lexeme::Code(nested(rest, b'{', b'}').ok_or(Opening::Code)?),
        '<' => Lexeme::Annotation(angles(rest).ok_or(Opening::Bracket)?),
        // Arguments are code, but in a class such as `[["]` nothing nests.
        '[' if is_in_lexer_rule => {
            Lexeme::Annotation(quoted_by(rest, b']').ok_or(Opening::Bracket)?)
        }
        '[' => Lexeme::Annotation(nested(rest, b'[', b']').ok_or(Opening::Bracket)?),
        '%' if rest[1..].starts_with(is_word_part) => {
            Lexeme::Directive(&rest[..1 + name(&rest[1..], tool).len()])
        }
        _ if is_word_part(first) => Lexeme::Name(name(rest, tool)),
        _ => {
            let mark = MARKS.iter().find(|&mark| rest.starts_with(mark));
            Lexeme::Mark(&rest[..mark.map_or(first.len_utf8(), |mark| mark.len())])
        }
    })
}

/// In yacc, a name may have dots and dashes inside it.
fn name(rest: &str, tool: Notation) -> &str {
    let is_part = |next| is_word_part(next) || (tool == Notation::Yacc && ".-".contains(next));
    rest[..rest.find(|next| !is_part(next)).unwrap_or(rest.len())].trim_end_matches(['.', '-'])
}

/// The length of the comment at the start.
fn comment(rest: &str) -> Option<usize> {
    match rest.strip_prefix("/*") {
        Some(inside) => inside.find("*/").map(|length| length + "/**/".len()),
        None => Some(rest.find(LINE_ENDS).unwrap_or(rest.len())),
    }
}

/// Code up to its closing bracket. Brackets in its strings and comments do not count.
fn nested(code: &str, opener: u8, closer: u8) -> Option<&str> {
    let (mut depth, mut index) = (0, 0);
    loop {
        let mut length = 1;
        match code.as_bytes()[index..] {
            [] => return None,
            [next, ..] if next == opener => depth += 1,
            [next, ..] if next == closer && depth == 1 => return Some(&code[..=index]),
            [next, ..] if next == closer => depth -= 1,
            [b'/', b'/' | b'*', ..] => length = comment(&code[index..])?,
            // A quote without a partner may be a lifetime or a prime.
            [quote @ (b'"' | b'\''), ..] => {
                length = quoted_by(&code[index..], quote).map_or(1, str::len);
            }
            _ => {}
        }
        index += length;
    }
}

/// The text up to a closer that no backslash escapes, if there is one nearby on this line.
fn quoted_by(text: &str, closer: u8) -> Option<&str> {
    const LONGEST: usize = 1000;
    let mut bytes = text.bytes().enumerate().skip(1).take(LONGEST);
    while let Some((index, byte)) = bytes.next() {
        match byte {
            b'\\' => _ = bytes.next(),
            b'\n' | b'\r' if closer != b']' => break,
            _ if byte == closer => return Some(&text[..=index]),
            _ => {}
        }
    }
    None
}

/// `<std::vector<int>>`
fn angles(text: &str) -> Option<&str> {
    let mut depth = 0;
    for (index, bracket) in text.match_indices(['<', '>']) {
        depth += if bracket == "<" { 1 } else { -1 };
        if depth == 0 {
            return Some(&text[..=index]);
        }
    }
    None
}
