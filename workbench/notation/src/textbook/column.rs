//! A column to the right of the rules, such as their predict sets or their numbers.
//!
//! Wide gaps alone make no column, since people also use them to align symbols. A column is left
//! out only if a heading names it, if it counts the rules, or if it holds their predict sets.

use std::collections::{HashMap, HashSet};

use csx_ll1::{Analysis, END, Grammar};

use super::context::{Context, words};
use super::head::BARS;
use super::lines::Line;
use crate::guess::Guess;
use crate::spelling::{END_SPELLINGS, is_all_capitals, is_usual_terminal};

/// How many of the gaps in a line are tried as the edge of a column.
const MOST_GAPS: usize = 100;

/// The end of each line, which may be its predict set.
pub(super) struct Column<'t> {
    cells: Vec<&'t str>,
    has_braces: bool,
}

/// Cuts off each line at a tab, or at the first gap after which it has only terminals.
pub(super) fn cut_under_heading<'t>(context: &mut Context<'_, 't>, lines: &mut [Line<'t>]) {
    for line in lines {
        let body = alternative(line);
        let after_tab = body.find('\t').map(|tab| &body[tab..]);
        let wide = gaps(body).filter(|gap| gap.width > 1).map(|gap| gap.rest);
        let mut cells = wide.chain(in_braces(body));
        let cell = after_tab.or_else(|| cells.find(|cell| has_only_terminals(context, cell)));
        if let Some(cell) = cell {
            context.note(cell.trim_start(), Guess::Column);
            line.cut_off(cell);
        }
    }
}

/// Cuts off numbers such as `(1)` and `[2.3]`, if several end the lines and they count upward.
pub(super) fn cut_numbers<'t>(context: &mut Context<'_, 't>, lines: &mut [Line<'t>]) {
    let count = lines.len();
    let mut cells = Vec::new();
    let mut numbers = Vec::new();
    for line in lines {
        let body = alternative(line);
        let is_numbers =
            |gap: &Gap<'_>| gap.rest.split_whitespace().all(|word| number(word).is_some());
        let Some(Gap { rest, .. }) = gaps(body).find(is_numbers) else { continue };
        numbers.extend(rest.split_whitespace().filter_map(number));
        cells.push((line, rest));
    }
    if numbers.len() > 1 && numbers.is_sorted_by(|earlier, later| earlier < later) {
        let is_in_all_lines = cells.len() == count;
        for (line, cell) in cells {
            context.tell(cell, Guess::Column, is_in_all_lines);
            line.cut_off(cell);
        }
    }
}

/// The parts of `(1)`, `[2.3]` or `(R4)`.
fn number(word: &str) -> Option<Vec<u32>> {
    let inside = word.strip_prefix(['(', '['])?.strip_suffix([')', ']'])?;
    let digits = inside.trim_start_matches(['R', 'r', 'P', 'p']).trim_end_matches('.');
    digits.split(['.', ',', '-']).map(|part| part.parse().ok()).collect()
}

/// Warns of words that stand nowhere else, and that several lines have below one another.
pub(super) fn warn_of_remarks<'t>(context: &mut Context<'_, 't>, lines: &[Line<'t>]) {
    let mut uses: HashMap<&str, usize> = HashMap::new();
    for word in lines.iter().flat_map(|line| words(line.text)) {
        *uses.entry(word).or_default() += 1;
    }
    let is_prose = |word: &str| {
        word.len() > 2
            && uses.get(word) == Some(&1)
            && !is_usual_terminal(word)
            && !is_all_capitals(word)
    };
    let mut first_in_column: HashMap<usize, &str> = HashMap::new();
    for line in lines {
        let Some(cell) = after_widest_gap(alternative(line)) else { continue };
        let is_marked = cell.contains(BARS) || cell.contains(['"', '\'', '<']);
        if is_marked || !words(cell).any(is_prose) {
            continue;
        }
        let before = context.text.between(&line.text[..0], cell);
        if let Some(above) = first_in_column.insert(line.indent + before.chars().count(), cell) {
            return context.doubt(above, Guess::MayBeRemark);
        }
    }
}

