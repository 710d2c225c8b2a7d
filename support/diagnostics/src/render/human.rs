//! A diagnostic for a person, drawn by ariadne.

use ariadne::{Color, Config, IndexType, Label, LabelAttach, Report, ReportKind};

use super::excerpt::{Excerpt, preview};
use crate::diagnostic::{Applicability, Diagnostic, Severity};
use crate::source::Source;
use crate::words::printable;

/// The name under which ariadne knows the excerpt.
const EXCERPT: &str = "excerpt";

pub(super) fn render(diagnostic: &Diagnostic, source: &Source, colored: bool) -> String {
    if diagnostic.labels.is_empty() {
        let help = diagnostic.help.iter().map(|help| format!("  Help: {}\n", printable(help)));
        let notes = diagnostic.note.iter().flat_map(|note| note.lines());
        let lines: String =
            help.chain(notes.map(|it| format!("  Note: {}\n", printable(it)))).collect();
        return format!("{}: {diagnostic}\n{lines}", printable(source.name()));
    }
    let excerpt = Excerpt::new(source, &diagnostic.labels);
    let drawing = draw(diagnostic, source, &excerpt, colored);
    renumber(&drawing, &excerpt.lines, &source.location(diagnostic.span().start))
}

fn draw(diagnostic: &Diagnostic, source: &Source, excerpt: &Excerpt, colored: bool) -> String {
    let color = match diagnostic.severity {
        Severity::Error => Color::Red,
        Severity::Warning => Color::Yellow,
        Severity::Note => Color::Cyan,
    };
    let title = format!("{}[{}]", diagnostic.severity, diagnostic.code);
    let attach =
        if excerpt.underlines_zero_width() { LabelAttach::Start } else { LabelAttach::Middle };
    let config = Config::new().with_color(colored).with_index_type(IndexType::Byte);
    // The configuration comes first, because a label keeps the colour that it had when it was
    // added.
    let mut report = Report::build(ReportKind::Custom(&title, color), (EXCERPT, 0..0))
        .with_config(config.with_label_attach(attach))
        .with_message(printable(&diagnostic.message));
    for (index, bytes) in &excerpt.underlines {
        let label = Label::new((EXCERPT, bytes.clone()))
            .with_message(printable(&diagnostic.labels[*index].text))
            .with_color(if *index == 0 { color } else { Color::Blue });
        report.add_label(label);
    }
    if let Some(help) = &diagnostic.help {
        let is_advice = diagnostic.applicability != Some(Applicability::Recovery);
        let fix = if is_advice { &diagnostic.fix[..] } else { &[] };
        let fixed =
            preview(source.text(), fix, &diagnostic.earlier_fixes).map(|rows| format!(":{rows}"));
        report.set_help(format!("{}{}", printable(help), fixed.unwrap_or_default()));
    }
    if let Some(note) = &diagnostic.note {
        report.set_note(note.lines().map(printable).collect::<Vec<_>>().join("\n"));
    }
    let mut bytes = Vec::new();
    let cache = (EXCERPT, ariadne::Source::from(&excerpt.text));
    report.finish().write(cache, &mut bytes).expect("writing to memory succeeds");
    let drawing = String::from_utf8_lossy(&bytes);
    // ariadne colours a custom title even when told to use no colour.
    if colored { drawing.into_owned() } else { without_colors(&drawing) }
}

/// Each colour is `ESC [ … m`. The user's text has no `ESC` left by the time it is drawn.
fn without_colors(drawing: &str) -> String {
    let mut pieces = drawing.split('\u{1B}');
    let mut plain = pieces.next().unwrap_or_default().to_owned();
    for piece in pieces {
        plain += piece.split_once('m').map_or("", |(_color, text)| text);
    }
    plain
}

/// Puts the source's location and line numbers where ariadne wrote those of the excerpt.
fn renumber(drawing: &str, lines: &[u32], location: &str) -> String {
    let old_width = lines.len().to_string().len();
    let new_width = lines.last().map_or(0, |line| line.to_string().len());
    let padding = " ".repeat(new_width - old_width);
    let mut renumbered = String::new();
    for (index, row) in drawing.lines().enumerate() {
        let plain = without_colors(row);
        let number =
            plain.split_once(" │").and_then(|(margin, _)| margin.trim().parse::<usize>().ok());
        let row = match (index, number) {
            (0, _) => row.to_owned(),
            (1, _) => padding.clone() + &row.replacen(&format!("{EXCERPT}:1:1"), location, 1),
            (_, Some(number)) => {
                let margin = format!("{:>new_width$} │", lines[number - 1]);
                row.replacen(&format!("{number:>old_width$} │"), &margin, 1)
            }
            _ if plain.starts_with('─') => row.replacen('─', &"─".repeat(padding.len() + 1), 1),
            _ => padding.clone() + row,
        };
        renumbered += row.trim_end();
        renumbered.push('\n');
    }
    renumbered
}
