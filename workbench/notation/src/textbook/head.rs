//! The start of a line: a rule number, a left side, an arrow.

use csx_ll1::{canonical, is_prime};

use crate::spelling::is_word_part;
use crate::token::{
    CLOSING_ANGLES, Kind, LONGEST_TOKEN, OPENING_ANGLES, Token, closing_quote, quoted,
};

/// The *unambiguous* arrows, which are hardly ever terminals. The last two come from Word's fonts.
const ARROWS: [&str; 19] = [
    "::=", ":==", ": : =", ":: =", "- >", "-&gt;", "&rarr;", "::＝", "−→", "→", "⟶", "➔", "➝", "➞",
    "⇾", "🡪", "⩴", "\u{F0AE}", "\u{F0E0}",
];
/// Arrows that are often terminals too. Longer ones stand before those that they begin with.
const AMBIGUOUS_ARROWS: [&str; 10] = ["==>", "=>", "⇒", "⟹", ":=", "::", ":", "：", "=", "＝"];
/// What may stand before the `>` of an arrow, as it is typed or comes out of a PDF.
const DASHES: [char; 6] = ['-', '–', '—', '−', '─', '－'];
/// `|`, and what a typesetter makes of it.
pub(crate) const BARS: [char; 5] = ['|', '∣', '｜', '│', '¦'];

/// The left side of a rule, and its arrow.
#[derive(Clone, Debug)]
pub(crate) struct Head<'t> {
    pub(crate) lhs: Token<'t>,
    /// Empty in a grammar without arrows.
    pub(crate) arrow: &'t str,
}

impl Head<'_> {
    /// Whether the arrow is one that is hardly ever anything else.
    pub(crate) fn is_unambiguous(&self) -> bool {
        unambiguous_arrow(self.arrow).is_some()
    }
}

/// Splits `Left -> rest`.
pub(crate) fn head(line: &str) -> Option<(Head<'_>, &str)> {
    let lhs = left_side(line)?;
    let (arrow, rest) = arrow(line[lhs.text.len()..].trim_start())?;
    let head = Head { lhs, arrow };
    // In `["=" value]` and `} := ;` there is no arrow.
    let is_word = head.lhs.name().starts_with(is_word_part)
        && (!head.lhs.is_bare() || is_name(head.lhs.text));
    (head.is_unambiguous() || is_word).then_some((head, rest))
}

/// Whether the line begins with a left side and an unambiguous arrow.
pub(super) fn has_unambiguous_head(line: &str) -> bool {
    head(line).is_some_and(|(head, _)| head.is_unambiguous())
}

/// Splits `left side of several words = rest`, as ISO EBNF writes it.
pub(super) fn phrase_head(line: &str) -> Option<(Head<'_>, &str)> {
    let length = line.find(|next: char| !is_word_part(next) && !" \t-".contains(next))?;
    let (text, (arrow, rest)) = (line[..length].trim_end(), arrow(&line[length..])?);
    let lhs = Token { kind: Kind::Name(canonical(text)), text };
    (text.starts_with(char::is_alphabetic) && arrow.ends_with('='))
        .then_some((Head { lhs, arrow }, rest))
}

/// The symbol with which the line begins.
pub(super) fn left_side(line: &str) -> Option<Token<'_>> {
    if let Some(closer) = closing_quote(line) {
        let Token { kind: Kind::Terminal(name), text } = quoted(line, closer)? else { return None };
        let kind = Kind::Name(name.trim_end().to_owned());
        return name.starts_with(is_word_part).then_some(Token { kind, text });
    }
    bracketed(line).or_else(|| {
        let ends = |&(index, next): &(usize, char)| {
            next.is_whitespace() || BARS.contains(&next) || arrow(&line[index..]).is_some()
        };
        let name = &line[..line.char_indices().find(ends).map_or(line.len(), |(index, _)| index)];
        (!name.is_empty()).then_some(Token::bare(name))
    })
}

/// Whether a bare left side reads as the same one symbol wherever it stands on a right side.
pub(super) fn is_name(name: &str) -> bool {
    let is_sign = |next: char| "'\"`’‘“”/".contains(next) || OPENING_ANGLES.contains(&next);
    let is_primed = |(index, _): (usize, &str)| {
        name[..index].trim_end_matches(is_prime).ends_with(is_word_part)
    };
    !name.contains(|next| is_sign(next) && !is_prime(next))
        && name.match_indices(is_prime).take(LONGEST_TOKEN).all(is_primed)
        && !name.starts_with(['(', '[', '{', '#', '%', ';', ','])
        && !name.ends_with(['.', ';'])
}

