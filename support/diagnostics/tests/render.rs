//! Positions and rendering, with a test for each way in which ariadne alone would go wrong.

use csx_diagnostics::words::{list, nearest, thousands};
use csx_diagnostics::{Diagnostic, Edit, MessageFormat, Position, Source, Span};

fn error(start: usize, end: usize) -> Diagnostic {
    Diagnostic::error("code", "message").with_label(Span::new(start..end), "label")
}

fn human(text: &str, diagnostic: &Diagnostic) -> String {
    diagnostic.render(&Source::new("file", text), MessageFormat::Human)
}

/// The diagnostic for the `@` in the text.
fn at_sign(text: &str) -> String {
    let start = text.find('@').unwrap();
    human(text, &error(start, start + 1))
}

#[test]
fn columns_count_characters_and_each_line_ending_counts_once() {
    let text = "é\r\n日本\rx\n".repeat(500);
    let source = Source::new("file", &text);
    let mut finder = source.position_finder();
    for (index, (offset, _)) in text.match_indices('本').enumerate() {
        let wanted = Position { line: 3 * index as u32 + 2, column: 2 };
        assert_eq!((source.position(offset as u32), finder(offset as u32)), (wanted, wanted));
    }
    assert_eq!(source.position(u32::MAX), Position { line: 1501, column: 1 });
}

#[test]
fn a_span_that_splits_a_character_or_passes_the_end_does_not_panic() {
    for (start, end) in [(1, 2), (0, 99), (99, 100), (3, 1)] {
        assert!(human("日本", &error(start, end)).contains("label"));
    }
    assert!(human("", &error(0, 0)).contains("label"));
}

#[test]
fn only_lf_and_cr_end_a_line() {
    let drawn = at_sign("a\u{B}b\u{C}c\u{85}d\u{2028}e\u{2029}f\rg @");
    assert!(drawn.contains("file:2:3") && drawn.contains(" 2 │ g @"), "{drawn}");
}

#[test]
fn control_characters_stay_off_the_terminal() {
    let hostile = "\u{1B}[2J\u{202E}\u{9B}";
    let diagnostic = Diagnostic::error("code", hostile)
        .with_label(Span::new(0..1), hostile)
        .with_help(hostile)
        .with_note(hostile);
    for format in [MessageFormat::Human, MessageFormat::Colored, MessageFormat::Short] {
        let drawn = diagnostic.render(&Source::new(hostile, hostile), format);
        assert!(
            !drawn.contains("\u{1B}[2J") && !drawn.contains(['\u{202E}', '\u{9B}']),
            "{drawn:?}"
        );
        assert_eq!(drawn.contains('\u{1B}'), format == MessageFormat::Colored);
    }
}

#[test]
fn a_huge_line_or_label_is_cut() {
    let side = "x".repeat(1_000_000);
    let text = format!("{side}@{side}");
    let drawn = at_sign(&text);
    assert!(
        drawn.contains("file:1:1000001")
            && drawn.contains("│ …x")
            && drawn.contains("x…")
            && drawn.len() < 1000
    );
    assert!(
        human(&text, &error(0, text.len()).with_label(Span::at(1_500_000), "far")).len() < 3000
    );
}

#[test]
fn lines_far_apart_keep_their_numbers() {
    let text = format!("\t{{\n{}a = b\n", "\n".repeat(1000));
    let mut diagnostic =
        error(1008, 1008).with_label(Span::new(1..2), "opened").with_help("insert it");
    diagnostic.fix.push(Edit { span: Span::at(1008), text: ";".into() });
    let wanted = "\
error[code]: message
      ╭─[ file:1002:6 ]
      │
    1 │     {
      │     ┬
      │     ╰── opened
      │
 1002 │ a = b
      │      ┬
      │      ╰── label
      │
      │ Help: insert it:
      │           a = b;
──────╯
";
    assert_eq!(human(&text, &diagnostic), wanted);
    let colored = diagnostic.render(&Source::new("file", text), MessageFormat::Colored);
    let plain = anstream::adapter::strip_str(&colored).to_string();
    assert!(plain.lines().map(str::trim_end).eq(wanted.lines()), "{plain}");
}

#[test]
fn words() {
    assert_eq!([thousands(999), thousands(1_002_003)], ["999", "1,002,003"]);
    assert_eq!(list(["a", "b", "c"].map(String::from), "or"), "a, b or c");
    assert!(list((0..20).map(|number| number.to_string()), "and").ends_with("11 and 8 more"));
    let near = |word| nearest(word, ["if", "x", "total", "totals"]);
    assert_eq!(
        ["fi", "TOTL", "y", "it", "other"].map(near),
        [Some("if"), Some("total"), None, None, None]
    );
}
