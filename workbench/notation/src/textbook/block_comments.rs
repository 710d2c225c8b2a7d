//! Comments in `/* */` and `(* *)`, which may run over several lines.

use csx_diagnostics::LINE_ENDS;
use csx_ll1::is_prime;

use crate::error::Error;
use crate::guess::Guess;
use crate::spelling::is_word_part;
use crate::text::Text;
use crate::token::LONGEST_TOKEN;
use crate::warning::Warnings;

/// The text with a space or a line end in place of each such comment.
pub(super) fn strip(text: &Text<'_>, warnings: &mut Warnings) -> Result<Text<'static>, Error> {
    let all = text.as_str();
    // No comment begins after its last closer, so an unclosed one costs no search.
    let last_closers = ["*/", "*)"].map(|closer| all.rfind(closer).unwrap_or(0));
    let (mut stripped, mut copied, mut count) = (Text::default(), 0, 0);
    let (mut index, mut previous, mut begins_line) = (0, ' ', true);
    while let Some(next) = all[index..].chars().next() {
        let rest = &all[index..];
        let mut length = next.len_utf8();
        if rest.starts_with("//") || (begins_line && next == '#') {
            length = rest.find(LINE_ENDS).unwrap_or(rest.len());
        } else if "'\"`".contains(next) && !(is_prime(next) && is_word_part(previous)) {
            length = quote(rest, next).unwrap_or(1);
        } else if index + 2 <= last_closers[usize::from(next == '(')]
            && let Some(comment) = comment(rest, previous, begins_line)
        {
            count += 1;
            text.check_count(count, comment)?;
            stripped.copy(text, &all[copied..index]);
            stripped
                .push(if comment.contains(LINE_ENDS) { "\n " } else { " " }, text.span(comment));
            // In `Comment → /* text */` it would be two terminals, so the user is told.
            if !begins_line && next == '/' {
                warnings.note(text.span(comment), Guess::Comment);
            }
            index += comment.len();
            copied = index;
            continue;
        }
        begins_line = LINE_ENDS.contains(&next) || (begins_line && next.is_whitespace());
        (index, previous) = (index + length, next);
    }
    stripped.copy(text, &all[copied..]);
    Ok(stripped)
}

/// The length of a short quote.
fn quote(text: &str, mark: char) -> Option<usize> {
    let mut inside = text.char_indices().skip(1).take(LONGEST_TOKEN);
    let (end, found) = inside.find(|&(_, next)| next == mark || LINE_ENDS.contains(&next))?;
    (found == mark).then_some(end + 1)
}

/// The comment at the start of the text. `(*|/)`, `(*p)` and `op → /*|+` have none.
fn comment(text: &str, previous: char, begins_line: bool) -> Option<&str> {
    let closer = match text.get(..2)? {
        "/*" => "*/",
        "(*" => "*)",
        _ => return None,
    };
    let inside = &text[2..];
    let is_padded = inside.starts_with(|next: char| next.is_whitespace() || next == '*');
    let length = if begins_line || (is_padded && !inside.trim_start().starts_with(['|', ')'])) {
        inside.find(closer)?
    } else if previous.is_whitespace() || previous == ';' || previous == '|' {
        let near = inside.char_indices().take(LONGEST_TOKEN);
        let mut line = near.take_while(|&(_, next)| !"\r\n|()".contains(next));
        line.find(|&(index, _)| inside[index..].starts_with(closer))?.0
    } else {
        return None;
    };
    Some(&text[..length + "/**/".len()])
}
