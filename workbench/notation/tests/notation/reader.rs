//! Reading grammars as people write them, and printing them so that they read back.

use csx_diagnostics::Severity;
use csx_ll1::END;
use csx_notation::{
    Limit, Notation, ReadOptions, Reading, Spacing, Warning, WarningKind, print, read,
    share_alphabet,
};

use crate::{assert_reads_back, grammar, productions, readings};

/// The name of a warning's variant, with `?` unless it is only a note.
fn kind(warning: &Warning) -> String {
    let debug = match &warning.kind {
        WarningKind::Note(guess) | WarningKind::Doubt(guess) => format!("{guess:?}"),
        WarningKind::Terminal(_, suspicion) => format!("Is{suspicion:?}"),
        other => format!("{other:?}"),
    };
    let name = debug.trim_start_matches("SetAside(");
    let name = name.split(|next: char| !next.is_alphabetic()).next().unwrap();
    format!("{name}{}", if warning.diagnostic().severity == Severity::Note { "" } else { "?" })
}

fn reading(text: &str, options: &ReadOptions) -> (String, String) {
    let Reading { grammar, warnings, .. } =
        read(text, options).unwrap_or_else(|error| panic!("{error} in {text:?}"));
    let start = match usize::from(grammar.start()) {
        0 => String::new(),
        _ => format!("[{}] ", grammar.name(grammar.start())),
    };
    (start + &productions(&grammar), warnings.iter().map(kind).collect::<Vec<_>>().join(" "))
}

#[test]
fn every_notation_is_read_and_no_guess_is_silent() {
    let mut wrong = Vec::new();
    for &(text, productions, said) in readings::ALL.concat().iter() {
        let got = reading(text, &ReadOptions::default());
        if (got.0.as_str(), got.1.as_str()) != (productions, said) {
            wrong.push(format!("{text:?} gave {got:?}, not {:?}", (productions, said)));
        }
    }
    assert!(wrong.is_empty(), "\n{}", wrong.join("\n"));
}

#[test]
fn what_is_read_from_any_notation_is_printed_so_that_it_reads_back() {
    let sorted = |grammar: &csx_ll1::Grammar| {
        let mut all: Vec<_> = productions(grammar).split(" / ").map(String::from).collect();
        all.sort();
        (all, grammar.name(grammar.start()).to_owned())
    };
    for (text, ..) in readings::ALL.concat() {
        let (first, again) = (grammar(text), assert_reads_back(&print(&grammar(text))));
        assert_eq!(sorted(&again), sorted(&first), "{text}");
    }
}

#[test]
fn a_place_is_in_the_file_and_not_in_what_is_left_of_its_markup() {
    for (text, place) in [
        ("/* é */ s -> a /* b */ | ∈", "∈"),
        ("$S \\to a \\mid \\in$", "\\in"),
        ("Text\n\n> ```\n> $S \\to a$\n> $S \\to \\#$\n> ```", "\\#"),
    ] {
        let warning = read(text, &ReadOptions::default()).unwrap().warnings.pop().unwrap();
        assert_eq!(&text[warning.span.range()], place);
    }
}

#[test]
fn a_wildcard_is_shown_with_what_it_excludes() {
    let grammar = grammar("grammar G;\ns : ~A | ~(A | B) | . ;");
    let shown = Vec::from_iter(grammar.terminals().map(|terminal| grammar.notation(terminal)));
    assert_eq!(shown, ["~A", "~(A | B)", "."]);
}

#[test]
fn what_cannot_be_read_is_an_error_at_its_place() {
    let deep = format!("s -> {}'a'", "(".repeat(500));
    let braces = format!("$S \\to {}$", "{".repeat(500));
    let markdown = format!("```\n{}", " ".repeat(Limit::MarkupBytes.maximum()));
    let entity = "<?xml version='1.0'?><!DOCTYPE s [<!ENTITY x SYSTEM 'other.txt'>]>\
                  <left>S</left><right>&x;</right>";
    let many: String =
        (0..=Limit::Productions.maximum()).map(|number| format!("| t{number} ")).collect();
    let many = format!("s -> a {many}");
    for (text, code, place) in [
        ("", "no-rules", ""),
        ("# csx: --emty e\ns -> a", "bad-flag", "--emty"),
        ("# csx: --symbols tight\ns -> a", "bad-flag", "--symbols"),
        ("# CSX: –empty e\ns -> a", "bad-flag", "–empty"),
        ("just words", "not-a-rule", "just words"),
        ("s -> a\nt b\ns -> c", "not-a-rule", "t b"),
        ("s ->\nt b", "not-a-rule", "t b"),
        ("s a -> b\ns -> c", "not-a-rule", "s a -> b"),
        ("s : a ;\nt b ;\ns : c ;", "not-a-rule", "t b ;"),
        ("S\" -> a", "not-a-rule", "S\""),
        ("s -> a; -- -> b", "not-a-rule", "--"),
        ("s -> a; 0- -> a", "not-a-rule", "0-"),
        ("<s → a", "not-a-rule", "<s"),
        ("s -> 'a' s\ns -> 'b", "unclosed-quote", "'b"),
        ("s -> ('a'", "misplaced-operator", "("),
        ("s -> 'a']", "misplaced-operator", "]"),
        ("grammar G;\ns : + A ;", "misplaced-operator", "+"),
        ("%%\ns : a { if (x) { } ;", "unclosed", "{"),
        ("%%\ns : a /* b ;", "unclosed", "/"),
        ("%%\ns : a = b ;", "not-a-rule", "="),
        ("COMPILER Sum\nPRODUCTIONS\n  Sum = n.", "unread-format", ""),
        ("lexer grammar L;\nA : 'a' ;", "unread-format", ""),
        ("<structure><type>fa</type></structure>", "unread-format", ""),
        ("<structure><left>aS</left><right/></structure>", "not-a-rule", "<left>aS</left>"),
        (entity, "not-a-rule", "<right>&x;</right>"),
        (&braces, "too-large", "{"),
        (&markdown, "too-large", ""),
        ("s -> a\u{202E}b", "invisible-character", "\u{202E}"),
        (&deep, "too-large", "("),
        (&many, "too-large", "t9999"),
    ] {
        let error = read(text, &ReadOptions::default()).unwrap_err().diagnostic();
        assert_eq!((error.code, &text[error.span().range()]), (code, place));
    }
}