/// The braces that end each line, or else what follows the widest gap of each line.
pub(super) fn propose<'t>(context: &Context<'_, 't>, lines: &[Line<'t>]) -> Option<Column<'t>> {
    let cells_by = |find: fn(&'t str) -> Option<&'t str>| -> Option<Vec<&'t str>> {
        let cell = |line| find(alternative(line)).filter(|cell| has_only_terminals(context, cell));
        lines.iter().map(cell).collect()
    };
    let column = match cells_by(in_braces) {
        Some(cells) => Column { cells, has_braces: true },
        None => Column { cells: cells_by(after_widest_gap)?, has_braces: false },
    };
    (lines.len() > 1).then_some(column)
}

impl<'t> Column<'t> {
    pub(super) fn cut_from(&self, lines: &[Line<'t>]) -> Vec<Line<'t>> {
        let mut lines = lines.to_vec();
        for (line, cell) in lines.iter_mut().zip(&self.cells) {
            line.cut_off(cell);
        }
        lines
    }

    /// Whether the cells are the predict sets of the grammar that is left without them.
    ///
    /// In `S → a  a`, the second `a` is one too. So some set must say more than a first symbol.
    pub(super) fn confirm(&self, context: &mut Context<'_, 't>, grammar: Grammar) -> bool {
        if grammar.productions().len() != self.cells.len() {
            return false;
        }
        let analysis = Analysis::new(grammar);
        let grammar = analysis.grammar();
        let mut right = 0;
        let mut says_more = false;
        for ((id, production), cell) in grammar.productions().iter_enumerated().zip(&self.cells) {
            let predict = analysis.predict(id);
            let name = |token| if token == END { "$" } else { grammar.name(token) };
            if predict.iter().map(name).collect::<HashSet<_>>() == self.members(cell) {
                right += 1;
                let begins_with_terminal =
                    production.rhs.first().is_some_and(|first| first.nonterminal().is_none());
                let is_marked = self.has_braces || predict.len() > 1 || predict.contains(END);
                says_more |= is_marked && !begins_with_terminal;
            }
        }
        let is_column = says_more && right == self.cells.len();
        if is_column {
            context.note(self.cells[0], Guess::Column);
        } else if self.has_braces || (says_more && 2 * right > self.cells.len()) {
            context.doubt(self.cells[0], Guess::MayBeColumn);
        }
        is_column
    }

    /// The terminals in a cell, with `$` for any spelling of the end marker.
    fn members(&self, cell: &'t str) -> HashSet<&'t str> {
        let inside = if self.has_braces { &cell[1..cell.len() - 1] } else { cell };
        let has_commas = inside.trim().len() > 1 && inside.contains(',') && !inside.contains(" , ");
        let runs = inside.split(|next: char| next.is_whitespace() || (has_commas && next == ','));
        let member = |run: &'t str| match run.trim_matches(['\'', '"']) {
            name if END_SPELLINGS.contains(&name) => "$",
            name => name,
        };
        runs.filter(|run| !run.is_empty()).map(member).collect()
    }
}

/// A line's right side, without the bar that may begin it.
fn alternative<'t>(line: &Line<'t>) -> &'t str {
    line.body.trim_start().trim_start_matches(BARS).trim()
}

fn has_only_terminals(context: &Context<'_, '_>, cell: &str) -> bool {
    !cell.contains(BARS) && !words(cell).any(|word| context.has_rule(word))
}

/// The `{ a b }` at the end of the text.
fn in_braces(body: &str) -> Option<&str> {
    let gap = gaps(body).filter(|gap| gap.rest.starts_with('{')).last()?;
    gap.rest.ends_with('}').then_some(gap.rest)
}

/// What follows the gap that is wider than any other.
fn after_widest_gap(body: &str) -> Option<&str> {
    let widest = gaps(body).max_by_key(|gap| gap.width)?;
    let is_only = gaps(body).filter(|gap| gap.width == widest.width).count() == 1;
    (is_only && widest.width > 1).then_some(widest.rest)
}

/// White space between two symbols.
struct Gap<'t> {
    width: usize,
    /// The text after it.
    rest: &'t str,
}

fn gaps(mut body: &str) -> impl Iterator<Item = Gap<'_>> {
    const TAB_WIDTH: usize = 8;
    let gaps = std::iter::from_fn(move || {
        let from_gap = &body[body.find(char::is_whitespace)?..];
        body = from_gap.trim_start();
        let spaces = from_gap[..from_gap.len() - body.len()].chars();
        let width = spaces.map(|space| if space == '\t' { TAB_WIDTH } else { 1 }).sum();
        Some(Gap { width, rest: body })
    });
    gaps.take(MOST_GAPS)
}
