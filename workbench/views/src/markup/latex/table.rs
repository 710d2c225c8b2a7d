//! A table that fits the page.
//!
//! One that is too wide gets a smaller font, and then its widest cells are wrapped. If even that is
//! not enough, it is cut into *bands* of columns, each of which repeats the first column.

use std::io::{self, Write};

use super::characters::{escape, width, wrap};
use crate::document::Table;

/// The room between two columns, in characters.
const GAP: usize = 2;
/// No column is wrapped to fewer characters.
const MIN_WRAPPED_WIDTH: usize = 16;
/// A `tabular` cannot go on to the next page, so a longer table takes several.
const MAX_TABULAR_LINES: usize = 32;

/// The room on a page, in characters of the typewriter font.
#[derive(Clone, Copy)]
pub(super) struct Page {
    width: usize,
    /// The same in `\footnotesize`.
    pub(super) small_width: usize,
    has_longtable: bool,
}

impl Page {
    /// The least that the class `article` has, at 10, 11 or 12 points.
    pub(super) const ARTICLE: Page = Page { width: 62, small_width: 74, has_longtable: false };
    /// A4 with margins of 2 cm, at 10 points.
    pub(super) const OWN: Page = Page { width: 91, small_width: 113, has_longtable: true };
}

#[derive(Clone, Copy)]
struct Column {
    index: usize,
    width: usize,
}

pub(super) fn write(out: &mut impl Write, table: &Table, page: Page) -> io::Result<()> {
    let column = |index: usize| {
        let cells = std::iter::once(&table.columns).chain(&table.rows).map(|row| &row[index]);
        Column { index, width: cells.map(|cell| width(cell)).max().unwrap_or(0) }
    };
    let columns = Vec::from_iter((0..table.columns.len()).map(column));
    let size = if total(&columns, usize::MAX) > page.width { "\\footnotesize" } else { "" };
    writeln!(out, "{{\\ttfamily\\frenchspacing{size}\\setlength{{\\tabcolsep}}{{0.45em}}")?;
    for mut band in bands(&columns, page.small_width) {
        let fits = |&cap: &usize| total(&band, cap) <= page.small_width;
        let cap = (MIN_WRAPPED_WIDTH..page.small_width).rfind(fits).unwrap_or(MIN_WRAPPED_WIDTH);
        for column in &mut band {
            column.width = column.width.min(cap);
        }
        write_band(out, table, &band, page)?;
    }
    writeln!(out, "}}")
}

/// The width of these columns side by side, if none is wider than `cap`.
fn total(columns: &[Column], cap: usize) -> usize {
    columns.iter().map(|column| column.width.min(cap) + GAP).sum()
}

fn bands(columns: &[Column], page_width: usize) -> Vec<Vec<Column>> {
    let (mut bands, mut band) = (Vec::new(), vec![columns[0]]);
    for &column in &columns[1..] {
        if total(&band, MIN_WRAPPED_WIDTH) + total(&[column], MIN_WRAPPED_WIDTH) > page_width {
            bands.push(std::mem::replace(&mut band, vec![columns[0]]));
        }
        band.push(column);
    }
    bands.push(band);
    bands
}

fn write_band(out: &mut impl Write, table: &Table, band: &[Column], page: Page) -> io::Result<()> {
    let header = lines(&table.columns, band).concat() + "\\hline\n";
    let rows = Vec::from_iter(table.rows.iter().map(|cells| lines(cells, band)));
    // Where rows take several lines, a rule shows where each ends.
    let rule = if rows.iter().any(|lines| lines.len() > 1) { "\\hline\n" } else { "" };
    let rows = rows.iter().flat_map(|lines| lines.chunks(MAX_TABULAR_LINES));
    if page.has_longtable {
        // With the widths given, one run of LaTeX is enough. A character is half an em.
        let columns = band.iter().map(|it| format!("p{{{:.2}em}}", (it.width as f64 + 0.1) / 2.0));
        let columns = Vec::from_iter(columns).join("|");
        write!(out, "\\begin{{longtable}}[l]{{{columns}}}\n{header}\\endhead\n")?;
        for lines in rows {
            write!(out, "{}{rule}", lines.concat())?;
        }
        return writeln!(out, "\\end{{longtable}}");
    }
    let columns = vec!["l"; band.len()].join("|");
    let begin = format!("\\noindent\\begin{{tabular}}{{{columns}}}\n{header}");
    let end = "\\end{tabular}\\par\\medskip\n";
    let mut used = 0;
    write!(out, "{begin}")?;
    for lines in rows {
        if used + lines.len() > MAX_TABULAR_LINES {
            write!(out, "{end}{begin}")?;
            used = 0;
        }
        used += lines.len();
        write!(out, "{}{rule}", lines.concat())?;
    }
    write!(out, "{end}")
}

/// The lines of source for one row, with each cell wrapped to its column.
fn lines(cells: &[String], band: &[Column]) -> Vec<String> {
    let cells = Vec::from_iter(band.iter().map(|column| wrap(&cells[column.index], column.width)));
    let line = |number: usize| {
        let pieces = cells.iter().map(|cell| cell.get(number).map_or("", String::as_str));
        let line = Vec::from_iter(pieces.map(escape)).join(" & ");
        // The `\\` above would take either of these for its own.
        let guard = if line.starts_with(['[', '*']) { "{}" } else { "" };
        format!("{guard}{line} \\\\\n")
    };
    (0..cells.iter().map(Vec::len).max().unwrap_or(0)).map(line).collect()
}