#[test]
fn options_override_the_guesses() {
    let with = |text, notation| read(text, &notation).map(|reading| reading.grammar);
    let spacing = |spacing| ReadOptions { spacing: Some(spacing), ..ReadOptions::default() };
    assert_eq!(
        productions(&with("S -> aSb | (S)", spacing(Spacing::Spaced)).unwrap()),
        "S: aSb / S: (S)"
    );
    assert_eq!(productions(&with("S -> ab", spacing(Spacing::Compact)).unwrap()), "S: a b");
    assert_eq!(
        productions(
            &with("s -> a?", ReadOptions { ebnf: Some(true), ..ReadOptions::default() }).unwrap()
        ),
        "s: s_1 / s_1: a / s_1:"
    );
    let start = |name: &str| {
        with(
            "<first> -> a\n<second> -> <first>",
            ReadOptions { start: Some(name.into()), ..ReadOptions::default() },
        )
    };
    assert_eq!(print(&start("<second>").unwrap()).text, "<second> -> <first>\n<first> -> a\n");
    assert_eq!(start("secnd").unwrap_err().diagnostic().help.unwrap(), "did you mean `second`?");
}

#[test]
fn a_flag_settles_each_doubt_and_leaves_nothing_to_say() {
    let empty = |symbol: &str| ReadOptions { empty: Some(symbol.into()), ..ReadOptions::default() };
    let notation = |notation| ReadOptions { notation: Some(notation), ..ReadOptions::default() };
    let named = |name: &str| ReadOptions { file_name: name.into(), ..ReadOptions::default() };
    for (text, options, wanted) in [
        ("s -> a s | e", empty("e"), "s: a s / s:"),
        ("s -> a s | e", empty("λ"), "s: a s / s: e"),
        ("s -> a s | #", empty("λ"), "s: a s / s: #"),
        ("s -> ( s ) | 'x'", notation(Notation::Bnf), "s: ( s ) / s: x"),
        ("s -> [ x ]", notation(Notation::Ebnf), "s: s_1 / s_1: x / s_1:"),
        ("s : x { y } ;", notation(Notation::Yacc), "s: x"),
        ("s : x { y } ;", named("calc.Y"), "s: x"),
        ("s -> x { y }", named("calc.y"), "s: x { y }"),
    ] {
        assert_eq!(reading(text, &options), (wanted.to_owned(), String::new()), "{text}");
    }
}

#[test]
fn each_convention_is_set_by_a_flag_or_by_a_comment() {
    for (text, flags, wanted) in [
        ("s is a s | b", "--arrow is", "s: a s / s: b"),
        ("s a s\ns = b", "--arrow none", "s: a s / s: = b"),
        ("t -> int / float / char", "--bar /", "t: int / t: float / t: char"),
        ("t -> a | b\nor c", "--bar or", "t: a | b / t: c"),
        ("t -> a\n  b", "--bar line", "t: a / t: b"),
        ("t -> a\n  b", "--bar '|'", "t: a b"),
        ("s -> t ;\nt -> a ;", "--end none", "s: t ; / t: a ;"),
        ("s -> a ; | b ;", "--end ';'", "s: a ; / s: b"),
        ("s -> foo=bar", "--symbols punctuated", "s: foo = bar"),
        ("s -> 'a' { 'b' }", "--no-ebnf", "s: a { b }"),
        ("t -> a\ns -> t | nil", "--start=s --empty nil", "[s] t: a / s: t / s:"),
        ("$s \\to a \\mid \\varnothing$", "--empty \\varnothing", "s: a / s:"),
        ("%token A NONE\n%%\ns : A s | NONE ;", "--empty NONE", "s: A s / s:"),
    ] {
        let (productions, said) = reading(text, &ReadOptions::parse(flags).unwrap());
        assert_eq!(productions, wanted, "{text}");
        assert_eq!(said, "", "{text}");
        let sign = if text.starts_with('$') { "%" } else { "//" };
        let commented = format!("{sign} csx: {flags}\n{text}");
        assert_eq!(reading(&commented, &ReadOptions::default()), (productions, said), "{text}");
    }
}

