//! From the text of a literal to its value, and back. The scanner has made sure of its form.

/// The characters that are written with a backslash, besides the quote of their literal.
const ESCAPES: [(char, char); 3] = [('\n', 'n'), ('\t', 't'), ('\\', '\\')];

/// The value of an `intlit`, such as `007` or `~7`.
///
/// # Errors
/// If the value needs more than 32 bits. The error is the nearest value that does not.
pub fn int_value(text: &str) -> Result<i32, i32> {
    match text.strip_prefix('~') {
        Some(digits) => format!("-{digits}").parse().map_err(|_| i32::MIN),
        None => text.parse().map_err(|_| i32::MAX),
    }
}

/// A number as an `intlit`.
pub(crate) fn int_text(value: i32) -> String {
    value.to_string().replace('-', "~")
}

/// The characters that a `charlit` or a `strlit` stands for.
pub(crate) fn unquote(text: &str) -> String {
    let mut value = String::new();
    let mut inside = text[1..text.len() - 1].chars();
    while let Some(character) = inside.next() {
        if character == '\\' {
            value.extend(inside.next().map(unescape));
        } else {
            value.push(character);
        }
    }
    value
}

/// The character that a backslash and this letter stand for.
fn unescape(letter: char) -> char {
    let escape = ESCAPES.iter().find(|&&(_, written)| written == letter);
    escape.map_or(letter, |&(meant, _)| meant)
}

/// The characters as a literal in these quotes. Each character has only one spelling, so this gives
/// back the text that was read.
pub(crate) fn quote(characters: impl IntoIterator<Item = char>, quote: char) -> String {
    let mut text = String::from(quote);
    for character in characters {
        match ESCAPES.iter().find(|&&(meant, _)| meant == character) {
            Some(&(_, letter)) => text.extend(['\\', letter]),
            None if character == quote => text.extend(['\\', quote]),
            None => text.push(character),
        }
    }
    text.push(quote);
    text
}
