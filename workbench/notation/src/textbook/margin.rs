//! What stands to the right of a rule: a comment or a column of numbers or predict sets.

use csx_diagnostics::words::clip;

use super::context::{Context, words};
use super::empty_spellings::is_long_empty_spelling;
use super::head::BARS;
use super::lines::Line;
use crate::guess::Guess;

/// Cuts off a column if a heading names one, or if every line has one of the same kind.
pub(super) fn cut_columns<'t>(
    context: &mut Context<'_, 't>,
    lines: &mut [Line<'t>],
    is_named: bool,
) {
    let cells: Vec<Option<&str>> =
        lines.iter().map(|line| cell(context, line.body, is_named)).collect();
    let all = |least, test: fn(&str) -> bool| {
        cells.len() >= least && cells.iter().all(|cell| cell.is_some_and(test))
    };
    let is_set = |cell: &str| cell.trim_start().starts_with('{') && cell.ends_with('}');
    // Where spaces separate the symbols, a wider gap in every line is the edge of a column.
    let has_spaces = lines.iter().zip(&cells).any(|(line, cell)| {
        line.body[..line.body.len() - cell.map_or(0, str::len)].trim().contains(' ')
    });
    if is_named
        || all(2, is_set)
        || all(2, is_numbers)
        || all(1, |cell| begins_with_gap(cell) && is_numbers(cell))
        || (has_spaces && all(3, begins_with_gap))
    {
        for (line, cell) in lines.iter_mut().zip(cells) {
            if let Some(cell) = cell {
                line.body = &line.body[..line.body.len() - cell.len()];
                context.guess(cell.trim_start(), Guess::Column);
            }
        }
    }
}

fn begins_with_gap(text: &str) -> bool {
    text.starts_with('\t') || text.chars().take(2).filter(|next| next.is_whitespace()).count() == 2
}

/// `(1)`, `[2.3]` or `(4) (5)`.
fn is_numbers(cell: &str) -> bool {
    cell.split_whitespace().all(|word| {
        let inside = word.strip_prefix(['(', '[']).and_then(|it| it.strip_suffix([')', ']']));
        inside
            .is_some_and(|it| it.starts_with(char::is_numeric) && !it.contains(char::is_alphabetic))
    })
}

/// The end of a right side, from a gap on, if it has terminals only.
fn cell<'t>(context: &Context<'_, '_>, body: &'t str, is_named: bool) -> Option<&'t str> {
    const MOST_GAPS: usize = 100;
    let body = body.trim_start().trim_start_matches(BARS).trim_start();
    if let Some(tab) = body.find('\t').filter(|_| is_named) {
        return Some(&body[tab..]);
    }
    let wide = body
        .char_indices()
        .map(|(index, _)| index)
        .filter(|&index| begins_with_gap(&body[index..]));
    let narrow = body.rfind(if is_named { " {" } else { " (" });
    let follows_symbol = |&index: &usize| !body[..index].trim_end().ends_with(BARS);
    let mut cells =
        wide.take(MOST_GAPS).chain(narrow).filter(follows_symbol).map(|index| &body[index..]);
    cells.find(|cell| !cell.contains(BARS) && !words(cell).any(|word| context.has_rule(word)))
}

/// Whether the rest of a line is a comment, given what stands before it on the right side.
///
/// `//` begins one unless it stands where an operator would. The other marks are more often
/// terminals, so they must be set off by a gap, or be followed by words that are no nonterminals.
pub(super) fn is_comment(context: &mut Context<'_, '_>, before: &str, rest: &str) -> bool {
    /// As many characters of a comment as it takes to tell.
    const SAMPLE: usize = 200;
    let Some(mark) =
        ["//", "#", "--", "%", ";", "←", "("].into_iter().find(|mark| rest.starts_with(mark))
    else {
        return false;
    };
    let sample = clip(&rest[mark.len()..], SAMPLE);
    let alternative = sample.split(BARS).next().unwrap_or_default();
    let is_word = |word: &&str| word.len() > 1 || context.has_rule(word);
    let count = words(alternative).filter(is_word).count();
    let nonterminals = words(alternative).filter(|word| context.has_rule(word)).count();
    let is_first = before.trim_end().is_empty() || before.trim_end().ends_with(BARS);
    let has_gap = before.ends_with("  ") || before.ends_with('\t');
    let is_closed = before.trim_end().ends_with([';', '.']);
    if mark == "//" {
        let is_operand =
            count > 0 && nonterminals == words(alternative).count() && !has_gap && !is_closed;
        let is_operator = is_first && alternative.trim().is_empty();
        if is_operand {
            context.guess(&rest[..2], Guess::MayBeComment);
        }
        return !is_operand && !is_operator;
    }
    // `#save` is an action symbol, and `%empty` the empty string.
    let is_marked = rest[mark.len()..].starts_with(char::is_whitespace)
        || has_gap && !rest.starts_with("%empty");
    let is_apart = before.ends_with(char::is_whitespace) && (!is_first || has_gap);
    let is_prose = count > 2 * nonterminals + 1;
    let is_remark = match mark {
        "#" | "--" => is_prose || has_gap || is_closed,
        "%" | "←" => has_gap,
        "(" => {
            has_gap
                && nonterminals == 0
                && sample.ends_with(')')
                && words(&sample).count() > 1
                && !sample.contains(',')
        }
        _ => has_gap && is_prose,
    };
    // `ε (empty)`
    let is_gloss = mark == "(" && is_long_empty_spelling(rest.trim_end());
    let is_comment = is_apart
        && (is_gloss || is_marked && is_remark && count > nonterminals && !sample.contains(BARS));
    if is_comment {
        context.guess(rest, Guess::Comment);
    }
    is_comment
}
