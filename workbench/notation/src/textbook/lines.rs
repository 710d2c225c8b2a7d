//! From the text to lines, each with its head if it seems to begin a rule.

use csx_diagnostics::LINE_ENDS;

use super::context::Context;
use super::head::{self, BARS, Head, head};
use crate::error::Error;
use crate::guess::Guess;
use crate::spelling::is_word_part;
use crate::token::OPENING_ANGLES;

/// A line that is neither empty nor a comment, or one rule of a line that has several.
#[derive(Clone)]
pub(super) struct Line<'t> {
    /// The line without its indentation and rule number.
    pub(super) text: &'t str,
    /// The left side and the arrow, if the line begins a rule.
    pub(super) head: Option<Head<'t>>,
    /// What follows the head, or else all of the text.
    pub(super) body: &'t str,
    pub(super) indent: usize,
    pub(super) follows_blank: bool,
    /// Whether a line of prose stands between this line and the rule above it.
    pub(super) follows_prose: bool,
    /// Whether it was cut from a line with several rules.
    pub(super) is_shared: bool,
}

impl<'t> Line<'t> {
    /// This line with other text, and with the head that this has.
    pub(super) fn with(&self, text: &'t str, start: Option<(Head<'t>, &'t str)>) -> Line<'t> {
        let (head, body) = start.unzip();
        Line { text, head, body: body.unwrap_or(text), ..*self }
    }

    /// Cuts off the end of the line, which is a slice of its body.
    pub(super) fn cut_off(&mut self, end: &str) {
        let before = |part: &'t str| part[..end.as_ptr().addr() - part.as_ptr().addr()].trim_end();
        self.text = before(self.text);
        self.body = before(self.body);
    }

    pub(super) fn is_unambiguous(&self) -> bool {
        self.head.as_ref().is_some_and(Head::is_unambiguous)
    }
}

pub(super) fn split<'t>(context: &mut Context<'_, 't>) -> Result<Vec<Line<'t>>, Error> {
    let all = context.text.as_str();
    let is_like_iso =
        all.contains(['"', '\'']) && all.lines().any(|line| line.trim_end().ends_with([';', '.']));
    let marks_rules = marks_rules(all);
    let mut lines: Vec<Line<'t>> = Vec::new();
    let mut follows_blank = false;
    let mut has_unambiguous_arrows = false;
    for mut whole in all.split("\r\n").flat_map(|line| line.split(LINE_ENDS)) {
        if marks_rules && let Some(rule) = whole.strip_prefix('#') {
            whole = rule.trim_start();
        }
        let text = head::without_number(table_cell(context, whole.trim()));
        if is_blank(text) {
            follows_blank = true;
            continue;
        }
        context.text.check_count(lines.len(), text)?;
        let indent = whole.chars().take_while(|next| next.is_whitespace()).count();
        let mut line = Line {
            text,
            head: None,
            body: text,
            indent,
            follows_blank,
            follows_prose: false,
            is_shared: false,
        };
        if let Some((label, rule)) = split_label(text) {
            lines.push(line.with(label, None));
            line.text = rule;
        }
        let phrase = || if is_like_iso { head::phrase_head(text) } else { None };
        line = line.with(line.text, head(line.text).or_else(phrase));
        // After `S → a |`, the line `id = x` is an alternative.
        let follows_bar = lines.last().is_some_and(|above| above.body.ends_with(BARS));
        if has_unambiguous_arrows && follows_bar && !line.is_unambiguous() {
            line = line.with(line.text, None);
        }
        has_unambiguous_arrows |= line.is_unambiguous();
        // As in yacc, the arrow may stand on the line below the left side.
        if let (Some(above), Some((arrow, body))) = (lines.last_mut(), head::arrow(text))
            && above.head.is_none()
            && let Some(lhs) = head::left_side(above.text)
            && lhs.name().starts_with(is_word_part)
            && is_blank(above.text[lhs.text.len()..].trim_start())
        {
            *above =
                above.with(context.text.join(lhs.text, text), Some((Head { lhs, arrow }, body)));
        } else {
            lines.push(line);
        }
        follows_blank = false;
    }
    Ok(lines)
}

/// Whether `#` stands before each rule, as in some courses, and not before a comment.
fn marks_rules(text: &str) -> bool {
    let is_head = |line: &str| head(line.trim()).is_some();
    let marked = || text.split(LINE_ENDS).filter_map(|line| line.strip_prefix('#'));
    !text.split(LINE_ENDS).any(is_head) && marked().count() > 2 && marked().all(is_head)
}

/// The rule in a row such as `| 1 | S → a S | a |`, or else the whole line.
fn table_cell<'t>(context: &mut Context<'_, 't>, line: &'t str) -> &'t str {
    let cells = line.strip_prefix('|').and_then(|rest| rest.strip_suffix('|')).unwrap_or_default();
    let is_rule = |cell: &&str| head::has_unambiguous_head(head::without_number(cell));
    let mut rules = cells.split('|').map(str::trim).filter(is_rule);
    let first = rules.next().unwrap_or(line);
    if let Some(second) = rules.next() {
        context.doubt(second, Guess::SecondCell);
    }
    first
}

/// Whether a line is empty, a comment, or a ruler such as `-----`.
fn is_blank(line: &str) -> bool {
    let is_ruler =
        ["---", "===", "___", "***", "~~~", "───", "———"].iter().any(|ruler| line.contains(ruler))
            && line.chars().all(|next| "-=_*~─— |:+".contains(next))
            && !line.contains("| =")
            && !(line.starts_with("| ") && line.matches('|').count() == 1);
    line.is_empty() || is_ruler || head::is_comment(line)
}

/// Splits `P = { S → a` and `G[S]: S → a` before the rule.
fn split_label(line: &str) -> Option<(&str, &str)> {
    let before_arrow = &line[..head::find_arrow(line)?];
    let (end, mark) = before_arrow.rmatch_indices(['{', ':', '：']).next()?;
    let (label, rule) = line.split_at(end + mark.len());
    let rule = head::without_number(rule.trim_start());
    let is_rule =
        head(rule).is_some_and(|(head, _)| head.is_unambiguous() && head::is_name(head.lhs.name()));
    // `type : atom -> type` is a rule with the terminal `->`.
    let is_label = mark == "{" && (label == mark || label.contains(['=', ' ']))
        || mark != "{" && label.starts_with(char::is_uppercase) && !label.ends_with(" :");
    (is_rule && is_label && !label.contains(BARS) && !label.starts_with(OPENING_ANGLES))
        .then_some((label, rule))
}
