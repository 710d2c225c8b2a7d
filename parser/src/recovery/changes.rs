//! From changed tokens to edits of the text: where they go, and the spaces that they need.

use csx_diagnostics::{Edit, LINE_ENDS, Span, apply_edits};
use csx_lexer::Token;
use csx_lexer::TokenKind::{self, *};

use super::progress::Progress;

/// An edit that does not yet know its neighbours.
#[derive(Clone)]
pub(super) struct Change {
    pub(super) span: Span,
    pub(super) text: String,
    /// The index of the diagnostic that it belongs to.
    pub(super) mistake: usize,
    role: Role,
}

/// A fix may have a second part far from its mistake. Where that part touches another fix, the two
/// become one edit, since two edits at one place would have no order.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Role {
    Hoisted,
    Main,
    ClosingBrace,
}

impl Change {
    pub(super) fn new(span: Span, text: &str, mistake: usize) -> Change {
        Change { span, text: text.to_owned(), mistake, role: Role::Main }
    }
}

/// What begins a statement goes before the next token; anything else right after the last one.
pub(super) fn insertion_point(before: &Progress, inserted: TokenKind, next: Token) -> u32 {
    let begins_statement =
        before.machine.accepts(If) && !matches!(inserted, RightBrace | Semicolon);
    match before.previous {
        Some(last)
            if next.span.is_empty()
                || !(begins_statement || last.kind == inserted) && inserted != LeftParen =>
        {
            last.span.end
        }
        None if next.span.is_empty() => 0,
        _ => next.span.start,
    }
}

/// In a program of several lines, a `}` that is missing at a line's end gets a line of its own.
pub(super) fn with_brace_on_its_own_line(text: &str, change: Change, before: &Progress) -> Change {
    let Some(opener) = before.open.last().filter(|_| change.text == "}" && change.span.is_empty())
    else {
        return change;
    };
    let rest = text[change.span.range().end..].split(LINE_ENDS).next().unwrap_or_default();
    let is_one_line = !text
        .get(opener.token.span.to(change.span).range())
        .is_some_and(|block| block.contains(LINE_ENDS));
    if is_one_line || !(rest.trim().is_empty() || rest.trim_start().starts_with("//")) {
        return change;
    }
    let line_end = Span::at(change.span.end + rest.len() as u32);
    Change {
        span: line_end,
        text: format!("\n{}}}", indentation(text, opener.token.span.start)),
        ..change
    }
}

/// The white space with which the line of this offset begins.
pub(super) fn indentation(text: &str, offset: u32) -> &str {
    let line = text[..offset as usize].rsplit(LINE_ENDS).next().unwrap_or_default();
    &line[..line.len() - line.trim_start_matches([' ', '\t']).len()]
}

/// The `}` of a program that was written without its braces.
pub(super) fn closing_brace(text: &str, mistake: usize) -> Change {
    let brace = match text.contains(['\n', '\r', '/', '#']) {
        true if text.ends_with(LINE_ENDS) => "}\n",
        true => "\n}",
        false => "}",
    };
    Change { role: Role::ClosingBrace, ..Change::new(Span::at(text.len() as u32), brace, mistake) }
}

/// A declaration, right after the `{` of its block.
pub(super) fn hoisted(declaration: &str, opener: Token, mistake: usize) -> Change {
    let role = if opener.span.is_empty() { Role::ClosingBrace } else { Role::Hoisted };
    Change { role, ..Change::new(Span::at(opener.span.end), declaration, mistake) }
}

/// A comment in another language's style, rewritten with `//`.
pub(super) fn line_comments(text: &str, span: Span, mistake: usize) -> Change {
    let comment = &text[span.range()];
    let words = comment
        .strip_prefix("/*")
        .map_or(comment.trim_start_matches('#'), |rest| rest.strip_suffix("*/").unwrap_or(rest));
    let lines: Vec<String> = words
        .replace("\r\n", "\n")
        .split(LINE_ENDS)
        .map(|line| format!("// {}", line.trim()).trim_end().to_owned())
        .collect();
    let rest = text[span.range().end..].trim_start_matches([' ', '\t']);
    let line_end = if rest.is_empty() || rest.starts_with(LINE_ENDS) { "" } else { "\n" };
    Change::new(span, &(lines.join("\n") + line_end), mistake)
}

/// A text with all its changes made.
pub(super) struct Repaired {
    pub(super) text: String,
    /// Each with the index of its diagnostic.
    pub(super) edits: Vec<(usize, Edit)>,
    /// Where the edits' texts stand in the new text.
    pub(super) made_up: Vec<Span>,
}

impl Repaired {
    pub(super) fn new(text: &str, changes: &[Change]) -> Repaired {
        let newline = if text.contains("\r\n") { "\r\n" } else { "\n" };
        let (mut edits, mut made_up) = (Vec::<(usize, Edit)>::new(), Vec::new());
        // The last character of the new text so far, and its length.
        let (mut left, mut length) = (None, 0);
        for change in merged(changes) {
            let copied = &text[edits.last().map_or(0, |(_, last)| last.span.range().end)
                ..change.span.range().start];
            left = copied.chars().next_back().or(left);
            let right = text[change.span.range().end..].chars().next();
            let new = spaced(left, &change, right).replace('\n', newline);
            left = new.chars().next_back().or(left);
            length += copied.len() + new.len();
            made_up.extend(
                (!new.trim().is_empty() && change.role != Role::Hoisted)
                    .then(|| Span::new(length - new.len()..length)),
            );
            edits.push((change.mistake, Edit { span: change.span, text: new }));
        }
        Repaired { text: apply_edits(text, edits.iter().map(|(_, edit)| edit)), edits, made_up }
    }
}

/// The changes in the order of the text, with those that touch and belong together made one.
fn merged(changes: &[Change]) -> Vec<Change> {
    let mut sorted = changes.to_vec();
    sorted.sort_by_key(|change| (change.span, change.role));
    let mut merged: Vec<Change> = Vec::new();
    for change in sorted {
        let belongs = |last: &Change| {
            last.mistake == change.mistake || last.role != Role::Main || change.role != Role::Main
        };
        match merged.last_mut().filter(|last| last.span.end == change.span.start && belongs(last)) {
            None => merged.push(change),
            Some(last) => {
                last.text += &spaced(last.text.chars().next_back(), &change, None);
                last.span = last.span.to(change.span);
                if change.role == Role::Main {
                    (last.mistake, last.role) = (change.mistake, Role::Main);
                }
            }
        }
    }
    merged
}

/// The change's text with the spaces that keep tokens apart, and that a new token looks best with.
fn spaced(left: Option<char>, change: &Change, right: Option<char>) -> String {
    let is_word = |character: char| character.is_ascii_alphanumeric() || character == '_';
    let is_new = change.span.is_empty() || change.text.contains(' ');
    let space = |left: Option<char>, right: Option<char>, is_wanted: bool| {
        let (Some(left), Some(right)) = (left, right) else { return "" };
        let would_join = (is_word(left) && is_word(right)) || (left, right) == ('=', '=');
        let looks_better = !left.is_whitespace()
            && !right.is_whitespace()
            && !"(;)".contains(left)
            && !";)".contains(right);
        if would_join
            || (is_wanted
                && (looks_better
                    || ";)".contains(left) && right == '}' && change.text.ends_with('}')))
        {
            " "
        } else {
            ""
        }
    };
    let (first, last) = (change.text.chars().next(), change.text.chars().next_back());
    match first {
        None => space(left, right, false).to_owned(),
        Some(_) => [space(left, first, is_new), &change.text, space(last, right, is_new)].concat(),
    }
}