#[test]
fn a_flag_outranks_a_comment() {
    let options = ReadOptions::parse("--empty b").unwrap();
    assert_eq!(reading("/* csx: --empty a */\ns -> a | b", &options).0, "s: a / s:");
    let options = ReadOptions::parse("--notation bnf").unwrap();
    assert_eq!(reading("# csx: --ebnf\ns -> [ a ]", &options).0, "s: [ a ]");
}

#[test]
fn a_value_that_matches_nothing_is_a_warning_and_changes_nothing() {
    for flags in ["--arrow '<-'", "--bar /", "--end .", "--empty ee"] {
        let (productions, said) = reading("s -> a s | ∈", &ReadOptions::parse(flags).unwrap());
        assert_eq!((productions.as_str(), said.as_str()), ("s: a s / s:", "Unmatched? Empty"));
    }
    for flags in ["--empty NONE", "--bar /", "--ebnf"] {
        assert_eq!(reading("%%\ns : A ;", &ReadOptions::parse(flags).unwrap()).1, "Unmatched?");
    }
}

#[test]
fn the_start_symbol_is_found_however_far_from_the_end_it_stands() {
    let chain: String = (0..300).map(|index| format!("r{index} -> x r{}\n", index + 1)).collect();
    let grammar = grammar(&format!("bit -> o\ntop -> r0\n{chain}r300 -> bit"));
    assert_eq!(grammar.name(grammar.start()), "top");
}

#[test]
fn a_shared_alphabet_cuts_each_range_at_the_terminals_of_the_other_grammar() {
    let shared = share_alphabet(&grammar("s ::= [^a]"), &grammar("s ::= [^ab] | 'b'")).unwrap();
    for grammar in shared {
        let mut terminals = grammar.names(grammar.terminals());
        terminals.sort_unstable();
        assert_eq!(terminals, ["[#x0-`]", "[c-#x10FFFF]", "b"]);
    }
}

#[test]
fn the_end_marker_is_spelled_as_in_the_grammar() {
    for (text, end, terminals) in [
        ("s -> a", "$", 1),
        ("s -> a EOF | b EOF", "EOF", 2),
        ("S -> A$\nA -> b", "$", 1),
        ("s -> a '$'", "Eof", 2),
    ] {
        let grammar = grammar(text);
        assert_eq!((grammar.name(END), grammar.terminals().len()), (end, terminals), "{text}");
    }
}

#[test]
fn what_is_printed_reads_back_whatever_the_terminals() {
    let quoted = [
        "'|'",
        "'epsilon'",
        "'λ'",
        "'$'",
        "'('",
        "'*'",
        "'.'",
        "';'",
        "'//'",
        "'#'",
        "'->'",
        "\"'\"",
        "'\"'",
        "'a b'",
        "'S'",
        "'<S>'",
        "'\\\\'",
        "'\\'\"'",
        "'aS'",
        "' '",
        "'x\\\\\\''",
    ];
    let bare = [
        "a", "(", ")", "*", ".", ";", "=", ":", "#", "$", "Eof", "||", "<", ">", "id", "ab", "aS",
        "a'", "a.", "1)", "\\",
    ];
    let mut random = fastrand::Rng::with_seed(5);
    let mut below = |limit: usize| random.u32(..limit as u32) as usize;
    let mut checked = 0;
    for _ in 0..5000 {
        let nonterminals =
            [["S", "S'"], ["<S>", "<a b>"], ["expr", "if-stmt"], ["λ", "Eof"]][below(4)];
        let symbols =
            [&nonterminals[..], &nonterminals, &bare, &quoted[..quoted.len() * below(2)]].concat();
        let arrow = ["->", ":", "=", "::="][below(4)];
        let mut text = String::new();
        for lhs in [0, 1, below(2)] {
            let rhs: Vec<&str> = (0..below(4)).map(|_| symbols[below(symbols.len())]).collect();
            text += &format!("{} {arrow} {}\n", nonterminals[lhs], rhs.join(" "));
        }
        let Ok(reading) = read(&text, &ReadOptions::default()) else { continue };
        let printed = print(&reading.grammar);
        let (printed, again) = (&printed.text, assert_reads_back(&printed));
        assert_eq!(productions(&again), productions(&reading.grammar), "{text}\n{printed}");
        assert_eq!(
            (again.writes_end(), again.terminals().len()),
            (reading.grammar.writes_end(), reading.grammar.terminals().len()),
            "{text}\n{printed}"
        );
        checked += 1;
    }
    assert!(checked > 3000);
}
