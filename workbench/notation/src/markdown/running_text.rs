//! The text of a Markdown file as a reader sees it: `**S** &rarr; a \| b` is `S → a | b`.
//!
//! The marks are cut out of the file, since a renderer would take `<expr>` for a tag and hide it.

use std::borrow::Cow;
use std::collections::HashSet;
use std::ops::Range;

use pulldown_cmark::{Event, Parser, Tag};

use crate::latex::is_latex;
use crate::text::Text;
use crate::textbook::head::find_arrow;

/// No entity and no tag that we know is longer.
const LONGEST_MARK: usize = 40;

/// A part of the file, and what it stands for.
type Edit = (Range<usize>, Cow<'static, str>);

pub(super) fn without_markup(text: &Text<'_>) -> Text<'static> {
    let file = text.as_str();
    let (mut edits, code) = emphasis_and_code(file);
    let has_formulas = is_latex(file);
    let tags = closed_tags(file);
    for (start, _) in file.match_indices(['\\', '&', '<']) {
        let rest = &file[start..];
        let next_code = code.partition_point(|span| span.end <= start);
        let is_code = code.get(next_code).is_some_and(|span| span.contains(&start));
        let mark = match rest.as_bytes() {
            // In a table even code has this escape. The bar that it gives ends no cell.
            [b'\\', b'|', ..] => Some((2, "∣".into())),
            _ if is_code => None,
            // `"\"` and `"\""` are terminals in quotes, with escapes of their own.
            [b'\\', quote @ (b'"' | b'\''), ..] if file[..start].ends_with(char::from(*quote)) => {
                None
            }
            [b'\\', ..] => escape(rest, has_formulas),
            [b'&', ..] => entity(rest),
            _ => tag(rest, &tags),
        };
        edits.extend(mark.map(|(length, meaning)| (start..start + length, meaning)));
    }
    edits.sort_by_key(|(range, _)| range.start);
    let mut plain = Text::default();
    let mut copied = 0;
    for (range, meaning) in edits {
        if copied <= range.start {
            plain.copy(text, &file[copied..range.start]);
            plain.push(&meaning, text.span(&file[range.clone()]));
            copied = range.end;
        }
    }
    plain.copy(text, &file[copied..]);
    plain
}

/// The edits that remove the marks for bold, italics and code, and the places of the code.
fn emphasis_and_code(file: &str) -> (Vec<Edit>, Vec<Range<usize>>) {
    let mut edits = Vec::new();
    let mut code = Vec::new();
    for (event, Range { start, end }) in Parser::new(file).into_offset_iter() {
        let width = match event {
            Event::Start(Tag::Strong) => 2,
            // In `T*F*G` the stars are terminals.
            Event::Start(Tag::Emphasis) if !file[..start].ends_with(char::is_alphanumeric) => 1,
            Event::Code(content) => {
                code.push(start..end);
                // Around one symbol, backquotes are the quotes of a terminal.
                if find_arrow(&content).is_none() {
                    continue;
                }
                file[start..].bytes().take_while(|&byte| byte == b'`').count()
            }
            _ => continue,
        };
        edits.extend([(start..start + width, "".into()), (end - width..end, "".into())]);
    }
    (edits, code)
}

/// A backslash before a punctuation mark or a line end. In a formula, `\{` and `\\` are LaTeX's.
fn escape(text: &str, has_formulas: bool) -> Option<(usize, Cow<'static, str>)> {
    match text[1..].chars().next()? {
        '\r' | '\n' if !has_formulas => Some((1, "".into())),
        sign if sign.is_ascii_punctuation() && (!has_formulas || "<>*_".contains(sign)) => {
            Some((2, sign.to_string().into()))
        }
        _ => None,
    }
}

/// `&rarr;`, `&#955;` or any other entity. The Markdown parser knows them all.
fn entity(text: &str) -> Option<(usize, Cow<'static, str>)> {
    let is_part = |byte: &u8| byte.is_ascii_alphanumeric() || *byte == b'#';
    let length = text.bytes().skip(1).take(LONGEST_MARK).take_while(is_part).count() + "&;".len();
    let written = text.get(..length).filter(|written| written.ends_with(';'))?;
    let meaning = Parser::new(written).find_map(|event| match event {
        Event::Text(meaning) if *meaning != *written => Some(meaning.into_string()),
        _ => None,
    })?;
    Some((length, meaning.into()))
}

/// `<br>`, or a tag such as `<b>` that is closed somewhere, and so is no nonterminal.
fn tag(text: &str, closed: &HashSet<&str>) -> Option<(usize, Cow<'static, str>)> {
    let inside = inside_tag(text)?;
    let length = inside.len() + "<>".len();
    let name = inside.trim_matches(['/', ' ']);
    if name.eq_ignore_ascii_case("br") {
        // At the end of a line it leaves no empty line.
        let after = text[length..].trim_start_matches([' ', '\t']);
        let meaning = if after.starts_with(['\r', '\n']) { "" } else { "\n" };
        return Some((length, meaning.into()));
    }
    closed.contains(name).then_some((length, "".into()))
}

/// The names of the tags for which the file has a closing tag.
fn closed_tags(file: &str) -> HashSet<&str> {
    let closing = file.match_indices("</").filter_map(|(start, _)| inside_tag(&file[start..]));
    let names = closing.map(|inside| &inside[1..]);
    names.filter(|name| name.starts_with(char::is_alphabetic)).collect()
}

fn inside_tag(text: &str) -> Option<&str> {
    let end = text.bytes().take(LONGEST_MARK).position(|byte| byte == b'>')?;
    Some(&text[1..end])
}
