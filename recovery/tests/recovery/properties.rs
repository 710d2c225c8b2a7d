//! What holds for the diagnostics of any text.

use csx_diagnostics::{MessageFormat, Severity, Source, apply_edits};
use csx_lexer::TokenKind;
use csx_parser::{Dialect, cross_check};

use crate::programs::Writer;
use crate::{DIALECTS, errors, fixed};

/// What damages a program, besides its own tokens.
const JUNK: &str = "@·*·<=·!·–·größe·\"s\"·'·“a”·/* c */·/* c\n d */·/*·// c\n·// 2\n·# c\n·#·/·\r·\r\n·\0·\
    \u{1B}·\u{202E}·\u{2028}·else·elif·while·for·do·then·return·fi·Eof·99999999999·int a;·int a = 1;·,·:·\
    ++·--·+=·-=·:=·<>·?·.·[·]·main()·{·}·\n·\n    ·begin·end·var·integer·def·class·printf·cout <<·\
    repeat·until·case·(*·*)·not·and·a = b = c;·if a:\n  b = c\n  c = b\n·\
    ##·## c\n·## c ##·\"·\"s, a);\n·'ab'·my_sum·~·%·-1·public static·float·int[]·new int[2]·= {1, 2}·break;·\
    for (a = 1; a; a++)·const int k = 1;·void f() { }·int f();·System.out.println(·a < b < c·1,000·let";

fn check(text: &str, dialect: Dialect) {
    let verdict = cross_check(text, dialect).unwrap_or_else(|bug| panic!("{text:?}: {bug}"));
    let (Err(stop), Some(errors)) = (verdict, errors(text, dialect)) else { return };
    let all = &errors.diagnostics;
    let source = Source::new("test", text);
    assert!(all.iter().all(|error| error.render(&source, MessageFormat::Human).contains("test:")));
    if ["extended-program", "full-csx", "other-language"].contains(&all[0].code)
        || all.last().unwrap().severity == Severity::Note
    {
        return assert!(errors.repaired.is_none());
    }
    assert!(all.is_sorted_by_key(|error| error.span().start), "{text:?}");
    assert!(
        all.iter().all(|error| !error.fix.is_empty()
            && error.applicability.is_some()
            && !error.expected.is_empty()),
        "{text:?}"
    );
    let found = all.iter().map(|error| error.found.as_ref().unwrap().span);
    assert!(
        found.clone().any(|span| span == stop.token.span)
            || stop.token.kind == TokenKind::Invalid
            || text.contains("##"),
        "{text:?}"
    );

    for found in all.iter().map(|error| error.found.as_ref().unwrap()) {
        let is_in_text = !found.span.is_empty() || found.token == "Eof";
        assert!(is_in_text, "{text:?} has no {}", found.token);
    }

    let repaired = fixed(text, all);
    assert!(cross_check(&repaired, dialect).unwrap().is_ok(), "{text:?} became {repaired:?}");
    assert_eq!(errors.repaired.unwrap().text, repaired);
    // Only closing braces, or declarations, may go to one place: their order makes no difference.
    let backwards = apply_edits(text, all.iter().flat_map(|error| &error.fix).rev());
    assert!(cross_check(&backwards, dialect).unwrap().is_ok(), "{text:?} became {backwards:?}");
    assert_eq!(
        shape(&backwards, dialect),
        shape(&repaired, dialect),
        "two edits have no order in {text:?}"
    );
}

/// The tokens in any order, since declarations that move to one place may swap.
fn shape(text: &str, dialect: Dialect) -> Vec<&str> {
    let tokens = csx_lexer::tokens(text, dialect.lexicon());
    let mut texts = Vec::from_iter(tokens.map(|token| &text[token.span.range()]));
    texts.sort_unstable();
    texts
}

#[test]
fn all_fixes_together_give_a_program_however_heavy_the_damage() {
    let rounds = std::env::var("CSX_ROUNDS").map_or(1500, |rounds| rounds.parse().unwrap());
    let junk: Vec<_> = JUNK.split('·').collect();
    for dialect in DIALECTS {
        let mut writer = Writer::new(dialect, 3);
        for _ in 0..rounds {
            let statements = writer.below(5);
            let mut tokens = writer.parts(statements).concat();
            for _ in 0..=writer.below(tokens.len().min(40)) {
                let new =
                    if writer.random.bool() { writer.any_token() } else { writer.pick(&junk) };
                writer.damage(&mut tokens, new);
            }
            let text = if writer.below(3) == 0 { tokens.concat() } else { writer.lay_out(&tokens) };
            check(&text, dialect);
        }
    }
}

#[test]
fn a_parser_that_stops_in_a_valid_program_is_not_passed_over_in_silence() {
    let stop = cross_check("{ ) }", Dialect::Core).unwrap().unwrap_err();
    assert_eq!(
        csx_recovery::diagnose("{   }", Dialect::Core, stop).unwrap_err().diagnostic().code,
        "parsers-disagree"
    );
}

#[test]
fn fixes_that_are_close_together_do_not_clash() {
    check(";\n{\n++ * a int ;\nbool x ;\nb = 42 7 ", Dialect::Extended);
    check("{\nif a + b /* c\n", Dialect::Core);
    check("{ int a, b c, d; }", Dialect::Extended);
    check("x y ; 7 a ; bool t ; if ( ( b /* c", Dialect::Extended);
}

#[test]
fn a_hundred_errors_are_shown_and_then_a_note() {
    for mistake in ["a = ;\n", "/**/\n"] {
        let errors =
            |count| errors(&format!("{{{}}}", mistake.repeat(count)), Dialect::Core).unwrap();
        assert_eq!(errors(100).diagnostics.last().unwrap().severity, Severity::Error);
        assert!(errors(100).repaired.is_some());
        for flood in [errors(101), errors(100_000)] {
            assert_eq!((flood.diagnostics.len(), flood.diagnostics[100].code), (101, "too-many"));
            assert!(flood.repaired.is_none());
        }
    }
}