/// Whether a rule for this bare name would be read as that again, and not as a numbered one, say.
/// The same must hold for its helpers, since `0-_1` would be rule 0 for `_1`.
pub(crate) fn reads_back(name: &str) -> bool {
    let is_read_again = |name: &str| {
        let rule = format!("{name} -> x");
        let again = head(without_number(&rule)).map(|(head, _)| head.lhs.text);
        !is_comment(&rule) && again == Some(name)
    };
    is_name(name) && is_read_again(name) && is_read_again(&format!("{name}_1"))
}

/// Whether the whole line is a comment.
pub(super) fn is_comment(line: &str) -> bool {
    let is_marked = ["#", "//", "%", "-- ", ";;", "<!--"].iter().any(|mark| line.starts_with(mark));
    is_marked && !line.starts_with("%start") && !line.starts_with("%empty")
}

/// Splits `-> rest`.
pub(super) fn arrow(text: &str) -> Option<(&str, &str)> {
    let ambiguous =
        || AMBIGUOUS_ARROWS.iter().find(|&arrow| text.starts_with(arrow)).map(|arrow| arrow.len());
    unambiguous_arrow(text).or_else(ambiguous).map(|length| text.split_at(length))
}

pub(super) fn is_arrow(text: &str) -> bool {
    arrow(text).is_some_and(|(_, rest)| rest.is_empty()) && !text.contains(['\u{F0AE}', '\u{F0E0}'])
}

/// The length of the unambiguous arrow at the start of the text.
fn unambiguous_arrow(text: &str) -> Option<usize> {
    let shaft: usize =
        text.chars().take(8).take_while(|next| DASHES.contains(next)).map(char::len_utf8).sum();
    match text[shaft..].chars().next() {
        Some(tip @ ('>' | '＞')) if shaft > 0 => Some(shaft + tip.len_utf8()),
        _ => ARROWS.iter().find(|&arrow| text.starts_with(arrow)).map(|arrow| arrow.len()),
    }
}

/// Where the first unambiguous arrow in the text begins.
pub(crate) fn find_arrow(text: &str) -> Option<usize> {
    text.char_indices()
        .map(|(index, _)| index)
        .find(|&index| unambiguous_arrow(&text[index..]).is_some())
}

/// A name in angle brackets at the start of the text.
pub(super) fn bracketed(text: &str) -> Option<Token<'_>> {
    let inside = text.strip_prefix(OPENING_ANGLES)?;
    let mut characters = inside.char_indices().take(LONGEST_TOKEN);
    let (length, closer) = characters.find(|(_, next)| {
        OPENING_ANGLES.contains(next) || CLOSING_ANGLES.contains(next) || *next == '|'
    })?;
    let name = inside[..length].trim();
    let text = &text[..text.len() - inside.len() + length + closer.len_utf8()];
    (CLOSING_ANGLES.contains(&closer) && name.starts_with(is_word_part))
        .then(|| Token { kind: Kind::Name(name.replace('\t', " ")), text })
}

/// The line without its bullet and `1)`, `2.`, `(3)`, `[4]` or `R5:`, if a rule or bar follows.
pub(crate) fn without_number(line: &str) -> &str {
    let bullet = line.strip_prefix(['-', '*', '>', '•', '●', '▪', '◦', '·', '–']);
    let item = bullet.filter(|rest| rest.starts_with(' ')).map_or(line, str::trim_start);
    let is_named = item.starts_with(char::is_alphabetic);
    let digits = item.strip_prefix(['(', '[', '（', 'R', 'r', 'P', 'p']).unwrap_or(item);
    let after_digits = digits.trim_start_matches(char::is_numeric);
    let rest = after_digits.trim_start_matches([')', ']', '）', '.', ':', '、', '-', ' ', '\t']);
    let is_numbered = after_digits.len() < digits.len() && rest.len() < after_digits.len();
    let follows = |rest: &str| match head(rest) {
        Some((head, _)) => head.is_unambiguous() || !is_named,
        None => !is_named && (rest.starts_with(BARS) || after_digits.starts_with("]  ")),
    };
    // `2 -> a` is a rule for `2`, and `3 -> S -> a` is none for `>`.
    if is_numbered && find_arrow(after_digits.trim_start()) != Some(0) && follows(rest) {
        rest
    } else if head(line).is_none() && (has_unambiguous_head(item) || item.starts_with(BARS)) {
        item
    } else {
        line
    }
}
