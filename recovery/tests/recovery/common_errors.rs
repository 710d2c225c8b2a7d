//! Which repair a mistake gets, where several would parse.

use csx_diagnostics::Applicability::{Guess, Recovery};
use csx_diagnostics::{MessageFormat, Source};
use csx_parser::Dialect::{Core, Extended, Full};

use crate::cases::{self, Case};
use crate::{diagnostics, fixed};

#[test]
fn each_mistake_gets_the_likeliest_repair() {
    let mut wrong = Vec::new();
    for case in cases::of_small_dialects().chain(cases::of_full_csx()) {
        let text = case.text();
        let all = diagnostics(&text, case.dialect);
        let marked = all.iter().map(|error| match error.applicability {
            Some(Guess) => format!("{}?", error.code),
            Some(Recovery) => format!("{}!", error.code),
            _ => error.code.to_owned(),
        });
        let codes = Vec::from_iter(marked).join(" ");
        let repaired = fixed(&text, &all);
        let got = (codes.as_str(), case.inside(&repaired));
        if got != (case.codes, case.repaired.trim_matches(' ')) {
            wrong.push(format!("{:?} gave {got:?}", case.wrong));
        }
    }
    assert!(wrong.is_empty(), "\n{}", wrong.join("\n"));
}

/// Each message with the text that it points at, and its help.
fn in_words(cases: impl Iterator<Item = Case>) -> String {
    let mut report = String::new();
    for case in cases {
        let text = case.text();
        report += &format!("{:?} {:?}\n", case.dialect, case.wrong);
        for error in diagnostics(&text, case.dialect) {
            let places = error.labels.iter().map(|label| match &text[label.span.range()] {
                "" => format!("{}", label.span.start as usize - case.frame[0].len()),
                marked => format!("{marked:?}"),
            });
            let places = Vec::from_iter(places).join(" ");
            report += &format!("  [{places}] {}\n    {}\n", error.message, error.help.unwrap());
        }
    }
    report
}

#[test]
fn each_mistake_is_put_into_words() {
    insta::assert_snapshot!("small_dialects", in_words(cases::of_small_dialects()));
    insta::assert_snapshot!("full_csx", in_words(cases::of_full_csx()));
}

#[test]
fn the_lines_of_a_help_show_the_advice_before_it_too() {
    let text = "{\n  int price = 75;\n  int paid = 100;\n}";
    let second =
        diagnostics(text, Extended)[1].render(&Source::new("", text), MessageFormat::Human);
    let (_, shown) = second.split_once("Help:").unwrap();
    let lines = shown.lines().skip(1).take(5).map(|line| line.trim_matches([' ', '│']));
    assert!(lines.eq(["{", "int price;", "int paid;", "price = 75;", "paid = 100;"]), "{second}");
}

#[test]
fn the_longest_expected_set_is_shown_whole() {
    let error = &diagnostics("class p { void main() { print(a; } }", Full)[0];
    assert_eq!(
        error.labels[0].text,
        "expected `(`, `)`, `[`, `+`, `-`, `*`, `/`, `==`, `!=`, `<`, `>`, `<=`, `>=`, `&&`, `||` \
         or `,`, found `;`"
    );
    assert_eq!(error.expectation().as_ref(), Some(&error.labels[0].text));
}

#[test]
fn the_note_names_who_called_syntax_error() {
    let note = |text| diagnostics(text, Core).remove(0).note.unwrap();
    assert_eq!(
        note("{ + }"),
        "Stmts() called SyntaxError, as `+` is in none of its predict sets:\n  \
         Stmts → Stmt Stmts   on  id if\n  Stmts → λ            on  }"
    );
    assert!(
        note("{ a = b ) }")
            .starts_with("Stmt() called Match for `;`, which called SyntaxError on `)`.")
    );
}

#[test]
fn a_brace_that_a_fix_adds_is_not_what_was_found() {
    assert_eq!(diagnostics("a = b", Core)[1].found.as_ref().unwrap().token, "Eof");
    let error = &diagnostics("begin a = b end", Core)[1];
    assert_eq!(error.labels[0].text, "expected `+`, `-` or `;`, found `end`");
}

#[test]
fn the_balance_of_braces_takes_earlier_repairs_into_account() {
    let rest = "a = b;\n".repeat(200);
    for (start, end) in [("{ a = { b;", "}"), ("a = b;", "")] {
        for (closer, repaired) in [("", "{ x = y; } a"), ("}", "{ x = y; a")] {
            let text = format!("{start} {rest} {{ x = y; ) {rest}{closer}{end}");
            let all = diagnostics(&text, Extended);
            assert!(all.len() == 2 && fixed(&text, &all).contains(repaired), "{start} {closer}");
        }
    }
}

#[test]
fn an_extraneous_brace_is_removed_even_if_the_end_is_far_away() {
    let rest = "a = b;\n".repeat(200);
    let text = format!("{{ {{ = b;\n{rest}}}");
    assert_eq!(fixed(&text, &diagnostics(&text, Extended)), format!("{{ name = b;\n{rest}}}"));
}
