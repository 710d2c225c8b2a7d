//! S-expressions as lists of *atoms* and parentheses, so that white space makes no difference.

use std::ops::Range;

/// The place of each parenthesis and each atom. A character or a string is one atom, with all the
/// spaces and parentheses inside its quotes.
pub(crate) fn tokens(text: &str) -> impl Iterator<Item = Range<usize>> {
    let mut end = 0;
    std::iter::from_fn(move || {
        let start = end + text[end..].find(|character| !is_space(character))?;
        end = start + token_length(&text[start..]);
        Some(start..end)
    })
}

/// The text of each of those tokens.
pub(crate) fn texts(text: &str) -> impl Iterator<Item = &str> {
    tokens(text).map(|range| &text[range])
}

/// The same s-expression on one line, spaced as the reference prints it.
pub(crate) fn tidy(text: &str) -> String {
    let mut line = String::new();
    let mut previous = "(";
    for token in texts(text) {
        if previous != "(" && token != ")" {
            line.push(' ');
        }
        line.push_str(token);
        previous = token;
    }
    line
}

/// The atom or the whole list with which the text begins.
pub(crate) fn first_term(text: &str) -> &str {
    let mut depth = 0;
    for range in tokens(text) {
        match &text[range.clone()] {
            "(" => depth += 1,
            ")" => depth -= 1,
            _ => {}
        }
        if depth <= 0 {
            return &text[..range.end];
        }
    }
    text
}

/// Some programs on Windows begin their output with a byte-order mark.
fn is_space(character: char) -> bool {
    character.is_whitespace() || character == '\u{FEFF}'
}

fn token_length(text: &str) -> usize {
    let ends_atom = |character| is_space(character) || character == '(' || character == ')';
    match text.as_bytes()[0] {
        b'(' | b')' => 1,
        b'\'' | b'"' => quoted_length(text.as_bytes()).unwrap_or(text.trim_end().len()),
        _ => text.find(ends_atom).unwrap_or(text.len()),
    }
}

fn quoted_length(text: &[u8]) -> Option<usize> {
    let mut index = 1;
    while *text.get(index)? != text[0] {
        index += if text[index] == b'\\' { 2 } else { 1 };
    }
    Some(index + 1)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn white_space_counts_only_inside_quotes() {
        assert_eq!(tidy("\u{FEFF}( print\r\n\t(+ a b)(! c) )\n"), "(print (+ a b) (! c))");
        assert_eq!(
            tidy(r#"(print  "a  ( \" )"  ' '  '(' '\'')"#),
            r#"(print "a  ( \" )" ' ' '(' '\'')"#
        );
        assert_eq!(tidy("(a \"never closed  )"), "(a \"never closed  )");
    }

    #[test]
    fn the_first_term_is_an_atom_or_a_list() {
        assert_eq!(first_term("(+ a ')') b)"), "(+ a ')')");
        assert_eq!(first_term("ab c)"), "ab");
        assert_eq!(first_term("(never closed"), "(never closed");
    }
}
